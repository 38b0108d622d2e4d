#include "engine/succinct/setkernels.h"
#include "engine/succinct/gapcodes.h"
#include "tests/support/property.h"
#include "tests/support/suite.h"
#include "tests/support/targets.h"

#include <random>
#include <set>

namespace gramscope::test {

/// Each vector kernel against a plain loop, on every instruction set that this processor has.
class SetKernelsTest : public QObject
{
    Q_OBJECT

    using Numbers = std::vector<std::uint32_t>;
    using Words = std::vector<std::uint64_t>;

    static Words anyWords(std::size_t count)
    {
        std::mt19937_64 random(std::uint64_t(any::integer(0, 9999)));
        Words words(count);
        std::ranges::generate(words, [&] {
            const std::uint64_t half = random();
            return half % 8 == 0 ? ~0ULL : half & random();
        });
        return words;
    }

    static Numbers anyRising()
    {
        std::mt19937 random(static_cast<unsigned>(any::integer(0, 9999)));
        std::set<std::uint32_t> numbers;
        for (auto count = any::integer(1, 400); count > 0; --count)
            numbers.insert(std::uint32_t(random() >> (1 + random() % 31)));
        return {numbers.begin(), numbers.end()};
    }

    static bool bit(const Words &words, std::uint64_t index) { return words[index / 64] >> index % 64 & 1; }

    static std::span<const char> bytesOf(const Words &words)
    {
        return {reinterpret_cast<const char *>(words.data()), 8 * words.size()};
    }

private Q_SLOTS:
    void nonZeroNumbers()
    {
        QVERIFY(holdsOnEveryTarget([] {
            const std::uint64_t expected = anyWords(1).front();
            std::array<std::array<std::uint8_t, 2>, 64> bytes{};
            std::array<std::array<std::uint16_t, 2>, 64> shorts{};
            for (std::size_t index = 0; index < bytes.size(); ++index) {
                bytes[index][any::flag()] = std::uint8_t((expected >> index & 1) << any::integer(0, 7));
                shorts[index][any::flag()] = std::uint16_t((expected >> index & 1) << any::integer(0, 15));
            }
            requireEqual(succinct::nonZeroOf64(bytes.data()), expected, "bytes");
            requireEqual(succinct::nonZeroOf64(shorts.data()), expected, "shorts");
        }));
    }

    void bitmaps()
    {
        QVERIFY(holdsOnEveryTarget([] {
            const Words words = anyWords(std::size_t(any::integer(4, 70)));
            const auto begin = std::uint64_t(any::integer(0, 64));
            const auto size = std::uint64_t(any::integer(0, 64 * (std::ssize(words) - 3)));
            Numbers expected;
            std::uint64_t count = 0;
            for (std::uint32_t index = 0; index < 64 * words.size(); ++index) {
                count += bit(words, index);
                if (index < size && bit(words, begin + index))
                    expected.push_back(index);
            }
            requireEqual(succinct::countSetBits(words), count, "count");
            Numbers listed(expected.size() + succinct::KernelSlack);
            listed.resize(
                succinct::listSetBits(words.data(), begin, size, std::span(listed).first(expected.size())));
            requireEqual(listed, expected, "list");

            const Words cycle = anyWords(std::size_t(1) << any::integer(0, 6));
            const auto shift = std::uint64_t(any::integer(0, UINT32_MAX));
            Words anded = words;
            succinct::andRotated(anded, bytesOf(cycle), shift);
            for (std::uint64_t index = 0; index < 64 * words.size(); ++index)
                require(bit(anded, index)
                            == (bit(words, index) && bit(cycle, (index + shift) % (64 * cycle.size()))),
                        "AND");
        }));
    }

    void smallestNumbers()
    {
        QVERIFY(holdsOnEveryTarget([] {
            const Numbers rising = anyRising();
            Numbers numbers = rising;
            std::ranges::shuffle(numbers, std::mt19937());
            const auto count =
                any::integer(1, std::min(any::of<std::int64_t>({20, 400}), std::ssize(rising)));
            numbers.resize(rising.size() + succinct::KernelSlack);
            succinct::sortSmallest(std::span(numbers).first(rising.size()), std::size_t(count));
            require(std::equal(rising.begin(), rising.begin() + count, numbers.begin()), "order");
        }));
    }

    void gapCodes()
    {
        QVERIFY(holdsOnEveryTarget([] {
            Numbers numbers = anyRising();
            const auto code = succinct::GapCode(any::integer(0, 4));
            succinct::BitWriter out;
            out.write(0, 3);
            succinct::writeGaps(out, code, numbers);
            const std::uint64_t end = out.size();
            Words words = out.finish();
            words.resize(words.size() + succinct::KernelSlack);

            const std::uint32_t limit = any::flag() ? INT32_MAX : any::of(numbers);
            succinct::RawVector<std::uint32_t> read;
            succinct::readGaps({bytesOf(words), 3, end}, code, numbers.size(), limit, read);
            std::erase_if(numbers, [&](std::uint32_t number) { return number >= limit; });
            require(std::ranges::equal(read, numbers), "numbers");
        }));
    }
};

GRAMSCOPE_TEST(SetKernelsTest)

} // namespace gramscope::test

#include "setkernelstest.moc"
