#include "engine/query/stopwords.h"

#include "engine/core/qstrings.h"
#include "engine/core/tr.h"
#include "engine/ingest/ingest.h"
#include "engine/succinct/leastkeeper.h"
#include "engine/text/normaliser.h"

#include <QRegularExpression>

using namespace Qt::StringLiterals;

namespace gramscope::query {

StopWords StopWords::parse(const QString &given, jobs::Job &job)
{
    StopWords stopWords;
    if (given.startsWith(u"top:")) {
        stopWords.commonest = given.mid(4).toUInt();
        if (stopWords.commonest == 0)
            throw Error(Error::Kind::Usage,
                        Tr::tr("“%1” must end in a number of words, as in top:100.").arg(given));
        return stopWords;
    }
    static const QRegularExpression comment(uR"(^\s*#.*|\|.*)"_s, QRegularExpression::MultilineOption);
    static const QRegularExpression between(uR"([\s,;"]+)"_s, QRegularExpression::UseUnicodePropertiesOption);
    stopWords.words =
        toQString(ingest::readSmallText(given, job)).remove(comment).split(between, Qt::SkipEmptyParts);
    if (stopWords.isEmpty())
        throw Error(Error::Kind::Input, Tr::tr("%1 has no words.").arg(given));
    return stopWords;
}

StopSet::StopSet(const StopWords &stopWords, const corpus::Corpus &corpus, const SubcorpusPtr &within,
                 jobs::Job &job)
{
    const vocabulary::Vocabulary &vocabulary = corpus.vocabulary();
    const auto add = [&](WordId word) {
        vocabulary.forEachSpelling(word, [&](SpellingId spelling) {
            m_spellings.insert(spelling);
            m_texts.insert(vocabulary.text(spelling));
        });
    };
    const bool hasEmptyValue = corpus.isOfAttribute() && vocabulary.find("");
    if (hasEmptyValue)
        add(WordId()); // It sorts first.
    for (const QString &word : stopWords.words) {
        if (const std::optional<WordId> found = vocabulary.find(text::normalise(word.toStdString())))
            add(*found);
    }
    if (stopWords.commonest == 0)
        return;

    const vocabulary::Frequencies frequencies = frequenciesOf(corpus, within, false, job);
    using Ranked = std::vector<std::pair<std::uint64_t, WordId>>;
    const auto commonestOf = [&](std::size_t count, auto wordAt) {
        succinct::LeastKeeper<Ranked::value_type> best(stopWords.commonest);
        for (std::size_t at = 0; at < count; ++at) {
            if (!hasEmptyValue || wordAt(at) != WordId())
                best.offer({~frequencies.count(SpellingId(wordAt(at))), wordAt(at)});
        }
        return std::move(best).take();
    };
    // Mostly the words that the vocabulary lists as common are enough to choose from.
    const std::span<const WordId> common = vocabulary.commonWords();
    Ranked ranked = commonestOf(common.size(), [&](std::size_t at) { return common[at]; });
    if (ranked.size() < stopWords.commonest || ~ranked.back().first <= vocabulary.commonAbove())
        ranked = commonestOf(vocabulary.wordCount(), [](std::size_t at) { return WordId(at); });
    for (const auto &[rarity, word] : ranked)
        add(word);
}

} // namespace gramscope::query
