#include "ui/views/notice.h"

#include "ui/common/buttons.h"
#include "ui/common/fonts.h"
#include "ui/common/plaintext.h"

#include <QBoxLayout>
#include <QLabel>

namespace gramscope::ui {

Notice::Notice(QWidget *parent)
    : QFrame(parent)
    , m_title(wrappedLabel())
    , m_explanation(mutedLabel())
    , m_offers(new QVBoxLayout)
{
    setFrameShape(StyledPanel);
    setBackgroundRole(QPalette::Base);
    setAutoFillBackground(true);
    emphasise(m_title, 1.3);
    m_explanation->setObjectName("explanation");
    m_explanation->setWordWrap(true);

    auto *layout = new QVBoxLayout(this);
    layout->setContentsMargins(48, 12, 48, 12);
    layout->setSpacing(10);
    layout->addStretch(2);
    for (QLabel *label : {m_title, m_explanation}) {
        label->setAlignment(Qt::AlignHCenter);
        label->setMinimumWidth(1);
        layout->addWidget(label);
    }
    layout->addLayout(m_offers);
    layout->addStretch(3);
}

void Notice::setText(const QString &title, const QString &explanation)
{
    m_title->setText(title);
    m_explanation->setText(explanation);
    while (const std::unique_ptr<QLayoutItem> item{m_offers->takeAt(0)}) {
        item->widget()->hide();
        item->widget()->deleteLater();
    }
}

void Notice::offer(const QString &label, std::function<void()> action)
{
    auto *button = new LinkButton(label);
    connect(button, &QPushButton::clicked, this, std::move(action));
    m_offers->addWidget(button, 0, Qt::AlignHCenter);
}

} // namespace gramscope::ui
