#include "engine/columns/bitmap.h"
#include "engine/columns/extents.h"
#include "tests/support/property.h"
#include "tests/support/suite.h"
#include "tests/support/wordfixture.h"

#include <random>

namespace gramscope::test {

class LayoutsTest : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    void aBitmapCountsAndFindsItsOnes()
    {
        QVERIFY(holds(60, [] {
            std::mt19937_64 random(std::uint64_t(any::integer(0, 1000)));
            const auto oneIn = any::of<std::uint64_t>({1, 2, 50, 2000});
            std::vector<bool> bits(
                std::size_t(any::of<std::int64_t>({0, 64, 512, 1024, any::integer(0, 3000)})));
            store::Output output = temporaryOutput();
            columns::BitmapWriter writer(output);
            for (auto &&bit : bits)
                writer.add(bit = random() % oneIn == 0);
            store::FileWriter file = output.create("file");
            const std::uint64_t written = writer.write(file, "bits");

            const columns::Bitmap bitmap(*file.finish(), "bits");
            requireEqual(bitmap.size(), bits.size(), "size");
            std::uint64_t ones = 0;
            for (std::uint64_t index = 0; index < bits.size(); ++index) {
                requireEqual(bitmap[index], bool(bits[index]), "bit");
                requireEqual(bitmap.rank(index), ones, "rank");
                if (bits[index])
                    requireEqual(bitmap.select(ones++), index, "select");
            }
            requireEqual(bitmap.rank(bits.size()), ones, "all ones");
            requireEqual(written, ones, "ones written");
            require(failsAs(Error::Kind::Damaged, [&] { bitmap.select(ones + 64); }), "a one too many");
        }));
    }

    void extentsComeBackWhateverTheirGapsAndLengths()
    {
        QVERIFY(holds(60, [] {
            std::vector<columns::Extent> extents;
            store::Output output = temporaryOutput();
            columns::ExtentsWriter writer(output);
            columns::Extent last;
            for (std::int64_t count = any::integer(0, 300); count > 0; --count) {
                if (extents.empty() || any::integer(0, 3) > 0) {
                    last.begin = last.end + any::of<std::uint64_t>({0, 1, 6, 7, 8, 5'000'000'000});
                    last.end = last.begin + any::of<std::uint64_t>({1, 4, 30, 31, 32, 70'000});
                }
                writer.add(extents.emplace_back(last));
            }
            store::FileWriter file = output.create("file");
            writer.write(file);

            const columns::Extents stored(*file.finish());
            for (std::size_t item = 0; item < extents.size(); ++item)
                require(stored[item] == extents[item], "extent " + std::to_string(item));
        }));
    }
};

GRAMSCOPE_TEST(LayoutsTest)

} // namespace gramscope::test

#include "layoutstest.moc"
