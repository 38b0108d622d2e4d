#pragma once

#include "engine/succinct/bits.h"

#include <algorithm>
#include <array>
#include <string_view>

/// The file that indexes one shard; docs/substring-index.md has the same in prose.
///
/// The shard's text is cut into parts, and each is indexed alone. A position is an offset in the folded
/// text of its part. Every position that starts a character belongs to exactly one gram.
namespace gramscope::substring::layout {

inline constexpr unsigned MaxPositionBits = 27;
inline constexpr unsigned MinCellBits = 6;
inline constexpr unsigned MaxCellBits = 23;
inline constexpr unsigned MinGramBytes = 3;
inline constexpr unsigned MaxGramBytes = 64;

enum class Mode : std::uint32_t { Combined, Fingerprints, Lists };

/// A gram, or a branch: the start that several grams share.
struct Node
{
    static constexpr std::uint32_t IsBranch = 0;
    static constexpr std::uint32_t Borrows = 1;
    static constexpr std::uint32_t MaxLink = (1U << 31) - 1;

    bool isBranch() const { return cellBits == IsBranch; }

    /// Such a gram has no postings. Without its first `link` bytes it is another gram, which has. Format 1
    /// has none.
    bool borrows() const { return cellBits == Borrows; }

    std::uint32_t count : MaxPositionBits = 0; ///< Of its positions.
    std::uint32_t cellBits : 5 = IsBranch; ///< A gram's matrix has two to the power of this many cells.
    std::uint32_t link : 31 = 0; ///< From the part's start: a byte of Postings, or a branch's word of Tree.
    std::uint32_t inDictionary : 1 = 0;
};
static_assert(sizeof(Node) == 8);

/// 64-bit words. A branch is this header, a Node for each byte that follows, and then its first
/// positions in rising order, as 32-bit numbers. It stands after the branches below it.
inline constexpr std::string_view Tree = "tree";

struct Branch
{
    static constexpr std::uint32_t FirstPositions = 32;

    std::array<std::uint64_t, 4> followers{}; ///< A bit for each byte.
    std::array<std::uint8_t, 4> before{}; ///< The bits set in the earlier words of `followers`.
    std::uint32_t children = 0;
};
inline constexpr std::size_t BranchWords = sizeof(Branch) / 8;

/// Bytes. For each gram, in this order and each padded to a byte:
/// - 32 bits if it has more than FewPositions, else 8: the cells that it sets before folding;
/// - unless the mode is Lists, its matrix: a bit a cell, or a SharedMatrix and its references;
/// - in Combined, a bit for each position that says whether its cell has another, and then each
///   position divided by the number of cells. The first position of each set cell comes first, in the
///   order of cells, then the second of those that have one, and so on;
/// - in Lists, 32 bits for the size in bits, and the positions in the split gap code.
inline constexpr std::string_view Postings = "postings";
inline constexpr std::uint32_t FewPositions = 255;

constexpr std::size_t setCellsBytes(std::uint32_t count)
{
    return count > FewPositions ? 4 : 1;
}

/// 64-bit words: the dictionary. An entry is one column within a band of up to 64 rows.
inline constexpr std::string_view Columns = "columns";

/// A reference of `width` bits follows for each column of each band.
struct SharedMatrix
{
    std::uint32_t width = 0;
    std::uint32_t dictionary = 0; ///< Which of the part's dictionaries the references count in.
};

/// Numbers the columns of a matrix, band after band.
class Bands
{
public:
    Bands(unsigned cellBits, unsigned columnBits)
        : m_cellBits(cellBits)
        , m_columnBits(columnBits)
        , m_rowBits(std::min(cellBits - columnBits, 6U))
    {
    }

    std::uint32_t columns() const { return 1U << (m_cellBits - m_rowBits); }
    std::uint32_t columnOf(std::uint32_t cell) const
    {
        return cell >> m_columnBits >> m_rowBits << m_columnBits | inRow(cell);
    }
    unsigned rowOf(std::uint32_t cell) const { return cell >> m_columnBits & ((1U << m_rowBits) - 1); }

    std::uint32_t cell(std::uint32_t column, unsigned row) const
    {
        return ((column >> m_columnBits << m_rowBits) + row) << m_columnBits | inRow(column);
    }

private:
    std::uint32_t inRow(std::uint32_t number) const { return number & ((1U << m_columnBits) - 1); }

    unsigned m_cellBits;
    unsigned m_columnBits;
    unsigned m_rowBits;
};

/// 32-bit numbers: where each dictionary starts in the part's Columns.
inline constexpr std::string_view Dictionaries = "dictionaries";

/// The ends of the characters whose length folding changes, from the start of their part.
inline constexpr std::string_view Shifts = "shifts";

struct Shift
{
    std::uint32_t folded = 0;
    std::uint32_t stored = 0;
};

inline constexpr std::string_view Parts = "parts";

struct Part
{
    /// Items of a section.
    struct Extent
    {
        std::uint64_t begin = 0;
        std::uint64_t end = 0;
    };

    /// The width of a position that is divided by the cells of a matrix.
    unsigned quotientBits(unsigned matrixBits) const
    {
        return unsigned(std::bit_width(foldedBytes >> matrixBits));
    }

    Extent text; ///< Of the shard.
    Extent tree;
    Extent postings;
    Extent columns;
    Extent dictionaries;
    Extent shifts;
    Node root;
    Mode mode = Mode::Combined;
    std::uint32_t foldedBytes = 0;
    std::uint32_t cellBits = 0; ///< Of f × o.
    std::uint32_t columnBits = 0; ///< Of o.
};

/// One Folding, and a DensityHistogram::Bin for each bin that is not empty.
inline constexpr std::string_view Thresholds = "thresholds";
inline constexpr std::string_view Densities = "densities";

} // namespace gramscope::substring::layout
