#include "ui/models/concordancerows.h"

#include "engine/core/tr.h"
#include "ui/common/format.h"

namespace gramscope::ui {

using namespace Qt::StringLiterals;

namespace {

constexpr std::size_t PreviewLines = 2 * RowSource::PageSize;

/// So few hits are arranged in less time than a preview would be seen.
constexpr std::uint64_t HitsArrangedAtOnce = 2000;

/// Keeps Arabic letters in their joined forms where a match starts or ends within a word.
void keepJoined(ResultCell &first, ResultCell &second)
{
    if (first.text.isEmpty() || second.text.isEmpty())
        return;
    const QChar::JoiningType next = second.text.front().joiningType();
    if (first.text.back().joiningType() != QChar::Joining_Dual
        || (next != QChar::Joining_Dual && next != QChar::Joining_Right))
        return;
    constexpr QChar zeroWidthJoiner(0x200d);
    first.text.append(zeroWidthJoiner);
    second.text.prepend(zeroWidthJoiner);
    for (ResultCell::Mark &mark : second.marks)
        ++mark.start;
}

/// They are exported as tagged text: house/NOUN.
void setGlosses(ResultCell &cell, std::vector<analysis::Gloss> glosses)
{
    QStringList tokens;
    for (const analysis::Gloss &gloss : glosses)
        tokens << cell.text.mid(gloss.start, gloss.length) + u'/' + gloss.value;
    cell.value = tokens.join(u' ');
    cell.glosses = std::move(glosses);
}

/// The hits of a whole concordance, or the first few.
struct HitList
{
    std::uint64_t size() const { return kept ? kept->size() : whole ? whole->size() : first.size(); }
    Match operator[](std::uint64_t row) const
    {
        return whole ? (*whole)[kept ? (*kept)[row] : row] : first[row];
    }

    std::unique_ptr<const analysis::Concordance> whole;
    std::optional<std::vector<std::uint64_t>> kept; ///< The rows that pass a filter of marks.
    std::vector<Match> first;
    std::optional<std::uint64_t> total; ///< Before filtering and sampling.
    std::vector<analysis::SortKey> keys;
    bool isReversed = false;
    QStringList notes;
    std::shared_ptr<const MarkBoard> board;
};

class ConcordanceRows : public RowSource
{
public:
    ConcordanceRows(corpus::CorpusPtr corpus, std::shared_ptr<const HitList> list, LineLook look)
        : m_corpus(std::move(corpus))
        , m_list(std::move(list))
        , m_look(std::move(look))
    {
    }

    RowSourcePtr withLook(const LineLook &look) const
    {
        return std::make_shared<ConcordanceRows>(m_corpus, m_list, look);
    }

    std::vector<ResultColumn> columns() const override
    {
        using Style = ResultColumn::Style;
        const bool hasGlosses = !m_look.beneath.empty();
        using enum ResultColumn::Need;
        return {
            {u"document"_s, Tr::tr("Document"), Style::Document, {}, false, Little},
            {u"before"_s, Tr::tr("Before"), Style::Before, {}, hasGlosses, Always},
            {u"match"_s, Tr::tr("Match"), Style::Match, {}, hasGlosses, Always},
            {u"after"_s, Tr::tr("After"), Style::After, {}, hasGlosses, Always},
            {u"mark"_s, Tr::tr("Mark"), Style::Mark, {}, false, Always},
        };
    }

    RowOrder order() const override
    {
        for (const ResultColumn &column : columns()) {
            const std::vector<analysis::SortKey> own = sortKeysOf(column.key);
            if (!own.empty() && !m_list->keys.empty() && own.front().field == m_list->keys.front().field
                && own.front().distance == m_list->keys.front().distance)
                return {column.key, m_list->isReversed};
        }
        return {};
    }

    std::uint64_t size() const override { return m_list->size(); }

    bool isNarrowed() const override { return m_list->whole && size() < m_list->whole->total(); }

    QString summary() const override
    {
        if (!m_list->total)
            return Tr::tr("Counting…");
        const std::uint64_t total = *m_list->total;
        if (m_list->whole && size() < total)
            return Tr::tr("%1 out of %2").arg(formatHits(size()), formatCount(total));
        return formatHits(total);
    }

    QString reading() const override { return m_list->notes.join(u' '); }

    ResultRows rows(Page page, jobs::Job &) const override
    {
        const LineMarks marks = m_list->board->marks();
        ResultRows rows;
        for (std::uint64_t row = page.first; row < page.end(); ++row)
            showMark(rows.emplace_back(convert(
                         analysis::makeLine(*m_corpus, (*m_list)[row], m_look.context, m_list->keys))),
                     marks);
        return rows;
    }

