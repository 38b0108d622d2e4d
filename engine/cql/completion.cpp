#include "engine/cql/completion.h"

#include "engine/core/qstrings.h"
#include "engine/core/structure.h"
#include "engine/cql/querytext.h"

namespace gramscope::cql {

namespace {

/// Where a text breaks off.
struct Spot
{
    std::optional<std::size_t> openString;
    bool isInBrackets = false;
    bool isInTag = false;
};

Spot endOf(std::string_view text)
{
    Spot spot;
    for (std::size_t at = 0; at < text.size(); ++at) {
        const char byte = text[at];
        if (spot.openString && byte == '\\')
            ++at;
        else if (spot.openString && byte == text[*spot.openString])
            spot.openString.reset();
        else if (spot.openString)
            continue;
        else if (byte == '"' || byte == '\'')
            spot.openString = at;
        else if (byte == '[' || byte == ']')
            spot.isInBrackets = byte == '[';
        else if (byte == '<' || byte == '>')
            spot.isInTag = byte == '<';
    }
    return spot;
}

std::string_view withoutTrailing(std::string_view text, std::string_view signs)
{
    return text.substr(0, text.find_last_not_of(signs) + 1);
}

std::string_view trailingName(std::string_view text)
{
    std::size_t start = text.size();
    while (start > 0 && isNameByte(text[start - 1]))
        --start;
    return text.substr(start);
}

bool startsInAnyCase(std::string_view text, std::string_view prefix)
{
    return toQString(text).startsWith(toQString(prefix), Qt::CaseInsensitive);
}

std::vector<Completion> namesAfter(std::string_view start, const Spot &spot, const Source &source)
{
    const std::string_view typed = trailingName(start);
    const std::string_view before = start.substr(0, start.size() - typed.size());
    const std::string_view signs = withoutTrailing(before, " ");
    std::vector<Completion> names;
    const auto offer = [&](const std::string &name, std::uint64_t values) {
        const bool isCompared =
            signs.ends_with('.')
            && withoutTrailing(
                   signs.substr(0, signs.size() - 1 - trailingName(signs.substr(0, signs.size() - 1)).size()),
                   " ")
                   .ends_with('=');
        if (name.starts_with(typed))
            names.push_back({name, values, std::string(before) + name + (isCompared ? "" : "=\"")});
    };
    const bool followsLabel = before.ends_with('.');
    if (followsLabel
        || (spot.isInBrackets && std::string_view("[(&|!").find(signs.back()) != std::string_view::npos)) {
        for (const columns::Attribute &attribute : source.tokens.attributes())
            offer(attribute.name(), attribute.valueCount());
    }
    if (followsLabel || (spot.isInTag && before.ends_with(' '))) {
        for (const fields::Column &field : source.fields().columns())
            offer(std::string(followsLabel ? FieldPrefix : "").append(field.name()), field.valueCount());
    }
    return names;
}

std::vector<Completion> valuesOfField(const fields::Column &field, std::string_view typed)
{
    std::vector<std::uint64_t> documents(field.valueCount());
    field.forEach([&](DocumentId, std::uint32_t value) { ++documents.at(value); });
    std::vector<Completion> values;
    for (std::uint32_t value = 0; value < documents.size(); ++value) {
        if (startsInAnyCase(field.text(value), typed))
            values.push_back({std::string(field.text(value)), documents[value]});
    }
    std::ranges::stable_sort(values, std::greater(), &Completion::count);
    return values;
}

std::vector<Completion> valuesAfter(std::string_view start, const Spot &spot, const Source &source,
                                    std::size_t most)
{
    const std::string_view head = withoutTrailing(start.substr(0, *spot.openString), " ");
    const std::string_view name =
        head.ends_with('=') ? trailingName(withoutTrailing(head, " !=")) : WordAttribute;
    const std::string_view expression = start.substr(*spot.openString + 1);
    const std::size_t lastOption = expression.rfind('|') + 1;
    const std::optional<std::vector<std::string>> typed = literalsOf(expression.substr(lastOption), {});
    if (!typed)
        return {};

    std::vector<Completion> values;
    if (!spot.isInTag && columns::attributeAmong(source.tokens.attributeNames(), toQString(name))) {
        const AttributeIndex &index = source.indexOf(name);
        for (const std::uint32_t value : index.valuesStarting(typed->front(), most))
            values.push_back({std::string(index.attribute().text(value)), index.attribute().count(value)});
    } else if (const fields::Column *field =
                   source.fields().named(toQString(spot.isInTag ? name : name.substr(name.find('_') + 1)))) {
        values = valuesOfField(*field, typed->front());
        values.resize(std::min(values.size(), most));
    }
    const char mark = start[*spot.openString];
    for (Completion &value : values) {
        value.text = start.substr(0, *spot.openString + 1 + lastOption);
        for (const char byte : escaped(value.shown))
            value.text.append(byte == mark ? "\\" : "") += byte;
        value.text += mark;
    }
    return values;
}

} // namespace

std::vector<Completion> completionsOf(std::string_view start, const Source &source, std::size_t most)
{
    const Spot spot = endOf(start);
    return spot.openString ? valuesAfter(start, spot, source, most) : namesAfter(start, spot, source);
}

} // namespace gramscope::cql
