#include "engine/ingest/measure.h"

#include "engine/ingest/filereader.h"
#include "engine/ingest/inputsettings.h"
#include "engine/text/marks.h"
#include "engine/text/sentences.h"
#include "engine/text/tokenizer.h"
#include "engine/text/utf8.h"

#include <absl/container/flat_hash_map.h>

#include <map>

namespace gramscope::ingest {

namespace {

/// Counts distinct things by their hashes, of which it keeps a share that halves as they come.
class DistinctCounter
{
public:
    /// Each thing has one weight.
    void add(std::uint64_t hash, std::size_t weight = 1)
    {
        constexpr std::size_t MostKept = 1 << 15;
        if (hash > m_highest)
            return;
        if (const auto [place, isNew] = m_kept.try_emplace(hash, Seen{weight}); !isNew)
            place->second.isRepeated = true;
        if (m_kept.size() > MostKept) {
            m_highest /= 2;
            absl::erase_if(m_kept, [this](const auto &entry) { return entry.first > m_highest; });
        }
    }

    struct Totals
    {
        double distinct = 0;
        double repeated = 0;
        double weight = 0;
    };

    Totals totals() const
    {
        const double each = double(UINT64_MAX) / double(m_highest);
        Totals sums;
        for (const auto &[hash, seen] : m_kept) {
            sums.distinct += each;
            sums.repeated += seen.isRepeated ? each : 0;
            sums.weight += each * double(seen.weight);
        }
        return sums;
    }

private:
    struct Seen
    {
        std::size_t weight = 0;
        bool isRepeated = false;
    };

    absl::flat_hash_map<std::uint64_t, Seen> m_kept;
    std::uint64_t m_highest = UINT64_MAX;
};

struct TimeIsUp : std::exception
{
};

class MeasuringSink : public Sink
{
public:
    MeasuringSink(text::Tokenizer tokenizer, QDeadlineTimer patience)
        : m_tokenizer(tokenizer)
        , m_patience(patience)
    {
    }

    void beginDocument(std::string_view name, const Fields &fields) override
    {
        ++m_seen.documents;
        m_seen.labelBytes += double(name.size());
        for (const Field &field : fields)
            m_seen.labelBytes += double(field.name.size() + field.value.size() + 6);
    }

    void appendText(std::string_view text) override
    {
        constexpr std::size_t PieceBytes = 64 << 10;
        for (std::size_t size = 0; !text.empty(); text.remove_prefix(size)) {
            size = std::max<std::size_t>(text::characterStart(text, std::min(text.size(), PieceBytes)), 1);
            if (m_text.append(text.substr(0, size)).size() >= PieceBytes)
                cutText();
        }
    }

    void appendToken(std::string_view text, std::span<const Annotation> annotation) override
    {
        ++m_seen.statedTokens;
        m_seen.statedValues += double(annotation.size());
        appendText(text);
    }

    void addBoundary(Boundary) override { }

    void endDocument() override
    {
        cutText();
        m_inSentence = 0;
    }

    void addCount(std::span<const std::string_view>, std::uint64_t) override { }
    void addNote(const Note &) override { }

    /// Of so many times the text that it has seen.
    std::optional<TextMeasures> scaled(double times) const
    {
        const TextMeasures now = seen();
        if (now.words == 0)
            return std::nullopt;
        TextMeasures all = now;
        for (const auto figure : {&TextMeasures::bytes, &TextMeasures::characters, &TextMeasures::documents,
                                  &TextMeasures::labelBytes, &TextMeasures::words, &TextMeasures::marks,
                                  &TextMeasures::statedTokens, &TextMeasures::statedValues})
            all.*figure *= times;

        // Heaps's law: these grow as a power of the words, which is taken from the last doublings.
        const TextMeasures &before = m_doublings[0];
        for (const auto figure : {&TextMeasures::distinctWords, &TextMeasures::distinctWordBytes,
                                  &TextMeasures::ngrams, &TextMeasures::repeatedNgrams}) {
            const double power = before.*figure > 0 ? std::log(now.*figure / before.*figure)
                                                          / std::log(now.words / before.words)
                                                    : 1;
            all.*figure *= std::pow(times, std::clamp(power, 0.5, 1.1));
        }
        return all;
    }

private:
    TextMeasures seen() const
    {
        TextMeasures now = m_seen;
        const DistinctCounter::Totals words = m_distinctWords.totals();
        const DistinctCounter::Totals ngrams = m_ngrams.totals();
        now.distinctWords = words.distinct;
        now.distinctWordBytes = words.weight;
        now.ngrams = ngrams.distinct;
        now.repeatedNgrams = ngrams.repeated;
        return now;
    }

