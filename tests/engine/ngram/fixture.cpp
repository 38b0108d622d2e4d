#include "tests/engine/ngram/fixture.h"

#include "engine/ngram/builder.h"
#include "engine/vocabulary/countedwords.h"

namespace gramscope::test {

namespace {

store::FileSet builtFrom(const vocabulary::BuildInput &input)
{
    store::Output output = temporaryOutput();
    jobs::Job job;
    ngram::build(input, output, job);
    return output.files();
}

} // namespace

Lines linesOf(std::span<const ngram::Row> rows)
{
    Lines lines;
    for (const ngram::Row &row : rows) {
        std::string text;
        for (std::size_t slot = 0; slot < row.length; ++slot)
            text.append(slot == 0 ? "" : " ").append(row.words[slot]);
        lines.emplace_back(text, row.count);
    }
    return lines;
}

NgramFixture::NgramFixture(vocabulary::Vocabulary words, text::Tokenizer tokenizer, store::FileSet files)
    : m_vocabulary(std::move(words))
    , m_tokenizer(tokenizer)
    , m_files(std::move(files))
    , m_lexicon(m_vocabulary)
    , m_index(m_files, m_vocabulary, m_lexicon, m_tokenizer)
{
}

NgramFixture NgramFixture::ofTexts(const Words &texts, const Words &assignments, std::uint64_t memoryBytes)
{
    const WordFixture corpus(texts, settingsOf(assignments));
    return {corpus.vocabulary, corpus.tokenizer, builtFrom(corpus.input(memoryBytes))};
}

NgramFixture NgramFixture::ofLines(const Lines &lines, const Words &assignments, std::uint64_t memoryBytes)
{
    const text::Tokenizer tokenizer({.whitespaceOnly = true});
    store::Output output = temporaryOutput();
    vocabulary::CountedWords counted(output);
    for (const auto &[text, count] : lines)
        counted.add(tokenizer.words(text), count);
    jobs::Job job;
    const vocabulary::CountedNgrams &ngrams = counted.finish(text::Folding::DottedI, job);
    const vocabulary::Vocabulary words(output.files());
    return {words, tokenizer, builtFrom({settingsOf(assignments), memoryBytes, words, {}, {}, {}, &ngrams})};
}

NgramFixture NgramFixture::rebuilt() const
{
    const vocabulary::CountedNgrams ngrams = m_index.stored();
    return {m_vocabulary, m_tokenizer, builtFrom({{}, 64 << 20, m_vocabulary, {}, {}, {}, &ngrams})};
}

NgramFixture NgramFixture::damaged(const std::string &file, std::uint64_t seed) const
{
    store::FileSet one;
    one.insert(file, m_files.files().at(file));
    store::FileSet all = m_files;
    all.insert(file, tampered(one, seed).files().at(file));
    return {m_vocabulary, m_tokenizer, all};
}

Lines NgramFixture::ask(const std::string &query) const
{
    return linesOf(m_index.search({query}, {.size = Page::All}).rows);
}

} // namespace gramscope::test
