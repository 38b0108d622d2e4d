#include "ui/library/librarydialog.h"

#include "engine/corpus/maintenance.h"
#include "ui/common/format.h"
#include "ui/common/plaintext.h"
#include "ui/common/texttable.h"
#include "ui/library/library.h"

#include <QBoxLayout>
#include <QCollator>
#include <QDir>
#include <QInputDialog>
#include <QLabel>
#include <QPushButton>

namespace gramscope::ui {

namespace {

struct Shelved
{
    QString path;
    TextTable::Row row;
};

TextTable::Row shelfRow(const QString &path)
{
    try {
        const corpus::Info info = corpus::readInfo(path);
        QStringList indexes;
        for (const IndexKind kind : info.indexes)
            indexes << indexTitle(kind);
        return {{info.about.title, info.counted ? QString() : formatCount(info.documents),
                 formatCount(info.words), formatBytes(info.totalBytes), indexes.join(u", "),
                 QDir::toNativeSeparators(path)},
                {},
                {info.documents, info.words, info.totalBytes}};
    } catch (const Error &error) {
        return {{QFileInfo(path).completeBaseName(),
                 {},
                 {},
                 {},
                 error.message(),
                 QDir::toNativeSeparators(path)}};
    }
}

std::vector<Shelved> listCorpora(QStringList paths)
{
    for (const QFileInfo &folder : QDir(libraryFolder()).entryInfoList(QDir::Dirs | QDir::NoDotAndDotDot))
        paths << folder.filePath();
    std::vector<Shelved> found;
    QStringList seen;
    for (const QString &path : paths) {
        // The window knows its corpus by the path without links.
        const QString canonical = QFileInfo(path).canonicalFilePath();
        if (corpus::isCorpus(path) && !seen.contains(canonical))
            found.push_back({canonical, shelfRow(path)});
        seen << canonical;
    }
    std::ranges::stable_sort(found, QCollator(),
                             [](const Shelved &entry) { return entry.row.cells.front(); });
    return found;
}

} // namespace

LibraryDialog::LibraryDialog(QStringList otherPaths, QWidget *parent)
    : CorpusDialog(tr("Library"), parent)
    , m_otherPaths(std::move(otherPaths))
    , m_table(new TextTable(tr("Corpora"), {{tr("Name")},
                                            {tr("Documents"), true},
                                            {tr("Words"), true},
                                            {tr("Size"), true},
                                            {tr("Indexes")},
                                            {tr("Folder")}}))
    , m_place(wrappedLabel())
{
    body()->addWidget(m_table, 1);
    body()->addWidget(m_place);
    resizeInCharacters(140, 24);

    const QList<QPushButton *> buttons{addButton("open", tr("&Open"), [this] { openSelected(); }),
                                       addButton("rename", tr("Re&name…"), [this] { askToRename(); }),
                                       addButton("remove", tr("&Remove…"), [this] { askToRemove(); })};
    for (QPushButton *button : buttons)
        button->setEnabled(false);
    connect(m_table, &TextTable::selectionEdited, this, [this, buttons] {
        for (QPushButton *button : buttons)
            button->setEnabled(!selectedPath().isEmpty());
        m_place->setText(m_paths.isEmpty() ? tr("There are no corpora yet.") : selectedPath());
    });
    connect(m_table, &TextTable::doubleClicked, this, &LibraryDialog::openSelected);
    load();
}

void LibraryDialog::load(const QString &pathToSelect)
{
    loader().run([paths = m_otherPaths](jobs::Job &) { return listCorpora(paths); },
                 [this, pathToSelect](const std::vector<Shelved> &found) {
                     m_paths.clear();
                     std::vector<TextTable::Row> rows;
                     for (const Shelved &entry : found) {
                         m_paths << entry.path;
                         rows.push_back(entry.row);
                     }
                     m_table->setRows(std::move(rows));
                     m_table->setCurrentRow(std::max(0, int(m_paths.indexOf(pathToSelect))));
                 });
}

QString LibraryDialog::selectedPath() const
{
    return m_paths.value(m_table->currentRow());
}

QString LibraryDialog::selectedTitle() const
{
    return m_table->cell(m_table->currentRow(), 0);
}

void LibraryDialog::openSelected()
{
    accept();
    Q_EMIT openRequested(selectedPath());
}

void LibraryDialog::askToRename()
{
    auto *dialog = new QInputDialog(this);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->setWindowTitle(tr("Rename corpus"));
    dialog->setLabelText(tr("&Name:"));
    dialog->setTextValue(selectedTitle());
    dialog->resize(width() / 2, dialog->sizeHint().height());
    connect(dialog, &QInputDialog::textValueSelected, this,
            [this, path = selectedPath()](const QString &title) {
                if (title.trimmed().isEmpty())
                    return;
                worker().run([path, title](jobs::Job &) { return corpus::rename(path, title.trimmed()); },
                             [this, path](const QString &newPath) {
                                 m_otherPaths << newPath;
                                 load(newPath);
                                 Q_EMIT renamed(path, newPath);
                             });
            });
    dialog->open();
}

void LibraryDialog::askToRemove()
{
    const auto remove = [this, path = selectedPath()] {
        worker().run([path](jobs::Job &) { corpus::remove(path); },
                     [this, path] {
                         load();
                         Q_EMIT removed(path);
                     });
    };
    confirm(this, tr("Remove the corpus “%1” from the disk?").arg(selectedTitle()),
            tr("This cannot be undone. The files that it was built from are not touched."), tr("Remove"),
            remove);
}

} // namespace gramscope::ui
