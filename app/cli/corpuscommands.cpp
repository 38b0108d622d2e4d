// The commands that look at a corpus as a whole.

#include "app/cli/commands.h"
#include "app/cli/terminal.h"
#include "app/cli/texttable.h"
#include "engine/bundle/bundle.h"
#include "engine/core/qstrings.h"
#include "engine/core/tr.h"
#include "engine/corpus/maintenance.h"
#include "engine/fields/table.h"
#include "engine/ngram/index.h"
#include "engine/settings/table.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>

using namespace Qt::StringLiterals;

namespace gramscope::cli {

namespace {

QJsonObject describe(const corpus::Corpus &corpus)
{
    const corpus::Info &info = corpus.info();
    QJsonObject bytes{{u"text"_s, qint64(info.textBytes)},
                      {u"vocabulary"_s, qint64(info.vocabularyBytes)},
                      {u"columns"_s, qint64(info.columnBytes)}};
    QJsonArray indexes;
    for (const IndexKind kind : AllIndexKinds) {
        const bool built = info.indexes.contains(kind);
        bytes[indexName(kind)] = built ? qint64(info.indexBytes.at(kind)) : 0;
        if (built)
            indexes << indexName(kind);
    }

    QJsonObject ngrams;
    if (info.indexes.contains(IndexKind::Ngram)) {
        for (int order = 1; const std::uint64_t size : corpus.ngram().sizes())
            ngrams[QString::number(order++)] = qint64(size);
    }

    QJsonArray fields;
    for (const fields::Column &column : corpus.fields(jobs::Job()).columns())
        fields << toQString(column.name());

    QJsonArray report;
    QJsonArray skipped;
    for (const ingest::Note &note : corpus.report()) {
        const QJsonObject json{
            {u"file"_s, note.file}, {u"reason"_s, note.reason}, {u"kind"_s, corpus::noteKindName(note.kind)}};
        report << json;
        if (note.kind == ingest::Note::Kind::Skipped || note.kind == ingest::Note::Kind::Damaged)
            skipped << json;
    }

    return {{u"format"_s, info.format},
            {u"title"_s, info.about.title},
            {u"description"_s, info.about.description},
            {u"licence"_s, info.about.licence},
            {u"counted"_s, info.counted},
            {u"indexes"_s, indexes},
            {u"documents"_s, qint64(info.documents)},
            {u"words"_s, qint64(info.words)},
            {u"distinct_words"_s, qint64(info.distinctWords)},
            {u"tokens"_s, qint64(info.tokens)},
            {u"sentences"_s, qint64(info.sentences)},
            {u"attributes"_s, QJsonArray::fromStringList(info.attributes)},
            {u"fields"_s, fields},
            {u"icu"_s, QString::fromStdString(info.edition.icu)},
            {u"text_rules"_s, info.edition.rules},
            {u"ngrams"_s, ngrams},
            {u"bytes"_s, bytes},
            {u"settings"_s, info.settings.toJson()},
            {u"skipped"_s, skipped},
            {u"report"_s, report}};
}

void printReadably(const QJsonObject &info)
{
    TextTable table;
    const auto add = [&](const QString &name, const QJsonValue &value) {
        constexpr qsizetype Longest = 200;
        if (const QString text = value.toVariant().toString(); !text.isEmpty())
            table.addRow({name, text.size() > Longest ? text.left(Longest) + u'…' : text});
    };
    for (const auto key : {"title"_L1, "description"_L1, "licence"_L1, "format"_L1, "documents"_L1,
                           "words"_L1, "distinct_words"_L1})
        add(key, info[key]);
    if (info[u"tokens"].toInteger() > 0) {
        for (const auto key : {"tokens"_L1, "sentences"_L1})
            add(key, info[key]);
    }
    for (const auto key : {"attributes"_L1, "fields"_L1})
        add(key, info[key].toVariant().toStringList().join(u", "));
    for (const auto group : {"ngrams"_L1, "bytes"_L1, "settings"_L1}) {
        const QJsonObject members = info[group].toObject();
        for (const QString &key : members.keys())
            add(group == "settings"_L1 ? key : QString(group) + u'.' + key, members[key]);
    }
    table.flush();
    for (const auto &entry : info[u"report"].toArray()) {
        const QJsonValue note = entry;
        printLine(u"%1: %2: %3"_s.arg(note[u"kind"].toString(), note[u"file"].toString(),
                                      note[u"reason"].toString()));
    }
}

} // namespace

ExitStatus runInfo(const Arguments &arguments)
{
    const QJsonObject info = describe(*corpus::Corpus::open(arguments.operands(1, 1).first()));
    if (arguments.has("json"))
        print(QJsonDocument(info).toJson(QJsonDocument::Compact).toStdString() + '\n');
    else
        printReadably(info);
    return Done;
}

ExitStatus runSettings(const Arguments &arguments)
{
    const QString prefix = arguments.operands(0, 1).value(0);
    bool found = false;
    for (const settings::Setting &setting : settings::table()) {
        if (setting.name().startsWith(prefix)) {
            printLine(u"%1=%2  (%3)\n    %4"_s.arg(setting.name(), QLatin1StringView(setting.defaultValue),
                                                   setting.validValues(), setting.translatedHelp()));
            found = true;
        }
    }
    if (!found)
        settings::setting(prefix); // Throws, with the valid keys.
    return Done;
}

ExitStatus runVerify(const Arguments &arguments)
{
    const QString path = arguments.operands(1, 1).first();
    const std::vector<corpus::Damage> damage = corpus::verify(path, *TerminalJob());
    for (const corpus::Damage &found : damage)
        complain(found.message);

    if (!damage.empty() && arguments.has("repair")) {
        corpus::repair(path, *TerminalJob());
        announce(Tr::tr("%1 is whole.").arg(path));
        return Done;
    }
    if (!damage.empty()) {
        if (std::ranges::all_of(damage, &corpus::Damage::repairable))
            complain(Tr::tr("All of this can be rebuilt: run the command again with --repair."));
        return Failed;
    }
    printLine(Tr::tr("%1 is whole.").arg(path));
    return Done;
}

ExitStatus runPack(const Arguments &arguments)
{
    const QStringList &operands = arguments.operands(2, 2);
    bundle::pack(operands[0], operands[1], *TerminalJob());
    return Done;
}

ExitStatus runUnpack(const Arguments &arguments)
{
    const QStringList &operands = arguments.operands(2, 2);
    bundle::unpack(operands[0], operands[1], *TerminalJob());
    return Done;
}

} // namespace gramscope::cli
