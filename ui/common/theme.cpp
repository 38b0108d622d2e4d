#include "ui/common/theme.h"

#include <QApplication>
#include <QToolTip>

#include <array>

namespace gramscope::ui {

namespace {

QPalette makePalette(const QColor &window, const QColor &base, const QColor &button, const QColor &text,
                     const QColor &link)
{
    QPalette palette(button, window);
    for (const auto role :
         {QPalette::WindowText, QPalette::Text, QPalette::ButtonText, QPalette::ToolTipText}) {
        palette.setColor(role, text);
        palette.setColor(QPalette::Disabled, role, blend(text, window, 0.55F));
    }
    palette.setColor(QPalette::Base, base);
    palette.setColor(QPalette::Disabled, QPalette::Base, window);
    palette.setColor(QPalette::AlternateBase, blend(base, text, 0.03F));
    palette.setColor(QPalette::ToolTipBase, base);
    palette.setColor(QPalette::PlaceholderText, blend(text, base, 0.45F));
    palette.setColor(QPalette::Highlight, QColor(0x2a6fc0));
    palette.setColor(QPalette::HighlightedText, Qt::white);
    palette.setColor(QPalette::Link, link);
    palette.setColor(QPalette::LinkVisited, link);
    return palette;
}

} // namespace

void applyTheme(Theme theme)
{
    // Without a desktop that has colours of its own, Qt falls back on pure blue links and plain grey.
    static const bool desktopHasColours =
        QApplication::palette().color(QPalette::Link) != QColor(Qt::blue) || isDark(QApplication::palette());

    // A palette in which nothing is set resolves to that of the desktop.
    QPalette palette;
    if (theme == Theme::Light || (theme == Theme::System && !desktopHasColours))
        palette = makePalette(0xf3f4f6, 0xffffff, 0xf6f7f9, 0x1c2128, 0x1b5fa8);
    else if (theme == Theme::Dark)
        palette = makePalette(0x2b2f36, 0x1d2025, 0x30353d, 0xe4e7eb, 0x7db7f5);
    QApplication::setPalette(palette);
    if (theme == Theme::Dark) {
        // Fusion gives a menu the colour of a table, and an outline that would not show either.
        QPalette ofMenus = palette;
        ofMenus.setColor(QPalette::Base, QColor(0x3a404a));
        QApplication::setPalette(ofMenus, "QMenu");
        // Fusion outlines a box in a shade darker than the window, which would not show.
        palette.setColor(QPalette::Window, QColor(0x9aa2ad));
        QApplication::setPalette(palette, "QCheckBox");
    }
    QToolTip::setPalette(QApplication::palette());
}

bool isDark(const QPalette &palette)
{
    return palette.color(QPalette::Base).lightness() < 128;
}

QColor seriesColour(int index, const QPalette &palette)
{
    using Series = std::array<QRgb, SeriesColourCount>;
    constexpr Series onLight{0x0072b2, 0xc45500, 0x00835f, 0xb0538b, 0xa87400, 0x3d9bd1, 0x4d4d4d, 0x8a8300};
    constexpr Series onDark{0x56b4e9, 0xf5924e, 0x35c99f, 0xe39bc4, 0xf0c23c, 0x7f95f0, 0xc4c4c4, 0xf0e442};
    return (isDark(palette) ? onDark : onLight)[std::size_t(index) % SeriesColourCount];
}

QColor mutedColour(const QPalette &palette)
{
    return blend(palette.color(QPalette::Text), palette.color(QPalette::Base), 0.35F);
}

QColor ruleColour(const QPalette &palette)
{
    return blend(palette.color(QPalette::Text), palette.color(QPalette::Base), 0.84F);
}

QColor errorColour(const QPalette &palette)
{
    return isDark(palette) ? QColor(0xff8f87) : QColor(0xb3261e);
}

QColor markColour(const QPalette &palette)
{
    return isDark(palette) ? QColor(0x574a16) : QColor(0xffefad);
}

QColor currentMarkColour(const QPalette &palette)
{
    return isDark(palette) ? QColor(0x96590a) : QColor(0xffbe55);
}

QColor blend(const QColor &from, const QColor &to, float share)
{
    const auto mix = [share](float a, float b) { return a + (b - a) * share; };
    return QColor::fromRgbF(mix(from.redF(), to.redF()), mix(from.greenF(), to.greenF()),
                            mix(from.blueF(), to.blueF()));
}

} // namespace gramscope::ui
