#include "ui/panes/syntaxcard.h"

#include "ui/common/buttons.h"
#include "ui/common/fonts.h"
#include "ui/common/plaintext.h"

#include <QBoxLayout>
#include <QLabel>

namespace gramscope::ui {

SyntaxCard::SyntaxCard(const query::Guide &guide, QWidget *parent)
    : QScrollArea(parent)
{
    setAccessibleName(tr("Examples"));
    setBackgroundRole(QPalette::Base);
    setWidgetResizable(true);
    setFocusPolicy(Qt::NoFocus);

    QLabel *purpose = wrappedLabel(guide.purpose);
    emphasise(purpose, 1.15);
    auto *column = new QVBoxLayout;
    column->addStretch(1);
    column->addWidget(purpose);
    column->addWidget(mutedLabel(tr("Try an example:")));
    for (const query::Guide::Example &example : guide.examples) {
        auto *button = new LinkButton(example.query, example.meaning);
        connect(button, &QPushButton::clicked, this,
                [this, query = example.query] { Q_EMIT examplePicked(query); });
        column->addWidget(button);
    }
    column->addStretch(2);

    auto *page = new QWidget;
    auto *centred = new QHBoxLayout(page);
    centred->addStretch(1);
    centred->addLayout(column, 2);
    centred->addStretch(1);
    setWidget(page);
}

QSize SyntaxCard::sizeHint() const
{
    return {widget()->sizeHint().width() + 2 * frameWidth(), 0};
}

} // namespace gramscope::ui
