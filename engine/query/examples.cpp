#include "engine/query/examples.h"

#include "engine/columns/tokens.h"
#include "engine/core/qstrings.h"
#include "engine/query/sampler.h"
#include "engine/text/utf8.h"

#include <QRegularExpression>

namespace gramscope::query {

using namespace Qt::StringLiterals;

namespace {

using Blanks = QMap<QString, QString>;

void addWords(Blanks &blanks, Sampler &sampler)
{
    constexpr int MostTries = 20;
    const Sampler::Words run = sampler.hasText() ? sampler.runningWords(5) : sampler.storedNgram();
    for (std::size_t at = 0; at < run.size(); ++at)
        blanks[QString::number(at + 1)] = toQString(run[at]);
    const auto longWord = [&] {
        std::string_view longest = sampler.anyWord();
        for (int tries = 0; tries < MostTries && text::characterCount(longest) < 7; ++tries) {
            for (const std::string_view word :
                 sampler.hasText() ? sampler.runningWords(5) : Sampler::Words{sampler.anyWord()})
                longest = tries == 0 || word.size() > longest.size() ? word : longest;
        }
        return toQString(longest).toLower().toStdU32String();
    };
    const std::u32string word = longWord();
    const std::u32string other = longWord();
    const auto endOf = [](const std::u32string &whole) {
        return whole.substr(whole.size() - std::min<std::size_t>(3, (whole.size() + 1) / 2));
    };
    const std::size_t second = std::min<std::size_t>(word.size(), 1);
    for (const auto &[name, part] :
         {std::pair(u"start"_s, word.substr(0, std::min<std::size_t>(3, word.size() / 2))),
          {u"middle"_s, word.substr(second, 4)},
          {u"end"_s, endOf(word)},
          {u"other"_s, endOf(other)},
          {u"first"_s, word.substr(0, 1)},
          {u"second"_s, word.substr(second, 1)},
          {u"rest"_s, word.substr(std::min<std::size_t>(word.size(), 2))}})
        blanks[name] = QString::fromStdU32String(part);
}

void addAnnotation(Blanks &blanks, const corpus::Corpus &corpus, Sampler &sampler)
{
    if (corpus.tokensFault() || corpus.tokens().count() < 2)
        return;
    const columns::Tokens &tokens = corpus.tokens();
    const std::uint64_t token = sampler.between(1, tokens.count() - 1);
    for (const auto &[name, at] : {std::pair(u"lemma"_s, token), {u"tag"_s, token - 1}}) {
        if (const std::optional<std::size_t> place =
                columns::attributeAmong(tokens.attributeNames(), name == u"tag" ? u"pos"_s : name))
            blanks[name] =
                toQString(tokens.attributes()[*place].text(tokens.attributes()[*place].valueAt(at)));
    }
}

/// Empty if a blank has no value, or one that could be taken for an operator.
QString filledIn(QString query, const Blanks &blanks)
{
    static const QRegularExpression blank(uR"(<(\d|\w{3,})>)"_s);
    static const QRegularExpression plain(uR"(^[\p{L}\p{M}]{1,24}$)"_s);
    for (QRegularExpressionMatch found; (found = blank.match(query)).hasMatch();) {
        const QString value = blanks.value(found.captured(1));
        if (!value.contains(plain))
            return {};
        query.replace(found.captured(), value);
    }
    return query;
}

/// As far as two.
std::uint64_t countOf(const corpus::CorpusPtr &corpus, const Query &query, jobs::Job &job)
{
    if (query.kind->traits().listsWords)
        return query.answer(*corpus, {0, 0}, {job.stopToken()})->total();
    return query.hits(corpus)->first(2, job).hits.size();
}

} // namespace

std::vector<Guide::Example> examplesIn(const corpus::CorpusPtr &corpus, const Kind &kind, jobs::Job &job)
{
    constexpr int MostDraws = 25;
    Sampler sampler(*corpus, 1, job.stopToken());
    std::vector<Guide::Example> examples;
    for (const Guide::Example &example : kind.guide().examples) {
        QString best;
        QString tried;
        for (int draw = 0; draw < MostDraws; ++draw) {
            Blanks blanks;
            addWords(blanks, sampler);
            addAnnotation(blanks, *corpus, sampler);
            const QString text = filledIn(example.query, blanks);
            if (text.isEmpty() || std::exchange(tried, text) == text)
                continue;
            const std::uint64_t count = countOf(corpus, kind.suggested(text), job);
            best = count > 1 || (count == 1 && best.isEmpty()) ? text : best;
            if (count > 1)
                break;
        }
        if (!best.isEmpty())
            examples.push_back({best, example.meaning});
    }
    return examples;
}

} // namespace gramscope::query
