#include "engine/documents/metadata.h"

#include "engine/core/checkedspan.h"
#include "engine/text/normaliser.h"
#include "engine/text/utf8.h"

#include <simdjson.h>

#include <map>

namespace gramscope::documents {

namespace {

void appendQuoted(std::string &json, std::string_view text)
{
    json += '"';
    for (std::size_t at = 0; at < text.size();) {
        const char32_t character = text::nextCharacter(text, at);
        if (character == '"' || character == '\\')
            json.append({'\\', char(character)});
        else if (character < 0x20)
            json.append("\\u00").append({char('0' + character / 16), "0123456789abcdef"[character % 16]});
        else
            text::appendCharacter(json, character);
    }
    json += '"';
}

} // namespace

std::string toMetadata(const Fields &fields)
{
    std::string json;
    for (const Field &field : fields) {
        appendQuoted(json += json.empty() ? '{' : ',', field.name);
        json += ':';
        if (field.isLiteral)
            json += field.value;
        else
            appendQuoted(json, field.value);
    }
    return json.empty() ? json : json + '}';
}

Fields fieldsOf(std::string_view metadata)
{
    if (metadata.empty())
        return {};
    thread_local simdjson::dom::parser parser;
    simdjson::dom::object object;
    expectIntact(parser.parse(metadata.data(), metadata.size()).get(object) == simdjson::SUCCESS);

    std::map<std::string, simdjson::dom::element> byName;
    for (const auto [name, value] : object)
        byName.insert_or_assign(text::normalise(name), value);
    Fields fields;
    for (const auto &[name, value] : byName) {
        std::string_view string;
        const bool isLiteral = value.get(string) != simdjson::SUCCESS;
        fields.push_back({name, isLiteral ? simdjson::minify(value) : text::normalise(string), isLiteral});
    }
    return fields;
}

} // namespace gramscope::documents
