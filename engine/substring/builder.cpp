#include "engine/substring/builder.h"

#include "engine/substring/shardwriter.h"

#include <cmath>

namespace gramscope::substring {

void build(const BuildInput &input, store::Output &output, jobs::Job &job)
{
    std::uint64_t bytes = 0;
    for (const documents::Shard &shard : input.shards)
        bytes += shard.text().size();
    job.expect(bytes);
    DensityHistogram densities = DensityHistogram::blank(Options(input.settings, 0, 0).folding);
    for (const documents::Shard &shard : input.shards)
        ShardWriter(input, shard, output, densities, job).write();
}

std::uint64_t estimateBytes(const TextMeasures &text, const settings::Settings &settings)
{
    constexpr std::uint64_t PartLimit = 1 << layout::MaxPositionBits;
    const std::uint64_t partBytes = std::clamp<std::uint64_t>(
        std::uint64_t(text.bytes), 1,
        std::min<std::uint64_t>(PartLimit - 1, settings.integer("build.shard") << 10));
    const Options options(settings, partBytes, PartLimit);
    const auto size = double(partBytes);

    // Fitted to English prose: the list that a position is typically in, and the number of grams.
    const double limit = options.maxGramBytes == layout::MinGramBytes ? size : double(options.growAbove);
    const double typicalList = std::max(1.0, std::min(limit / 5, size / 1500));
    const double grams = std::min(size, 10 * std::sqrt(size) + 25 * size / limit);
    const double listBits = std::log2(size / typicalList) + 0.9;
    const double unfolded = std::exp2(options.cellBits) * grams / size;
    const double matrixBits =
        options.folding.below > 0 ? std::min(unfolded, 0.72 / options.folding.below) : unfolded;

    double bits = 8 * 20 * grams / size;
    if (options.mode == layout::Mode::Lists)
        bits += listBits - 1;
    else if (options.mode == layout::Mode::Fingerprints)
        bits += matrixBits;
    else
        bits += matrixBits + std::max(1.0, listBits - std::log2(matrixBits));

    // About every second position is in a gram that borrows, and the tree of so many grams weighs more.
    if (options.borrowRatio > 0)
        bits = bits * (0.41 + 0.59 / (1 + double(options.borrowRatio) / 1.5)) + 1500 / limit;

    // Even a short text has most of its script's trigrams, and wide characters make for deeper trees.
    const double tree = std::min(2 * text.characters, 200e3) + (text.bytes - text.characters) / 2;
    return std::uint64_t(text.characters * bits / 8 + tree);
}

} // namespace gramscope::substring
