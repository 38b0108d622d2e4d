#include "engine/query/sequenceset.h"

#include "engine/text/normaliser.h"

namespace gramscope::query {

void SequenceSet::add(std::span<const std::string_view> words, const vocabulary::Vocabulary &vocabulary)
{
    Sequence sequence;
    const auto append = [&](auto id) {
        if (id)
            sequence.push_back(number(*id));
    };
    for (const std::string_view word : words) {
        if (word.empty())
            sequence.push_back(AnyWord);
        else if (matchCase)
            append(vocabulary.findSpelling(text::normalise(word)));
        else
            append(vocabulary.find(text::normalise(word)));
    }
    if (!sequence.empty() && sequence.size() == words.size())
        sequences.insert(std::move(sequence));
}

void SequenceSet::add(std::span<const std::string> words, const vocabulary::Vocabulary &vocabulary)
{
    add(std::vector<std::string_view>(words.begin(), words.end()), vocabulary);
}

} // namespace gramscope::query
