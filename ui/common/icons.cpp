#include "ui/common/icons.h"

#include <QApplication>
#include <QFile>
#include <QIconEngine>
#include <QPainter>
#include <QPalette>
#include <QPixmapCache>
#include <QSvgRenderer>

namespace gramscope::ui {

namespace {

class TintedIconEngine : public QIconEngine
{
public:
    explicit TintedIconEngine(QString resource)
        : m_resource(std::move(resource))
    {
    }

    QIconEngine *clone() const override { return new TintedIconEngine(m_resource); }

    void paint(QPainter *painter, const QRect &rect, QIcon::Mode mode, QIcon::State state) override
    {
        const int side = std::min(rect.width(), rect.height());
        QRect square(0, 0, side, side);
        square.moveCenter(rect.center());
        painter->drawPixmap(square,
                            pixmap(square.size() * painter->device()->devicePixelRatio(), mode, state));
    }

    QPixmap pixmap(const QSize &size, QIcon::Mode mode, QIcon::State) override
    {
        const QString colour =
            QApplication::palette()
                .color(mode == QIcon::Disabled ? QPalette::Disabled : QPalette::Active,
                       mode == QIcon::Selected ? QPalette::HighlightedText : QPalette::Text)
                .name();
        const int side = std::min(size.width(), size.height());
        const QString key = m_resource + colour + QString::number(side);
        QPixmap result;
        QFile file(m_resource);
        if (side <= 0 || QPixmapCache::find(key, &result) || !file.open(QIODevice::ReadOnly))
            return result;

        result = QPixmap(side, side);
        result.fill(Qt::transparent);
        QPainter painter(&result);
        QSvgRenderer(file.readAll().replace("currentColor", colour.toLatin1())).render(&painter);
        painter.end();
        QPixmapCache::insert(key, result);
        return result;
    }

private:
    QString m_resource;
};

} // namespace

QIcon icon(QAnyStringView name)
{
    return QIcon(new TintedIconEngine(QStringLiteral(":/icons/actions/%1.svg").arg(name.toString())));
}

QIcon applicationIcon()
{
    return QIcon(QStringLiteral(":/icons/gramscope.svg"));
}

} // namespace gramscope::ui
