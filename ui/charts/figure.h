#pragma once

#include "engine/jobs/runner.h"

#include <QWidget>

class QLabel;
class QToolButton;

namespace gramscope::analysis {
class TableWriter;
}

namespace gramscope::ui {

/// A picture of measured data under a title, which can be exported as PNG, SVG and CSV.
class Figure : public QWidget
{
    Q_OBJECT

public:
    /// The suffix names the format. The file is written in the background; a failure is shown in a box.
    void exportTo(const QString &path);

Q_SIGNALS:
    void exported(const QString &path);

protected:
    /// The data, as a value that another thread can write.
    struct Table
    {
        QStringList columns;
        std::function<void(analysis::TableWriter &)> fill;
    };

    explicit Figure(QWidget *parent);

    void setBody(QWidget *body);
    void setTitle(const QString &title);
    void setExportable(bool exportable);

    virtual void paintBody(QPainter &painter, const QRect &area) const = 0;
    virtual Table table() const = 0;

private:
    void askForPath(const QString &filter, const QString &suffix);
    void paintPage(QPaintDevice &device) const;
    QByteArray toSvg() const;
    QImage toImage() const;

    QLabel *m_title;
    QToolButton *m_export;
};

} // namespace gramscope::ui
