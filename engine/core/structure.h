#pragma once

#include <string>
#include <string_view>
#include <vector>

/// What an input may state about its text. Readers hand it over, and a corpus keeps it.
namespace gramscope {

/// Something that is known of a document, such as its year.
struct Field
{
    friend bool operator==(const Field &, const Field &) = default;

    std::string name;
    std::string value;
    bool isLiteral = false; ///< The input gave a number or a truth value, which `value` spells as JSON does.
};

/// Of several with one name, the last counts.
using Fields = std::vector<Field>;

/// The file that a document came from.
struct Origin
{
    std::string_view source; ///< The last part of the input that was named.
    std::string_view folder; ///< The folder or archive that directly holds the file.
    std::string_view file; ///< Its path below the input.
};

/// Fields for documents. The first row names the columns, and the first column the documents.
using FieldTable = std::vector<std::vector<std::string>>;

/// What starts at a place in the text. A stated sentence runs up to the next boundary, and no other
/// boundary is guessed within it or at its start.
enum class Boundary { Sentence, Paragraph };

/// The value that a token has for one attribute, such as "lemma". An empty value is none.
struct Annotation
{
    std::string_view attribute;
    std::string_view value;
};

/// The attribute that every token has. Unless it is stated, its value is the token's text.
inline constexpr std::string_view WordAttribute = "word";
inline constexpr std::string_view LemmaAttribute = "lemma";

} // namespace gramscope
