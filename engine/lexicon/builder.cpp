#include "engine/lexicon/builder.h"

#include "engine/jobs/parallel.h"
#include "engine/lexicon/layout.h"
#include "engine/lexicon/pattern.h"
#include "engine/text/folding.h"
#include "engine/text/utf8.h"

#include <absl/container/flat_hash_map.h>

#include <cmath>
#include <queue>

namespace gramscope::lexicon {

namespace {

using vocabulary::FoldedWords;
using vocabulary::Vocabulary;

layout::Shape shapeOf(const settings::Settings &settings, bool isIdeographic = false)
{
    using succinct::GapCode;
    const QMap<QString, GapCode> codes{{QStringLiteral("split"), GapCode::Split},
                                       {QStringLiteral("gamma"), GapCode::Gamma},
                                       {QStringLiteral("delta"), GapCode::Delta},
                                       {QStringLiteral("golomb"), GapCode::Golomb},
                                       {QStringLiteral("teuhola"), GapCode::Teuhola}};
    return {.n = settings.is("lexicon.n", "auto") ? (isIdeographic ? 2 : 3)
                                                  : std::uint32_t(settings.integer("lexicon.n")),
            .blockWords = std::uint32_t(settings.integer("lexicon.block")),
            .threshold = settings.is("lexicon.threshold", "auto")
                             ? layout::Shape::AutomaticThreshold
                             : std::uint32_t(settings.integer("lexicon.threshold")),
            .code = codes[settings.text("lexicon.code")],
            .sorted = settings.is("lexicon.order", "sorted")};
}

bool foldsByCharacter(std::string_view spelling, std::string_view folded, text::Folding folding)
{
    if (text::isAscii(spelling))
        return true;
    std::size_t at = 0;
    std::size_t foldedAt = 0;
    bool same = true;
    while (same && at < spelling.size() && foldedAt < folded.size())
        same = text::foldCharacter(text::nextCharacter(spelling, at), folding)
               == text::nextCharacter(folded, foldedAt);
    return (same && at == spelling.size() && foldedAt == folded.size())
           || foldEachCharacter(spelling, folding) == folded;
}

// From Han to Hangul: scripts of thousands of characters, in which a gram of three is mostly a whole word.
constexpr char32_t FirstIdeographic = 0x3400;
constexpr char32_t LastIdeographic = 0xd7af;

/// What one pass over the words tells.
struct Survey
{
    Survey(const Vocabulary &vocabulary, jobs::Job &job)
    {
        FoldedWords::Cursor cursor(vocabulary.folded(), WordId());
        for (std::uint32_t id = 0; id < vocabulary.wordCount(); ++id) {
            const std::string_view word = cursor.next();
            char32_t last = 0;
            for (std::size_t at = 0; at < word.size();)
                codes[last = text::nextCharacter(word, at)] = 1;
            ideographicWords += last >= FirstIdeographic && last <= LastIdeographic;
            bool regular = true;
            vocabulary.forEachSpelling(WordId(id), [&](SpellingId spelling) {
                regular &= foldsByCharacter(vocabulary.text(spelling), word, vocabulary.folding());
            });
            if (!regular)
                irregular.push_back(id);
            job.throwIfCancelled();
        }
        for (char32_t character = 0; character < codes.size(); ++character) {
            if (codes[character] != 0) {
                alphabet.push_back(character);
                codes[character] = std::uint16_t(std::min<std::uint64_t>(alphabet.size(), layout::MaxCode));
            }
        }
    }

    std::vector<std::uint16_t> codes = std::vector<std::uint16_t>(layout::Mark); ///< By character.
    std::vector<std::uint32_t> alphabet;
    std::vector<std::uint32_t> irregular;
    std::uint64_t ideographicWords = 0;
};

/// The lists of some consecutive words, as 32-bit numbers: for each gram in the order of keys, the two
/// halves of its key, the length of its list, and the list.
using Run = std::span<const std::uint32_t>;
constexpr std::size_t RunHeader = 3;

std::uint64_t firstKey(Run run)
{
    return std::uint64_t(run[0]) << 32 | run[1];
}

/// Gathers lists in memory, and writes them out as a run whenever they have grown too large.
class Inverter
{
public:
    Inverter(const layout::Shape &shape, const Survey &survey, std::uint64_t memoryBytes,
             store::ScratchFile &file)
        : m_shape(shape)
        , m_survey(survey)
        , m_memoryBytes(memoryBytes)
        , m_file(file)
    {
    }

