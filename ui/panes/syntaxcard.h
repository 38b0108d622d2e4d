#pragma once

#include <QScrollArea>

namespace gramscope::ui {

struct PaneProfile;

/// Teaches a pane's queries by examples that can be clicked.
class SyntaxCard : public QScrollArea
{
    Q_OBJECT

public:
    explicit SyntaxCard(const PaneProfile &profile, QWidget *parent = nullptr);

    QSize sizeHint() const override;

Q_SIGNALS:
    void examplePicked(const QString &query);
};

} // namespace gramscope::ui
