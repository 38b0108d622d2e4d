#include "engine/cql/testbits.h"

#include "engine/succinct/setkernels.h"

namespace gramscope::cql {

using succinct::ConstWords;
using succinct::Words;

BitStack::Loan::Loan(BitStack &stack, std::size_t words)
    : m_stack(stack)
{
    if (stack.m_lent == stack.m_rooms.size())
        stack.m_rooms.emplace_back();
    m_words = stack.m_rooms[stack.m_lent].first(words);
    ++stack.m_lent;
}

/// Makes the bitmap of some values from their bitmaps and lists, or from their column.
class TestBits::Reader
{
public:
    explicit Reader(const Values &values)
        : m_values(values)
    {
        if (values.isScanned)
            m_scanner.emplace(values.index.attribute(), values.set);
        else
            m_lists = values.openLists();
    }

    bool has(Chunk chunk) const { return chunk == m_chunk; }

    ConstWords bitsOf(Chunk chunk)
    {
        if (std::exchange(m_chunk, chunk) == chunk)
            return m_bits;
        if (m_scanner) {
            m_scanner->scan(chunk.firstWord, m_room.first(chunk.words));
            return m_bits = m_room.first(chunk.words);
        }
        m_bits = m_lists.empty() && !m_values.bitmaps.empty() ? ConstWords() : listedIn(chunk);
        for (const ConstWords bitmap : m_values.bitmaps) {
            const ConstWords own = CheckedSpan(bitmap).slice(chunk.firstWord, chunk.firstWord + chunk.words);
            if (!m_bits.empty())
                succinct::uniteBits(m_room.first(chunk.words), m_bits, own);
            m_bits = m_bits.empty() ? own : m_room.first(chunk.words);
        }
        return m_bits;
    }

private:
    /// Many lists are read far ahead, since most have nothing in one chunk.
    ConstWords listedIn(Chunk chunk)
    {
        if (chunk.firstWord + chunk.words > m_listed.firstWord + m_listed.words) {
            m_listed = {chunk.firstWord, chunk.words * (m_lists.size() > 16 ? 16 : 1)};
            const Words bits = m_listedRoom.first(m_listed.words);
            std::ranges::fill(bits, 0);
            const std::uint64_t first = 64 * chunk.firstWord;
            const std::uint64_t size = 64 * bits.size();
            for (succinct::EliasFanoCursor &stored : m_lists) {
                if (stored.value() >= first + size)
                    continue;
                succinct::EliasFanoCursor list = stored; // A copy stays in registers.
                for (list.skipTo(first); list.value() - first < size; list.advance())
                    bits[(list.value() - first) / 64] |= std::uint64_t(1) << list.value() % 64;
                stored = list;
            }
        }
        return m_listedRoom.first(m_listed.words).subspan(chunk.firstWord - m_listed.firstWord, chunk.words);
    }

    const Values &m_values;
    std::optional<columns::ValueScanner> m_scanner;
    std::vector<succinct::EliasFanoCursor> m_lists;
    Chunk m_listed;
    AlignedWords m_listedRoom;
    Chunk m_chunk;
    AlignedWords m_room;
    ConstWords m_bits;
};

TestBits::TestBits(const Lookup &lookup, std::uint64_t tokens)
    : m_tokens(tokens)
    , m_readers(lookup.values().size())
{
}

TestBits::~TestBits() = default;

bool TestBits::keep(Words out, ConstWords bits, const Test &test, bool wanted, Chunk chunk)
{
    if (test.kind == Test::Kind::Not)
        return keep(out, bits, test.parts.front(), !wanted, chunk);
    if (test.values) {
        // Looking at one token takes as long as scanning several.
        std::unique_ptr<Reader> &reader = m_readers[test.values->number];
        if (test.values->isScanned && !(reader && reader->has(chunk))
            && succinct::countSetBits(bits) < 8 * chunk.words)
            return keepOneByOne(out, bits, test, wanted, chunk);
        if (!reader)
            reader = std::make_unique<Reader>(*test.values);
        return succinct::keepBits(out, bits, reader->bitsOf(chunk), wanted);
    }
    if (test.parts.empty())
        return keepOneByOne(out, bits, test, wanted, chunk);

    // Each part narrows down those that pass all of them, or those that pass none.
    const bool each = test.kind == Test::Kind::All;
    const BitStack::Loan room(m_stack, chunk.words);
    const Words narrowed = wanted == each ? out : *room;
    bool any = true;
    for (const Test &part : test.parts)
        any = any && keep(narrowed, &part == test.parts.data() ? bits : narrowed, part, each, chunk);
    return wanted == each ? any : succinct::keepBits(out, bits, any ? narrowed : bits, !any);
}

bool TestBits::keepOneByOne(Words out, ConstWords bits, const Test &test, bool wanted, Chunk chunk) const
{
    std::uint64_t any = 0;
    for (std::size_t word = 0; word < chunk.words; ++word) {
        std::uint64_t kept = 0;
        for (std::uint64_t rest = bits[word]; rest != 0; rest &= rest - 1) {
            const std::uint64_t token = 64 * (chunk.firstWord + word) + std::uint64_t(std::countr_zero(rest));
            kept |= std::uint64_t(token < m_tokens && test.holdsAt(token) == wanted) << token % 64;
        }
        any |= out[word] = kept;
    }
    return any != 0;
}

} // namespace gramscope::cql
