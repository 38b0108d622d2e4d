#include "engine/tuning/latencylog.h"
#include "tests/support/property.h"
#include "tests/support/suite.h"

#include <numeric>

namespace gramscope::test {

class PercentileTest : public QObject
{
    Q_OBJECT

    /// By the definition, in whole numbers and without sorting.
    static double leastCovering(const std::vector<double> &values, std::int64_t thousandths)
    {
        double least = std::numeric_limits<double>::infinity();
        for (const double value : values) {
            const auto covered = std::ranges::count_if(values, [&](double other) { return other <= value; });
            if (covered * 1000 >= thousandths * std::ssize(values))
                least = std::min(least, value);
        }
        return least;
    }

private Q_SLOTS:
    void agreeWithTheDefinitionAfterEveryQuery()
    {
        QVERIFY(holds(30, [] {
            tuning::LatencyLog log;
            std::vector<double> times(std::size_t(any::integer(1, 220)));
            for (double &time : times)
                log.add({query::Query{kinds::Substring, "owl"}, time = double(any::integer(1, 300))});
            const std::vector<double> earlier(times.begin(),
                                              times.begin() + any::integer(1, std::ssize(times)));

            for (std::size_t i = 0; const std::int64_t thousandths : {500, 950, 990, 999}) {
                requireEqual(log.latency().named[i], leastCovering(times, thousandths), "at the end");
                requireEqual(log.timeline()[earlier.size() - 1].named[i++],
                             leastCovering(earlier, thousandths), "earlier");
            }
            for (const auto &[share, micros] : log.latency().curve)
                requireEqual(micros, leastCovering(times, std::llround(share * 1000)), "on the curve");
        }));
    }

    void areExactWhereARankIsWhole()
    {
        std::vector<double> times(10'000);
        std::iota(times.begin(), times.end(), 1);
        const tuning::Latency latency = tuning::Latency::of(times);
        QCOMPARE(latency.named, (std::array<double, 4>{5000, 9500, 9900, 9990}));
        QCOMPARE(latency.mean, 5000.5);
        QCOMPARE(latency.curve.front().micros, 1);
        QCOMPARE(latency.curve.back().micros, 9999);
    }

    void needOneSampleAboveThem()
    {
        for (std::size_t i = 0; const std::uint64_t needed : {2, 20, 100, 1000}) {
            const double share = tuning::NamedPercentiles[i++];
            QVERIFY(tuning::Latency{.samples = needed}.hasSamplesFor(share));
            QVERIFY(!tuning::Latency{.samples = needed - 1}.hasSamplesFor(share));
        }
        QVERIFY(tuning::Latency::of({}).curve.empty());
    }

    void theSlowestQueriesAreListedOnceEach()
    {
        tuning::LatencyLog log;
        for (int i = 0; i < 90; ++i)
            log.add({query::Query{kinds::Substring, std::to_string(i % 30)}, double(i)});
        log.add({query::Query{kinds::Substring, "29"}, 1});
        QCOMPARE(log.slowest().size(), tuning::LatencyLog::SlowestKept);
        for (int rank = 0; const tuning::TimedQuery &timed : log.slowest()) {
            QCOMPARE(timed.query.text, std::to_string(29 - rank));
            QCOMPARE(timed.micros, 89 - rank++);
        }
    }
};

GRAMSCOPE_TEST(PercentileTest)

} // namespace gramscope::test

#include "percentiletest.moc"