    void cutText()
    {
        m_seen.bytes += double(m_text.size());
        m_seen.characters += double(text::characterCount(m_text));
        m_words.clear();
        m_marks.clear();
        m_tokenizer.split(m_text, m_words);
        std::size_t end = 0;
        for (const std::string_view word : m_words) {
            const auto start = std::size_t(word.data() - m_text.data());
            if (const std::string_view gap(m_text.data() + end, word.data()); gap != " ") {
                text::splitMarks(gap, m_marks);
                if (text::followsSentenceEnd(m_text, start, m_tokenizer.rules().edition))
                    m_inSentence = 0;
            }
            addWord(word);
            end = start + word.size();
        }
        text::splitMarks(std::string_view(m_text).substr(end), m_marks);
        m_seen.words += double(m_words.size());
        m_seen.marks += double(m_marks.size());
        m_text.clear();

        if (m_seen.words > 2 * m_doublings[1].words)
            m_doublings = {m_doublings[1], seen()};
        if (m_patience.hasExpired() && m_seen.words > 0)
            throw TimeIsUp();
    }

    static std::uint64_t mixed(std::uint64_t hash) { return (hash ^ hash >> 29) * 0xbf58476d1ce4e5b9; }

    void addWord(std::string_view word)
    {
        std::uint64_t hash = 0;
        for (const char byte : word)
            hash = (hash + std::uint8_t(text::asciiLower(byte))) * 0x9e3779b97f4a7c15;
        hash = mixed(hash);
        m_distinctWords.add(hash, word.size());
        m_inSentence = std::min(m_inSentence + 1, m_endingHere.size());
        for (std::size_t length = m_inSentence; length-- > 0;)
            m_ngrams.add(m_endingHere[length] =
                             length == 0 ? hash : mixed(3 * m_endingHere[length - 1] + hash));
    }

    text::Tokenizer m_tokenizer;
    QDeadlineTimer m_patience;
    std::string m_text; ///< Not yet cut.
    std::vector<std::string_view> m_words;
    std::vector<std::string_view> m_marks;
    std::array<std::uint64_t, 5> m_endingHere{}; ///< The hashes of the n-grams that end with the last word.
    std::size_t m_inSentence = 0;
    DistinctCounter m_distinctWords;
    DistinctCounter m_ngrams;
    TextMeasures m_seen;
    std::array<TextMeasures, 2> m_doublings;
};

} // namespace

std::optional<TextMeasures> measure(const QStringList &inputs, const Estimate &whole,
                                    const settings::Settings &settings, QDeadlineTimer patience,
                                    const jobs::Job &job)
{
    constexpr std::size_t MostFiles = 20'000;
    const Options options = optionsFrom(settings);
    std::multimap<std::size_t, DiskFile> shuffled;
    const auto consider = [&](const DiskFile &file) {
        shuffled.emplace(std::hash<std::string>()(file.name), file);
        if (shuffled.size() > MostFiles)
            shuffled.erase(std::prev(shuffled.end()));
    };
    walkFolders(inputs, options, job, consider, [](const Note &) {});

    MeasuringSink sink(text::Tokenizer(text::WordRules::from(settings)), patience);
    FileReader reader(whole);
    jobs::Job reading(job.stopToken());
    const auto readEntry = [&](const Entry &entry, Stream &bytes) {
        Reading file(entry.name, entry.plainName, options, sink, reading);
        reader.read(entry, bytes, file);
    };
    ContainerWalk containers(options, reading, readEntry, [](const Note &) {});
    try {
        for (const auto &[hash, file] : shuffled)
            containers.walk(file);
    } catch (const TimeIsUp &) {
        // The rest is taken to be like this.
    }
    return sink.scaled(
        std::max(1.0, double(whole.storedBytes) / double(std::max<std::uint64_t>(reading.unitsDone(), 1))));
}

} // namespace gramscope::ingest
