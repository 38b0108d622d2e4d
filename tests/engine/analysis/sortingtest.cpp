#include "engine/analysis/collationkeys.h"
#include "engine/analysis/hitlist.h"
#include "engine/analysis/keytexts.h"
#include "engine/analysis/line.h"
#include "tests/support/files.h"
#include "tests/support/property.h"
#include "tests/support/suite.h"

#include <map>
#include <random>

namespace gramscope::test {

/// The parts that sorting a concordance is made of.
class SortingTest : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    void aHitListGivesBackHitsOfAnySize()
    {
        const Folder folder;
        QVERIFY(holds(60, [&] {
            std::mt19937_64 random(std::uint64_t(any::integer(0, 999)));
            const auto masks = {0ULL, 0xFFULL, 0x1FFFFULL, 0xFFFFFFFFFFULL, ~0ULL};
            const auto anyMask = [&] { return any::of(std::vector(masks)); };
            const std::array<std::uint64_t, 3> bits{anyMask(), anyMask(), anyMask()};
            std::vector<Match> hits(any::of<std::size_t>({0, 1, 255, 256, 257, 1000}));
            for (Match &hit : hits)
                hit = {DocumentId(random() & bits[0]), std::uint32_t(random() & bits[1]),
                       ByteOffset(random() & bits[2])};
            std::sort(hits.begin(), hits.end());

            analysis::HitList list(folder.path());
            const auto cut = std::size_t(any::integer(0, std::ssize(hits)));
            list.append(std::span(hits).first(cut));
            list.append(std::span(hits).subspan(cut));
            list.finish();
            std::vector<Match> singly;
            for (std::uint64_t place = 0; place < list.size(); ++place)
                singly.push_back(list[place]);
            requireEqual(singly, hits, "one by one");
            std::vector<Match> inBlocks;
            analysis::HitList::Room room;
            for (std::size_t block = 0; block < list.blockCount(); ++block)
                std::ranges::copy(list.decode(block, room), std::back_inserter(inBlocks));
            requireEqual(inBlocks, hits, "by blocks");
        }));
    }

    void equalTextsAloneShareANumber()
    {
        std::mt19937 random(1);
        std::string text(2000, 'a');
        for (char &byte : text)
            byte = random() % 6 == 0 ? '\0' : 'a';
        analysis::KeyTexts texts;
        std::map<std::string_view, std::uint32_t> expected{{"", 0}};
        for (int batch = 0; batch < 100; ++batch) {
            std::array<std::string_view, analysis::KeyTexts::Batch> pieces;
            for (std::string_view &piece : pieces)
                piece = std::string_view(text).substr(random() % 1900, random() % 30);
            std::array<std::uint32_t, analysis::KeyTexts::Batch> numbers{};
            texts.number(pieces, numbers);
            for (std::size_t at = 0; at < pieces.size(); ++at) {
                QCOMPARE(numbers[at], expected.emplace(pieces[at], expected.size()).first->second);
                QCOMPARE(texts[numbers[at]], pieces[at]);
            }
        }
    }

    void anAssembledKeyIsTheCollatorsOwn()
    {
        const text::Collator collator(text::Collator::Rules::NumbersByValue);
        for (const text::Folding folding : {text::Folding::Unicode, text::Folding::Turkic}) {
            const analysis::CollationKeys keys(folding);
            QVERIFY(holds(1000, [&] {
                const auto highest = any::of<std::int64_t>({'/', '~', '~', 0x7F});
                const auto lowest = std::min(highest, any::of<std::int64_t>({0, ' ', ':', 'a'}));
                std::string text(std::size_t(any::integer(0, 40)), ' ');
                for (char &byte : text)
                    byte = char(any::integer(lowest, highest));
                text += any::of<std::string>({"", "", "", "É", "l·"});
                std::string made;
                keys.append(text, made);
                std::string asked;
                collator.appendKey(analysis::onOneLine(text::foldWord(text, folding)), asked);
                require(made == asked, "the key of " + text);
            }));
        }
    }
};

GRAMSCOPE_TEST(SortingTest)

} // namespace gramscope::test

#include "sortingtest.moc"
