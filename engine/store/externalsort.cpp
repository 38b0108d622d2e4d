#include "engine/store/externalsort.h"

#include "engine/jobs/parallel.h"
#include "engine/platform/memory.h"
#include "engine/succinct/gallop.h"

#include <hwy/contrib/sort/vqsort.h>

#include <queue>
#include <stdexcept>

namespace gramscope::store {

namespace {

using Limbs = std::span<const std::uint64_t>;

/// Keeps each call of the vector sort, which cannot be cancelled, under a quarter of a second.
constexpr std::size_t MaxSliceRecords = 8 << 20;

static_assert(__STDCPP_DEFAULT_NEW_ALIGNMENT__ >= alignof(hwy::uint128_t));

bool isBefore(const std::uint64_t *a, const std::uint64_t *b, std::size_t limbs)
{
    while (--limbs > 0 && a[limbs] == b[limbs]) {
    }
    return a[limbs] < b[limbs];
}

/// Memory for a record while it is sorted.
std::size_t sortingBytes(std::size_t limbs)
{
    return limbs <= 2 ? 8 * limbs : 16 * limbs + sizeof(hwy::uint128_t);
}

/// The vector sort takes 128 bits at most, so it gets each record's top 96 bits and its number.
void sortWideRecords(std::span<std::uint64_t> records, std::size_t limbs)
{
    constexpr std::uint64_t NumberMask = UINT32_MAX;
    const std::vector<std::uint64_t> unsorted(records.begin(), records.end());
    std::vector<hwy::uint128_t> keys(records.size() / limbs);
    for (std::size_t i = 0; i < keys.size(); ++i) {
        const std::uint64_t *top = &unsorted[(i + 1) * limbs - 2];
        keys[i] = {.lo = (top[0] & ~NumberMask) | i, .hi = top[1]};
    }
    hwy::Sorter()(keys.data(), keys.size(), hwy::SortAscending());

    const auto recordOf = [&](const hwy::uint128_t &key) { return &unsorted[(key.lo & NumberMask) * limbs]; };
    for (auto first = keys.begin(); first != keys.end();) {
        const auto last = std::find_if(first + 1, keys.end(), [&](const hwy::uint128_t &key) {
            return key.hi != first->hi || (key.lo ^ first->lo) > NumberMask;
        });
        if (last - first > 1)
            std::sort(first, last,
                      [&](auto &a, auto &b) { return isBefore(recordOf(a), recordOf(b), limbs); });
        first = last;
    }
    for (std::size_t i = 0; i < keys.size(); ++i)
        std::copy_n(recordOf(keys[i]), limbs, &records[i * limbs]);
}

void sortRecords(std::span<std::uint64_t> records, std::size_t limbs)
{
    if (limbs == 1)
        hwy::Sorter()(records.data(), records.size(), hwy::SortAscending());
    else if (limbs == 2)
        hwy::Sorter()(reinterpret_cast<hwy::uint128_t *>(records.data()), records.size() / 2,
                      hwy::SortAscending());
    else
        sortWideRecords(records, limbs);
}

/// Takes from the front of each run, such that nothing taken comes after anything left. The piece has at
/// most `records` records, or two for each run if that is more. It is empty only if the runs are.
std::vector<Limbs> cutPiece(std::vector<Limbs> &runs, std::size_t limbs, std::size_t records)
{
    std::erase_if(runs, [](Limbs run) { return run.empty(); });
    if (runs.empty())
        return {};

    // First take whole strides, those that end lowest; then from each run what precedes the last of them.
    const std::size_t stride = std::max<std::size_t>(1, records / (2 * runs.size())) * limbs;
    std::vector<std::size_t> taken(runs.size());
    const auto strideEnd = [&](std::size_t run) { return std::min(taken[run] + stride, runs[run].size()); };
    const auto lastOfStride = [&](std::size_t run) { return &runs[run][strideEnd(run) - limbs]; };
    const auto endsLater = [&](std::size_t a, std::size_t b) {
        return isBefore(lastOfStride(b), lastOfStride(a), limbs);
    };
    std::priority_queue<std::size_t, std::vector<std::size_t>, decltype(endsLater)> lowest(endsLater);
    for (std::size_t run = 0; run < runs.size(); ++run)
        lowest.push(run);

    const std::uint64_t *bound = nullptr;
    for (std::size_t strides = 0; strides < runs.size(); ++strides) {
        const std::size_t run = lowest.top();
        lowest.pop();
        bound = lastOfStride(run);
        taken[run] = strideEnd(run);
        if (taken[run] < runs[run].size())
            lowest.push(run);
    }

    std::vector<Limbs> piece;
    for (std::size_t run = 0; run < runs.size(); ++run) {
        const auto precedesBound = [&](std::size_t record) {
            return isBefore(&runs[run][record * limbs], bound, limbs);
        };
        const std::size_t cut =
            limbs * succinct::bisect(taken[run] / limbs, strideEnd(run) / limbs, precedesBound);
        if (cut > 0)
            piece.push_back(runs[run].first(cut));
        runs[run] = runs[run].subspan(cut);
    }
    return piece;
}

std::vector<std::uint64_t> merged(const std::vector<Limbs> &piece, std::size_t limbs)
{
    std::size_t size = 0;
    for (const Limbs part : piece)
        size += part.size();
    std::vector<std::uint64_t> records;
    records.reserve(size);
    for (const Limbs part : piece)
        records.insert(records.end(), part.begin(), part.end());
    if (piece.size() > 1)
        sortRecords(records, limbs);
    return records;
}

} // namespace

RecordFormat::RecordFormat(const std::vector<std::uint64_t> &maxima)
{
    const auto widthOf = [](std::uint64_t maximum) { return unsigned(std::bit_width(maximum | 1)); };
    std::size_t bits = 0;
    for (const std::uint64_t maximum : maxima)
        bits += widthOf(maximum);
    m_limbs = succinct::divideRoundingUp(bits, 64);
    if (maxima.size() > m_fields.size() || m_limbs > Record().size())
        throw std::length_error("record too wide");

    auto offset = unsigned(64 * m_limbs);
    for (std::size_t field = 0; field < maxima.size(); ++field) {
        const unsigned width = widthOf(maxima[field]);
        offset -= width;
        m_fields[field] = {.mask = ~std::uint64_t(0) >> (64 - width),
                           .limb = offset / 64,
                           .shift = offset % 64,
                           .straddles = offset % 64 + width > 64};
    }
}

ExternalSort::ExternalSort(const RecordFormat &format, std::uint64_t expected, Budget budget,
                           const Output &output, const jobs::Job &job)
    : m_limbs(format.limbs())
    , m_budget(budget)
    , m_output(output)
    , m_job(job)
    // An eighth of the memory is left for the pieces.
    , m_capacity(m_limbs
                 * std::max<std::uint64_t>(
                     16, std::min(expected, budget.memoryBytes / 8 * 7 / sortingBytes(m_limbs))))
    , m_buffer(std::make_unique_for_overwrite<std::uint64_t[]>(m_capacity + Record().size()))
{
    platform::preferHugePages(bytesOf(std::span(m_buffer.get(), m_capacity)));
}

std::vector<Limbs> ExternalSort::sortSlices()
{
    constexpr std::size_t MinSliceRecords = 1 << 14;
    const std::size_t records = m_size / m_limbs;
    const std::size_t rounds = succinct::divideRoundingUp(records, m_budget.threads * MaxSliceRecords);
    std::vector<Limbs> slices(std::min(rounds * m_budget.threads, records / MinSliceRecords + 1));
    const auto sortSlice = [&](std::size_t i) {
        m_job.throwIfCancelled();
        const std::span slice(&m_buffer[records * i / slices.size() * m_limbs],
                              &m_buffer[records * (i + 1) / slices.size() * m_limbs]);
        sortRecords(slice, m_limbs);
        slices[i] = slice;
    };
    jobs::parallelFor(slices.size(), sortSlice, m_budget.threads);
    return slices;
}

void ExternalSort::spill()
{
    if (!m_spilled)
        m_spilled = m_output.scratch();
    for (const Limbs run : sortSlices()) {
        m_job.throwIfCancelled();
        m_spilled->append(run);
        m_runSizes.push_back(run.size());
    }
    m_size = 0;
}

void ExternalSort::drainPieces(const std::function<void(Limbs)> &visit)
{
    std::vector<Limbs> runs;
    std::uint64_t freeBytes = m_budget.memoryBytes / 8;
    if (m_spilled) {
        spill();
        m_buffer.reset();
        freeBytes = m_budget.memoryBytes / 2;
        Limbs rest = m_spilled->map<std::uint64_t>();
        for (const std::size_t size : m_runSizes) {
            runs.push_back(rest.first(size));
            rest = rest.subspan(size);
        }
    } else {
        runs = sortSlices();
    }

    // Pieces outgrow the cache only to spare the disk a seek for every few records.
    const std::size_t records = std::min(std::max<std::size_t>(1 << 16, runs.size() << 13),
                                         freeBytes / m_budget.threads / sortingBytes(m_limbs));
    while (!runs.empty()) {
        std::vector<std::vector<Limbs>> pieces;
        while (pieces.size() < 32 * m_budget.threads && !runs.empty())
            pieces.push_back(cutPiece(runs, m_limbs, records));
        const auto merge = [&](std::size_t i) {
            m_job.throwIfCancelled();
            return merged(pieces[i], m_limbs);
        };
        jobs::orderedPipeline(pieces.size(), merge, visit, m_budget.threads);
    }
    m_buffer.reset();
    m_spilled.reset();
}

} // namespace gramscope::store
