#include "engine/tuning/bench.h"

#include "engine/core/tr.h"
#include "engine/corpus/variant.h"

#include <QCryptographicHash>
#include <QFileInfo>

#include <algorithm>

namespace gramscope::tuning {

namespace {

QString digestOfQueries(std::span<const query::Query> queries)
{
    QCryptographicHash hash(QCryptographicHash::Sha256);
    for (const query::Query &query : queries) {
        hash.addData(QByteArrayView(query.text));
        hash.addData(QByteArrayView("\n"));
    }
    return QString::fromLatin1(hash.result().left(8).toHex());
}

QString sourceNameOf(const Workload &workload)
{
    if (workload.source == Workload::Source::Drawn)
        return QString::number(workload.seed);
    return workload.source == Workload::Source::File ? QFileInfo(workload.file).fileName() : QString();
}

Latency latencyOf(const Measurements &measurements)
{
    std::vector<double> times;
    for (const std::optional<Measurement> &measurement : measurements) {
        if (measurement)
            times.push_back(measurement->micros);
    }
    std::ranges::sort(times);
    return Latency::of(times);
}

} // namespace

Bench::Bench(Setup setup, jobs::Job &job)
    : m_setup(std::move(setup))
    , m_subject(m_setup.corpus)
{
    const corpus::Info &info = m_setup.corpus->info();
    const bool sampled = m_setup.sampleBytes > 0 && m_setup.sampleBytes < info.textBytes;
    job.plan({{{}, sampled ? 1.0 : 0.0}, {{}, 3}});

    job.nextStage();
    if (sampled) {
        jobs::Job sampling = job.nested();
        m_subject = corpus::makeSample(*m_setup.corpus, m_setup.sampleBytes, sampling,
                                       m_setup.kind == IndexKind::Cql);
    }
    m_queries = m_setup.workload.queries(*m_subject, m_setup.kind, job.stopToken());
    m_conditions = {.kind = m_setup.kind,
                    .source = m_setup.workload.source,
                    .sourceName = sourceNameOf(m_setup.workload),
                    .queries = m_queries.size(),
                    .queriesDigest = digestOfQueries(m_queries),
                    .corpusBytes = info.textBytes,
                    .sampleBytes = sampled ? m_subject->info().textBytes : 0};

    job.nextStage();
    jobs::Job timing = job.nested();
    std::tie(m_current, m_currentAnswers) =
        timeIndex(info.settings, m_setup.rebuildCurrent || !m_subject->has(m_setup.kind), timing);
    if (m_current.latency.samples == 0)
        throw Error(Error::Kind::Query, Tr::tr("None of the queries is well formed."));
}

Trial Bench::run(const settings::Settings &settings, jobs::Job &job) const
{
    auto [trial, answers] = timeIndex(settings, true, job);
    for (std::size_t i = 0; i < answers.size(); ++i) {
        const std::optional<Measurement> &now = answers[i];
        const std::optional<Measurement> &before = m_currentAnswers[i];
        if (now.has_value() != before.has_value() || (now && now->digest != before->digest))
            ++trial.changedAnswers;
    }
    return trial;
}

double Bench::scaleToCorpus() const
{
    if (m_conditions.sampleBytes == 0)
        return 1;
    // An index seldom grows in step with its text, so the current one is the better guide.
    if (m_setup.corpus->has(m_setup.kind) && m_current.bytes > 0)
        return double(m_setup.corpus->info().indexBytes.at(m_setup.kind)) / double(m_current.bytes);
    return double(m_conditions.corpusBytes) / double(m_conditions.sampleBytes);
}

std::pair<Trial, Measurements> Bench::timeIndex(const settings::Settings &settings, bool build,
                                                jobs::Job &job) const
{
    Trial trial{.conditions = m_conditions, .settings = settingsOfIndex(m_setup.kind, settings)};
    corpus::CorpusPtr indexed = m_subject;
    job.plan({{{}, build ? 4.0 : 0.0}, {{}, 1}});

    job.nextStage();
    if (build) {
        jobs::Job building = job.nested();
        corpus::Variant variant = corpus::makeVariant(*m_subject, m_setup.kind, settings, building);
        indexed = std::move(variant.corpus);
        trial.buildSeconds = variant.buildSeconds;
    }

    job.nextStage();
    Measurements measurements = measureAll(*indexed, m_queries, job);
    trial.bytes = indexed->info().indexBytes.at(m_setup.kind);
    trial.latency = latencyOf(measurements);
    return {std::move(trial), std::move(measurements)};
}

} // namespace gramscope::tuning
