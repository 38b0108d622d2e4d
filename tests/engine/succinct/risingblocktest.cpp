#include "engine/succinct/risingblock.h"
#include "engine/succinct/gallop.h"
#include "tests/support/suite.h"
#include "tests/support/targets.h"

#include <random>

namespace gramscope::test {

class RisingBlockTest : public QObject
{
    Q_OBJECT

    using Numbers = std::vector<std::uint32_t>;

    static Numbers risingNumbers(std::mt19937 &random, std::size_t count, std::uint32_t base, unsigned bits)
    {
        Numbers numbers(count);
        std::ranges::generate(numbers, [&] { return base + random() % ((1ULL << bits) - base - 1); });
        std::ranges::sort(numbers);
        return numbers;
    }

private Q_SLOTS:
    void kernelsAgreeWithPlainLoops()
    {
        QVERIFY(holdsOnEveryTarget([] {
            std::mt19937 random(any::integer(0, 1'000'000));
            for (unsigned bits = 3; bits <= 32; ++bits) {
                const std::uint32_t base = random() % 6;
                const Numbers numbers =
                    risingNumbers(random, random() % 2 ? 128 : 1 + random() % 128, base, bits);
                std::string packed;
                const unsigned width = succinct::packBlock(numbers, base, packed);
                requireEqual(packed.size(), succinct::packedBlockBytes(numbers.size(), width), "size");
                packed.append(68, '\xff');
                succinct::RisingBlock block;
                succinct::unpackBlock(packed.data(), numbers.size(), width, base, block);
                requireEqual(Numbers(block.begin(), block.begin() + numbers.size()), numbers, "decoding");

                const std::uint32_t shift = random() % (base + 1);
                Numbers candidates = risingNumbers(random, 20, base, bits);
                std::ranges::sample(numbers, std::back_inserter(candidates), 20, random);
                std::ranges::sort(candidates);
                Numbers expected;
                std::size_t inRange = 0;
                for (std::uint32_t &candidate : candidates) {
                    requireEqual(succinct::countInBlock(block, 0, candidate),
                                 std::size_t(std::ranges::lower_bound(numbers, candidate) - numbers.begin()),
                                 "rank");
                    inRange += candidate <= numbers.back();
                    if (std::ranges::binary_search(numbers, candidate))
                        expected.push_back(candidate - shift);
                    candidate -= shift;
                }
                const auto done =
                    succinct::intersectBlock(block, numbers.back(), candidates, shift, candidates.data());
                candidates.resize(done.kept);
                requireEqual(done.read, inRange, "candidates read");
                requireEqual(candidates, expected, "intersection");
            }
        }));
    }

    void gallopingFindsTheSameFromAnyHint()
    {
        std::mt19937 random(1);
        const Numbers numbers = risingNumbers(random, 40, 0, 6);
        for (std::uint32_t value = 0; value <= 64; ++value) {
            for (std::size_t hint = 0; hint <= numbers.size(); ++hint) {
                QCOMPARE(
                    succinct::gallop(std::span(numbers), hint, [&](std::uint32_t n) { return n < value; }),
                    std::ranges::lower_bound(numbers, value) - numbers.begin());
            }
        }
    }
};

GRAMSCOPE_TEST(RisingBlockTest)

} // namespace gramscope::test

#include "risingblocktest.moc"
