#include "ui/library/exportbundledialog.h"

#include "engine/bundle/bundle.h"
#include "engine/corpus/maintenance.h"
#include "ui/common/format.h"
#include "ui/common/plaintext.h"
#include "ui/library/pathedit.h"

#include <QDir>
#include <QFormLayout>
#include <QLineEdit>
#include <QPlainTextEdit>
#include <QPushButton>

namespace gramscope::ui {

ExportBundleDialog::ExportBundleDialog(const corpus::CorpusPtr &corpus, QWidget *parent)
    : CorpusDialog(tr("Export bundle"), parent)
    , m_corpusPath(corpus->path())
    , m_title(new QLineEdit(corpus->info().about.title))
    , m_description(new QPlainTextEdit(corpus->info().about.description))
    , m_licence(new QLineEdit(corpus->info().about.licence))
{
    const QString stem = corpus::folderNameFor(m_title->text()).chopped(corpus::CorpusSuffix.size());
    m_place = new PathEdit(PathEdit::Target::Bundle, QDir::home().filePath(stem + bundle::BundleSuffix));
    m_title->setObjectName("title");
    m_licence->setObjectName("licence");
    m_description->setTabChangesFocus(true);

    auto *form = new QFormLayout;
    form->addRow(tr("&Title:"), m_title);
    form->addRow(tr("&Description:"), m_description);
    form->addRow(tr("&Licence:"), m_licence);
    form->addRow(tr("&File:"), m_place);
    body()->addLayout(form);
    resizeInCharacters(90, 18);

    QPushButton *button = addButton("export", tr("&Export"), [this] { checkPlace(); });
    const auto enable = [this, button] {
        button->setEnabled(!m_title->text().trimmed().isEmpty() && !m_place->path().isEmpty());
    };
    connect(m_title, &QLineEdit::textChanged, this, enable);
    connect(m_place, &PathEdit::changed, this, enable);
}

void ExportBundleDialog::checkPlace()
{
    QString path = m_place->path();
    if (!path.endsWith(bundle::BundleSuffix))
        path += bundle::BundleSuffix;
    loader().run([path](jobs::Job &) { return QFileInfo::exists(path); },
                 [this, path](bool exists) {
                     if (exists)
                         confirm(this, tr("Replace this bundle?"), path, tr("Replace"),
                                 [this, path] { pack(path); });
                     else
                         pack(path);
                 });
}

void ExportBundleDialog::pack(const QString &bundlePath)
{
    const corpus::About about{m_title->text().trimmed(), m_description->toPlainText(), m_licence->text()};
    worker().run(
        [corpusPath = m_corpusPath, bundlePath, about](jobs::Job &job) {
            bundle::pack(corpusPath, bundlePath, job, about);
            return std::uint64_t(QFileInfo(bundlePath).size());
        },
        [this, bundlePath](std::uint64_t size) {
            accept();
            showInformation(parentWidget(), tr("The bundle is ready, and takes %1.").arg(formatBytes(size)),
                            bundlePath);
        });
}

} // namespace gramscope::ui
