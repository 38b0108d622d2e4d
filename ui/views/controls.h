#pragma once

#include <QSpinBox>

/// Shorthands for the controls above a table.
namespace gramscope::ui {

inline constexpr int LargestSpinValue = 9'999'999;

inline QSpinBox *makeSpinBox(const char *name, int least, int most)
{
    auto *box = new QSpinBox;
    box->setObjectName(name);
    box->setRange(least, most);
    return box;
}

/// Leaves what the user is typing alone, and emits nothing.
inline void showValue(QSpinBox *box, std::uint64_t value)
{
    const QSignalBlocker blocker(box);
    if (std::uint64_t(box->value()) != value)
        box->setValue(int(std::min<std::uint64_t>(value, LargestSpinValue)));
}

} // namespace gramscope::ui
