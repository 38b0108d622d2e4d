#include "ui/library/sharingbutton.h"

#include "engine/corpus/corpus.h"
#include "engine/settings/readingfile.h"
#include "ui/common/jobdialog.h"
#include "ui/library/library.h"
#include "ui/settingsform/valuetitle.h"

#include <QFileDialog>
#include <QMenu>

namespace gramscope::ui {

SharingButton::SharingButton(std::function<settings::Settings()> current, QWidget *parent)
    : QPushButton(tr("Same Settings"), parent)
    , m_current(std::move(current))
{
    setObjectName("sameSettings");
    setAutoDefault(false);
    setToolTip(tr("Read files and cut words as another corpus does, or as a colleague does"));
    setMenu(new QMenu(this));
    menu()->addAction(tr("Take from a &Corpus…"), this, [this] { take(true); });
    menu()->addAction(tr("Take from a &File…"), this, [this] { take(false); });
    menu()->addAction(tr("&Save as a File…"), this, &SharingButton::save);
}

void SharingButton::take(bool fromCorpus)
{
    auto *dialog = new QFileDialog(this, text(), fromCorpus ? libraryFolder() : QString());
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->setFileMode(fromCorpus ? QFileDialog::Directory : QFileDialog::ExistingFile);
    connect(dialog, &QFileDialog::fileSelected, this, [this, fromCorpus](const QString &path) {
        JobDialog::run(
            this, text(), tr("The settings could not be read."),
            [path, fromCorpus](jobs::Job &) {
                return fromCorpus ? corpus::readInfo(path).settings : settings::loadReading(path);
            },
            [this, path](const settings::Settings &other) {
                const settings::Settings own = settings::withReadingOf(m_current(), other);
                const QString name = QFileInfo(path).fileName();
                const QString changes = changeTitle({}, settings::withReadingOf({}, other));
                Q_EMIT taken(own, changes.isEmpty()
                                      ? tr("The settings are those of %1.").arg(name)
                                      : tr("The settings are those of %1. %2").arg(name, changes));
            });
    });
    dialog->open();
}

void SharingButton::save()
{
    auto *dialog = new QFileDialog(this, text());
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->setAcceptMode(QFileDialog::AcceptSave);
    dialog->setDefaultSuffix(QStringLiteral("json"));
    dialog->selectFile(QStringLiteral("gramscope-settings.json"));
    connect(dialog, &QFileDialog::fileSelected, this, [this](const QString &path) {
        JobDialog::run(
            this, text(), tr("The settings could not be saved."),
            [path, settings = m_current()](jobs::Job &) { settings::saveReading(path, settings); },
            [this, path] {
                Q_EMIT taken(m_current(),
                             tr("The settings were saved as %1.").arg(QFileInfo(path).fileName()));
            });
    });
    dialog->open();
}

} // namespace gramscope::ui
