#pragma once

#include "engine/core/ids.h"
#include "engine/core/structure.h"
#include "engine/corpus/corpus.h"

#include <random>
#include <stop_token>

namespace gramscope::query {

/// Draws pieces of a corpus for made-up queries. The same seed and corpus give the same on every machine.
/// What it gives may be empty, and lives as long as the corpus.
class Sampler
{
public:
    using Words = std::vector<std::string_view>;

    Sampler(const corpus::Corpus &corpus, std::uint32_t seed, std::stop_token stop);

    /// Both included.
    std::uint64_t between(std::uint64_t low, std::uint64_t high);
    /// Every distinct word is as likely as another, so most are rare, as those that people look up are.
    std::string_view anyWord();
    /// Some text from any place to at most the end of its document.
    std::string_view anyPassage();
    /// Up to `count` words of running text.
    Words runningWords(std::size_t count);
    /// A counted collection has no text, so one of its commonest n-grams stands in.
    Words storedNgram();
    /// Up to `count` tokens in a row, each as the name of any one attribute and its value.
    std::vector<Annotation> runningTokens(std::size_t count);

    bool hasText() const { return !m_corpus.info().counted; }

private:
    Match anyPlace();

    const corpus::Corpus &m_corpus;
    std::stop_token m_stop;
    std::mt19937_64 m_random;
    std::vector<Words> m_stored;
};

/// Up to `count` characters of the text, after `skipped` of them.
std::string_view characters(std::string_view text, std::size_t skipped, std::size_t count);

} // namespace gramscope::query