    void add(std::string_view word, std::uint32_t block)
    {
        const unsigned codeBits = layout::codeBits(m_survey.alphabet.size());
        const std::uint64_t mask = ~std::uint64_t(0) >> (64 - m_shape.n * codeBits);
        std::uint64_t key = 0;
        std::size_t length = 1;
        const auto push = [&](std::uint64_t code) {
            key = (key << codeBits | code) & mask;
            if (++length < m_shape.n)
                return;
            if (std::vector<std::uint32_t> &list = m_lists[key]; list.empty() || list.back() != block) {
                list.push_back(block);
                ++m_entries;
            }
        };
        for (std::size_t at = 0; at < word.size();)
            push(m_survey.codes[text::nextCharacter(word, at)]);
        for (std::uint32_t marks = 1; marks < m_shape.n; ++marks)
            push(0);

        constexpr std::uint64_t BytesPerList = 160;
        constexpr std::uint64_t BytesPerEntry = 10;
        if (m_lists.size() * BytesPerList + m_entries * BytesPerEntry > m_memoryBytes)
            flush();
    }

    /// Where each run ends in the file, in numbers.
    std::vector<std::uint64_t> finish()
    {
        flush();
        return std::move(m_runEnds);
    }

private:
    void flush()
    {
        if (m_lists.empty())
            return;
        std::vector<std::uint64_t> keys;
        for (const auto &[key, list] : m_lists)
            keys.push_back(key);
        std::ranges::sort(keys);
        for (const std::uint64_t key : keys) {
            const std::vector<std::uint32_t> &list = m_lists[key];
            m_file.append(
                std::array{std::uint32_t(key >> 32), std::uint32_t(key), std::uint32_t(list.size())});
            m_file.append(list);
        }
        m_runEnds.push_back(m_file.size() / sizeof(std::uint32_t));
        m_lists.clear();
        m_entries = 0;
    }

