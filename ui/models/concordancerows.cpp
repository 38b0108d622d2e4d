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
    std::uint64_t size() const { return whole ? whole->size() : first.size(); }
    Match operator[](std::uint64_t row) const { return whole ? (*whole)[row] : first[row]; }

    std::unique_ptr<const analysis::Concordance> whole;
    std::vector<Match> first;
    std::optional<std::uint64_t> total; ///< Before filtering and sampling.
    std::vector<analysis::SortKey> keys;
    QStringList notes;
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
        const QString help = Tr::tr("Click to sort");
        const bool hasGlosses = !m_look.beneath.empty();
        return {
            {u"document"_s, Tr::tr("Document"), Style::Document, help},
            {u"before"_s, Tr::tr("Before"), Style::Before, help, hasGlosses},
            {u"match"_s, Tr::tr("Match"), Style::Match, help, hasGlosses},
            {u"after"_s, Tr::tr("After"), Style::After, help, hasGlosses},
        };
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
        ResultRows rows;
        for (std::uint64_t row = page.first; row < page.end(); ++row)
            rows.push_back(
                convert(analysis::makeLine(*m_corpus, (*m_list)[row], m_look.context, m_list->keys)));
        return rows;
    }

private:
    ResultRow convert(const analysis::Line &line) const
    {
        ResultRow row{.hit = line.place, .rightToLeft = line.rightToLeft};
        std::vector<ResultCell> &cells = row.cells;
        for (const QString &text : {line.document, line.before, line.match, line.after})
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

bool isArranged(const analysis::Arrangement &arrangement)
{
    return !arrangement.near.word.empty() || arrangement.sampleSize > 0 || !arrangement.keys.empty();
}

Result listLines(const ConcordanceRequest &request, jobs::Job &job)
{
    const Stopwatch watch;
    const auto list = std::make_shared<HitList>();
    list->whole = std::make_unique<analysis::Concordance>(*request.hits, request.arrangement, job);
    list->total = list->whole->total();
    list->keys = request.arrangement.keys;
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
    if (isArranged(request.arrangement) && first.total && *first.total <= HitsArrangedAtOnce) {
        result = listLines(request, job);
    } else {
        const auto list = std::make_shared<HitList>(
            HitList{.first = std::move(first.hits), .total = first.total, .notes = request.hits->notes(job)});
        result = {std::make_shared<ConcordanceRows>(request.hits->corpus(), list, request.look), {}, job};
        result.preview = !isAll;
    }
    result.micros = micros;
    result.fromIndex = true;
    return result;
}

Result glimpseLines(const ConcordanceRequest &request, jobs::Job &job)
{
    const auto list = std::make_shared<HitList>(
        HitList{.first = request.hits->glimpse(PreviewLines, job), .notes = request.hits->notes(job)});
    return {std::make_shared<ConcordanceRows>(request.hits->corpus(), list, request.look), {}, job};
}

Result withLook(const RowSource &source, const LineLook &look, jobs::Job &job)
{
    return {dynamic_cast<const ConcordanceRows &>(source).withLook(look), {}, job};
}

} // namespace gramscope::ui
