#include "engine/core/qstrings.h"
#include "engine/core/tr.h"
#include "engine/ingest/base/limits.h"
#include "engine/ingest/base/patterns.h"
#include "engine/ingest/base/strings.h"
#include "engine/ingest/tables/fields.h"
#include "engine/ingest/tables/jsonrecords.h"
#include "engine/ingest/tables/readers.h"

#include <simdjson.h>

namespace gramscope::ingest {

namespace {

namespace dom = simdjson::dom;

bool isObjectLine(std::string_view line)
{
    line = trimmed(line);
    return line.starts_with('{') && line.ends_with('}');
}

bool hasRecordPerLine(std::string_view head)
{
    head = trimmed(head);
    if (head.starts_with('['))
        return false;
    // The first may be broken. Pretty-printed objects inside another are indented.
    return isObjectLine(takeUntil(head, '\n'))
           || (head.starts_with('{') && isObjectLine(takeUntil(head, '\n')));
}

bool mentionsUsualField(std::string_view head)
{
    static const RE2 field(R"re((?i)"(?:text|body|content)"\s*:\s*\[?\s*")re");
    return matchesWithin(head, field);
}

struct JsonField
{
    std::string_view key;
    dom::element value;
};

/// Ignores case. "a.b" also finds b inside a.
std::optional<JsonField> findField(dom::object record, std::string_view wanted)
{
    dom::element value;
    if (record.at_key(wanted).get(value) == simdjson::SUCCESS
        || record.at_key_case_insensitive(wanted).get(value) == simdjson::SUCCESS)
        return value.is_null() ? std::nullopt : std::optional(JsonField{wanted, value});
    dom::object inner;
    if (contains(wanted, ".") && record.at_key(takeUntil(wanted, '.')).get(inner) == simdjson::SUCCESS) {
        if (const auto found = findField(inner, wanted))
            return JsonField{{}, found->value};
    }
    return std::nullopt;
}

/// Whether the field is there and null, or lies inside one that is.
bool isNullField(dom::object record, std::string_view wanted)
{
    dom::element value;
    if (record.at_key_case_insensitive(wanted).get(value) == simdjson::SUCCESS)
        return value.is_null();
    if (!contains(wanted, ".") || record.at_key(takeUntil(wanted, '.')).get(value) != simdjson::SUCCESS)
        return false;
    dom::object inner;
    return value.is_null() || (value.get(inner) == simdjson::SUCCESS && isNullField(inner, wanted));
}

bool isPlain(dom::element value)
{
    return !value.is_object() && !value.is_array() && !value.is_null();
}

std::string plainText(dom::element value)
{
    return value.is_string() ? std::string(value.get_string().value_unsafe()) : simdjson::minify(value);
}

class JsonReader
{
public:
    JsonReader(Reading &reading, bool expectsUsualField)
        : m_reading(reading)
        , m_textField(reading.options.textField)
        , m_sawUsualField(expectsUsualField)
    {
    }

    void read(JsonRecords &records)
    {
        while (const std::optional<std::string_view> record = records.next()) {
            m_line = records.line();
            dom::element value;
            const simdjson::error_code error = parse(*record, value);
            if (error == simdjson::SUCCESS)
                takeValue(value, 0);
            else if (error == simdjson::MEMALLOC)
                throw BadInput::noMemory();
            else if (error == simdjson::DEPTH_ERROR)
                reject(BadInput::tooDeep(MaxJsonDepth).reason);
            else
                reject(Tr::tr("It is not valid JSON."));
        }
        if (m_records == 0)
            m_reading.note(Note::Kind::Skipped, Tr::tr("It has no text."));
    }

private:
    simdjson::error_code parse(std::string_view record, dom::element &value)
    {
        static_assert(MaxJsonDepth == simdjson::DEFAULT_MAX_DEPTH);
        simdjson::error_code error = m_parser.parse(record.data(), record.size()).get(value);
        if (error == simdjson::SUCCESS || error == simdjson::MEMALLOC)
            return error;
        bool changedText = false;
        error = m_parser.parse(mendedJson(record, changedText)).get(value);
        if (error == simdjson::SUCCESS && changedText)
            m_reading.noteRecord(Note::Kind::Repaired, m_line, Tr::tr("Half a character was replaced."));
        return error;
    }

