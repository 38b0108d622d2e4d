#pragma once

#include <QString>

#include <array>
#include <cstdint>

namespace gramscope::analysis {

enum class Keyness { LogLikelihood, ChiSquared, LogRatio, SimpleMaths };

/// From "ll", "chi2", "log-ratio" or "simple-maths". Throws Error::Kind::Usage.
Keyness parseKeyness(const QString &name);

/// Of a word with counts a and b among c and d running words; docs/comparing.md has the formulas.
double keyness(Keyness measure, std::array<std::uint64_t, 2> counts, std::array<std::uint64_t, 2> words);

} // namespace gramscope::analysis
