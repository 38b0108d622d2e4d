#include "ui/models/typedtext.h"

#include "engine/core/qstrings.h"
#include "engine/query/kind.h"

#include <QRegularExpression>

namespace gramscope::ui {

bool isPlainWords(const QString &text)
{
    static const QRegularExpression words(QStringLiteral(R"(^ *[\p{L}\p{N}][\p{L}\p{M}\p{N}\x27’| -]*$)"));
    return words.match(text).hasMatch();
}

std::optional<QString> carriedText(const query::Query &from, const query::Kind *to)
{
    const QString text = toQString(from.text).simplified();
    const int mostWords = to->traits().mostWords;
    if (text.isEmpty() || from.kind->traits().isFormal || !from.of.empty()
        || (mostWords > 0 && text.count(u' ') >= mostWords))
        return std::nullopt;
    if (from.kind->traits().takesPatterns && to->traits().takesPatterns)
        return text;
    if (isPlainWords(text) && !text.contains(u'|'))
        return to->traits().isFormal ? to->literal(text) : text;
    return std::nullopt;
}

} // namespace gramscope::ui
