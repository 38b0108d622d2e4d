#include "ui/models/rowsource.h"

#include "ui/common/background.h"

namespace gramscope::ui {

ResultRows RowSource::pick(std::span<const std::uint64_t> numbers, jobs::Job &job) const
{
    ResultRows some;
    for (const std::uint64_t number : numbers)
        some.push_back(std::move(rows({number, 1}, job).at(0)));
    return some;
}

ResultRows RowSource::pickForSorting(std::span<const std::uint64_t> numbers, std::size_t column,
                                     jobs::Job &job) const
{
    ResultRows some = pick(numbers, job);
    if (hasSlowCells() && column + 1 == columns().size())
        complete(some, job);
    return some;
}

void RowSource::forEach(const Visitor &visit, jobs::Job &job) const
{
    job.expect(size());
    forEachIn({0, size()}, visit, job);
}

void RowSource::forEachIn(Page range, const Visitor &visit, jobs::Job &job) const
{
    const std::uint64_t end = std::min(range.end(), size());
    for (std::uint64_t first = range.first; first < end; first += BatchSize) {
        ResultRows batch = rows({first, std::min<std::uint64_t>(BatchSize, end - first)}, job);
        complete(batch, job);
        visit(batch);
        job.advance(batch.size());
    }
}

Result::Result(RowSourcePtr source, ResultRows firstPage, std::optional<double> micros)
    : source(releasedInBackground(std::move(source)))
    , firstPage(std::move(firstPage))
    , micros(micros)
{
}

Result::Result(RowSourcePtr source, std::optional<double> micros, jobs::Job &job)
    : Result(std::move(source), {}, micros)
{
    firstPage = this->source->rows({0, std::min(RowSource::PageSize, this->source->size())}, job);
}

} // namespace gramscope::ui