    const layout::Shape &m_shape;
    const Survey &m_survey;
    std::uint64_t m_memoryBytes;
    store::ScratchFile &m_file;
    absl::flat_hash_map<std::uint64_t, std::vector<std::uint32_t>> m_lists;
    std::uint64_t m_entries = 0;
    std::vector<std::uint64_t> m_runEnds;
};

/// Merges runs, which are in the order of their blocks, into the sections of lists and keys.
void writeLists(std::vector<Run> runs, succinct::GapCode code, store::FileWriter &file, store::Output &output,
                jobs::Job &job)
{
    using Head = std::pair<std::uint64_t, std::size_t>;
    std::priority_queue<Head, std::vector<Head>, std::greater<>> heads;
    for (std::size_t index = 0; index < runs.size(); ++index)
        heads.emplace(firstKey(runs[index]), index);

    store::ScratchFile keys = output.scratch();
    store::ScratchFile bounds = output.scratch();
    succinct::BitWriter bits;
    std::vector<std::uint32_t> blocks;
    file.beginSection(layout::Lists);
    while (!heads.empty()) {
        const std::uint64_t key = heads.top().first;
        for (blocks.clear(); !heads.empty() && heads.top().first == key;) {
            const std::size_t index = heads.top().second;
            heads.pop();
            Run &run = runs[index];
            const Run list = run.subspan(RunHeader, run[RunHeader - 1]);
            const bool straddles = !blocks.empty() && blocks.back() == list.front();
            blocks.insert(blocks.end(), list.begin() + straddles, list.end());
            run = run.subspan(RunHeader + list.size());
            if (!run.empty())
                heads.emplace(firstKey(run), index);
        }
        keys.appendValue(key);
        bounds.appendValue(bits.size());
        succinct::writeGamma(bits, blocks.size());
        succinct::writeGaps(bits, code, blocks);
        file.append(bits.takeFullWords());
        job.throwIfCancelled();
    }
    bounds.appendValue(bits.size());
    file.append(bits.finish());
    file.writePacked(layout::Keys, keys.map<std::uint64_t>());
    file.writePacked(layout::ListBounds, bounds.map<std::uint64_t>());
}

} // namespace

void build(const vocabulary::BuildInput &input, store::Output &output, jobs::Job &job)
{
    buildFile(input.vocabulary, input.settings, input.memoryBytes, output, std::string(layout::File), job);
}

void buildFile(const Vocabulary &vocabulary, const settings::Settings &settings, std::uint64_t memoryBytes,
               store::Output &output, const std::string &name, jobs::Job &job)
{
    const std::uint64_t words = vocabulary.wordCount();
    job.expect(words);
    const Survey survey(vocabulary, job);
    const layout::Shape shape = shapeOf(settings, 2 * survey.ideographicWords > words);

    constexpr std::uint64_t LeastWordsPerThread = 16'384;
    constexpr std::uint64_t LeastBytesPerThread = 8 << 20;
    const std::size_t threads = std::clamp<std::uint64_t>(
        std::min(words / LeastWordsPerThread, memoryBytes / LeastBytesPerThread), 1, jobs::coreCount());
    std::vector<store::ScratchFile> runFiles;
    while (runFiles.size() < threads)
        runFiles.push_back(output.scratch());
    std::vector<std::vector<std::uint64_t>> runEnds(threads);
    jobs::parallelFor(threads, [&](std::size_t thread) {
        Inverter inverter(shape, survey, memoryBytes / 2 / threads, runFiles[thread]);
        FoldedWords::Cursor cursor(vocabulary.folded(), WordId());
        for (auto rank = std::uint32_t(words * thread / threads); rank < words * (thread + 1) / threads;
             ++rank) {
            cursor.seek(shape.sorted ? WordId(rank) : vocabulary.firstSeen(rank));
            inverter.add(cursor.next(), rank / shape.blockWords);
            if (constexpr std::uint32_t Step = 4096; rank % Step == Step - 1)
                job.advance(Step);
        }
        runEnds[thread] = inverter.finish();
    });

    std::vector<Run> runs;
    for (std::size_t thread = 0; thread < threads; ++thread) {
        const Run all = runFiles[thread].map<std::uint32_t>();
        for (std::uint64_t begin = 0; const std::uint64_t end : runEnds[thread])
            runs.push_back(all.first(end).subspan(std::exchange(begin, end)));
    }
    store::FileWriter file = output.create(name);
    file.writeValue(layout::Parameters, shape);
    file.beginSection(layout::Padded);
    file.writePacked(layout::Alphabet, survey.alphabet);
    file.writePacked(layout::Irregular, survey.irregular);
    writeLists(std::move(runs), shape.code, file, output, job);
    file.finish();
}

std::uint64_t estimateBytes(std::uint64_t textBytes, const settings::Settings &settings)
{
    // Fitted to English word lists: the lists' share of the words for n = 2, 3, 4 in blocks of one, how
    // it falls with the size of blocks, and a table of grams that grows more slowly than the words.
    const layout::Shape shape = shapeOf(settings);
    const std::size_t row = shape.n - layout::MinGramLength;
    const double share = std::array{0.40, 0.58, 0.70}[row] * (shape.sorted ? 1 : 1.5);
    const double lists =
        double(textBytes) * share * std::pow(shape.blockWords, -std::array{0.42, 0.28, 0.20}[row]);
    const double table =
        std::array{900.0, 1200.0, 700.0}[row] * std::pow(double(textBytes), std::array{0.1, 0.25, 0.44}[row]);
    return std::uint64_t(lists + table);
}

} // namespace gramscope::lexicon
