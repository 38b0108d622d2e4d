#pragma once

#include <cstdint>
#include <type_traits>

namespace gramscope {

/// Documents are numbered from 0 in corpus order.
enum class DocumentId : std::uint32_t {};

/// A word with its case folded. Words are numbered from 0 in byte order of their folded form.
enum class WordId : std::uint32_t {};

/// A word as it is written. A word's commonest spelling has the same number as the word.
enum class SpellingId : std::uint32_t {};

/// Bytes from the start of one document's stored text.
enum class ByteOffset : std::uint64_t {};

template<typename Id>
constexpr std::underlying_type_t<Id> number(Id id)
{
    return static_cast<std::underlying_type_t<Id>>(id);
}

/// A stretch of one document. Matches compare in corpus order.
struct Match
{
    DocumentId document{};
    std::uint32_t length = 0; ///< In bytes.
    ByteOffset offset{};

    ByteOffset end() const { return ByteOffset(number(offset) + length); }

    friend bool operator==(const Match &, const Match &) = default;
    friend bool operator<(const Match &a, const Match &b)
    {
        if (a.document != b.document)
            return a.document < b.document;
        return a.offset != b.offset ? a.offset < b.offset : a.length < b.length;
    }
};

} // namespace gramscope
