#include "ui/library/readingdialog.h"

#include "engine/corpus/sources.h"
#include "ui/common/plaintext.h"
#include "ui/library/reportview.h"
#include "ui/library/sharingbutton.h"
#include "ui/library/sourcelist.h"
#include "ui/settingsform/settingsform.h"

#include <QBoxLayout>
#include <QLabel>
#include <QLocale>
#include <QPushButton>
#include <QScrollArea>

namespace gramscope::ui {

ReadingDialog::ReadingDialog(const QString &title, const QString &buttonText, QWidget *parent)
    : CorpusDialog(title, parent)
    , m_summary(wrappedLabel())
    , m_sources(new SourceList({}))
    , m_start(addButton("read", buttonText, [this] {
        worker().run(reading(m_sources->paths()),
                     [this](corpus::BuildResult result) { showResult(std::move(result)); });
    }))
{
    m_summary->setObjectName("summary");
    body()->addWidget(m_summary, 0, Qt::AlignTop);
    body()->addWidget(m_sources, 1);
    resizeInCharacters(110, 24);
    m_start->setEnabled(false);
    connect(m_sources, &SourceList::changed, this,
            [this] { m_start->setEnabled(!m_sources->paths().isEmpty()); });
}

void ReadingDialog::addChoices(QWidget *choices, int stretch)
{
    body()->addWidget(choices, stretch);
    m_choices << choices;
}

void ReadingDialog::offer(const QString &explanation, const QStringList &inputs)
{
    m_summary->setText(explanation);
    m_sources->addPaths(inputs);
}

void ReadingDialog::showResult(corpus::BuildResult result)
{
    m_summary->setText(describeChange(result));
    m_sources->hide();
    m_start->hide();
    for (QWidget *choices : std::as_const(m_choices))
        choices->hide();
    if (!result.notes.empty())
        addReport(result.corpus)->setNotes(std::move(result.notes));
    if (m_summary->text().isEmpty())
        accept();
    Q_EMIT corpusReady(result.corpus);
}

AddDocumentsDialog::AddDocumentsDialog(const corpus::CorpusPtr &corpus, const QStringList &inputs,
                                       QWidget *parent)
    : ReadingDialog(tr("Add documents"), tr("A&dd"), parent)
    , m_path(corpus->path())
    , m_warning(errorLabel())
{
    m_warning->setObjectName("repeats");
    addChoices(m_warning);
    connect(sources(), &SourceList::changed, this, &AddDocumentsDialog::warnOfRepeats);
    offer(tr("They are read with the settings that the corpus was built with."), inputs);
    loader().run([corpus](jobs::Job &) { return corpus::sourcesOf(*corpus); },
                 [this](const corpus::Sources &known) {
                     for (const corpus::Source &source : known)
                         m_known << source.inputs;
                     warnOfRepeats();
                 });
}

void AddDocumentsDialog::warnOfRepeats()
{
    QStringList repeats = sources()->paths();
    repeats.removeIf([this](const QString &path) {
        return std::ranges::none_of(m_known, [&](const QString &known) {
            return path == known || path.startsWith(known + u'/') || known.startsWith(path + u'/');
        });
    });
    m_warning->setText(tr("The corpus was already read from %1, in whole or in part. Documents that are "
                          "added again count twice.")
                           .arg(QLocale().createSeparatedList(repeats.mid(0, 3))));
    m_warning->setVisible(!repeats.isEmpty());
}

ReadingDialog::Read AddDocumentsDialog::reading(const QStringList &inputs) const
{
    return [path = m_path, inputs](jobs::Job &job) { return corpus::addDocuments(path, inputs, job); };
}

QString AddDocumentsDialog::describeChange(const corpus::BuildResult &result) const
{
    return result.notes.empty() ? QString() : describeSize(result.corpus->info());
}

RereadDialog::RereadDialog(const corpus::CorpusPtr &corpus, QWidget *parent)
    : ReadingDialog(tr("Settings and sources"), tr("Read A&gain"), parent)
    , m_path(corpus->path())
    , m_before(corpus->info())
    , m_form(new SettingsForm({QStringLiteral("text"), QStringLiteral("input")}))
{
    m_form->setSettings(m_before.settings);
    m_form->layout()->unsetContentsMargins();
    auto *scroller = new QScrollArea;
    scroller->setWidgetResizable(true);
    scroller->setWidget(m_form);
    addChoices(scroller, 4);

    auto *sharing = new QWidget;
    auto *button = new SharingButton([this] { return m_form->settings(); });
    QLabel *origin = mutedLabel();
    auto *row = new QHBoxLayout(sharing);
    row->setContentsMargins({});
    row->addWidget(button);
    row->addWidget(origin, 1);
    addChoices(sharing);
    connect(button, &SharingButton::taken, m_form, &SettingsForm::setSettings);
    connect(button, &SharingButton::taken, origin,
            [origin](const settings::Settings &, const QString &sentence) { origin->setText(sentence); });
    resizeInCharacters(110, 33);

    loader().run(
        [corpus](jobs::Job &) { return corpus::inputsOf(corpus::sourcesOf(*corpus)); },
        [this](const QStringList &inputs) {
            offer(
                inputs.isEmpty()
                    ? tr("This corpus does not know where its sources are. Choose all of them, and it is "
                         "built again from those.")
                    : tr("The corpus is built again from these, with the settings below. Documents that you "
                         "removed stay out, unless you change this list."),
                inputs);
        });
}

ReadingDialog::Read RereadDialog::reading(const QStringList &inputs) const
{
    return [path = m_path, inputs, settings = m_form->settings()](jobs::Job &job) {
        return corpus::readSourcesAgain(path, job, inputs, settings);
    };
}

QString RereadDialog::describeChange(const corpus::BuildResult &result) const
{
    return tr("Before: %1\nNow: %2").arg(describeSize(m_before), describeSize(result.corpus->info()));
}

} // namespace gramscope::ui
