#include "engine/analysis/keywords.h"

#include "engine/core/qstrings.h"
#include "engine/core/tr.h"
#include "engine/corpus/build.h"
#include "engine/succinct/leastkeeper.h"

#include <QFileInfo>
#include <QTemporaryDir>

namespace gramscope::analysis {

namespace {

struct ScoredEntry
{
    /// The better comes first.
    friend bool operator<(const ScoredEntry &a, const ScoredEntry &b)
    {
        return std::tie(b.score, b.entry.counts, a.entry.words)
               < std::tie(a.score, a.entry.counts, b.entry.words);
    }

    double score = 0;
    Comparison::Entry entry;
};

/// Most words are rare, and so share their two counts, and with them their score.
class Scorer
{
public:
    Scorer(Keyness measure, Comparison::Pair sizes)
        : m_measure(measure)
        , m_sizes(sizes)
    {
    }

    double operator()(Comparison::Pair counts)
    {
        if (std::max(counts[0], counts[1]) >= Rare)
            return keyness(m_measure, counts, m_sizes);
        std::optional<double> &score = m_ofRare[counts[0] * Rare + counts[1]];
        if (!score)
            score = keyness(m_measure, counts, m_sizes);
        return *score;
    }

private:
    static constexpr std::uint64_t Rare = 32;

