#include "engine/platform/memory.h"
#include "tests/support/files.h"
#include "tests/support/suite.h"

#include <numeric>

namespace gramscope::test {

class MemoryTest : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    void theLowestLimitOfTheGroupsAboveCounts()
    {
        const Folder root;
        const std::uint64_t machine = platform::usableMemoryBytes(root.path());
        root.write("proc/self/cgroup", "0::/jobs/one:two\n");
        root.write("sys/fs/cgroup/jobs/one:two/memory.max", "max\n");
        root.write("sys/fs/cgroup/others/memory.max", "1000\n");
        QCOMPARE(platform::usableMemoryBytes(root.path()), machine);
        root.write("sys/fs/cgroup/jobs/memory.max", "70000000\n");
        root.write("sys/fs/cgroup/memory.max", "90000000\n");
        QCOMPARE(platform::usableMemoryBytes(root.path()), 70'000'000);
    }

    void theOlderHierarchyCountsToo()
    {
        const Folder root;
        root.write("proc/self/cgroup", "5:devices:/\n4:memory:/hidden/container\n0::/\n");
        root.write("sys/fs/cgroup/memory/memory.limit_in_bytes", "50000000\n");
        QCOMPARE(platform::usableMemoryBytes(root.path()), 50'000'000);
    }

    void aLargeVectorKeepsItsItemsAsItGrowsIntoHugePages()
    {
        platform::LargeVector<int> numbers;
        for (int number = 0; number < 600'000; ++number)
            numbers.push_back(number);
        QCOMPARE(std::accumulate(numbers.begin(), numbers.end(), 0LL), 599'999LL * 300'000);
        QCOMPARE(reinterpret_cast<std::uintptr_t>(numbers.data()) % (2 << 20), 0);
    }

    void zeroedMemoryHoldsNothingOfItsLastUse()
    {
        for (const std::size_t bytes : {0, 100, 300'000, 2 << 20, 400'000, (2 << 20) + 1, 2 << 20, 100}) {
            const platform::ZeroedMemory first(bytes), second(bytes);
            for (const std::span memory : {std::span(first.as<char>(), bytes), {second.as<char>(), bytes}}) {
                QCOMPARE(std::size_t(std::ranges::count(memory, 0)), bytes);
                std::ranges::fill(memory, 1);
            }
        }
    }
};

GRAMSCOPE_TEST(MemoryTest)

} // namespace gramscope::test

#include "memorytest.moc"
