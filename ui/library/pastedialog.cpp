#include "ui/library/pastedialog.h"

#include "engine/core/savefile.h"
#include "engine/corpus/build.h"
#include "ui/library/library.h"

#include <QClipboard>
#include <QDir>
#include <QFormLayout>
#include <QGuiApplication>
#include <QLineEdit>
#include <QPlainTextEdit>
#include <QPushButton>

namespace gramscope::ui {

namespace {

corpus::CorpusPtr buildFromText(const QString &title, const QString &text, jobs::Job &job)
{
    corpus::BuildRequest request{.path = vacantCorpusPath(libraryFolder(), title), .about = {title}};
    request.settings.set("input.format", QStringLiteral("text"))
        .set("input.encoding", QStringLiteral("UTF-8"));
    const QDir folder(libraryFolder() + QStringLiteral("/../pasted"));
    folder.mkpath(folder.absolutePath());
    // The text of a corpus that was renamed is still its source.
    const QString stem = QDir::cleanPath(folder.absoluteFilePath(QFileInfo(request.path).completeBaseName()));
    const QString source = vacantPath(stem, QStringLiteral(".txt"));
    saveWhole(source, [&](QIODevice &file) { return file.write(text.toUtf8()) >= 0; });
    request.inputs = {source};
    return corpus::build(request, job).corpus;
}

} // namespace

PasteDialog::PasteDialog(QWidget *parent)
    : CorpusDialog(tr("Paste text"), parent)
{
    auto *title = new QLineEdit(tr("Pasted text"));
    auto *text = new QPlainTextEdit;
    title->setAccessibleName(tr("Name"));
    text->setAccessibleName(tr("Text"));
    text->setPlaceholderText(tr("Paste or type the text here."));
    text->setTabChangesFocus(true);
    auto *form = new QFormLayout;
    form->addRow(tr("&Name:"), title);
    body()->addWidget(text, 1);
    body()->addLayout(form);
    resizeInCharacters(100, 24);

    QPushButton *search = addButton("searchPasted", tr("&Search It"), [this, title, text] {
        worker().run([title = title->text().trimmed(),
                      text = text->document()->toRawText().replace(QChar::ParagraphSeparator, u'\n')](
                         jobs::Job &job) { return buildFromText(title, text, job); },
                     [this](const corpus::CorpusPtr &corpus) {
                         accept();
                         Q_EMIT corpusReady(corpus);
                     });
    });
    const auto check = [=] {
        search->setEnabled(!text->document()->isEmpty() && !title->text().trimmed().isEmpty());
    };
    connect(text, &QPlainTextEdit::textChanged, this, check);
    connect(title, &QLineEdit::textChanged, this, check);
    text->setPlainText(QGuiApplication::clipboard()->text());
    text->selectAll();
    text->setFocus();
    check();
}

} // namespace gramscope::ui
