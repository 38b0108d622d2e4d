#pragma once

#include "ui/charts/figure.h"

namespace gramscope::ui {

/// A word among its companions. The stronger stand nearer on a thicker line, each on the side where it mostly
/// occurs, and the commoner are larger.
class WordGraph : public Figure
{
    Q_OBJECT

public:
    struct Companion
    {
        QString word;
        double score = 0;
        std::uint64_t before = 0;
        std::uint64_t after = 0;
    };

    explicit WordGraph(QWidget *parent = nullptr);

    /// The strongest first.
    void setWords(const QString &centre, std::vector<Companion> companions);
    /// In this widget's coordinates.
    QPoint placeOf(std::size_t companion) const;

Q_SIGNALS:
    /// By a click, or by the arrow keys and Enter.
    void wordActivated(const QString &word);

protected:
    void paintBody(QPainter &painter, const QRect &area) const override;
    Table table() const override;
    bool eventFilter(QObject *watched, QEvent *event) override;

private:
    QPointF placeIn(const QRect &area, std::size_t companion) const;
    double strengthOf(const Companion &companion) const;
    std::optional<std::size_t> companionAt(QPointF point) const;
    bool pressKey(int key);
    void pointAt(std::optional<std::size_t> companion);

    QWidget *m_canvas;
    QString m_centre;
    std::vector<Companion> m_companions;
    std::optional<std::size_t> m_pointed;
};

} // namespace gramscope::ui
