#pragma once

#include <QFrame>

#include <functional>

class QLabel;
class QVBoxLayout;

namespace gramscope::ui {

/// Stands where results would: says why there are none, and offers what to do.
class Notice : public QFrame
{
    Q_OBJECT

public:
    explicit Notice(QWidget *parent = nullptr);

    /// Also takes the offers away.
    void setText(const QString &title, const QString &explanation);
    void offer(const QString &label, std::function<void()> action);

private:
    QLabel *m_title;
    QLabel *m_explanation;
    QVBoxLayout *m_offers;
};

} // namespace gramscope::ui
