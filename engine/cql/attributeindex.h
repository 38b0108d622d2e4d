#pragma once

#include "engine/columns/attribute.h"
#include "engine/cql/layout.h"
#include "engine/cql/syntax.h"
#include "engine/lexicon/index.h"
#include "engine/succinct/bitkernels.h"

namespace gramscope::cql {

/// Finds the values of one attribute and, as far as they were indexed, their tokens. Immutable, for any
/// thread.
class AttributeIndex
{
public:
    /// `files` are those of the index, or none. The patterns are those of the running words. All must outlive
    /// it.
    AttributeIndex(const columns::Attribute &attribute, std::size_t place, std::uint64_t tokens,
                   const store::FileSet &files, const lexicon::Index &wordPatterns);

    const columns::Attribute &attribute() const { return m_attribute; }
    /// Over the vocabulary of its column.
    const lexicon::Index &patterns() const { return *m_patterns; }

    /// They rise. A malformed expression throws Error::Kind::Query, with a position from its opening mark.
    std::vector<std::uint32_t> valuesMatching(const std::string &expression, Flags flags,
                                              const std::stop_token &stop) const;
    /// The commonest of those that start so, in whatever case.
    std::vector<std::uint32_t> valuesStarting(std::string_view prefix, std::size_t most) const;

    bool hasBitmap(std::uint64_t count) const { return m_shape.hasBitmap(count); }
    /// Whether all other values have lists.
    bool hasLists() const { return m_shape.hasLists; }
    succinct::ConstWords bitmap(std::uint32_t value) const;
    succinct::EliasFanoCursor list(std::uint32_t value) const;

private:
    /// A plain corpus has two: its words, and its marks.
    struct Part
    {
        const vocabulary::Vocabulary &vocabulary;
        const lexicon::Index &patterns;
        std::uint32_t firstValue = 0;
        bool isVerbatim = false;
    };

    std::span<const char> placesOf(std::uint32_t value, std::uint64_t count) const;

    const columns::Attribute &m_attribute;
    std::unique_ptr<const lexicon::Index> m_patterns;
    std::vector<Part> m_parts;
    layout::Shape m_shape{.leastForBitmap = UINT64_MAX};
    CheckedSpan<char> m_places;
    succinct::PackedArray m_placeStarts;
};

/// What an expression matches, if it only lists texts with bars between them.
std::optional<std::vector<std::string>> literalsOf(std::string_view expression, Flags flags);

/// The same question, as the index of word patterns takes it.
lexicon::Query wordPatternFor(const std::string &expression, Flags flags, bool isVerbatim);

} // namespace gramscope::cql