    /// The columns of the text are sorted by the engine.
    ResultRows pickForSorting(std::span<const std::uint64_t> numbers, std::size_t column,
                              jobs::Job &) const override
    {
        const LineMarks marks = m_list->board->marks();
        ResultRows rows;
        for (const std::uint64_t number : numbers) {
            ResultRow &row = rows.emplace_back(
                ResultRow{.cells = std::vector<ResultCell>(MarkColumn + 1), .hit = (*m_list)[number]});
            if (column == MarkColumn) {
                row.line = LineKey::of(*m_corpus, (*m_list)[number]);
                showMark(row, marks);
            }
        }
        return rows;
    }

private:
    ResultRow convert(const analysis::Line &line) const
    {
        ResultRow row{.cells = {ResultCell::ofDocument(*m_corpus, line.place.document)},
                      .hit = line.place,
                      .line = LineKey::of(*m_corpus, line.place),
                      .rightToLeft = line.rightToLeft};
        std::vector<ResultCell> &cells = row.cells;
        for (const QString &text : {line.before, line.match, line.after, QString()})
            cells.push_back(ResultCell::ofText(text));

        for (const analysis::Line::SortWord &word : line.sortWords)
            cells[word.before ? BeforeColumn : AfterColumn].marks.push_back(
                {word.start, word.length, colourOfSortKey(word.key)});
        if (m_look.beneath.empty()) {
            keepJoined(cells[BeforeColumn], cells[MatchColumn]);
            keepJoined(cells[MatchColumn], cells[AfterColumn]);
        } else {
            for (std::size_t column = BeforeColumn;
                 auto &glosses : analysis::glossesOf(*m_corpus, line.place, m_look.context, m_look.beneath))
                setGlosses(cells[column++], std::move(glosses));
        }

        cells[MatchColumn].marks = {{0, cells[MatchColumn].text.size(), 0}};
        for (int key = 0; const analysis::SortKey &sortKey : m_list->keys) {
            if (sortKey.field != analysis::SortKey::Field::Word) {
                ResultCell &cell =
                    cells[sortKey.field == analysis::SortKey::Field::Match ? MatchColumn : DocumentColumn];
                cell.marks = {{0, cell.text.size(), colourOfSortKey(key)}};
            }
            ++key;
        }
        return row;
    }

    corpus::CorpusPtr m_corpus;
    std::shared_ptr<const HitList> m_list;
    LineLook m_look;
};

} // namespace

bool ConcordanceRequest::isArranged() const
{
    return !arrangement.near.word.empty() || arrangement.sampleSize > 0 || !arrangement.keys.empty()
           || filter != MarkFilter();
}

std::vector<analysis::SortKey> sortKeysOf(const QString &column)
{
    static const QMap<QString, QString> keys{{u"document"_s, u"document"_s},
                                             {u"before"_s, u"L1,L2,L3"_s},
                                             {u"match"_s, u"match,R1,R2"_s},
                                             {u"after"_s, u"R1,R2,R3"_s}};
    return keys.contains(column) ? analysis::parseSortKeys(keys[column]) : std::vector<analysis::SortKey>();
}

void showMark(ResultRow &row, const LineMarks &marks)
{
    const QString mark = row.line ? marks.value(*row.line) : QString();
    row.cells[MarkColumn] = ResultCell::ofText(mark);
    row.isStruckOut = mark == StruckOut;
    row.note = Tr::tr(
        "Press a letter or digit to give a line a category, Delete to strike it out, or Space to clear it.");
}

Result listLines(const ConcordanceRequest &request, jobs::Job &job)
{
    const Stopwatch watch;
    const auto list = std::make_shared<HitList>();
    list->whole = std::make_unique<analysis::Concordance>(*request.hits, request.arrangement, job);
    list->total = list->whole->total();
    list->keys = request.arrangement.keys;
    list->isReversed = request.arrangement.isReversed;
    list->board = request.board;
    if (request.filter != MarkFilter()) {
        const std::map<Match, QString> marks =
            placeMarks(request.board->marks(), *request.hits->corpus(), job);
        std::vector<std::uint64_t> kept;
        for (std::uint64_t row = 0; row < list->size(); ++row) {
            job.throwIfCancelled();
            const auto mark = marks.find((*list)[row]);
            if (request.filter.passes(mark == marks.end() ? QString() : mark->second))
                kept.push_back(row);
        }
        list->kept = std::move(kept);
    }
    const double micros = watch.micros();
    list->notes = request.hits->notes(job);
    return {std::make_shared<ConcordanceRows>(request.hits->corpus(), list, request.look), micros, job};
}

Result listFirstLines(const ConcordanceRequest &request, jobs::Job &job)
{
    const Stopwatch watch;
    query::FirstHits first = request.hits->first(PreviewLines, job);
    const double micros = watch.micros();

    const bool isAll = first.hits.size() < PreviewLines;
    if (isAll)
        first.total = first.hits.size();

    Result result;
    if (request.isArranged() && first.total && *first.total <= HitsArrangedAtOnce) {
        result = listLines(request, job);
    } else {
        const auto list = std::make_shared<HitList>(HitList{.first = std::move(first.hits),
                                                            .total = first.total,
                                                            .notes = request.hits->notes(job),
                                                            .board = request.board});
        result = {std::make_shared<ConcordanceRows>(request.hits->corpus(), list, request.look), {}, job};
        result.preview = !isAll;
    }
    result.micros = micros;
    result.fromIndex = true;
    return result;
}

Result glimpseLines(const ConcordanceRequest &request, jobs::Job &job)
{
    const auto list = std::make_shared<HitList>(HitList{.first = request.hits->glimpse(PreviewLines, job),
                                                        .notes = request.hits->notes(job),
                                                        .board = request.board});
    return {std::make_shared<ConcordanceRows>(request.hits->corpus(), list, request.look), {}, job};
}

Result withLook(const RowSource &source, const LineLook &look, jobs::Job &job)
{
    return {dynamic_cast<const ConcordanceRows &>(source).withLook(look), {}, job};
}

} // namespace gramscope::ui
