#include "engine/analysis/keyness.h"

#include "engine/core/choice.h"

#include <cmath>

namespace gramscope::analysis {

Keyness parseKeyness(const QString &name)
{
    return Keyness(placeAmong(QStringLiteral("ll chi2 log-ratio simple-maths").split(u' '), name,
                              QStringLiteral("measure")));
}

double keyness(Keyness measure, std::array<std::uint64_t, 2> counts, std::array<std::uint64_t, 2> words)
{
    const auto a = double(counts[0]);
    const auto b = double(counts[1]);
    const auto c = double(words[0]);
    const auto d = double(words[1]);
    const auto cell = [&](double seen, double size) {
        return seen > 0 ? seen * std::log(seen * (c + d) / (size * (a + b))) : 0;
    };
    switch (measure) {
    case Keyness::LogLikelihood:
        return 2 * (cell(a, c) + cell(b, d));
    case Keyness::ChiSquared:
        return (c + d) * (a * d - b * c) * (a * d - b * c) / (c * d * (a + b) * std::max(c + d - a - b, 1.0));
    case Keyness::LogRatio:
        return std::log2(std::max(a, 0.5) / c / (std::max(b, 0.5) / d));
    case Keyness::SimpleMaths:
        return (1e6 * a / c + 1) / (1e6 * b / d + 1);
    }
    Q_UNREACHABLE();
}

} // namespace gramscope::analysis
