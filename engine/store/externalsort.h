#pragma once

#include "engine/jobs/job.h"
#include "engine/store/output.h"

#include <memory>

namespace gramscope::store {

/// One unsigned number of up to 256 bits, lowest limb first.
using Record = std::array<std::uint64_t, 4>;

/// Packs fields into as few limbs as hold them, so that records sort by the first field, then the next.
class RecordFormat
{
public:
    /// The largest value of each field, of which there are at most eight.
    explicit RecordFormat(const std::vector<std::uint64_t> &maxima);

    std::size_t limbs() const { return m_limbs; }

    /// The field must still be zero.
    void put(Record &record, std::size_t field, std::uint64_t value) const
    {
        const Field &place = m_fields[field];
        record[place.limb] |= value << place.shift;
        if (place.straddles)
            record[place.limb + 1] |= value >> (64 - place.shift);
    }

    std::uint64_t get(const std::uint64_t *record, std::size_t field) const
    {
        const Field &place = m_fields[field];
        std::uint64_t value = record[place.limb] >> place.shift;
        if (place.straddles)
            value |= record[place.limb + 1] << (64 - place.shift);
        return value & place.mask;
    }

private:
    struct Field
    {
        std::uint64_t mask = 0;
        unsigned limb = 0;
        unsigned shift = 0;
        bool straddles = false;
    };

    std::array<Field, 8> m_fields;
    std::size_t m_limbs = 0;
};

/// Sorts any number of records in bounded memory. One thread adds them, then drains them once.
///
/// Whenever memory is full, it is sorted in slices, which go to a scratch file as runs. Draining cuts
/// all runs at the same keys into pieces that fit the cache. Vector sorting beats a merge through a heap,
/// so the pieces are simply sorted again, on all threads.
class ExternalSort
{
public:
    struct Budget
    {
        std::uint64_t memoryBytes = 0;
        std::size_t threads = 1;
    };

    /// `expected` only saves memory if the records are few. The output and the job must outlive the sort.
    ExternalSort(const RecordFormat &format, std::uint64_t expected, Budget budget, const Output &output,
                 const jobs::Job &job);

    void add(const Record &record)
    {
        if (m_size == m_capacity) [[unlikely]]
            spill();
        // Copying a whole record is quicker than copying its limbs; the buffer has room for the excess.
        std::memcpy(&m_buffer[m_size], &record, sizeof record);
        m_size += m_limbs;
    }

    /// Calls `visit(const std::uint64_t *record)` in rising order, one call at a time but on any thread.
    template<typename Visit>
    void drain(Visit visit)
    {
        drainPieces([&, limbs = m_limbs](Limbs piece) {
            for (std::size_t at = 0; at < piece.size(); at += limbs)
                visit(&piece[at]);
        });
    }

private:
    using Limbs = std::span<const std::uint64_t>;

    std::vector<Limbs> sortSlices();
    void spill();
    void drainPieces(const std::function<void(Limbs)> &visit);

    std::size_t m_limbs;
    Budget m_budget;
    const Output &m_output;
    const jobs::Job &m_job;
    std::size_t m_capacity; ///< In limbs, like the sizes below.
    std::size_t m_size = 0;
    std::unique_ptr<std::uint64_t[]> m_buffer;
    std::optional<ScratchFile> m_spilled;
    std::vector<std::size_t> m_runSizes;
};

} // namespace gramscope::store
