#pragma once

#include "ui/models/resultrow.h"

#include <QElapsedTimer>

namespace gramscope::ui {

/// An answer of any size, which gives its rows a page at a time. Immutable, for any thread, but
/// whatever takes a job reads the corpus and so is not for the GUI thread.
class RowSource
{
public:
    static constexpr std::uint64_t PageSize = 50;

    using Visitor = std::function<void(const ResultRows &)>;

    virtual ~RowSource() = default;

    virtual std::vector<ResultColumn> columns() const = 0;
    virtual std::uint64_t size() const = 0;

    /// Such as "1,234 hits".
    virtual QString summary() const = 0;

    /// How the query was read, where that is not plain from the query itself.
    virtual QString reading() const { return {}; }

    /// Whether there were hits that the view's own controls left without a row.
    virtual bool isNarrowed() const { return false; }

    /// Whether these rows stand in for an answer that has others between them.
    virtual bool hasGaps() const { return false; }

    /// The page lies within size().
    virtual ResultRows rows(Page page, jobs::Job &job) const = 0;

    /// That in which they come.
    virtual RowOrder order() const { return {}; }
    /// The rows of these numbers. A source that searches for each page should hold all rows for this.
    virtual ResultRows pick(std::span<const std::uint64_t> numbers, jobs::Job &job) const;
    /// The same with no more than that column, their hits and their lines.
    virtual ResultRows pickForSorting(std::span<const std::uint64_t> numbers, std::size_t column,
                                      jobs::Job &job) const;

    /// Whether rows() leaves the last cells empty, since they take long, for complete() to fill in.
    virtual bool hasSlowCells() const { return false; }
    virtual void complete(ResultRows &, jobs::Job &) const { }

    /// Visits all rows, complete and in order, in batches.
    virtual void forEach(const Visitor &visit, jobs::Job &job) const;

    /// The same for some rows.
    void forEachIn(Page range, const Visitor &visit, jobs::Job &job) const;

protected:
    /// The rows that forEach() gives at a time.
    static constexpr std::size_t BatchSize = 1000;

    template<typename Row>
    static std::vector<Row> picked(const std::vector<Row> &all, std::span<const std::uint64_t> numbers)
    {
        std::vector<Row> some;
        for (const std::uint64_t number : numbers)
            some.push_back(all.at(number));
        return some;
    }

    /// For a forEach() that has all of the engine's rows at hand: `convert` makes those of a batch.
    template<typename Row, typename Convert>
    void visitInBatches(const std::vector<Row> &all, Convert convert, const Visitor &visit,
                        jobs::Job &job) const
    {
        job.expect(all.size());
        for (std::size_t first = 0; first < all.size(); first += BatchSize) {
            ResultRows batch =
                convert(std::span(all).subspan(first, std::min(BatchSize, all.size() - first)));
            complete(batch, job);
            visit(batch);
            job.advance(batch.size());
        }
    }
};

using RowSourcePtr = std::shared_ptr<const RowSource>;

/// An answer that is ready to be shown.
struct Result
{
    Result() = default;
    Result(RowSourcePtr source, ResultRows firstPage, std::optional<double> micros);

    /// Fetches the first page itself.
    Result(RowSourcePtr source, std::optional<double> micros, jobs::Job &job);

    RowSourcePtr source; ///< Safe for the GUI thread to drop.
    ResultRows firstPage;
    std::optional<double> micros; ///< What the engine took to answer.
    bool fromIndex = false; ///< The time is that of an index's first page, not of an analysis.
    bool preview = false; ///< Only the first rows, while the whole answer is being made.
};

class Stopwatch
{
public:
    Stopwatch() { m_timer.start(); }

    double micros() const { return double(m_timer.nsecsElapsed()) / 1000; }

private:
    QElapsedTimer m_timer;
};

} // namespace gramscope::ui
