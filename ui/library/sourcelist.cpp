#include "ui/library/sourcelist.h"

#include "ui/common/icons.h"

#include <QBoxLayout>
#include <QDropEvent>
#include <QFileDialog>
#include <QListWidget>
#include <QMimeData>
#include <QPushButton>

namespace gramscope::ui {

namespace {

QStringList droppedPaths(const QDropEvent &event)
{
    QStringList paths;
    for (const QUrl &url : event.mimeData()->urls()) {
        if (url.isLocalFile())
            paths << url.toLocalFile();
    }
    return paths;
}

} // namespace

SourceList::SourceList(const QStringList &paths, QWidget *parent)
    : QWidget(parent)
    , m_list(new QListWidget)
{
    setAcceptDrops(true);
    m_list->setAccessibleName(tr("Files and folders"));
    m_list->setSelectionMode(QAbstractItemView::ExtendedSelection);
    m_list->setTextElideMode(Qt::ElideMiddle);
    m_list->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);

    auto *buttons = new QVBoxLayout;
    auto *layout = new QHBoxLayout(this);
    layout->setContentsMargins({});
    layout->addWidget(m_list, 1);
    layout->addLayout(buttons);
    const auto addButton = [&](const char *iconName, const QString &text, auto action) {
        auto *button = new QPushButton(icon(iconName), text);
        button->setObjectName(iconName);
        button->setAutoDefault(false);
        connect(button, &QPushButton::clicked, this, action);
        buttons->addWidget(button);
        return button;
    };
    addButton("folder", tr("Add f&older…"), [this] { browse(true); });
    addButton("document", tr("&Add files…"), [this] { browse(false); });
    QPushButton *remove = addButton("remove", tr("&Remove"), [this] {
        qDeleteAll(m_list->selectedItems());
        Q_EMIT changed();
    });
    buttons->addStretch();

    remove->setEnabled(false);
    connect(m_list, &QListWidget::itemSelectionChanged, this,
            [this, remove] { remove->setEnabled(!m_list->selectedItems().isEmpty()); });
    addPaths(paths);
}

QStringList SourceList::paths() const
{
    QStringList paths;
    for (int row = 0; row < m_list->count(); ++row)
        paths << m_list->item(row)->text();
    return paths;
}

void SourceList::addPaths(const QStringList &paths)
{
    QStringList all = this->paths();
    for (const QString &path : paths)
        all << QDir::cleanPath(QDir::current().absoluteFilePath(path));
    all.removeDuplicates();
    m_list->addItems(all.mid(m_list->count()));
    Q_EMIT changed();
}

void SourceList::dragEnterEvent(QDragEnterEvent *event)
{
    if (!droppedPaths(*event).isEmpty())
        event->accept();
}

void SourceList::dropEvent(QDropEvent *event)
{
    addPaths(droppedPaths(*event));
    event->setDropAction(Qt::CopyAction);
    event->accept();
}

void SourceList::browse(bool forFolder)
{
    auto *dialog = new QFileDialog(this, forFolder ? tr("Add a folder") : tr("Add files"));
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->setFileMode(forFolder ? QFileDialog::Directory : QFileDialog::ExistingFiles);
    connect(dialog, &QFileDialog::filesSelected, this, &SourceList::addPaths);
    dialog->open();
}

} // namespace gramscope::ui
