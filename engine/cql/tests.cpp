#include "engine/cql/tests.h"

#include "engine/text/accents.h"

namespace gramscope::cql {

namespace {

bool areEqual(const Test &test, std::uint64_t one, std::uint64_t other)
{
    const columns::Attribute &attribute = *test.side.attribute;
    const columns::Attribute &otherAttribute = *test.otherSide.attribute;
    const std::uint32_t value = attribute.valueAt(one);
    const std::uint32_t otherValue = otherAttribute.valueAt(other);
    if (&attribute == &otherAttribute
        && (value == otherValue || !(test.flags.ignoresCase || test.flags.ignoresAccents)))
        return value == otherValue;
    const auto compared = [&](std::string_view written) {
        const std::string folded = test.flags.ignoresCase
                                       ? text::foldWord(written, attribute.column().vocabulary.folding())
                                       : std::string(written);
        return test.flags.ignoresAccents ? text::withoutAccents(folded) : folded;
    };
    return compared(attribute.text(value)) == compared(otherAttribute.text(otherValue));
}

} // namespace

std::vector<succinct::EliasFanoCursor> Values::openLists() const
{
    if (borrowed)
        return {borrowed->cursor()};
    std::vector<succinct::EliasFanoCursor> lists;
    lists.reserve(listed.size());
    for (const std::uint32_t value : listed)
        lists.push_back(index.list(value));
    return lists;
}

bool Test::holdsSlowly(std::uint64_t token, Labels labels) const
{
    const auto partHolds = [&](const Test &part) { return part.holdsAt(token, labels); };
    const auto placeOf = [&](Side of) { return of.slot == Here ? token : labels[of.slot]; };
    switch (kind) {
    case Kind::All:
        return std::ranges::all_of(parts, partHolds);
    case Kind::Any:
        return std::ranges::any_of(parts, partHolds);
    case Kind::Not:
        return !partHolds(parts.front());
    case Kind::Matches:
        return documents ? documents->contains(tokens->documentAt(token))
                         : placeOf(side) != NoToken && values->holdsAt(placeOf(side));
    case Kind::Equals:
        return placeOf(side) != NoToken && placeOf(otherSide) != NoToken
               && areEqual(*this, placeOf(side), placeOf(otherSide));
    case Kind::IsSet:
        return placeOf(side) != NoToken;
    }
    Q_UNREACHABLE();
}

bool Test::usesLabels() const
{
    return side.slot != Here || otherSide.slot != Here || std::ranges::any_of(parts, &Test::usesLabels);
}

bool Test::excludes(const Test &other) const
{
    if (!values || !other.values || &values->index != &other.values->index)
        return false;
    const bool isSmaller = values->set.values().size() < other.values->set.values().size();
    const columns::ValueSet &larger = (isSmaller ? other.values : values)->set;
    return std::ranges::none_of((isSmaller ? values : other.values)->set.values(),
                                [&](std::uint32_t value) { return larger.contains(value); });
}

double Test::share(std::uint64_t all) const
{
    if (values)
        return double(values->tokens) / double(std::max<std::uint64_t>(all, 1));
    double product = 1;
    for (const Test &part : parts)
        product *= kind == Kind::Any ? 1 - part.share(all) : part.share(all);
    return kind == Kind::Any || kind == Kind::Not ? 1 - product : product;
}

} // namespace gramscope::cql
