#pragma once

#include "engine/core/documentchoice.h"
#include "engine/cql/borrowedlist.h"

namespace gramscope::cql {

/// All places of some values in a stretch of the corpus. It is quickest if tokens are asked for in order.
class KnownPlaces
{
public:
    KnownPlaces() = default;
    /// The places rise, and must outlive it.
    KnownPlaces(std::span<const std::uint64_t> places, std::uint64_t begin, std::uint64_t end)
        : m_places(places)
        , m_begin(begin)
        , m_length(end - begin)
    {
    }

    bool covers(std::uint64_t token) const { return token - m_begin < m_length; }

    bool contains(std::uint64_t token)
    {
        while (m_next > 0 && m_places[m_next - 1] >= token)
            --m_next;
        while (m_next < m_places.size() && m_places[m_next] < token)
            ++m_next;
        return m_next < m_places.size() && m_places[m_next] == token;
    }

private:
    std::span<const std::uint64_t> m_places;
    std::uint64_t m_begin = 0;
    std::uint64_t m_length = 0;
    std::size_t m_next = 0;
};

/// The values of one attribute that an expression matches, and how their tokens are best found.
struct Values
{
    bool holdsAt(std::uint64_t token) const
    {
        if (known.covers(token))
            return known.contains(token);
        if (isOneBitmap())
            return CheckedSpan(bitmaps.front())[token / 64] >> token % 64 & 1;
        return set.contains(index.attribute().valueAt(token));
    }

    void prefetch(std::uint64_t token) const
    {
        if (isOneBitmap())
            succinct::prefetch(bitmaps.front().data()
                               + std::min<std::uint64_t>(token / 64, bitmaps.front().size()));
        else if (!known.covers(token))
            index.attribute().prefetch(token);
    }

    bool isOneBitmap() const { return bitmaps.size() == 1 && listed.empty(); }
    bool hasOnlyLists() const { return !isScanned && bitmaps.empty(); }
    /// Those of the values that have no bitmap. They must not outlive this.
    std::vector<succinct::EliasFanoCursor> openLists() const;

    const AttributeIndex &index;
    columns::ValueSet set;
    const Condition &written;
    std::size_t number = 0; ///< Among those of its query.
    std::uint64_t tokens = 0;
    /// The column is read, since there are no lists or they would take longer.
    bool isScanned = false;
    std::vector<succinct::ConstWords> bitmaps;
    std::vector<std::uint32_t> listed;
    std::optional<BorrowedList> borrowed; ///< Stands for the lists of all values.
    double nanos = 0; ///< What finding all their tokens is expected to take.
    mutable KnownPlaces known; ///< Those that the search has read anyway, which spare it the column.
};

/// The tokens that labels stand at, by their slots.
using Labels = std::span<const std::uint64_t>;
inline constexpr std::uint64_t NoToken = UINT64_MAX;

/// A Condition, looked up in a corpus.
struct Test
{
    using Kind = Condition::Kind;

    /// The slot of the token at hand.
    static constexpr std::uint32_t Here = UINT32_MAX;
    static constexpr std::uint32_t FirstSlot = 0;
    static constexpr std::uint32_t LastSlot = 1;

    struct Side
    {
        std::uint32_t slot = Here;
        const columns::Attribute *attribute = nullptr;
    };

    /// A comparison with a label that no token carries is false.
    bool holdsAt(std::uint64_t token, Labels labels = {}) const
    {
        return values && side.slot == Here ? values->holdsAt(token) : holdsSlowly(token, labels);
    }

    bool isTrivial() const { return kind == Kind::All && parts.empty(); }
    bool usesLabels() const;
    /// Whether it is known that no token passes both.
    bool excludes(const Test &other) const;
    /// The part of all tokens that is expected to pass.
    double share(std::uint64_t tokens) const;

    bool holdsSlowly(std::uint64_t token, Labels labels) const;

    Kind kind = Kind::All;
    std::vector<Test> parts;
    Side side;
    Side otherSide;
    Flags flags;
    // What is matched: one or the other.
    const Values *values = nullptr;
    const DocumentChoice *documents = nullptr;
    const columns::Tokens *tokens = nullptr;
};

} // namespace gramscope::cql