    Keyness m_measure;
    Comparison::Pair m_sizes;
    std::array<std::optional<double>, Rare * Rare> m_ofRare;
};

Side sideOf(const Side &side, const std::string &attribute)
{
    try {
        return {corpus::ofAttribute(side.corpus, attribute), query::ofAttribute(side.within, attribute)};
    } catch (const Error &error) {
        throw error.needsUpgrade()
            ? error
            : Error(error.kind(), Tr::tr("%1: %2").arg(side.corpus->info().about.title, error.message()));
    }
}

/// One of the commoner words of a corpus, up to some thousands, that passes a test.
template<typename Test>
std::optional<std::string_view> commonWordThat(const corpus::Corpus &corpus, Test test)
{
    constexpr std::uint32_t Few = 5000;
    const vocabulary::Vocabulary &vocabulary = corpus.vocabulary();
    const bool isSmall = vocabulary.wordCount() <= Few;
    std::optional<WordId> best;
    for (std::size_t at = 0; at < (isSmall ? vocabulary.wordCount() : vocabulary.commonWords().size());
         ++at) {
        const WordId word = isSmall ? WordId(at) : vocabulary.commonWords()[at];
        if ((!best || vocabulary.count(word) > vocabulary.count(*best)) && test(vocabulary.text(word)))
            best = word;
    }
    return best ? std::optional(vocabulary.text(*best)) : std::nullopt;
}

/// A counted collection does not say how it was cut, so its words have to show it.
std::optional<std::string_view> wordCutOtherwise(const corpus::Corpus &text, const corpus::Corpus &counts)
{
    const auto isSplit = [&](std::string_view word) { return text.tokenizer().words(word).size() > 1; };
    const auto hasApostrophe = [](std::string_view word) { return word.find('\'', 1) < word.size() - 1; };
    if (const std::optional<std::string_view> split = commonWordThat(counts, isSplit))
        return split;
    return commonWordThat(counts, hasApostrophe) ? std::nullopt : commonWordThat(text, hasApostrophe);
}

} // namespace

std::string Keyword::joined() const
{
    std::string text;
    for (const std::string_view word : words)
        text.append(text.empty() ? "" : " ").append(word);
    return text;
}

Keywords findKeywords(const Side &targetAsGiven, const Side &referenceAsGiven, const KeywordOptions &options,
                      Page page, jobs::Job &job)
{
    const Side target = sideOf(targetAsGiven, options.of);
    const Side reference = referenceAsGiven.corpus && !referenceAsGiven.corpus->info().counted
                               ? sideOf(referenceAsGiven, options.of)
                               : referenceAsGiven;
    constexpr std::uint64_t MostKept = 20'000'000;
    if (options.length < 1 || options.length > int(ngram::MaxLength))
        throw Error(Error::Kind::Usage, Tr::tr("An n-gram must have 1 to %1 words.").arg(ngram::MaxLength));
    const Comparison comparison(target, reference, job);
    const query::StopSet stopWords(options.stopWords, *target.corpus, target.within, job);
    // Those that the target lacks.
    const query::StopSet otherStopWords({.words = options.stopWords.words},
                                        reference.corpus ? *reference.corpus : *target.corpus, {}, job);
    const auto isStopWord = [&](std::uint32_t word) {
        const std::uint32_t own = target.corpus->vocabulary().wordCount();
        return word < own ? stopWords.contains(SpellingId(word))
                          : otherStopWords.contains(SpellingId(word - own));
    };
    const auto oriented = [&](Comparison::Pair pair) {
        return options.negative ? Comparison::Pair{pair[1], pair[0]} : pair;
    };

    Keywords keywords{.runningWords = comparison.runningWords()};
    const Comparison::Pair sizes = oriented(keywords.runningWords);
    succinct::LeastKeeper<ScoredEntry> best(page.size == 0 ? 0 : page.end());
    Scorer scoreOf(options.measure, sizes);
    const auto weigh = [&](const Comparison::Entry &entry) {
        const Comparison::Pair counts = oriented(entry.counts);
        if (counts[0] < options.minCount
            || __uint128_t(counts[0]) * sizes[1] <= __uint128_t(counts[1]) * sizes[0])
            return;
        if ((!stopWords.isEmpty() || !otherStopWords.isEmpty())
            && std::all_of(entry.words.begin(), entry.words.begin() + options.length, isStopWord))
            return;
        if (std::min(++keywords.total, page.end()) > MostKept)
            throw Error(
                Error::Kind::Usage,
                Tr::tr("Over %L1 rows cannot be listed at once. Raise the minimum count.").arg(MostKept));
        best.offer({scoreOf(counts), entry});
    };
    comparison.forEach(
        std::size_t(options.length),
        [&](std::span<const Comparison::Entry> batch) { std::ranges::for_each(batch, weigh); }, job);

    for (const auto &[score, entry] : std::move(best).take(page.first)) {
        Keyword &row = keywords.rows.emplace_back(Keyword{{}, entry.counts, entry.documents, score});
        for (const std::uint32_t word : std::span(entry.words).first(std::size_t(options.length)))
            row.words.push_back(comparison.text(word));
    }
    return keywords;
}

corpus::CorpusPtr openReference(const QString &path, jobs::Job &job)
{
    if (!QFileInfo(path).isFile())
        return corpus::Corpus::open(path);
    // Mapped files outlast their folder.
    const QTemporaryDir folder;
    return corpus::build({.path = folder.filePath(QStringLiteral("reference")),
                          .inputs = {path},
                          .indexes = {IndexKind::Ngram},
                          .about = {QFileInfo(path).fileName()}},
                         job)
        .corpus;
}

QString differenceInCutting(const corpus::Corpus &target, const corpus::Corpus &reference)
{
    if (target.info().counted != reference.info().counted) {
        const std::optional<std::string_view> word =
            target.info().counted ? wordCutOtherwise(reference, target) : wordCutOtherwise(target, reference);
        return word
                   ? Tr::tr(
                         "The two sides seem to cut words differently: “%1” is one word on only one of them.")
                         .arg(toQString(*word))
                   : QString();
    }
    const text::WordRules one = target.info().wordRules();
    const text::WordRules other = reference.info().wordRules();
    QStringList differences;
    if (one.whitespaceOnly != other.whitespaceOnly)
        differences << Tr::tr("Word boundaries");
    if (one.splitAtApostrophes != other.splitAtApostrophes)
        differences << Tr::tr("Apostrophes");
    if (one.keepHyphens != other.keepHyphens)
        differences << Tr::tr("Hyphens");
    if (one.isTurkic != other.isTurkic)
        differences << Tr::tr("Language");
    if (!target.info().counted && target.info().edition != reference.info().edition)
        differences << Tr::tr("Version");
    return differences.isEmpty()
               ? QString()
               : Tr::tr("The two sides cut words differently: %1.").arg(differences.join(u", "));
}

} // namespace gramscope::analysis
