#include "engine/substring/options.h"

#include <algorithm>

namespace gramscope::substring {

namespace {

layout::Mode modeOf(const settings::Settings &settings)
{
    if (settings.is("substring.mode", "fingerprints"))
        return layout::Mode::Fingerprints;
    return settings.is("substring.mode", "lists") ? layout::Mode::Lists : layout::Mode::Combined;
}

/// The logarithm of a side of the matrix, or 0 if it is automatic.
int sideBits(const settings::Settings &settings, const char *key)
{
    return std::max(0, int(std::bit_width(std::uint64_t(settings.integer(key)))) - 1);
}

} // namespace

Options::Options(const settings::Settings &settings, std::uint64_t foldedBytes, std::uint64_t partLimit,
                 bool mayBorrow)
    : mode(modeOf(settings))
    , maxGramBytes(unsigned(settings.integer("substring.max-gram")))
    , borrowRatio(mayBorrow && mode != layout::Mode::Fingerprints
                      ? std::uint64_t(settings.integer("substring.borrow"))
                      : 0)
    , folding{settings.real("substring.fold-below"),
              mode == layout::Mode::Fingerprints ? settings.real("substring.fold-above") : 1}
    , dictionary(settings.flag("substring.dictionary"))
{
    // By default a cell stands for about 128 bytes of text, in a matrix that is about square.
    const int textBits = int(std::bit_width(foldedBytes));
    const int usualBits = std::max(textBits - 7, 10);
    int rows = sideBits(settings, "substring.f");
    int columns = sideBits(settings, "substring.o");
    if (columns == 0)
        columns = rows == 0 ? usualBits / 2 : std::clamp(usualBits - rows, 4, 10);
    if (rows == 0)
        rows = std::clamp(usualBits - columns, 4, 13);

    // Building takes eight bytes a cell, which a very small budget may not have.
    const int mostBits =
        std::clamp<int>(int(std::bit_width(partLimit)) - 4, layout::MinCellBits, layout::MaxCellBits);
    cellBits = unsigned(std::min(rows + columns, mostBits));
    columnBits = std::min(unsigned(columns), cellBits);

    // Without lists, a gram need only be rare enough for its matrix to say something. Short lists take more
    // room, which borrowing wins back.
    const int usualGrowth = mode == layout::Mode::Fingerprints ? int(cellBits) - 1
                            : borrowRatio > 0                  ? 10
                                                               : std::max(textBits - 14, 10);
    growAbove = settings.is("substring.grow-above", "auto")
                    ? std::uint64_t(1) << usualGrowth
                    : std::uint64_t(settings.integer("substring.grow-above"));
}

} // namespace gramscope::substring
