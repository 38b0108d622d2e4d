#include "ui/wizard/sourcespage.h"

#include "ui/common/plaintext.h"
#include "ui/library/sharingbutton.h"
#include "ui/library/sourcelist.h"

#include <QBoxLayout>
#include <QLabel>

namespace gramscope::ui {

SourcesPage::SourcesPage(BuildPlan &plan)
    : PlanPage(plan, tr("Sources"), tr("Add the files and folders to search, or drop them here."))
{
    auto *sources = new SourceList(plan.inputs);
    QLabel *formats = mutedLabel(
        tr("Gramscope reads plain text, DOCX, ODT, EPUB, PDF, HTML, XML and TEI, CSV, JSON Lines, CoNLL-U, "
           "vertical text, Leipzig corpora, word lists and n-gram counts, also inside archives."));
    formats->setWordWrap(true);
    auto *layout = new QVBoxLayout(this);
    layout->addWidget(sources, 1);
    layout->addWidget(formats);

    auto *sharing = new SharingButton([this] { return this->plan().settings; });
    QLabel *origin = mutedLabel();
    auto *row = new QHBoxLayout;
    row->addWidget(sharing);
    row->addWidget(origin, 1);
    layout->addLayout(row);
    connect(sharing, &SharingButton::taken, this,
            [this, origin](const settings::Settings &settings, const QString &sentence) {
                this->plan().settings = settings;
                origin->setText(sentence);
            });

    plan.inputs = sources->paths();
    connect(sources, &SourceList::changed, this, [this, sources] {
        this->plan().inputs = sources->paths();
        Q_EMIT completeChanged();
    });
}

} // namespace gramscope::ui
