#pragma once

#include "engine/columns/tokens.h"
#include "engine/columns/wordreader.h"

namespace gramscope::columns {

/// Reads tokens as if they were running words: where they stand, and their values in one attribute. The
/// tokens must outlive it.
class TokenReader final : public WordReader
{
public:
    /// Without an attribute it reads their words.
    explicit TokenReader(const Tokens &tokens, const Attribute *attribute = nullptr);

    void readSpellings(std::uint64_t first, std::span<SpellingId> out) override;
    bool startsSentence(std::uint64_t position) override { return m_tokens.sentences()[position]; }

    /// The tokens that some text touches.
    Positions touching(const Match &match);

private:
    Stretch stretchAtPosition(std::uint64_t position) override;
    Stretch stretchAtOffset(std::uint64_t corpusOffset) override;

    const Tokens &m_tokens;
    const Attribute &m_attribute;
    Extents::Block m_room;
};

/// The values of one attribute, in the place of running words. Both arguments must outlive it.
class RunningValues : public RunningWords
{
public:
    RunningValues(const Tokens &tokens, const Attribute &attribute)
        : m_tokens(tokens)
        , m_attribute(attribute)
    {
    }

    std::unique_ptr<WordReader> reader() const override
    {
        return std::make_unique<TokenReader>(m_tokens, &m_attribute);
    }

private:
    const Tokens &m_tokens;
    const Attribute &m_attribute;
};

} // namespace gramscope::columns
