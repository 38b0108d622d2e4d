#pragma once

#include "engine/core/cell.h"
#include "engine/jobs/job.h"

#include <functional>
#include <memory>
#include <stop_token>

namespace gramscope::query {

/// What a search may take, and how it is stopped.
struct Effort
{
    /// For work that reads through a subcorpus.
    jobs::Job job() const { return watcher ? watcher->nested() : jobs::Job(stop); }

    std::stop_token stop;
    std::size_t threads = 1;
    jobs::Job *watcher = nullptr; ///< Is told of its progress.
};

using RowVisitor = std::function<void(std::span<const Cell>)>;

/// One page of the rows that a query finds, whatever its kind.
class Answer
{
public:
    /// Figures by the names that they have in JSON.
    using Facts = std::vector<std::pair<const char *, Cell>>;

    virtual ~Answer() = default;

    /// Of all pages.
    virtual std::uint64_t total() const = 0;
    /// The cells are those of Kind::columns().
    virtual void forEachRow(const RowVisitor &visit) const = 0;

    /// Further totals.
    virtual Facts sums() const { return {}; }
    /// How the index went about it, which depends on its settings and may take time to tell.
    virtual Facts remarks() { return {}; }
};

using AnswerPtr = std::unique_ptr<Answer>;

/// An answer that holds an index's own, which has `total` and `rows`.
template<typename Found>
class AnswerOf : public Answer
{
public:
    explicit AnswerOf(Found found)
        : found(std::move(found))
    {
    }

    std::uint64_t total() const override { return found.total; }

    Found found;
};

/// For a caller that knows the kind, and wants more of its rows than their cells.
template<typename Found>
Found unwrap(AnswerPtr answer)
{
    return std::move(dynamic_cast<AnswerOf<Found> &>(*answer).found);
}

} // namespace gramscope::query
