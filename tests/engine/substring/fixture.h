#pragma once

#include "engine/documents/writer.h"
#include "engine/substring/builder.h"
#include "engine/substring/index.h"
#include "engine/text/tokenizer.h"
#include "engine/text/utf8.h"
#include "tests/support/property.h"
#include "tests/support/wordfixture.h"

#include <random>

namespace gramscope::test {

/// A substring index over documents named "0", "1" and so on. Little memory makes for many parts.
struct SubstringFixture
{
    explicit SubstringFixture(const std::vector<std::string> &texts,
                              const std::vector<std::string> &assignments = {},
                              std::uint64_t memoryBytes = 64 << 20)
        : settings(settingsOf(assignments))
        , documents(stored(texts))
        , files(built(memoryBytes))
        , index(files, documents)
    {
    }

    settings::Settings settings;
    substring::DensityHistogram observed;
    documents::Collection documents;
    store::FileSet files;
    substring::Index index;

    text::Folding folding() const { return text::WordRules::from(settings).folding(); }

private:
    documents::Collection stored(const std::vector<std::string> &texts) const
    {
        store::Output output = temporaryOutput();
        documents::Writer writer(output, std::uint64_t(settings.integer("build.shard")) << 10);
        for (std::size_t number = 0; const std::string &text : texts)
            writer.add(std::to_string(number++), text);
        writer.finish();
        return documents::Collection(output.files());
    }

    store::FileSet built(std::uint64_t memoryBytes)
    {
        store::Output output = temporaryOutput();
        jobs::Job job;
        substring::build({settings, memoryBytes, documents.shards(), folding(),
                          [&](const auto &histogram) { observed = histogram; }},
                         output, job);
        return output.files();
    }
};

/// So many of the pieces, end to end.
inline std::string randomText(const std::vector<std::string> &pieces, std::int64_t count, std::int64_t seed)
{
    std::mt19937 random(static_cast<unsigned>(seed));
    std::string text;
    for (; count > 0; --count)
        text += pieces[random() % pieces.size()];
    return text;
}

inline std::vector<std::string> anySubstringSettings()
{
    using Texts = std::vector<std::string>;
    return {"substring.mode=" + any::of(Texts{"combined", "fingerprints", "lists", "lists"}),
            "substring.borrow=" + any::of(Texts{"0", "2", "16", "1024"}),
            "substring.f=" + any::of(Texts{"auto", "16", "256"}),
            "substring.o=" + any::of(Texts{"auto", "16", "128"}),
            "substring.grow-above=" + any::of(Texts{"auto", "16", "100"}),
            "substring.max-gram=" + any::of(Texts{"3", "7", "32"}),
            "substring.fold-below=" + any::of(Texts{"0", "0.02", "0.15", "0.5"}),
            "substring.fold-above=" + any::of(Texts{"0.5", "1"}),
            "substring.dictionary=" + any::of(Texts{"true", "false"}),
            "text.language=" + any::of(Texts{"any", "tr"}),
            "build.shard=" + any::of(Texts{"2", "1024"})};
}

inline std::string anyPieceOf(std::string_view text)
{
    const std::size_t begin = text::characterStart(text, std::size_t(any::integer(0, std::ssize(text))));
    const auto length = std::size_t(any::integer(1, any::of<std::int64_t>({4, 12, 12, 600})));
    return std::string(
        text.substr(begin, text::characterStart(text, std::min(begin + length, text.size())) - begin));
}

/// Of every way to ask.
inline void requireMatches(const SubstringFixture &corpus, const substring::Query &query, Page page,
                           const std::vector<Match> &expected)
{
    const substring::Answer answer = corpus.index.search(query, page);
    requireEqual(answer.total, expected.size(), "total of " + query.text);
    requireEqual(answer.rows.size(), std::min(page.end(), answer.total) - std::min(page.first, answer.total),
                 "rows");
    for (std::uint64_t rank = page.first; const substring::Row &row : answer.rows)
        requireEqual(row.place, expected[rank++], "a row of " + query.text);

    std::vector<Match> glimpsed;
    for (const substring::Row &row : corpus.index.glimpse(query, page.size))
        glimpsed.push_back(row.place);
    requireEqual(glimpsed,
                 std::vector(expected.begin(), expected.begin() + std::min(page.size, answer.total)),
                 "a glimpse of " + query.text);

    std::vector<Match> visited;
    corpus.index.forEachMatch(query, [&](auto matches) {
        visited.insert(visited.end(), matches.begin(), matches.end());
        return true;
    });
    requireEqual(visited, expected, "all matches of " + query.text);
    std::erase_if(visited, [](const Match &match) { return match.document != DocumentId(); });
    requireEqual(corpus.index.matchesIn(query, DocumentId()), visited, "matches in one document");
    requireEqual(corpus.index.explain(query).total, expected.size(), "explained total");
}

} // namespace gramscope::test
