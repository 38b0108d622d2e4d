#pragma once

#include "engine/substring/answer.h"
#include "engine/substring/foldedtext.h"
#include "engine/substring/kernels.h"

namespace gramscope::substring {

/// A query, ready to be compared with text.
class Needle
{
public:
    /// Of text that is normalised and not empty.
    Needle(std::string text, bool matchCase, text::Folding folding);

    bool matchCase() const { return m_matchCase; }
    text::Folding folding() const { return m_folding; }

    /// What the index is asked for, which knows no case.
    std::string_view folded() const { return m_folded; }

    /// What a FoldedText with the same matchCase holds at a match.
    std::string_view sought() const { return m_matchCase ? m_cased : m_folded; }

    /// Turns offsets in the folded form of `text` into those in `text` at which the needle stands, in
    /// any order. After the text succinct::KernelSlack bytes can be read.
    void keepMatches(Positions &starts, std::string_view text, const ShiftMap &shifts) const;

private:
    bool standsAt(std::string_view text, std::size_t at) const;
    Positions takeShifted(Positions &starts, ShiftMap shifts) const;

    bool m_matchCase;
    text::Folding m_folding;
    std::string m_cased;
    std::string m_folded;
    Probe m_probe;
    bool m_probeIsExact;
};

/// Throws Error::Kind::Query if it is empty or too long.
std::string normalisedQuery(const std::string &typed);

std::string foldForSearch(std::string_view text, text::Folding folding);

} // namespace gramscope::substring
