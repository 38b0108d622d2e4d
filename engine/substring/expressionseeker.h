#pragma once

#include "engine/regex/pieces.h"
#include "engine/substring/expressionscanner.h"
#include "engine/substring/seeker.h"

#include <deque>

namespace gramscope::substring {

/// Finds a regular expression around the places of its literal pieces. If it has none, or they are too
/// common, it reads the text on all cores.
class ExpressionSeeker : public Seeker
{
public:
    /// Throws Error::Kind::Query. The shards tell which pieces are rare.
    ExpressionSeeker(const Query &query, const std::deque<ShardIndex> &shards, text::Folding folding,
                     std::stop_token stop);

    void search(const ShardIndex &shard, Pager &pager) override;
    void scan(std::string_view text, Pager &pager) override;
    std::uint64_t costIn(const ShardIndex &shard) override;

private:
    std::uint64_t costOfPieces(const ShardIndex &shard) const;
    std::uint64_t costOfReading(const ShardIndex &shard) const;
    std::vector<std::uint64_t> placesOfPieces(const ShardIndex &shard) const;

    text::Folding m_folding;
    std::stop_token m_stop;
    std::optional<text::Easing> m_easing;
    regex::Expression m_expression;
    std::deque<ExpressionScanner> m_scanners; ///< One for each thread.
    regex::Pieces m_pieces;
};

} // namespace gramscope::substring
