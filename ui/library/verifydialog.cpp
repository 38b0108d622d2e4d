#include "ui/library/verifydialog.h"

#include "engine/corpus/maintenance.h"
#include "ui/common/plaintext.h"

#include <QBoxLayout>
#include <QLabel>
#include <QPlainTextEdit>
#include <QPushButton>

namespace gramscope::ui {

VerifyDialog::VerifyDialog(QString corpusPath, QWidget *parent)
    : CorpusDialog(tr("Verify corpus"), parent)
    , m_corpusPath(std::move(corpusPath))
    , m_verdict(wrappedLabel(tr("Not verified yet.")))
    , m_damage(new QPlainTextEdit)
    , m_repair(addButton("repair", tr("&Repair"), [this] { repair(); }))
{
    m_verdict->setObjectName("verdict");
    m_damage->setAccessibleName(tr("Damage"));
    m_damage->setReadOnly(true);
    body()->addWidget(m_verdict);
    body()->addWidget(m_damage, 1);
    m_damage->hide();
    m_repair->hide();
    resizeInCharacters(90, 8);
    verify();
}

void VerifyDialog::verify()
{
    worker().run([path = m_corpusPath](jobs::Job &job) { return corpus::verify(path, job); },
                 [this](const std::vector<corpus::Damage> &found) {
                     const bool repairable = std::ranges::all_of(found, &corpus::Damage::repairable);
                     m_verdict->setText(
                         found.empty() ? tr("The corpus is whole.")
                         : repairable
                             ? tr("The corpus is damaged. Repair builds the damaged parts again.")
                             : tr("The corpus is damaged beyond repair. Build it again from its files."));
                     QStringList messages;
                     for (const corpus::Damage &damage : found)
                         messages << damage.message;
                     m_damage->setPlainText(messages.join(u'\n'));
                     if (!found.empty())
                         resizeInCharacters(90, 16);
                     m_damage->setVisible(!found.empty());
                     m_repair->setVisible(!found.empty() && repairable);
                 });
}

void VerifyDialog::repair()
{
    worker().run([path = m_corpusPath](jobs::Job &job) { return corpus::repair(path, job); },
                 [this](const corpus::CorpusPtr &corpus) {
                     m_verdict->setText(tr("The corpus was repaired."));
                     m_damage->hide();
                     m_repair->hide();
                     Q_EMIT corpusReady(corpus);
                 });
}

} // namespace gramscope::ui
