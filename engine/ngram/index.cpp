#include "engine/ngram/index.h"

#include "engine/ngram/glimpse.h"
#include "engine/ngram/groups.h"
#include "engine/ngram/parser.h"
#include "engine/ngram/search.h"
#include "engine/vocabulary/buildinput.h"

namespace gramscope::ngram {

static_assert(MaxLength == vocabulary::MaxNgramOrder && MaxLength == Row().words.size());

struct Index::Private : Sources
{
};

Index::Index(const store::FileSet &files, const vocabulary::Vocabulary &vocabulary,
             const lexicon::Index &lexicon, const text::Tokenizer &tokenizer)
{
    const auto &meta = files[layout::MetaFile].value<layout::MetaData>(layout::Meta);
    std::vector<Forest> forests;
    for (std::size_t length = 1; length <= MaxLength; ++length)
        forests.emplace_back(files, length, meta.blockBits);
    d = std::make_unique<Private>(Private{{vocabulary, lexicon, tokenizer, meta, std::move(forests)}});
}

Index::~Index() = default;

Answer Index::search(const Query &query, Page page, const std::stop_token &stop) const
{
    Search search(*d, query, stop);
    Answer answer = search.open(page);
    search.take(answer.rows, Page::All);
    return answer;
}

std::vector<Row> Index::glimpse(const Query &query, std::uint64_t most, const std::stop_token &stop) const
{
    return glimpseOf(*d, query, most, stop);
}

void Index::forEachRow(const Query &query, const std::function<void(std::span<const Row>)> &visit,
                       const std::stop_token &stop) const
{
    constexpr std::size_t BatchSize = 256;
    Search search(*d, query, stop);
    search.open({.size = Page::All});
    for (std::vector<Row> rows; search.take(rows, BatchSize), !rows.empty();)
        visit(rows);
}

Patterns Index::patterns(const Query &query, const Narrowing &narrow, const std::stop_token &stop) const
{
    return Search(*d, query, stop, {Search::Scope::Kind::AllMatches, {}, &narrow}).takePatterns();
}

QString Index::describe(const Query &query) const
{
    return parseSlots(query, d->tokenizer, d->vocabulary).description();
}

Trace Index::explain(const Query &query, const std::stop_token &stop) const
{
    const Search search(*d, query, stop);
    Trace trace;
    for (const Selection &selection : search.selections()) {
        for (const Lookup &lookup : selection.lookups()) {
            const auto order = std::span(lookup.trie->order().slots).first(lookup.pattern.shape.length);
            Descent descent{.order = {order.begin(), order.end()},
                            .depth = std::size_t(std::popcount(lookup.descended)),
                            .ranges =
                                lookup.ranges.size()
                                + groupsAmong(lookup.picked, selection.table(), lookup.descended).size(),
                            .leaves = lookup.leaves,
                            .filtered = lookup.unchecked() != 0};
            for (const std::uint16_t number : lookup.pattern.shape.numbers())
                descent.labels.push_back(search.parsed().slots[number].label());
            trace.descents.push_back(std::move(descent));
        }
    }
    return trace;
}

std::array<std::uint64_t, 5> Index::sizes() const
{
    std::array<std::uint64_t, MaxLength> sizes{};
    std::ranges::transform(d->forests, sizes.begin(),
                           [](const Forest &forest) { return forest.table.size(); });
    return sizes;
}

std::uint64_t Index::minCount() const
{
    return d->meta.minCount;
}

bool Index::keepsCase() const
{
    return d->meta.keepsCase;
}

vocabulary::CountedNgrams Index::stored() const
{
    const auto forEachRow = [this](std::size_t length, const vocabulary::CountedNgrams::Visitor &visit) {
        const Table &table = d->forests[length - 1].table;
        std::array<SpellingId, MaxLength> words{};
        for (Rank rank = 0; rank < table.size(); ++rank) {
            for (std::size_t slot = 0; slot < length; ++slot) {
                words[slot] = SpellingId(table.word(rank, slot));
                expectIntact(number(words[slot]) < d->vocabulary.spellingCount());
            }
            visit(std::span(words).first(length), table.count(rank));
        }
    };
    return {sizes(), forEachRow};
}

} // namespace gramscope::ngram