    /// An escape can bring in the zero bytes that the decoder keeps out of text.
    void addDocument(std::string_view name, const Fields &fields, std::string_view text)
    {
        if (text.find('\0') == text.npos)
            return m_reading.addDocument(name, fields, text);
        std::string blanked(text);
        std::ranges::replace(blanked, '\0', ' ');
        m_reading.noteBlankedControls();
        m_reading.addDocument(name, fields, blanked);
    }

    void reject(const QString &reason)
    {
        ++m_records;
        m_reading.noteRecord(Note::Kind::Damaged, m_line, reason);
    }

    /// Null is how a table says that a cell is empty, so nothing is damaged.
    void passOverNull()
    {
        ++m_records;
        m_reading.noteRecord(Note::Kind::Skipped, m_line, Tr::tr("It has no text."));
    }

    bool hasNullText(dom::object record) const
    {
        const auto isNull = [&](std::string_view key) { return isNullField(record, key); };
        return m_textField.empty() ? std::ranges::any_of(TextFields, isNull) : isNull(m_textField);
    }

    void takeValue(dom::element value, int depth)
    {
        dom::object record;
        if (value.is_string())
            return addDocument(m_reading.numberedName(++m_records), {}, plainText(value));
        if (value.is_null())
            return passOverNull();
        if (value.get(record) != simdjson::SUCCESS)
            return reject(Tr::tr("The record has no text field."));

        std::optional<JsonField> text = textOf(record);
        if (!text && takeInnerRecords(record, depth))
            return;
        if (m_reading.fields.isEmpty()) {
            for (const dom::key_value_pair field : record)
                m_reading.fields << toQString(field.key);
        }
        if (!text && m_textField.empty() && !m_sawUsualField)
            text = guessText(record);
        if (!text && hasNullText(record))
            return passOverNull();
        if (!text) {
            return reject(m_textField.empty()
                              ? Tr::tr("The record has no text field.")
                              : Tr::tr("The record has no text in “%1”.").arg(toQString(m_textField)));
        }
        takeRecord(record, *text);
    }

    std::optional<JsonField> textOf(dom::object record)
    {
        const auto textIn = [&](std::string_view key) {
            const std::optional<JsonField> field = findField(record, key);
            return field && (isPlain(field->value) || isListOfStrings(field->value)) ? field : std::nullopt;
        };
        if (!m_reading.options.textField.empty())
            return textIn(m_textField);
        std::optional<JsonField> blank;
        for (const std::string_view key : TextFields) {
            if (const auto field = textIn(key)) {
                m_sawUsualField = true;
                std::string_view text;
                if (field->value.get(text) != simdjson::SUCCESS || !trimmed(text).empty())
                    return field;
                blank = blank.value_or(*field);
            }
        }
        return m_textField.empty() || m_sawUsualField ? blank : textIn(m_textField);
    }

    static bool isListOfStrings(dom::element value)
    {
        dom::array items;
        return value.get(items) == simdjson::SUCCESS
               && std::all_of(items.begin(), items.end(), [](dom::element item) { return item.is_string(); });
    }

    /// For wrappers such as {"data": [{"text": …}, …]}.
    bool takeInnerRecords(dom::object wrapper, int depth)
    {
        const bool mayBeKeyed = depth == 0 && wrapper.size() > 1
                                && std::all_of(wrapper.begin(), wrapper.end(),
                                               [](auto field) { return field.value.is_object(); });
        bool found = false;
        for (const dom::key_value_pair field : wrapper) {
            dom::array items;
            dom::object first;
            if (field.value.get(items) == simdjson::SUCCESS && items.at(0).get(first) == simdjson::SUCCESS
                && (textOf(first) || hasNullText(first))) {
                for (const dom::element item : items)
                    takeValue(item, depth + 1);
                found = true;
            } else if (mayBeKeyed && m_records == 0 && field.value.get(first) == simdjson::SUCCESS
                       && textOf(first)) {
                for (const dom::key_value_pair keyed : wrapper)
                    takeValue(keyed.value, depth + 1);
                return true;
            }
        }
        return found;
    }

