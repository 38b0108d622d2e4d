#pragma once

#include <QLayout>

#include <memory>

namespace gramscope::ui {

/// A row of controls that wraps where it is too narrow, as it may be with large text or long
/// translations. An expanding widget takes what is left of its line.
class FlowLayout : public QLayout
{
public:
    explicit FlowLayout(QWidget *parent = nullptr);

    /// Adds a control after its label; the two stay on one line. Returns the pair.
    QWidget *addLabelled(const QString &label, QWidget *control);

    void addItem(QLayoutItem *item) override;
    int count() const override { return int(m_items.size()); }
    QLayoutItem *itemAt(int index) const override;
    QLayoutItem *takeAt(int index) override;

    Qt::Orientations expandingDirections() const override { return {}; }
    bool hasHeightForWidth() const override { return true; }
    int heightForWidth(int width) const override;
    QSize minimumSize() const override;
    QSize sizeHint() const override;
    void setGeometry(const QRect &rect) override;

private:
    struct Line
    {
        std::vector<QLayoutItem *> items;
        QSize size{0, 0};
    };

    std::vector<Line> breakLines(int width) const;

    std::vector<std::unique_ptr<QLayoutItem>> m_items;
};

} // namespace gramscope::ui
