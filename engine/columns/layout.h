#pragma once

#include <string>

/// The files and sections of the two components that this folder keeps; docs/format.md explains them.
///
/// "columns" can be made again from the text and "annotation". A corpus has the latter only if its input
/// stated tokens. Otherwise it is plain: its tokens are its running words, with marks between them.
namespace gramscope::columns::layout {

// Sections that several files have.

/// Packed: for each item, the number of its spelling in the Vocabulary of its column.
inline constexpr std::string_view Values = "values";
/// Packed, in place of the Values: the number of a spelling for each of the SharedCodes.
inline constexpr std::string_view ValuesByCode = "values-by-code";
/// Where items stand in the text, in blocks of ExtentBlock. An item is a byte: its distance from the end of
/// the one before, below GapBits, and its length above them. The highest value of either says that the true
/// one follows as a varint. A length of 0 repeats the extent before.
inline constexpr std::string_view ExtentCodes = "extents";
inline constexpr std::string_view ExtentCodeStarts = "extent-starts"; ///< Packed, by block; then the end.
inline constexpr std::string_view ExtentOffsets = "extent-offsets"; ///< Packed: what each block counts from.
inline constexpr unsigned ExtentBlock = 64;
inline constexpr unsigned GapBits = 3;

// In "columns".

/// Has the running words, as spellings of the corpus's own vocabulary.
inline constexpr std::string_view WordsFile = "words";
/// 16 bits a word. Below CommonCodes it is a place in Common. Any other, less CommonCodes, counts the rare
/// words before it in its block of RareBlock words.
inline constexpr std::string_view Codes = "word-codes";
/// 32 bits each: words by falling count, each with all its spellings, the commonest first.
inline constexpr std::string_view Common = "common-spellings";
inline constexpr std::string_view Rare = "rare-spellings"; ///< Packed, in corpus order.
inline constexpr std::string_view RareStarts = "rare-starts"; ///< Packed: those before each block.
inline constexpr std::uint32_t RareBlock = 4096;
inline constexpr std::uint32_t CommonCodes = (1 << 16) - RareBlock;
inline constexpr std::string_view SentenceWords = "sentence-words"; ///< A Bitmap: the first word of each.

/// Has the extents of the running words and, in a plain corpus, of the marks between them.
inline constexpr std::string_view PlacesFile = "places";
inline constexpr std::string_view IsWord = "is-word"; ///< A Bitmap over those extents.

inline constexpr std::string_view StructureFile = "structure";
inline constexpr std::string_view DocumentTokens =
    "document-tokens"; ///< Packed: those before each, then all.
inline constexpr std::string_view Sentences = "sentences"; ///< A Bitmap: the first token of each.
inline constexpr std::string_view Paragraphs = "paragraphs"; ///< The same. Each starts a sentence too.

/// In a plain corpus: the column of its marks alone.
inline constexpr std::string_view MarksColumn = "marks";

// In "annotation", or in "columns" if all of it comes from a list of lemmas.

/// Has the extents of all tokens.
inline constexpr std::string_view TokensFile = "tokens";
inline constexpr std::string_view IsStated = "is-stated"; ///< A Bitmap. The others were cut like plain text.
inline constexpr std::string_view AttributeNames = "attributes"; ///< Bytes: each with a zero after it.
/// Packed, by token: one number for its values in all those attributes that mostly follow from its word.
inline constexpr std::string_view SharedCodes = "codes";

/// The attributes are numbered as they are named, from 0 for "word". An empty value stands for none.
inline std::string attributeColumn(std::size_t attribute)
{
    return "attribute-" + std::to_string(attribute);
}

/// A column is a file of its name with the Values, and this one with their Vocabulary.
inline std::string vocabularyOf(std::string_view column)
{
    return std::string(column) + "-vocabulary";
}

} // namespace gramscope::columns::layout
