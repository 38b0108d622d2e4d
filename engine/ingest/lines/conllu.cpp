#include "engine/core/tr.h"
#include "engine/ingest/base/strings.h"
#include "engine/ingest/lines/conllucomments.h"
#include "engine/ingest/lines/readers.h"
#include "engine/ingest/reading/prose.h"

namespace gramscope::ingest {

namespace {

constexpr std::size_t ConlluColumns = 10;

struct TokenId
{
    /// "3", "3-4" or "5.1".
    static std::optional<TokenId> parse(std::string_view text)
    {
        const std::size_t mark = text.find_first_of("-.");
        const auto first = wholeNumber(text.substr(0, mark));
        const auto last = mark == text.npos ? first : wholeNumber(text.substr(mark + 1));
        if (!first || !last)
            return std::nullopt;
        return TokenId{*first, *last, contains(text, "-"), contains(text, ".")};
    }

    std::uint64_t first = 0;
    std::uint64_t last = 0;
    bool isRange = false;
    bool isEmptyNode = false;
};

/// The columns of a row that are kept, by their places.
constexpr std::array<std::pair<std::string_view, std::size_t>, 6> ConlluAttributes{
    {{WordAttribute, 1}, {"lemma", 2}, {"upos", 3}, {"xpos", 4}, {"feats", 5}, {"deprel", 7}}};

/// Whether the last column has this item, among those that bars divide.
bool hasMiscItem(std::string_view misc, std::string_view item)
{
    while (!misc.empty()) {
        if (takeUntil(misc, '|') == item)
            return true;
    }
    return false;
}

class ConlluReader
{
public:
    ConlluReader(Prose &prose, Reading &reading)
        : m_prose(prose)
        , m_reading(reading)
        , m_writesParts(reading.options.multiwordParts)
    {
    }

    void takeComment(std::string_view comment)
    {
        m_comments.take(comment);
        if (m_comments.newDocument() || m_comments.startsParagraph())
            endSentence();
    }

    /// False if it is no row of this format.
    bool takeRow(std::string_view row)
    {
        split(row, '\t', m_columns);
        const std::optional<TokenId> id = TokenId::parse(m_columns.front());
        if (!id || m_columns.size() != ConlluColumns)
            return false;
        if (id->isEmptyNode)
            return true;
        if (m_range && !id->isRange && id->last <= m_range->last) {
            m_range->parts.emplace_back(row);
            return true;
        }

        const bool isGlued = hasMiscItem(m_columns.back(), "SpaceAfter=No");
        const bool startsParagraph = hasMiscItem(m_columns.back(), "NewPar=Yes");
        const std::string_view form = m_columns[1];
        endRange();
        if (!std::exchange(m_inSentence, true) || id->first == 1)
            startSentence();
        if (startsParagraph)
            m_prose.addGap(Prose::Gap::Paragraph);
        ++(form == "_" ? m_blankForms : m_otherForms);
        if (id->isRange) {
            m_range = {std::string(form), id->last, isGlued};
        } else {
            writeToken(form, row);
            m_prose.addGap(isGlued ? Prose::Gap::None : Prose::Gap::Space);
        }
        return true;
    }

    void endSentence()
    {
        endRange();
        m_inSentence = false;
    }

    void finish()
    {
        endSentence();
        // Treebanks whose text is under licence come with underscores in its place.
        if (m_blankForms > m_otherForms)
            m_reading.note(Note::Kind::Doubtful, Tr::tr("Most of its words have been replaced with “_”."));
    }

private:
    /// One written word that is several tokens.
    struct Range
    {
        std::string surface;
        std::uint64_t last = 0;
        bool isGlued = false;
        std::vector<std::string> parts; ///< Their rows.
    };

    void startSentence()
    {
        const ConlluComments comments = std::exchange(m_comments, {});
        const bool isFirst = m_blankForms + m_otherForms == 0;
        if (comments.newDocument() || (isFirst && !comments.fields().empty()))
            m_prose.startDocument(comments.newDocument().value_or(m_reading.name), comments.fields());
        if (comments.startsParagraph())
            m_prose.addGap(Prose::Gap::Paragraph);
        m_prose.addSentenceGap();
        m_prose.startSentence();
    }

    static std::string_view formOf(std::string_view row)
    {
        takeUntil(row, '\t');
        return takeUntil(row, '\t');
    }

    void writeToken(std::string_view text, std::string_view row)
    {
        split(row, '\t', m_columns);
        std::array<Annotation, ConlluAttributes.size()> annotation;
        for (std::size_t i = 0; const auto &[attribute, column] : ConlluAttributes) {
            // An underscore stands for no value, unless it is the token itself.
            const bool isMissing = m_columns[column] == "_" && (column > 2 || m_columns[1] != "_");
            annotation[i++] = {attribute, isMissing ? "" : m_columns[column]};
        }
        m_prose.writeToken(text, annotation);
    }

    /// Parts that spell the word, as "do" and "n't" do, each get their own letters. Others share all.
    void endRange()
    {
        const std::optional<Range> range = std::exchange(m_range, {});
        if (!range)
            return;
        std::string spelt;
        for (const std::string &part : range->parts)
            spelt += formOf(part);
        for (std::string_view shared = range->surface; const std::string &part : range->parts) {
            if (m_writesParts && &part != &range->parts.front())
                m_prose.addGap(Prose::Gap::Space);
            writeToken(m_writesParts || spelt == range->surface ? formOf(part) : std::exchange(shared, {}),
                       part);
        }
        if (range->parts.empty())
            m_prose.write(range->surface);
        m_prose.addGap(range->isGlued ? Prose::Gap::None : Prose::Gap::Space);
    }

    Prose &m_prose;
    Reading &m_reading;
    bool m_writesParts;
    ConlluComments m_comments;
    std::uint64_t m_blankForms = 0;
    std::uint64_t m_otherForms = 0;
    bool m_inSentence = false;
    std::optional<Range> m_range;
    std::vector<std::string_view> m_columns;
};

} // namespace

bool looksLikeConllu(std::string_view head)
{
    while (!head.empty()) {
        std::string_view line = takeUntil(head, '\n');
        if (!line.starts_with('#') && !trimmed(line).empty()) {
            const bool tenColumns = std::ranges::count(line, '\t') == ConlluColumns - 1;
            const std::string_view id = takeUntil(line, '\t');
            // A table whose rows are numbered from 1 has no sentence ends and no empty fields.
            return tenColumns && (id == "1" || id.starts_with("1-") || id == "0.1")
                   && (contains(line, "\t_") || contains(head, "\n\n1\t"));
        }
    }
    return false;
}

void readConllu(Stream &text, Reading &reading)
{
    writeProse(reading, [&](Prose &prose) {
        ConlluReader reader(prose, reading);
        while (const std::optional<std::string_view> line = text.line()) {
            if (line->starts_with('#'))
                reader.takeComment(*line);
            else if (trimmed(*line).empty())
                reader.endSentence();
            else if (!reader.takeRow(trimmed(*line)))
                reading.noteRecord(Note::Kind::Damaged, text.lineNumber(),
                                   Tr::tr("The row cannot be understood."));
        }
        reader.finish();
    });
}

} // namespace gramscope::ingest
