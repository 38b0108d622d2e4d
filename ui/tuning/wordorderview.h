#pragma once

#include "engine/ngram/trace.h"

#include <QWidget>

namespace gramscope::ui {

/// Draws an n-gram's slots as they were typed, over the same slots in the order of the chosen trie.
class WordOrderView : public QWidget
{
    Q_OBJECT

public:
    explicit WordOrderView(QWidget *parent = nullptr);

    void setDescent(const ngram::Descent &descent);

    QSize sizeHint() const override;

protected:
    void paintEvent(QPaintEvent *event) override;

private:
    ngram::Descent m_descent;
};

} // namespace gramscope::ui
