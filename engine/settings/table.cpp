#include "engine/settings/table.h"

#include "engine/core/error.h"
#include "engine/core/tr.h"
#include "engine/settings/rows/rows.h"

namespace gramscope::settings {

const std::vector<Setting> &table()
{
    static const std::vector<Setting> all = [] {
        std::vector<Setting> joined;
        for (const auto rows :
             {inputRows, textRows, buildRows, substringRows, lexiconRows, ngramRows, phraseRows, cqlRows}) {
            for (Setting &row : rows())
                joined.push_back(std::move(row));
        }
        return joined;
    }();
    return all;
}

const Setting &setting(QAnyStringView key)
{
    for (const Setting &row : table()) {
        if (key == QAnyStringView(row.key))
            return row;
    }
    QStringList keys;
    for (const Setting &row : table())
        keys << row.name();
    throw Error(Error::Kind::Usage, Tr::tr("There is no setting “%1”. Valid keys: %2.")
                                        .arg(key.toString(), keys.join(QStringLiteral(", "))));
}

bool hasEffect(const QString &key, const Settings &settings)
{
    const auto isAny = [&](auto... keys) { return ((key == QLatin1StringView(keys)) || ...); };
    if (isAny("text.hyphen", "text.apostrophe"))
        return !settings.is("text.tokenizer", "whitespace");
    if (isAny("substring.f", "substring.o", "substring.fold-below", "substring.dictionary"))
        return !settings.is("substring.mode", "lists");
    if (isAny("substring.fold-above"))
        return settings.is("substring.mode", "fingerprints");
    if (isAny("substring.borrow"))
        return !settings.is("substring.mode", "fingerprints");
    if (isAny("phrase.frequent", "phrase.frequent-words", "phrase.query-log"))
        return !settings.is("phrase.ngrams", "none") && !settings.is("phrase.ngrams", "smallest");
    return true;
}

QString describeChanges(const Settings &from, const Settings &to,
                        const std::function<QString(const Setting &, const QString &value)> &describe)
{
    QStringList changes;
    for (const Setting &row : table()) {
        if (from.text(row.key) != to.text(row.key))
            changes << describe(row, row.type == Setting::Type::Lines
                                         ? Tr::tr("(a list of %L1)").arg(to.list(row.key).size())
                                         : to.text(row.key));
    }
    return changes.join(QStringLiteral(", "));
}

} // namespace gramscope::settings