    std::optional<JsonField> guessText(dom::object record)
    {
        std::ptrdiff_t most = -1;
        for (const dom::key_value_pair field : record) {
            std::string_view text;
            if (field.value.get(text) != simdjson::SUCCESS)
                continue;
            const auto weight = std::ptrdiff_t(wordinessOf(text));
            if (weight > most) {
                most = weight;
                m_textField = field.key;
            }
        }
        if (m_textField.empty())
            return std::nullopt;
        m_reading.note(
            Note::Kind::Doubtful,
            Tr::tr("The text was taken from “%1”, as it is the longest.").arg(toQString(m_textField)));
        return textOf(record);
    }

    std::optional<JsonField> nameOf(dom::object record)
    {
        if (const std::string &chosen = m_reading.options.nameField; !chosen.empty()) {
            const std::optional<JsonField> field = findField(record, chosen);
            if (field && isPlain(field->value))
                return field;
            m_reading.noteRecord(Note::Kind::Guessed, m_line,
                                 Tr::tr("The record has no name in “%1”.").arg(toQString(chosen)));
        }
        for (const std::string_view key : NameFields) {
            if (const auto field = findField(record, key);
                field && isPlain(field->value) && !plainText(field->value).empty())
                return field;
        }
        return std::nullopt;
    }

    void takeRecord(dom::object record, const JsonField &text)
    {
        ++m_records;
        const std::optional<JsonField> name = nameOf(record);
        Fields fields;
        for (const dom::key_value_pair field : record) {
            const std::string key = lowered(field.key);
            if (isPlain(field.value) && key != lowered(text.key) && !(name && key == lowered(name->key)))
                fields.push_back({std::string(field.key), plainText(field.value), !field.value.is_string()});
        }
        std::string_view content;
        std::string joined;
        if (dom::array items; text.value.get(items) == simdjson::SUCCESS) {
            for (const dom::element item : items)
                joined.append(joined.empty() ? "" : "\n").append(plainText(item));
            content = joined;
        } else if (text.value.get(content) != simdjson::SUCCESS) {
            content = joined = plainText(text.value);
        }
        addDocument(name ? plainText(name->value) : m_reading.numberedName(m_records), fields, content);
    }

    Reading &m_reading;
    dom::parser m_parser;
    std::string m_textField; ///< Chosen or guessed.
    bool m_sawUsualField; ///< From then on, a record without one is reported and nothing is guessed.
    std::uint64_t m_line = 0;
    std::uint64_t m_records = 0;
};

} // namespace

bool looksLikeJsonRecords(std::string_view head, std::string_view suffix, const Options &options)
{
    if (isOneOf(suffix, "jsonl ndjson"))
        return true;
    static const RE2 opening(R"(^\s*(?:\[\s*)?\{\s*"[^"\n]*"\s*:)");
    if (!matchesWithin(head, opening))
        return false;
    std::string_view rest = trimmed(head);
    if (isObjectLine(takeUntil(rest, '\n')) && isObjectLine(takeUntil(rest = trimmed(rest), '\n')))
        return true;

    if (options.textField.empty())
        return mentionsUsualField(head);
    const std::string chosen = lowered(options.textField);
    return contains(lowered(head), '"' + chosen.substr(chosen.rfind('.') + 1) + '"');
}

void readJson(Stream &text, Reading &reading)
{
    const std::string_view head = trimmed(text.head(16 * HeadBytes));
    const bool namedSo = isOneOf(suffixOf(reading.plainName), "jsonl ndjson") && !head.starts_with('[')
                         && !head.starts_with("{\n");
    JsonRecords records(text, namedSo || hasRecordPerLine(head));
    JsonReader(reading, mentionsUsualField(head.substr(0, HeadBytes))).read(records);
}

} // namespace gramscope::ingest
