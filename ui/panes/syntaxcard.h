#pragma once

#include "engine/query/kind.h"

#include <QScrollArea>

namespace gramscope::ui {

/// Teaches a pane's queries by examples that can be clicked.
class SyntaxCard : public QScrollArea
{
    Q_OBJECT

public:
    explicit SyntaxCard(const query::Guide &guide, QWidget *parent = nullptr);

    QSize sizeHint() const override;

Q_SIGNALS:
    void examplePicked(const QString &query);
};

} // namespace gramscope::ui
