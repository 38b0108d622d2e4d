#pragma once

#include "engine/cql/lookup.h"

namespace gramscope::cql {

/// Some tokens in a row, as the words of a bitmap.
struct Chunk
{
    friend bool operator==(Chunk, Chunk) = default;

    std::uint64_t firstWord = 0;
    std::size_t words = 0;
};

/// Room for a bitmap, at the start of a line of the cache.
class AlignedWords
{
public:
    /// What was there stays, unless it has to grow. New words are unset.
    succinct::Words first(std::size_t words)
    {
        if (words > m_size)
            m_lines = std::make_unique_for_overwrite<Line[]>(
                succinct::divideRoundingUp(m_size = words, succinct::BitKernelWords));
        return {reinterpret_cast<std::uint64_t *>(m_lines.get()), words};
    }

private:
    struct alignas(64) Line
    {
        std::array<std::uint64_t, succinct::BitKernelWords> words;
    };

    std::unique_ptr<Line[]> m_lines;
    std::size_t m_size = 0;
};

/// Room for the bits of a chunk, lent in the order of a stack.
class BitStack
{
public:
    class Loan
    {
    public:
        Loan(BitStack &stack, std::size_t words);
        ~Loan() { --m_stack.m_lent; }
        Q_DISABLE_COPY_MOVE(Loan)

        succinct::Words operator*() const { return m_words; }

    private:
        BitStack &m_stack;
        succinct::Words m_words;
    };

private:
    std::vector<AlignedWords> m_rooms;
    std::size_t m_lent = 0;
};

/// Applies tests to many tokens at once. Chunks must come in corpus order. For one thread.
class TestBits
{
public:
    /// The lookup must outlive it.
    TestBits(const Lookup &lookup, std::uint64_t tokens);
    ~TestBits();

    /// Keeps those of `bits` for which the test is as wanted. False if there are none; `out` is then unset.
    /// It may be `bits`.
    bool keep(succinct::Words out, succinct::ConstWords bits, const Test &test, bool wanted, Chunk chunk);

private:
    class Reader;

    bool keepOneByOne(succinct::Words out, succinct::ConstWords bits, const Test &test, bool wanted,
                      Chunk chunk) const;

    std::uint64_t m_tokens;
    std::vector<std::unique_ptr<Reader>> m_readers; ///< By the number of their values.
    BitStack m_stack;
};

} // namespace gramscope::cql
