#include "ui/charts/scale.h"

#include <algorithm>
#include <cmath>

namespace gramscope::ui {

namespace {

/// The least of 1, 2 and 5 times a power of ten that is at least `value`.
double roundStep(double value)
{
    const double decade = std::pow(10, std::floor(std::log10(value)));
    for (const double multiple : {1, 2, 5}) {
        if (multiple * decade >= value)
            return multiple * decade;
    }
    return 10 * decade;
}

} // namespace

Scale::Scale(Plot::Axis axis, const Fit &fit)
    : m_axis(std::move(axis))
{
    if (!m_axis.rows.isEmpty())
        fitRows();
    else if (!m_axis.edges.empty())
        fitBins(fit);
    else if (m_axis.unit == Plot::Unit::Percentile)
        fitPercentiles(fit);
    else if (m_axis.logarithmic)
        fitLogarithmic(fit);
    else
        fitLinear(fit);
}

double Scale::position(double value) const
{
    if (!m_axis.rows.isEmpty())
        return double(m_axis.rows.size() - 1) - value;
    if (const std::vector<double> &edges = m_axis.edges; !edges.empty()) {
        const auto above = std::upper_bound(edges.begin() + 1, edges.end() - 1, value);
        const double within = (value - above[-1]) / (above[0] - above[-1]);
        return double(above - edges.begin()) - 1.5 + std::clamp(within, 0.0, 1.0);
    }
    if (m_axis.unit == Plot::Unit::Percentile)
        return -std::log10(1 - value);
    return m_axis.logarithmic ? std::log10(std::max(value / m_origin, 1.0)) : value;
}

double Scale::valueAt(double position) const
{
    position = std::clamp(position, m_start, m_end);
    if (!m_axis.rows.isEmpty())
        return double(m_axis.rows.size() - 1) - position;
    if (const std::vector<double> &edges = m_axis.edges; !edges.empty()) {
        const std::size_t bin = std::min(std::size_t(position - m_start), edges.size() - 2);
        return std::lerp(edges[bin], edges[bin + 1], position - m_start - double(bin));
    }
    if (m_axis.unit == Plot::Unit::Percentile)
        return 1 - std::pow(10, -position);
    return m_axis.logarithmic ? m_origin * std::pow(10, position) : position;
}

void Scale::fitRows()
{
    m_start = -0.5;
    m_end = double(m_axis.rows.size()) - 0.5;
    for (qsizetype row = m_axis.rows.size(); row-- > 0;)
        m_ticks.push_back({position(double(row)), m_axis.rows[row]});
}

void Scale::fitBins(const Fit &fit)
{
    const std::size_t bins = m_axis.edges.size() - 1;
    m_start = -0.5;
    m_end = double(bins) - 0.5;
    const int least = int(std::ceil(std::log10(m_axis.edges.front())));
    const int most = int(std::floor(std::log10(m_axis.edges.back())));
    const int step = (most - least) / (fit.ticks + 1) + 1;
    for (int power = most - (most - least) / step * step; power <= most; power += step)
        addTick(std::pow(10, power));
}

void Scale::fitPercentiles(const Fit &fit)
{
    m_end = std::max(position(fit.most), 1.0) + 0.05;
    addTick(0.5);
    for (int nines = 1; nines <= m_end; ++nines) {
        addTick(1 - std::pow(10, -nines));
        if (nines == 1 && m_end > position(0.95) && fit.ticks > 2 * m_end)
            addTick(0.95);
    }
}

void Scale::fitLogarithmic(const Fit &fit)
{
    // Bars start a little below 1, so that a count of 1 still shows.
    const double margin = std::max(std::pow(fit.most / fit.least, 0.05), 1.15);
    m_origin = fit.fromZero ? 0.6 : fit.least / margin;
    m_end = std::max(position(fit.most * margin), 0.5) / (1 - fit.headroom);

    const double ticksPerDecade = fit.ticks / m_end;
    const std::vector<double> multiples = ticksPerDecade >= 8   ? std::vector<double>{1, 1.5, 2, 3, 5, 7}
                                          : ticksPerDecade >= 3 ? std::vector<double>{1, 2, 5}
                                          : ticksPerDecade >= 2 ? std::vector<double>{1, 3}
                                                                : std::vector<double>{1};
    const int step = int(std::ceil(1 / ticksPerDecade));
    for (int power = int(std::floor(std::log10(m_origin))); std::pow(10, power) <= valueAt(m_end); ++power) {
        for (const double multiple : multiples) {
            const double value = multiple * std::pow(10, power);
            const bool fraction = m_axis.unit == Plot::Unit::Count && value != std::floor(value);
            if (power % step == 0 && value >= m_origin && position(value) <= m_end && !fraction)
                addTick(value);
        }
    }
}

void Scale::fitLinear(const Fit &fit)
{
    const double margin = std::max((fit.most - fit.least) * 0.1, fit.most * 0.05);
    m_start = fit.fromZero ? 0 : std::max(fit.least - margin, 0.0);
    m_end = fit.most > 0 ? fit.most + margin : 1;
    if (m_axis.unit == Plot::Unit::Year) {
        const double room = std::max((fit.most - fit.least) * 0.02, 0.05);
        m_start = fit.least - room;
        m_end = fit.most + room;
    }
    m_end = m_start + (m_end - m_start) / (1 - fit.headroom);

    const bool whole = m_axis.unit == Plot::Unit::Count || m_axis.unit == Plot::Unit::Bytes;
    const double step = std::max(roundStep((m_end - m_start) / fit.ticks), whole ? 1.0 : 0.0);
    for (auto steps = std::int64_t(std::ceil(m_start / step)); double(steps) * step <= m_end; ++steps)
        addTick(double(steps) * step);
}

void Scale::addTick(double value)
{
    m_ticks.push_back({position(value), formatTick(value, m_axis.unit)});
}

} // namespace gramscope::ui
