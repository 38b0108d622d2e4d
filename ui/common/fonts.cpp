#include "ui/common/fonts.h"

#include <QApplication>
#include <QWidget>

#include <cmath>

namespace gramscope::ui {

namespace {

constexpr const char *FontScaleProperty = "gramscopeFontScale";

double pointsOf(const QFont &font)
{
    return font.pointSizeF() > 0 ? font.pointSizeF() : QFontInfo(font).pointSizeF();
}

} // namespace

void applyTextSize(int steps)
{
    static const double desktopPoints = pointsOf(QApplication::font());
    QFont font = QApplication::font();
    font.setPointSizeF(desktopPoints * std::pow(1.1, std::clamp(steps, SmallestTextSize, LargestTextSize)));
    if (font == QApplication::font())
        return;
    QApplication::setFont(font);
    for (QWidget *widget : QApplication::allWidgets()) {
        if (const QVariant scale = widget->property(FontScaleProperty); scale.isValid())
            emphasise(widget, scale.toDouble(), widget->font().weight());
    }
}

void emphasise(QWidget *widget, double scale, QFont::Weight weight)
{
    QFont font = widget->font();
    font.setPointSizeF(pointsOf(QApplication::font()) * scale);
    font.setWeight(weight);
    widget->setFont(font);
    widget->setProperty(FontScaleProperty, scale);
}

} // namespace gramscope::ui
