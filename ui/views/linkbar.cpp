#include "ui/views/linkbar.h"

#include "ui/common/buttons.h"
#include "ui/common/icons.h"
#include "ui/common/plaintext.h"
#include "ui/models/place.h"

#include <QAction>
#include <QBoxLayout>
#include <QLabel>
#include <QToolButton>

namespace gramscope::ui {

LinkBar::LinkBar(QWidget *parent)
    : QWidget(parent)
    , m_note(mutedLabel())
{
    m_note->setObjectName("note");
    m_note->setWordWrap(true);
    m_note->setMinimumWidth(1);
    auto *layout = new QHBoxLayout(this);
    layout->setContentsMargins(2, 0, 0, 0);
    layout->setSpacing(2);
    layout->addWidget(m_note, 1);

    const auto add = [&](Link link, const char *name, const char *iconName, const QString &text) {
        auto *action = new QAction(icon(iconName), text, this);
        action->setObjectName(name);
        connect(action, &QAction::triggered, this, [this, link] { Q_EMIT followed(link); });
        QToolButton *button = m_buttons[link] = flatButton(action);
        button->setMinimumWidth(button->sizeHint().height());
        layout->addWidget(button);
    };
    add(Link::Read, "read", "book", tr("Read"));
    add(Link::Concordance, "concordance", "substring", tr("Concordance"));
    add(Link::OtherSide, "otherSide", "substring", tr("Lines in the reference"));
    add(Link::Collocates, "collocates", "collocates", tr("Collocates"));
    add(Link::Dispersion, "dispersion", "dispersion", tr("Dispersion"));
    add(Link::Ngrams, "ngrams", "ngram", tr("N-grams"));

    // The table above keeps its height as buttons come and go.
    layout->addStrut(m_buttons[Link::Read]->sizeHint().height());
    showRow(nullptr, nullptr);
}

void LinkBar::showRow(const ResultRow *row, const corpus::Corpus *corpus)
{
    const qsizetype words = row ? row->words.size() : 0;
    for (const auto &[link, button] : m_buttons) {
        if (link == Link::Read)
            button->setVisible(row && row->hit);
        else if (link == Link::OtherSide)
            button->setVisible(row && row->otherLines);
        else if (link == Link::Concordance && row && row->lines)
            button->setVisible(true);
        else if (link == Link::Ngrams)
            button->setVisible(words > 0 && words < 5 && !row->areValues && corpus->has(IndexKind::Ngram));
        else
            button->setVisible(words > 0 && !corpus->info().counted);
    }
    const QString note = !row        ? tr("Select a row to see where it leads.")
                         : words > 0 ? joinWords(row->words)
                                     : row->note;
    m_note->setText(note.size() > 300 ? note.left(300) + u'…' : note);
    m_note->setToolTip(row ? plainToolTip(row->note) : QString());
}

QList<QAction *> LinkBar::links() const
{
    QList<QAction *> offered;
    for (const auto &[link, button] : m_buttons) {
        if (!button->isHidden())
            offered << button->defaultAction();
    }
    return offered;
}

} // namespace gramscope::ui
