#include "engine/substring/inspection.h"

#include "engine/store/scratchfile.h"
#include "engine/substring/partsearch.h"
#include "engine/substring/postings.h"
#include "engine/succinct/setkernels.h"
#include "engine/text/utf8.h"

namespace gramscope::substring {

namespace {

/// Valid UTF-8 for the bytes of a gram.
std::string readable(std::string_view gram)
{
    std::string text;
    for (std::size_t at = 0; at < gram.size();) {
        const std::size_t start = at;
        const char32_t character = text::nextCharacter(gram, at);
        if (character == text::ReplacementCharacter && at == start + 1)
            return text + (gram[start] == documents::layout::Separator ? "¶" : "…");
        text::appendCharacter(text, character);
    }
    return text;
}

/// Keeps the commonest of the items that it is given, the earlier of equals.
template<typename Item>
class Commonest
{
public:
    explicit Commonest(std::size_t limit)
        : m_limit(limit)
    {
    }

    bool admits(std::uint64_t count) const { return count > m_bar; }

    void add(std::uint64_t count, Item item)
    {
        m_items.emplace_back(count, std::move(item));
        if (m_items.size() / 2 > m_limit)
            trim();
    }

    std::vector<Item> take()
    {
        trim();
        std::vector<Item> items;
        for (auto &[count, item] : m_items)
            items.push_back(std::move(item));
        return items;
    }

private:
    using Entry = std::pair<std::uint64_t, Item>;

    void trim()
    {
        std::stable_sort(m_items.begin(), m_items.end(),
                         [](const Entry &a, const Entry &b) { return a.first > b.first; });
        if (m_items.size() > m_limit) {
            m_bar = m_items[m_limit].first;
            m_items.resize(m_limit);
        }
    }

    std::size_t m_limit;
    std::uint64_t m_bar = 0;
    std::vector<Entry> m_items;
};

Matrix filledMatrix(const Part &part, bool set)
{
    const layout::Part &record = part.record();
    return {.rows = 1U << (record.cellBits - record.columnBits),
            .columns = 1U << record.columnBits,
            .words = std::vector<std::uint64_t>((1U << record.cellBits) / 64, set ? ~std::uint64_t(0) : 0)};
}

Explanation::Gram describe(const Part &part, layout::Node node, std::string_view text, std::uint32_t offset)
{
    Postings postings(part, node);
    Explanation::Gram gram{{readable(text), node.count, postings.density()}, offset};
    if (part.record().mode != layout::Mode::Lists) {
        gram.storedCells = postings.cells();
        gram.matrix = filledMatrix(part, true);
        succinct::andRotated(gram.matrix.words, postings.matrix(), 0);
    }
    return gram;
}

/// With the fingerprint that it would have.
Explanation::Gram describeBorrower(const Part &part, layout::Node node, std::string_view text,
                                   text::Folding folding)
{
    Matrix matrix = filledMatrix(part, false);
    const std::size_t cells = 64 * matrix.words.size();
    for (const std::uint32_t start : startsOfGram(part, node, text, folding, Page::All))
        matrix.set(part.shifts().toFolded(start) % cells);
    Explanation::Gram gram{
        {readable(text), node.count, double(succinct::countSetBits(matrix.words)) / double(cells)}};
    if (part.record().mode != layout::Mode::Lists) {
        gram.storedCells = cells;
        gram.matrix = std::move(matrix);
    }
    return gram;
}

void explainAnds(Explanation &explanation, const Part &part, const Needle &needle, const UsedGrams &used)
{
    if (part.record().mode != layout::Mode::Lists)
        explanation.combined = filledMatrix(part, true);
    for (const auto &[gram, left] : used) {
        Explanation::Gram shown =
            describe(part, gram.node, needle.folded().substr(gram.offset, gram.length), gram.offset);
        shown.survivors = left;
        if (!shown.matrix.empty()) {
            succinct::andRotated(explanation.combined.words, store::bytesOf(shown.matrix.words), gram.offset);
            shown.survivors = succinct::countSetBits(explanation.combined.words);
        }
        explanation.grams.push_back(std::move(shown));
    }
}

/// A query that starts many grams has no fingerprint of its own, so its cells are those of its matches.
void explainBranch(Explanation &explanation, const Part &part, const Needle &needle, layout::Node branch,
                   const std::stop_token &stop)
{
    Commonest<std::pair<layout::Node, std::string>> commonest(QueryGrams::MaxGrams);
    part.tree().forEachGram(branch, needle.folded(), [&](layout::Node gram, std::string_view text) {
        if (commonest.admits(gram.count))
            commonest.add(gram.count, {gram, std::string(text)});
    });
    for (const auto &[node, text] : commonest.take()) {
        Explanation::Gram gram = node.borrows() ? describeBorrower(part, node, text, needle.folding())
                                                : describe(part, node, text, 0);
        gram.survivors = gram.matrix.empty() ? gram.positions : succinct::countSetBits(gram.matrix.words);
        explanation.grams.push_back(std::move(gram));
    }
    if (part.record().mode == layout::Mode::Lists)
        return;
    explanation.combined = filledMatrix(part, false);
    Pager pager({.size = Page::All}, [&](std::span<const Hit> hits) {
        for (const Hit &hit : hits) {
            const std::uint64_t cell =
                part.shifts().toFolded(std::uint32_t(hit.start - part.record().text.begin))
                & (explanation.cells - 1);
            explanation.combined.set(cell);
        }
    });
    searchPart(part, needle, pager, stop);
}

} // namespace

Explanation explainSearch(std::span<const Part> parts, const Needle &needle, const std::stop_token &stop)
{
    Explanation explanation{.parts = std::uint32_t(parts.size())};
    const Part *shown = nullptr;
    Trace trace;
    for (const Part &part : parts) {
        Trace steps;
        Pager pager({.size = 0});
        searchPart(part, needle, pager, stop, &steps);
        explanation.total += pager.total();
        if (!shown || std::pair(pager.total(), steps.method) > std::pair(explanation.hits, trace.method)) {
            shown = &part;
            trace = std::move(steps);
            explanation.hits = pager.total();
        }
    }
    if (!shown)
        return explanation;

    explanation.method = trace.method;
    explanation.cells = std::uint64_t(1) << shown->record().cellBits;
    explanation.candidates =
        trace.method == Explanation::Method::Scanned ? shown->record().root.count : trace.candidates;
    const QueryGrams found(*shown, needle.folded());
    if (trace.grams.empty() && !found.grams.empty())
        trace.grams.push_back({found.grams.front(), found.grams.front().node.count});
    if (!trace.grams.empty())
        explainAnds(explanation, *shown, needle, trace.grams);
    else if (found.whole)
        explainBranch(explanation, *shown, needle, *found.whole, stop);
    explanation.survivors = succinct::countSetBits(explanation.combined.words);
    return explanation;
}

std::vector<GramDensity> commonestGrams(std::span<const Part> parts, double from, double to,
                                        std::size_t limit, const std::stop_token &stop)
{
    Commonest<GramDensity> commonest(limit);
    for (const Part &part : parts) {
        const double cells = 1U << part.record().cellBits;
        part.tree().forEachGram(part.tree().root(), {}, [&](layout::Node gram, std::string_view text) {
            throwIfStopped(stop);
            if (gram.borrows() || !commonest.admits(gram.count) || gram.count / cells <= from)
                return;
            if (const double density = Postings(part, gram).density(); density > from && density <= to)
                commonest.add(gram.count, {readable(text), gram.count, density});
        });
    }
    return commonest.take();
}

} // namespace gramscope::substring
