#include "engine/substring/kernels.h"
#include "engine/succinct/setkernels.h"
#include "engine/text/utf8.h"
#include "tests/engine/substring/fixture.h"
#include "tests/support/property.h"
#include "tests/support/suite.h"
#include "tests/support/targets.h"

namespace gramscope::test {

/// Each vector kernel against a plain loop, on every instruction set that this processor has.
class KernelsTest : public QObject
{
    Q_OBJECT

    using Numbers = std::vector<std::uint32_t>;

    static char blanked(char byte) { return byte == '\n' || byte == '\t' ? ' ' : byte; }

    /// With room after it for the kernels to read.
    static std::string_view anyText(std::string &storage)
    {
        storage = randomText({"a", "A", "Z", "@", "[", " ", "\n", "\t", "\xff", any::flag() ? "é" : "b"}, 500,
                             any::integer(0, 9999));
        return std::string_view(storage).substr(0, std::size_t(any::integer(0, 300)));
    }

private Q_SLOTS:
    void folding()
    {
        QVERIFY(holdsOnEveryTarget([] {
            std::string storage;
            const std::string_view text = anyText(storage);
            const bool lower = any::flag();
            std::string expected;
            for (const char byte : text.substr(0, lower ? text.find('\xc3') : text.npos))
                expected += lower ? text::asciiLower(blanked(byte)) : blanked(byte);
            std::string folded(text.size() + succinct::KernelSlack, 0);
            folded.resize(substring::foldAscii(text, lower, folded.data()));
            requireEqual(folded, expected, "folded");
        }));
    }

    void matching()
    {
        QVERIFY(holdsOnEveryTarget([] {
            std::string storage;
            const std::string_view text = anyText(storage);
            const auto distance = std::size_t(any::integer(0, 15));
            std::string sought =
                storage.substr(std::size_t(any::integer(0, 20)), any::of<std::size_t>({1, 2, 16, 40}));
            std::ranges::transform(sought, sought.begin(), blanked);
            Numbers pairs;
            Numbers all;
            Numbers passing;
            for (std::uint32_t at = 0; at < text.size(); ++at) {
                if (at + distance < text.size() && text[at] == 'a' && text[at + distance] == 'a')
                    pairs.push_back(at);
                all.push_back(at);
                if (std::ranges::equal(storage.substr(at, sought.size()), sought, {}, blanked))
                    passing.push_back(at);
            }
            Numbers found(text.size() + succinct::KernelSlack);
            found.resize(substring::findPairs(text, 'a', 'a', distance, found.data()));
            requireEqual(found, pairs, "pairs");
            all.resize(substring::keepPassing(text.data(), substring::Probe(sought), all));
            requireEqual(all, passing, "passing");
        }));
    }
};

GRAMSCOPE_TEST(KernelsTest)

} // namespace gramscope::test

#include "kernelstest.moc"
