#include "ui/library/pathedit.h"

#include "engine/bundle/bundle.h"

#include <QBoxLayout>
#include <QFileDialog>
#include <QLineEdit>
#include <QPushButton>

namespace gramscope::ui {

PathEdit::PathEdit(Target target, const QString &path, QWidget *parent)
    : QWidget(parent)
    , m_edit(new QLineEdit(path))
{
    m_edit->setObjectName("path");
    m_edit->setAccessibleName(tr("Place"));
    setFocusProxy(m_edit);
    auto *button = new QPushButton(tr("Browse…"));
    button->setAutoDefault(false);
    auto *layout = new QHBoxLayout(this);
    layout->setContentsMargins({});
    layout->addWidget(m_edit, 1);
    layout->addWidget(button);
    connect(m_edit, &QLineEdit::textChanged, this, &PathEdit::changed);
    connect(button, &QPushButton::clicked, this, [this, target] { browse(target); });
}

QString PathEdit::path() const
{
    const QString typed = m_edit->text().trimmed();
    return typed == u"~" || typed.startsWith(u"~/") ? QDir::homePath() + typed.mid(1) : typed;
}

void PathEdit::browse(Target target)
{
    auto *dialog = new QFileDialog(this, tr("Choose a place"), path());
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    if (target == Target::Folder) {
        dialog->setFileMode(QFileDialog::Directory);
    } else {
        dialog->setAcceptMode(QFileDialog::AcceptSave);
        dialog->setOption(QFileDialog::DontConfirmOverwrite);
        dialog->setDefaultSuffix(bundle::BundleSuffix);
    }
    connect(dialog, &QFileDialog::fileSelected, m_edit, &QLineEdit::setText);
    dialog->open();
}

} // namespace gramscope::ui
