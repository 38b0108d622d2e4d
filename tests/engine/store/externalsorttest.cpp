#include "engine/store/externalsort.h"
#include "engine/store/spool.h"
#include "tests/support/property.h"
#include "tests/support/suite.h"

#include <QDir>

#include <random>

namespace gramscope::test {

class ExternalSortTest : public QObject
{
    Q_OBJECT

    using Fields = std::vector<std::uint64_t>;

private Q_SLOTS:
    void sortsRecordsOfAnyWidthInAnyMemory()
    {
        QVERIFY(holds(40, [] {
            std::mt19937_64 random(any::integer(0, 1'000'000));
            Fields maxima(any::integer(1, 4));
            for (std::uint64_t &maximum : maxima)
                maximum = UINT64_MAX >> any::of<int>({0, 0, 7, 31, 45, 63});

            // Few distinct values make long ties, also between wide records' top bits.
            const std::uint64_t mask = any::of<std::uint64_t>({0, 3, 0xf000'0000'0000'000f, UINT64_MAX});
            std::vector<Fields> expected(any::of<std::size_t>({0, 1, 700, 5000, 5000, 20'000}), maxima);
            for (Fields &fields : expected) {
                for (std::uint64_t &field : fields)
                    field &= random() & mask;
            }
            if (any::flag())
                std::ranges::sort(expected);

            const store::Output output(QDir::tempPath());
            const jobs::Job job;
            const store::RecordFormat format(maxima);
            store::ExternalSort sort(
                format, any::flag() ? expected.size() : expected.size() / 3,
                {any::of<std::uint64_t>({2000, 50'000, 8 << 20}), std::size_t(any::integer(1, 3))}, output,
                job);
            for (const Fields &fields : expected) {
                store::Record record{};
                for (std::size_t field = 0; field < fields.size(); ++field)
                    format.put(record, field, fields[field]);
                sort.add(record);
            }
            std::vector<Fields> sorted;
            sort.drain([&](const std::uint64_t *record) {
                for (Fields &fields = sorted.emplace_back(); fields.size() < maxima.size();)
                    fields.push_back(format.get(record, fields.size()));
            });
            std::ranges::sort(expected);
            requireEqual(sorted, expected, "the records");
        }));
    }

    void stopsWhenAsked()
    {
        std::stop_source source;
        const jobs::Job job(source.get_token());
        const store::Output output(QDir::tempPath());
        store::ExternalSort sort(store::RecordFormat({9}), 1, {1 << 20}, output, job);
        sort.add({});
        source.request_stop();
        QVERIFY(failsAs(Error::Kind::Cancelled, [&] { sort.drain([](auto) {}); }));
    }

    void aSpoolPacksMoreThanItHoldsInMemory()
    {
        store::Output output(QDir::tempPath());
        store::Spool<std::uint64_t> spool(output);
        Fields expected;
        for (std::uint64_t i = 0; i < 50'001; ++i)
            spool.add(expected.emplace_back(i * i));
        store::FileWriter file = output.create("numbers");
        store::streamPacked(file, "squares", spool.items());
        QVERIFY(std::ranges::equal(file.finish()->array<std::uint64_t>("squares").all(),
                                   succinct::PackedArray::encode(expected)));
    }
};

GRAMSCOPE_TEST(ExternalSortTest)

} // namespace gramscope::test

#include "externalsorttest.moc"
