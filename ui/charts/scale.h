#pragma once

#include "ui/charts/plot.h"

namespace gramscope::ui {

/// Lays the values of one axis along a straight line, and picks round ones to label.
///
/// A row or a bin has its number as its position. Otherwise bars start at position 0.
class Scale
{
public:
    struct Tick
    {
        double position = 0;
        QString label;
    };

    struct Fit
    {
        double least = 0; ///< Above 0 on a logarithmic axis.
        double most = 1;
        int ticks = 5; ///< The most that have room.
        bool fromZero = false; ///< For lengths, which mislead on any other linear axis.
        double headroom = 0; ///< The share of the axis to keep free beyond the greatest value.
    };

    Scale() = default;
    Scale(Plot::Axis axis, const Fit &fit);

    double position(double value) const;
    double valueAt(double position) const;

    double start() const { return m_start; }
    double end() const { return m_end; }
    const std::vector<Tick> &ticks() const { return m_ticks; }

private:
    void fitRows();
    void fitBins(const Fit &fit);
    void fitPercentiles(const Fit &fit);
    void fitLogarithmic(const Fit &fit);
    void fitLinear(const Fit &fit);
    void addTick(double value);

    Plot::Axis m_axis;
    double m_origin = 1; ///< The value at position 0 of a logarithmic axis.
    double m_start = 0;
    double m_end = 1;
    std::vector<Tick> m_ticks;
};

} // namespace gramscope::ui
