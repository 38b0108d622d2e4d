#pragma once

#include <cstdint>
#include <functional>
#include <string>
#include <vector>

namespace gramscope::substring {

/// The densities outside which a fingerprint is folded.
struct Folding
{
    /// How many times a matrix of this density is halved, if it is large enough.
    unsigned halvings(double density) const;

    double below = 0;
    double above = 1;
};

/// How the grams' fingerprints are spread over densities: set cells as a share of all f × o, unfolded.
/// A gram counts once for each part of the text that is indexed alone.
struct DensityHistogram
{
    /// The densities above `from`, up to and including `to`.
    struct Bin
    {
        double from = 0;
        double to = 0;
        std::uint64_t grams = 0;
        std::uint64_t cells = 0; ///< In their matrices, unfolded; 0 where none are stored.
        std::uint64_t listed = 0; ///< Positions in lists that their fingerprints partition.
    };

    /// Every bin, empty: four to each doubling, rising to a density of 1.
    static DensityHistogram blank(Folding folding);

    Bin &binOf(double density);
    DensityHistogram &operator+=(const DensityHistogram &other);

    /// About what `bytes` would be under other thresholds.
    std::uint64_t bytesWith(Folding other) const;

    std::vector<Bin> bins;
    Folding folding; ///< As built.
    std::uint64_t bytes = 0; ///< Of the index, or during a build of what there is so far.
};

/// Called on a builder's thread, one call at a time, with the histogram so far.
using DensityObserver = std::function<void(const DensityHistogram &)>;

struct GramDensity
{
    /// Folded. A last character that is cut short shows as "…", and the end of a document as "¶".
    std::string text;
    std::uint64_t positions = 0;
    double density = 0;
};

} // namespace gramscope::substring
