// The commands that make or change a corpus.

#include "app/cli/commands.h"
#include "app/cli/terminal.h"
#include "engine/core/qstrings.h"
#include "engine/core/tr.h"
#include "engine/corpus/build.h"
#include "engine/corpus/metadata.h"
#include "engine/documents/collection.h"
#include "engine/settings/table.h"

#include <QSet>

namespace gramscope::cli {

namespace {

settings::Settings withOptions(settings::Settings settings, const Arguments &arguments)
{
    if (arguments.has("format"))
        settings.set("input.format", arguments.value("format"));
    for (const QString &assignment : arguments.values("set"))
        settings.assign(assignment);
    return settings;
}

/// For a corpus that exists, where any setting outside the group would be without effect.
settings::Settings withOptionsOfGroup(const QString &path, const Arguments &arguments, const QString &group)
{
    for (const QString &assignment : arguments.values("set")) {
        const settings::Setting &setting = settings::setting(assignment.section(u'=', 0, 0));
        if (setting.group() != group)
            throw usageError(
                Tr::tr("Only the settings %1.* can be changed here, not %2.").arg(group, setting.name()));
    }
    return withOptions(corpus::readInfo(path).settings, arguments);
}

void printSize(const corpus::Corpus &corpus)
{
    const corpus::Info &info = corpus.info();
    announce(Tr::tr("%1: documents %2, running words %3, distinct words %4")
                 .arg(corpus.path(), QString::number(info.documents), QString::number(info.words),
                      QString::number(info.distinctWords)));
}

ExitStatus report(const corpus::BuildResult &result)
{
    // The rest are in the report; thousands of them would bury those that matter.
    constexpr int MostMinorNotes = 20;
    int minorNotes = 0;
    for (const ingest::Note &note : result.notes) {
        const bool matters =
            note.kind == ingest::Note::Kind::Damaged || note.kind == ingest::Note::Kind::Doubtful;
        if (matters || ++minorNotes <= MostMinorNotes)
            complain(QStringLiteral("%1: %2").arg(note.file, note.reason));
    }
    if (minorNotes > MostMinorNotes)
        complain(Tr::tr("%Ln more file(s) skipped, repaired or guessed at; “info” lists them.", nullptr,
                        minorNotes - MostMinorNotes));
    printSize(*result.corpus);
    return result.hasDamagedInput() ? DamagedInput : Done;
}

} // namespace

ExitStatus runBuild(const Arguments &arguments)
{
    const QStringList &operands = arguments.operands(2, AnyNumber);
    if (operands.first().startsWith(u'-'))
        throw usageError(Tr::tr("“%1” is not an option of this command. Try --help.").arg(operands.first()));
    corpus::BuildRequest request{
        .path = operands.first(),
        .inputs = operands.mid(1),
        .settings = withOptions({}, arguments),
        .about = {arguments.value("title"), arguments.value("description"), arguments.value("licence")},
        .replace = arguments.has("replace"),
        .fieldTables = arguments.values("metadata")};
    for (const QString &names : arguments.values("indexes")) {
        for (const QString &name : names.split(u','))
            request.indexes.insert(parseIndexKind(name));
    }
    const corpus::BuildResult result = corpus::build(request, *TerminalJob());
    return report(result);
}

ExitStatus runAdd(const Arguments &arguments)
{
    const QStringList &operands = arguments.operands(2, AnyNumber);
    const settings::Settings reading =
        withOptionsOfGroup(operands.first(), arguments, QStringLiteral("input"));
    const corpus::BuildResult result =
        corpus::addDocuments(operands.first(), operands.mid(1), *TerminalJob(), reading);
    return report(result);
}

ExitStatus runReread(const Arguments &arguments)
{
    const QStringList &operands = arguments.operands(1, AnyNumber);
    const corpus::BuildResult result =
        corpus::readSourcesAgain(operands.first(), *TerminalJob(), operands.mid(1));
    return report(result);
}

ExitStatus runMetadata(const Arguments &arguments)
{
    const QStringList &operands = arguments.operands(2, 2);
    const corpus::BuildResult result = corpus::setFields(operands[0], operands[1], *TerminalJob());
    return report(result);
}

ExitStatus runSubcorpus(const Arguments &arguments)
{
    const QString path = arguments.operands(1, 3).first();
    if (arguments.operands(1, 3).size() > 1) {
        const QStringList &operands = arguments.operands(3, 3);
        corpus::saveSubcorpus(path, operands[1], operands[2], *TerminalJob());
        return Done;
    }
    for (const auto &[name, filter] : corpus::savedSubcorpora(*corpus::Corpus::open(path)).toStdMap())
        printLine(QStringLiteral("%1: %2").arg(name, filter));
    return Done;
}

ExitStatus runRemove(const Arguments &arguments)
{
    const QStringList &operands = arguments.operands(2, AnyNumber);
    const corpus::CorpusPtr before = corpus::Corpus::open(operands.first());
    const QSet<QString> names(operands.begin() + 1, operands.end());
    QSet<QString> unmatched = names;
    std::vector<DocumentId> documents;
    for (std::uint32_t id = 0; id < before->documents().count(); ++id) {
        if (const QString name = toQString(before->documents().name(DocumentId(id))); names.contains(name)) {
            documents.push_back(DocumentId(id));
            unmatched.remove(name);
        }
    }
    if (!unmatched.isEmpty())
        throw usageError(Tr::tr("The corpus has no document named “%1”.")
                             .arg(*std::min_element(unmatched.begin(), unmatched.end())));
    const corpus::CorpusPtr after = corpus::removeDocuments(*before, documents, *TerminalJob());
    printSize(*after);
    return Done;
}

ExitStatus runReindex(const Arguments &arguments)
{
    const QStringList &operands = arguments.operands(2, 2);
    const IndexKind kind = parseIndexKind(operands[1]);
    const settings::Settings settings = withOptionsOfGroup(operands[0], arguments, indexName(kind));
    corpus::rebuildIndex(operands[0], kind, settings, *TerminalJob());
    return Done;
}

ExitStatus runUpgrade(const Arguments &arguments)
{
    const QString path = arguments.operands(1, 1).first();
    const corpus::CorpusPtr upgraded = corpus::upgrade(path, *TerminalJob());
    announce(Tr::tr("%1 has format %2.").arg(path, QString::number(upgraded->info().format)));
    return Done;
}

} // namespace gramscope::cli
