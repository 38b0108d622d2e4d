#include "app/cli/commands.h"

#include "app/cli/queryrun.h"
#include "app/cli/terminal.h"
#include "engine/core/tr.h"
#include "engine/kinds/kinds.h"

#include <QRegularExpression>

using namespace Qt::StringLiterals;

namespace gramscope::cli {

namespace {

struct Command
{
    /// The options are read from the synopsis, so that help cannot differ from what is accepted.
    QStringList options() const
    {
        QStringList names;
        for (const QRegularExpressionMatch &option :
             QRegularExpression(u"--([a-z-]+)(=| FILE)?"_s).globalMatch(synopsis))
            names << option.captured(1) + (option.capturedLength(2) > 0 ? u"="_s : QString());
        return names;
    }

    void printHelp() const { printLine(u"gramscope-cli %1 %2\n    %3"_s.arg(name, synopsis, purpose)); }

    QString name;
    QString synopsis;
    QString purpose;
    std::function<ExitStatus(const Arguments &)> run;
};

/// Those of all kinds, for a command that takes the hits of any. Hits are not in the order of the rows.
QString optionsOfAnyKind()
{
    QStringList parts;
    for (const query::Kind *kind : kinds::all())
        parts += synopsisOf(*kind);
    parts.removeDuplicates();
    parts.removeIf([](const QString &part) { return part.startsWith(u"[--sort="); });
    return parts.join(u' ');
}

std::vector<Command> changingCommands()
{
    return {
        {u"build"_s,
         u"OUT INPUT... [--format=NAME] [--indexes=KIND,...] [--set=KEY=VALUE]... [--metadata=TABLE]... [--replace] [--title=TEXT] [--description=TEXT] [--licence=TEXT]"_s,
         Tr::tr("Makes a corpus from files, folders and archives."), runBuild},
        {u"add"_s, u"CORPUS INPUT... [--format=NAME] [--set=KEY=VALUE]..."_s, Tr::tr("Adds documents."),
         runAdd},
        {u"remove"_s, u"CORPUS DOCUMENT..."_s, Tr::tr("Removes the documents of these names."), runRemove},
        {u"metadata"_s, u"CORPUS TABLE"_s, Tr::tr("Sets the documents' fields from a table."), runMetadata},
        {u"subcorpus"_s, u"CORPUS [NAME FILTER]"_s,
         Tr::tr("Saves a filter by name, or lists those that are saved. An empty one is forgotten."),
         runSubcorpus},
        {u"reindex"_s, u"CORPUS KIND [--set=KEY=VALUE]..."_s,
         Tr::tr("Builds one index again, from the stored text."), runReindex},
        {u"reread"_s, u"CORPUS [INPUT...]"_s,
         Tr::tr("Builds a corpus again from its sources, or from these."), runReread},
        {u"upgrade"_s, u"CORPUS"_s, Tr::tr("Brings a corpus to the present format, from its stored text."),
         runUpgrade},
    };
}

std::vector<Command> askingCommands()
{
    std::vector<Command> commands;
    for (const query::Kind *kind : kinds::all()) {
        QStringList shared{
            u"CORPUS (QUERY | --queries FILE) [--in=FILTER] [--limit=N] [--skip=N] [--match-case] [--repeat=N] [--json | --csv]"_s};
        if (kind->traits().isFormal)
            shared.front().remove(u" [--match-case]"_s);
        if (kind->traits().listsWords)
            shared << u"[--stop-words=FILE|top:N]"_s;
        commands.push_back({kind->name(), (shared + synopsisOf(*kind)).join(u' '), kind->guide().summary,
                            [kind](const Arguments &arguments) { return runSearch(*kind, arguments); }});
    }
    commands.push_back(
        {u"concordance"_s,
         u"CORPUS KIND QUERY [--sort=KEY,...] [--context=N] [--sample=N] [--seed=N] [--in=FILTER] [--near=WORD] [--left=N] [--right=N] [--match-case] [--limit=N] [--skip=N] [--json | --csv] "_s
             + optionsOfAnyKind(),
         Tr::tr("Shows the hits of any query in their context."), runConcordance});
    commands.push_back(
        {u"collocates"_s,
         u"CORPUS WORD [--kind=KIND] [--in=FILTER] [--stop-words=FILE|top:N] [--left=N] [--right=N] [--measure=logdice|mi|t|ll] [--min-count=N] [--keep-case] [--match-case] [--limit=N] [--skip=N] [--json | --csv] "_s
             + optionsOfAnyKind().remove(u" [--min-count=N]"_s),
         Tr::tr("Ranks the words that stand near a word, a phrase or the hits of any query."),
         runCollocates});
    commands.push_back(
        {u"frequency"_s,
         u"CORPUS KIND QUERY [--by=document|FIELD|match.ATTRIBUTE] [--step=N|month] [--in=FILTER] [--match-case] [--limit=N] [--skip=N] [--json | --csv] "_s
             + optionsOfAnyKind(),
         Tr::tr("Counts the hits of any query by document, by a field or by what they matched."),
         runFrequency});
    commands.push_back(
        {u"keywords"_s,
         u"CORPUS [--in=FILTER] [--against=CORPUS] [--against-in=FILTER] [--measure=ll|chi2|log-ratio|simple-maths] [--negative] [--of=ATTRIBUTE] [--n=N] [--min-count=N] [--stop-words=FILE|top:N] [--limit=N] [--skip=N] [--json | --csv]"_s,
         Tr::tr("Ranks the words or n-grams that are typical of some documents."), runKeywords});
    commands.push_back({u"documents"_s,
                        u"CORPUS [--text] [--in=FILTER] [--limit=N] [--skip=N] [--json | --csv]"_s,
                        Tr::tr("Lists the documents, with their lengths and fields."), runDocuments});
    return commands;
}

std::vector<Command> upkeepCommands()
{
    return {
        {u"tune"_s,
         u"CORPUS KIND --try=KEY=VALUE... [--queries FILE] [--seed=N] [--sample=MEGABYTES] [--json]"_s,
         Tr::tr("Times an index under other settings, and leaves the corpus as it is."), runTune},
        {u"info"_s, u"CORPUS [--json]"_s, Tr::tr("Shows sizes, settings and the report of the build."),
         runInfo},
        {u"settings"_s, u"[GROUP]"_s, Tr::tr("Lists the settings, with their defaults and valid values."),
         runSettings},
        {u"verify"_s, u"CORPUS [--repair]"_s, Tr::tr("Checks every byte, and can rebuild what is damaged."),
         runVerify},
        {u"pack"_s, u"CORPUS BUNDLE"_s, Tr::tr("Packs a corpus into one compressed file."), runPack},
        {u"unpack"_s, u"BUNDLE OUT"_s, Tr::tr("Unpacks a bundle."), runUnpack},
    };
}

std::vector<Command> commands()
{
    std::vector<Command> all;
    for (const auto group : {changingCommands, askingCommands, upkeepCommands})
        std::ranges::move(group(), std::back_inserter(all));
    return all;
}

/// Damage that is met deep inside an index does not know its corpus, so the advice names it.
ExitStatus runWithAdvice(const Command &command, const Arguments &arguments)
{
    try {
        return command.run(arguments);
    } catch (const Error &error) {
        if (error.kind() != Error::Kind::Damaged || !command.synopsis.startsWith(u"CORPUS")
            || command.name == u"verify")
            throw;
        complain(error.message());
        complain(Tr::tr("“verify %1 --repair” rebuilds what it can.")
                     .arg(arguments.operands(1, AnyNumber).first()));
        return Failed;
    }
}

} // namespace

ExitStatus run(const QStringList &words)
{
    if (words.isEmpty())
        throw usageError(Tr::tr("An argument is missing. Try --help."));
    const QString &name = words.first();
    if (name == u"--version") {
        printLine(u"gramscope-cli "_s + QCoreApplication::applicationVersion());
        return Done;
    }
    if (name == u"--help" || name == u"-h" || name == u"help") {
        for (const Command &command : commands())
            command.printHelp();
        return Done;
    }
    for (const Command &command : commands()) {
        if (command.name != name)
            continue;
        const Arguments arguments(words.mid(1), command.options() << u"help"_s);
        if (!arguments.has("help") && words.mid(1) != QStringList{u"-h"_s})
            return runWithAdvice(command, arguments);
        command.printHelp();
        return Done;
    }
    throw usageError(Tr::tr("“%1” is not a command. Try --help.").arg(name));
}

} // namespace gramscope::cli
