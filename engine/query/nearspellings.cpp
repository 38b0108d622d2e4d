#include "engine/query/nearspellings.h"

#include "engine/core/qstrings.h"
#include "engine/lexicon/index.h"
#include "engine/vocabulary/vocabulary.h"

#include <QRegularExpression>

namespace gramscope::query {

namespace {

/// With a letter added, dropped, replaced, or swapped with the next.
std::string patternAround(const QString &word)
{
    const std::u32string letters = word.toStdU32String();
    QStringList edits{word + u'?'};
    for (std::size_t at = 0; at < letters.size(); ++at) {
        std::u32string swapped = letters;
        std::swap(swapped[at], swapped[std::min(at + 1, letters.size() - 1)]);
        for (const std::u32string &edit :
             {std::u32string(letters).insert(at, U"?"), std::u32string(letters).erase(at, 1),
              std::u32string(letters).replace(at, 1, U"?"), swapped})
            edits << QString::fromStdU32String(edit);
    }
    return '{' + edits.join(u',').toStdString() + '}';
}

} // namespace

QString withNearSpellings(const corpus::Corpus &corpus, const QString &text, const std::stop_token &stop)
{
    constexpr int MostTried = 5;
    static const QRegularExpression plainWord(
        QStringLiteral(R"((?<![\p{L}\\*?\]}%])\p{L}{3,24}(?![\p{L}*?\[{=!]))"));
    QString mended;
    qsizetype done = 0;
    for (int tried = 0; const QRegularExpressionMatch &word : plainWord.globalMatch(text)) {
        if (corpus.vocabulary().find(word.captured().toStdString()) || ++tried > MostTried)
            continue;
        for (const lexicon::Row &near :
             corpus.patterns().search({patternAround(word.captured())}, {0, 1}, stop).rows) {
            mended += text.mid(done, word.capturedStart() - done) + toQString(near.word);
            done = word.capturedEnd();
        }
    }
    return mended + text.mid(done);
}

} // namespace gramscope::query
