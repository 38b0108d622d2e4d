#include "ui/library/openbundledialog.h"

#include "engine/bundle/bundle.h"
#include "ui/common/plaintext.h"
#include "ui/library/library.h"
#include "ui/library/pathedit.h"

#include <QFormLayout>
#include <QLabel>
#include <QPlainTextEdit>
#include <QPushButton>

namespace gramscope::ui {

OpenBundleDialog::OpenBundleDialog(QString bundlePath, QWidget *parent)
    : CorpusDialog(tr("Open bundle"), parent)
    , m_bundlePath(std::move(bundlePath))
    , m_form(new QFormLayout)
    , m_folder(new PathEdit(PathEdit::Target::Folder, libraryFolder()))
    , m_unpack(addButton("unpack", tr("&Unpack and open"), [this] { unpack(); }))
{
    m_form->addRow(tr("Unpack &into:"), m_folder);
    body()->addLayout(m_form);
    resizeInCharacters(90, 16);
    m_unpack->setEnabled(false);
    loader().run([path = m_bundlePath](jobs::Job &job) { return bundle::readInfo(path, job); },
                 [this](const corpus::Info &info) { showInfo(info); });
}

void OpenBundleDialog::showInfo(const corpus::Info &info)
{
    m_title = info.about.title;
    // A stranger's text may be of any length, so it scrolls.
    QStringList paragraphs{info.about.title, info.about.description};
    if (!info.about.licence.isEmpty())
        paragraphs << tr("Licence: %1").arg(info.about.licence);
    paragraphs.removeAll(QString());
    auto *about = new QPlainTextEdit(paragraphs.join(u"\n\n"));
    about->setAccessibleName(tr("Description"));
    about->setReadOnly(true);
    m_form->insertRow(0, about);
    m_form->insertRow(1, wrappedLabel(describeSize(info)));
    m_unpack->setEnabled(true);
    m_unpack->setFocus();
    connect(m_folder, &PathEdit::changed, this,
            [this] { m_unpack->setEnabled(!m_folder->path().isEmpty()); });
}

void OpenBundleDialog::unpack()
{
    worker().run(
        [bundlePath = m_bundlePath, folder = m_folder->path(), title = m_title](jobs::Job &job) {
            const QString path = vacantCorpusPath(folder, title);
            bundle::unpack(bundlePath, path, job);
            return corpus::Corpus::open(path);
        },
        [this](const corpus::CorpusPtr &corpus) {
            accept();
            Q_EMIT corpusReady(corpus);
        });
}

} // namespace gramscope::ui
