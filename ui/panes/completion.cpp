#include "ui/panes/completion.h"

#include "engine/core/qstrings.h"
#include "engine/lexicon/index.h"

#include <QRegularExpression>

namespace gramscope::ui {

QStringList completionsOf(const corpus::Corpus &corpus, const QString &query, jobs::Job &job)
{
    constexpr std::uint64_t mostCompletions = 12;
    static const QRegularExpression lastWord(
        QStringLiteral(R"((?:^|\s)["+{\[-]*([\p{L}\p{M}\p{N}']{1,100})$)"));
    const QString prefix = lastWord.match(query).captured(1);
    if (prefix.isEmpty())
        return {};

    const lexicon::Query pattern{lexicon::escapePattern(prefix.toStdString()) + '*'};
    QStringList completions;
    for (const lexicon::Row &row :
         corpus.patterns().search(pattern, {0, mostCompletions}, job.stopToken()).rows) {
        // What was typed keeps its case, unless folding made more of it than that, as of ß.
        const QString word = toQString(row.word);
        completions << (word.startsWith(prefix, Qt::CaseInsensitive) ? query + word.mid(prefix.size())
                                                                     : query.chopped(prefix.size()) + word);
    }
    return completions;
}

} // namespace gramscope::ui
