#include "ui/library/corpusdialog.h"

#include "ui/common/format.h"
#include "ui/common/plaintext.h"
#include "ui/common/progressview.h"
#include "ui/common/settingnames.h"
#include "ui/library/reportview.h"

#include <QBoxLayout>
#include <QDialogButtonBox>
#include <QLabel>
#include <QPushButton>

namespace gramscope::ui {

CorpusDialog::CorpusDialog(const QString &title, QWidget *parent)
    : QDialog(parent)
    , m_body(new QWidget)
    , m_bodyLayout(new QVBoxLayout(m_body))
    , m_error(errorLabel())
    , m_progress(new ProgressView)
    , m_buttons(new QDialogButtonBox(QDialogButtonBox::Close))
{
    setWindowTitle(title);
    m_bodyLayout->setContentsMargins({});
    m_error->setObjectName("error");
    m_buttons->button(QDialogButtonBox::Close)->setIcon({}); // Qt's own is black in any theme.
    auto *layout = new QVBoxLayout(this);
    layout->addWidget(m_body, 1);
    layout->addWidget(m_error);
    layout->addWidget(m_progress);
    layout->addWidget(m_buttons);
    m_error->hide();
    m_progress->hide();

    m_worker.giveWay();
    m_progress->follow(&m_worker);
    connect(&m_worker, &jobs::Runner::runningChanged, this, &CorpusDialog::showWorking);
    connect(m_buttons, &QDialogButtonBox::rejected, this, &CorpusDialog::reject);
    for (const jobs::Runner *runner : {&m_worker, &m_loader}) {
        connect(runner, &jobs::Runner::failed, this, [this](const Error &error) {
            m_error->setText(withSettingLabels(error.message()));
            m_error->setVisible(error.kind() != Error::Kind::Cancelled);
            if (m_closing && error.kind() == Error::Kind::Cancelled)
                QDialog::reject();
        });
    }
}

void CorpusDialog::reject()
{
    if (!isWorking())
        return QDialog::reject();
    confirmStop(this, tr("Stop the work that is running?"), tr("What is not finished is discarded."),
                tr("Stop"), [this] {
                    m_closing = isWorking();
                    if (m_closing)
                        m_progress->cancel();
                });
}

QPushButton *CorpusDialog::addButton(const char *name, const QString &text, std::function<void()> action)
{
    QPushButton *button = m_buttons->addButton(text, QDialogButtonBox::ActionRole);
    button->setObjectName(name);
    button->setDefault(m_buttons->buttons().size() == 2);
    connect(button, &QPushButton::clicked, this, std::move(action));
    return button;
}

ReportView *CorpusDialog::addReport(const corpus::CorpusPtr &corpus)
{
    auto *report = new ReportView;
    body()->addWidget(report, 1);
    connect(report, &ReportView::settingsRequested, this, [this, corpus] {
        accept();
        Q_EMIT settingsRequested(corpus);
    });
    return report;
}

void CorpusDialog::resizeInCharacters(int columns, int lines)
{
    resize(columns * fontMetrics().averageCharWidth(), lines * fontMetrics().height());
}

void CorpusDialog::showWorking(bool working)
{
    if (working) {
        m_closing = false;
        m_error->hide();
    }
    m_body->setEnabled(!working);
    m_buttons->setVisible(!working);
    m_progress->setVisible(working);
}

QString describeSize(const corpus::Info &info)
{
    const QString size = formatBytes(info.totalBytes);
    if (info.counted)
        return CorpusDialog::tr("Distinct words: %1 · Size: %2").arg(formatCount(info.distinctWords), size);
    return CorpusDialog::tr("Documents: %1 · Words: %2 · Size: %3")
        .arg(formatCount(info.documents), formatCount(info.words), size);
}

} // namespace gramscope::ui
