#include "engine/ingest/markup/xmlprolog.h"

#include "engine/core/tr.h"
#include "engine/ingest/base/limits.h"
#include "engine/ingest/base/strings.h"

namespace gramscope::ingest {

namespace {

/// These are expanded where an entity is declared; other references, where it is used.
std::string withCharacterReferencesExpanded(std::string_view value)
{
    std::string expanded;
    for (std::size_t at = 0; (at = value.find("&#")) != value.npos;) {
        expanded += value.substr(0, at);
        value.remove_prefix(at);
        const bool hex = value.starts_with("&#x");
        std::uint32_t character = 0;
        const char *end =
            std::from_chars(value.data() + 2 + hex, value.data() + value.size(), character, hex ? 16 : 10)
                .ptr;
        const auto length = std::size_t(end - value.data());
        if (value.substr(length).starts_with(';') && character > 0 && character <= QChar::LastValidCodePoint
            && !QChar::isSurrogate(character)) {
            text::appendCharacter(expanded, character);
            value.remove_prefix(length + 1);
        } else {
            expanded += value.substr(0, length);
            value.remove_prefix(length);
        }
    }
    return expanded.append(value);
}

class PrologReader
{
public:
    explicit PrologReader(Stream &text)
        : m_text(text)
    {
    }

    XmlProlog read()
    {
        for (skipRemarks(); take("<!DOCTYPE"); skipRemarks()) {
            if (skipUnquotedPast("[>") == '[')
                readDeclarations();
        }
        return std::move(m_prolog);
    }

private:
    bool nextIsOneOf(std::string_view bytes)
    {
        const std::string_view ahead = m_text.head(1);
        return !ahead.empty() && contains(bytes, ahead);
    }

    char takeByte()
    {
        const std::string_view ahead = m_text.peek(1);
        if (ahead.empty()) {
            m_text.throwIfBroken();
            throw BadInput::cutShort();
        }
        m_text.skip(1);
        ++m_prolog.bytes;
        m_prolog.lineFeeds += ahead.front() == '\n';
        return ahead.front();
    }

    bool take(std::string_view word)
    {
        if (m_text.head(word.size()) != word)
            return false;
        m_text.skip(word.size());
        m_prolog.bytes += word.size();
        return true;
    }

    std::string keepUntil(std::string_view ends)
    {
        std::string kept;
        while (!nextIsOneOf(ends)) {
            if (++m_keptBytes > MaxDeclaredBytes)
                throw BadInput::tooLarge(MaxDeclaredBytes);
            kept += takeByte();
        }
        return kept;
    }

    void skipBlanks()
    {
        while (nextIsOneOf(Blanks))
            takeByte();
    }

    void skipPast(std::string_view end)
    {
        while (!take(end))
            takeByte();
    }

    /// Returns the one of `ends` that it met.
    char skipUnquotedPast(std::string_view ends)
    {
        for (;;) {
            const char byte = takeByte();
            if (contains(ends, {&byte, 1}))
                return byte;
            if (byte == '"' || byte == '\'')
                skipPast({&byte, 1});
        }
    }

    /// Blanks, comments and processing instructions.
    void skipRemarks()
    {
        for (skipBlanks();; skipBlanks()) {
            if (take("<?"))
                skipPast("?>");
            else if (take("<!--"))
                skipPast("-->");
            else
                return;
        }
    }

    void readDeclarations()
    {
        for (skipRemarks(); !take("]"); skipRemarks()) {
            if (take("<!ENTITY"))
                readEntity();
            else if (take("<!"))
                skipUnquotedPast(">");
            else if (takeByte() == '%')
                skipPast(";");
            else
                throw malformedXml(m_prolog.lineFeeds + 1, Tr::tr("The DOCTYPE cannot be understood."));
        }
        skipPast(">");
    }

    void readEntity()
    {
        skipBlanks();
        const bool isParameter = take("%");
        skipBlanks();
        std::string name = keepUntil(" \t\n\"'>");
        skipBlanks();
        std::optional<std::string> value;
        if (nextIsOneOf("\"'")) {
            const char quote = takeByte();
            value = withCharacterReferencesExpanded(keepUntil({&quote, 1}));
            takeByte();
        } else {
            // After its identifiers, an entity that holds no text, such as a picture, says NDATA.
            bool isData = false;
            while (!nextIsOneOf(">")) {
                isData |= take("NDATA");
                if (const char byte = takeByte(); byte == '"' || byte == '\'')
                    skipPast({&byte, 1});
            }
            m_prolog.declaresExternalText |= !isData && !isParameter;
        }
        skipUnquotedPast(">");
        if (!isParameter)
            m_prolog.entities.try_emplace(std::move(name), std::move(value));
    }

    Stream &m_text;
    XmlProlog m_prolog;
    std::size_t m_keptBytes = 0;
};

} // namespace

XmlProlog XmlProlog::takeFrom(Stream &text)
{
    return PrologReader(text).read();
}

BadInput malformedXml(std::uint64_t line, const QString &cause)
{
    return BadInput(Tr::tr("The XML is malformed at line %1: %2").arg(QString::number(line), cause));
}

} // namespace gramscope::ingest
