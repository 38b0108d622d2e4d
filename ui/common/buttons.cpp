#include "ui/common/buttons.h"

#include "ui/common/plaintext.h"
#include "ui/common/theme.h"

#include <QKeyEvent>
#include <QPainter>
#include <QStyle>
#include <QToolButton>

namespace gramscope::ui {

namespace {

constexpr QMargins LinkMargins(8, 4, 8, 4);
constexpr QMargins CardMargins(12, 9, 12, 9);

} // namespace

QToolButton *flatButton(QAction *action, Qt::ToolButtonStyle style)
{
    auto *button = new QToolButton;
    button->setDefaultAction(action);
    button->setObjectName(action->objectName());
    button->setAccessibleName(action->iconText());
    button->setToolButtonStyle(style);
    button->setAutoRaise(true);
    button->setFocusPolicy(Qt::TabFocus);
    return button;
}

LinkButton::LinkButton(const QString &text, QString detail, QWidget *parent)
    : QPushButton(plainMenuText(text), parent)
    , m_text(text.simplified())
    , m_detail(std::move(detail))
{
    setAttribute(Qt::WA_Hover);
    setCursor(Qt::PointingHandCursor);
    setFocusPolicy(Qt::TabFocus);
    setAccessibleDescription(m_detail);
}

QSize LinkButton::sizeHint() const
{
    const QFontMetrics metrics = fontMetrics();
    const int width = std::max(metrics.horizontalAdvance(m_text), metrics.horizontalAdvance(m_detail)) + 2;
    return m_detail.isEmpty() ? QSize(width, metrics.height()).grownBy(LinkMargins)
                              : QSize(width + iconRoom(), 2 * metrics.height() + 2).grownBy(CardMargins);
}

QSize LinkButton::minimumSizeHint() const
{
    return sizeHint().boundedTo({24 * fontMetrics().averageCharWidth(), QWIDGETSIZE_MAX});
}

int LinkButton::iconRoom() const
{
    return icon().isNull() ? 0 : fontMetrics().height() * 3 / 2 + CardMargins.left();
}

void LinkButton::paintEvent(QPaintEvent *)
{
    QPainter painter(this);
    painter.setRenderHint(QPainter::Antialiasing);
    const QColor accent = palette().color(QPalette::Link);
    const bool card = !m_detail.isEmpty();
    const float tint = isDown() ? 0.26F : (underMouse() ? 0.09F : 0.F) + (card ? 0.F : 0.09F);
    painter.setPen(hasFocus() ? QPen(accent) : card ? QPen(ruleColour(palette())) : QPen(Qt::NoPen));
    painter.setBrush(blend(palette().color(QPalette::Base), accent, tint));
    painter.drawRoundedRect(QRectF(rect()).adjusted(0.5, 0.5, -0.5, -0.5), 5, 5);

    const auto mirrored = [this](const QRect &part) {
        return QStyle::visualRect(layoutDirection(), rect(), part);
    };
    QRect content = rect().marginsRemoved(card ? CardMargins : LinkMargins);
    if (!icon().isNull()) {
        icon().paint(&painter,
                     mirrored({content.topLeft(), QSize(iconRoom() - CardMargins.left(), content.height())}));
        content.setLeft(content.left() + iconRoom());
    }
    const auto write = [&](const QString &text, const QColor &colour, Qt::Alignment alignment) {
        painter.setPen(colour);
        painter.drawText(mirrored(content), int(QStyle::visualAlignment(layoutDirection(), alignment)),
                         fontMetrics().elidedText(text, Qt::ElideMiddle, content.width()));
    };
    write(m_text, accent, card ? Qt::AlignLeading | Qt::AlignTop : Qt::AlignCenter);
    write(m_detail, mutedColour(palette()), Qt::AlignLeading | Qt::AlignBottom);
}

void LinkButton::keyPressEvent(QKeyEvent *event)
{
    if (event->key() == Qt::Key_Return || event->key() == Qt::Key_Enter)
        click();
    else
        QPushButton::keyPressEvent(event);
}

} // namespace gramscope::ui
