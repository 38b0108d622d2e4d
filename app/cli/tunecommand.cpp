// The command that tries other settings for an index.

#include "app/cli/commands.h"
#include "app/cli/terminal.h"
#include "app/cli/texttable.h"
#include "engine/core/tr.h"
#include "engine/tuning/bench.h"

#include <QJsonDocument>
#include <QJsonObject>

using namespace Qt::StringLiterals;

namespace gramscope::cli {

namespace {

const QStringList PercentileKeys{u"p50"_s, u"p95"_s, u"p99"_s, u"p999"_s};

tuning::Bench::Setup benchSetupOf(const Arguments &arguments)
{
    const QStringList &operands = arguments.operands(2, 2);
    tuning::Bench::Setup setup{.kind = parseIndexKind(operands[1])};
    if (!arguments.has("try"))
        throw usageError(Tr::tr("Name a setting to try, with --try=KEY=VALUE."));
    if (arguments.has("queries")) {
        setup.workload.source = tuning::Workload::Source::File;
        setup.workload.file = arguments.value("queries");
    }
    setup.workload.seed = std::uint32_t(arguments.number("seed", setup.workload.seed, 0, UINT32_MAX));
    setup.sampleBytes = arguments.number("sample", 0, 1, 1'000'000'000) * 1'000'000;
    setup.rebuildCurrent = !arguments.has("json");
    setup.corpus = corpus::Corpus::open(operands[0]);
    return setup;
}

void printTrialAsJson(const tuning::Trial &trial, const settings::Settings &settings)
{
    QJsonObject micros{{u"mean"_s, trial.latency.mean}};
    for (qsizetype i = 0; i < PercentileKeys.size(); ++i)
        micros[PercentileKeys[i]] = trial.latency.named.at(std::size_t(i));
    const QJsonObject line{{u"settings"_s, settings.toJson()},
                           {u"bytes"_s, qint64(trial.bytes)},
                           {u"build_seconds"_s, trial.buildSeconds.value_or(0)},
                           {u"micros"_s, micros},
                           {u"queries"_s, qint64(trial.latency.samples)},
                           {u"changed_answers"_s, qint64(trial.changedAnswers)},
                           {u"sample_bytes"_s, qint64(trial.conditions.sampleBytes)}};
    print(QJsonDocument(line).toJson(QJsonDocument::Compact).append('\n').toStdString());
    flushOutput();
}

QStringList trialRow(const QString &name, const tuning::Trial &trial, const tuning::Trial &current)
{
    const auto cell = [&](double value, double base, int decimals) {
        const QString number = QString::number(value, 'f', decimals);
        return &trial == &current || base <= 0 ? number
                                               : u"%1 (%2×)"_s.arg(number).arg(value / base, 0, 'f', 2);
    };
    QStringList row{printable(name), cell(double(trial.bytes), double(current.bytes), 0),
                    cell(trial.buildSeconds.value_or(0), current.buildSeconds.value_or(0), 2),
                    cell(trial.latency.mean, current.latency.mean, 1)};
    for (std::size_t i = 0; i < tuning::NamedPercentiles.size(); ++i) {
        row << (trial.latency.hasSamplesFor(tuning::NamedPercentiles[i])
                    ? cell(trial.latency.named[i], current.latency.named[i], 1)
                    : Tr::tr("too few"));
    }
    return row << QString::number(trial.changedAnswers);
}

void printTrialTable(const QStringList &names, std::span<const tuning::Trial> trials,
                     const tuning::Trial &current)
{
    const tuning::Conditions &conditions = current.conditions;
    printLine(Tr::tr("Queries: %1. Bytes of text: %2 of %3. Latency is in µs.")
                  .arg(current.latency.samples)
                  .arg(conditions.sampleBytes > 0 ? conditions.sampleBytes : conditions.corpusBytes)
                  .arg(conditions.corpusBytes));
    const QStringList headings{Tr::tr("Settings"), Tr::tr("Bytes"), Tr::tr("Build (s)"),
                               Tr::tr("Mean"),     u"p50"_s,        u"p95"_s,
                               u"p99"_s,           u"p99.9"_s,      Tr::tr("Changed answers")};
    TextTable table(headings);
    for (qsizetype column = 1; column < headings.size(); ++column)
        table.alignRight(column);
    table.addRow(trialRow(Tr::tr("Current"), current, current));
    for (qsizetype i = 0; const tuning::Trial &trial : trials)
        table.addRow(trialRow(names[i++], trial, current));
    table.flush();
}

} // namespace

ExitStatus runTune(const Arguments &arguments)
{
    const tuning::Bench::Setup setup = benchSetupOf(arguments);
    const QStringList changes = arguments.values("try");
    std::vector<settings::Settings> candidates;
    std::vector<jobs::Job::Stage> stages{{Tr::tr("Timing the current settings")}};
    for (const QString &change : changes) {
        candidates.emplace_back(setup.corpus->info().settings).assign(change);
        stages.push_back({Tr::tr("Trying %1").arg(printable(change))});
        if (change.section(u'.', 0, 0) != indexName(setup.kind))
            complain(Tr::tr("%1 has no effect on a trial of this index.").arg(change));
    }

    TerminalJob job;
    (*job).plan(stages);
    const auto nextStage = [&] {
        (*job).nextStage();
        return (*job).nested();
    };
    jobs::Job preparation = nextStage();
    const tuning::Bench bench(setup, preparation);
    const tuning::Trial &current = bench.current();
    if (const std::uint64_t malformed = current.conditions.queries - current.latency.samples) {
        job.clear();
        complain(Tr::tr("Malformed queries left out: %1.").arg(malformed));
    }

    std::vector<tuning::Trial> trials;
    for (const settings::Settings &candidate : candidates) {
        jobs::Job stage = nextStage();
        trials.push_back(bench.run(candidate, stage));
        job.clear();
        if (arguments.has("json"))
            printTrialAsJson(trials.back(), candidate);
    }
    if (!arguments.has("json"))
        printTrialTable(changes, trials, current);
    return Done;
}

} // namespace gramscope::cli
