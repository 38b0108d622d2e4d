#pragma once

#include "engine/documents/writer.h"
#include "engine/substring/builder.h"
#include "engine/substring/index.h"
#include "engine/text/tokenizer.h"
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

} // namespace gramscope::test
