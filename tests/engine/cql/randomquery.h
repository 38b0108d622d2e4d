#pragma once

#include <array>
#include <cstdint>
#include <memory>
#include <string>
#include <vector>

/// Random annotated text, random queries, and their hits by trying every way.
namespace gramscope::test {

struct RandomTreebank
{
    struct Token
    {
        std::array<std::string, 3> values; ///< Word, lemma and tag.
        int starts = 0; ///< 1 for a sentence, 2 for a paragraph, 3 for a document.
        int document = 0;
    };

    RandomTreebank(std::size_t size, std::uint64_t seed);

    /// Every second document has the gender F.
    std::string asVerticalText() const;

    std::vector<Token> tokens;
};

class RandomQuery
{
public:
    using Hits = std::vector<std::pair<std::size_t, std::size_t>>;

    /// Draws within a property.
    explicit RandomQuery(const RandomTreebank &treebank);
    ~RandomQuery();

    const std::string &text() const;
    bool canMatchNothing() const;
    /// The first token of each, and one past its last.
    Hits hits() const;

private:
    class Private;
    std::unique_ptr<Private> d;
};

} // namespace gramscope::test
