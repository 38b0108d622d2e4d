#include "ui/comparing/scopebar.h"

#include "engine/corpus/metadata.h"
#include "engine/fields/filtertext.h"
#include "ui/common/background.h"
#include "ui/common/buttons.h"
#include "ui/common/format.h"
#include "ui/common/icons.h"
#include "ui/common/jobdialog.h"
#include "ui/common/plaintext.h"
#include "ui/comparing/functionwords.h"

#include <QBoxLayout>
#include <QFileDialog>
#include <QInputDialog>
#include <QLabel>
#include <QLineEdit>
#include <QMenu>
#include <QToolButton>

namespace gramscope::ui {

namespace {

/// Leaves room for its arrow, which would otherwise read as a comma.
class MenuButton : public QToolButton
{
public:
    QSize sizeHint() const override { return QToolButton::sizeHint() + QSize(fontMetrics().height(), 0); }
};

QToolButton *makeMenuButton(const char *name, const QString &text)
{
    auto *button = new MenuButton;
    button->setObjectName(name);
    button->setText(text);
    button->setAutoRaise(true);
    button->setFocusPolicy(Qt::TabFocus);
    button->setPopupMode(QToolButton::InstantPopup);
    button->setMenu(new QMenu(button));
    return button;
}

} // namespace

ScopeBar::ScopeBar(QWidget *parent)
    : QWidget(parent)
    , m_documents(new QWidget)
    , m_filter(new QLineEdit)
    , m_size(mutedLabel())
    , m_fault(errorLabel())
    , m_savedButton(makeMenuButton("savedSubcorpora", tr("Saved")))
    , m_stopButton(makeMenuButton("stopWords", {}))
{
    m_filter->setObjectName("filter");
    m_filter->setPlaceholderText(tr("All documents"));
    m_filter->setAccessibleName(tr("Chosen documents"));
    m_filter->setToolTip(tr("Part of a name, field=value, year=1900..1950, year>=1900 or @saved. A minus "
                            "before a term excludes it."));
    m_filter->setClearButtonEnabled(true);
    m_filter->addAction(icon("filter"), QLineEdit::LeadingPosition);
    m_size->setObjectName("scopeSize");
    m_fault->setObjectName("scopeFault");
    m_fault->hide();
    QSizePolicy keepsRoom = m_stopButton->sizePolicy();
    keepsRoom.setRetainSizeWhenHidden(true);
    m_stopButton->setSizePolicy(keepsRoom);
    auto *choose = new QAction(tr("Choose…"), this);
    choose->setObjectName("chooseDocuments");

    auto *documents = new QHBoxLayout(m_documents);
    documents->setContentsMargins({});
    documents->addWidget(m_filter, 2);
    documents->addWidget(flatButton(choose, Qt::ToolButtonTextOnly));
    documents->addWidget(m_savedButton);
    documents->addWidget(m_size, 3);
    documents->addWidget(m_fault, 3);
    auto *layout = new QHBoxLayout(this);
    layout->setContentsMargins(12, 6, 8, 0);
    layout->addWidget(m_documents, 1);
    layout->addWidget(m_stopButton, 0, Qt::AlignRight);

    connect(choose, &QAction::triggered, this, &ScopeBar::overviewRequested);
    connect(m_filter, &QLineEdit::textEdited, this, [this] {
        if (!std::exchange(m_isTyping, true))
            Q_EMIT leaving();
        applyFilter();
        Q_EMIT scopeChanged();
    });
    connect(m_filter, &QLineEdit::editingFinished, this, [this] { m_isTyping = false; });
    connect(m_savedButton->menu(), &QMenu::aboutToShow, this, &ScopeBar::fillSavedMenu);
    connect(m_stopButton->menu(), &QMenu::aboutToShow, this, &ScopeBar::fillStopMenu);
    connect(&m_measurer, &jobs::Runner::failed, this, [this](const Error &error) {
        m_fault->setText(error.message());
        m_size->hide();
        m_fault->show();
    });
    setStopWords({});
}

void ScopeBar::setCorpus(const corpus::CorpusPtr &corpus)
{
    const QString kept = filter();
    m_corpus = corpus;
    m_saved.clear();
    m_documents->setVisible(!corpus || !corpus->info().counted);
    m_filter->setText(corpus && corpus->info().counted ? QString() : kept);
    applyFilter();
    m_loader.abandon();
    // A damaged list is reported when a filter needs it.
    if (corpus)
        m_loader.run([corpus](jobs::Job &) { return corpus::savedSubcorpora(*corpus); },
                     [this](fields::SavedFilters saved) { m_saved = std::move(saved); });
}

QString ScopeBar::filter() const
{
    return m_scope.within ? m_scope.within->filter() : m_corpus ? QString() : m_filter->text();
}

void ScopeBar::setFilter(const QString &filter)
{
    if (filter == m_filter->text())
        return;
    m_isTyping = false;
    m_filter->setText(filter);
    applyFilter();
    Q_EMIT scopeChanged();
}

void ScopeBar::setStopWordsVisible(bool visible)
{
    m_stopButton->setVisible(visible);
}

void ScopeBar::takeFocus()
{
    m_filter->setFocus();
    m_filter->selectAll();
}

void ScopeBar::applyFilter()
{
    m_scope.within = m_corpus ? query::Subcorpus::of(m_corpus, m_filter->text()) : nullptr;
    m_measurer.abandon();
    m_fault->hide();
    m_size->show();
    m_size->clear();
    if (!m_scope.within)
        return;
    const query::SubcorpusPtr within = m_scope.within = releasedInBackground(m_scope.within);
    m_measurer.run(
        [within](jobs::Job &job) {
            return std::pair(within->members(job).list.size(), within->members(job).words);
        },
        [this, within](std::pair<std::size_t, std::uint64_t> size) {
            const corpus::Info &info = m_corpus->info();
            m_size->setText(
                joinFacts({tr("%1 out of %2").arg(formatDocuments(size.first), formatCount(info.documents)),
                           formatWords(size.second)}));
            // No key can cancel this, so the words are counted once.
            m_measurer.run([within](jobs::Job &job) { within->counted(false, job); }, [] {});
        });
}

void ScopeBar::setStopWords(const query::StopWords &stopWords)
{
    m_scope.stopWords = stopWords;
    const std::uint64_t count = stopWords.commonest + std::uint64_t(stopWords.words.size());
    m_stopButton->setText(count == 0 ? tr("Stop words")
                                     : tr("Without %1 stop words").arg(formatCount(count)));
    Q_EMIT scopeChanged();
}

void ScopeBar::fillStopMenu()
{
    QMenu *menu = m_stopButton->menu();
    menu->clear();
    qDeleteAll(menu->findChildren<QMenu *>());
    const auto add = [this](QMenu *to, const QString &text, const query::StopWords &words) {
        QAction *action = to->addAction(text, this, [this, words] { setStopWords(words); });
        action->setCheckable(true);
        action->setChecked(m_scope.stopWords == words);
    };
    add(menu, tr("Show all words"), {});
    QMenu *languages = menu->addMenu(tr("Hide function words"));
    for (const auto &[language, words] : FunctionWords::all())
        add(languages, language, {.words = words});
    for (const std::uint32_t count : {50U, 100U, 200U})
        add(menu, tr("Hide the %1 commonest").arg(count), {count});
    menu->addAction(tr("Hide those in a file…"), this, &ScopeBar::askForStopWords);
}

void ScopeBar::askForStopWords()
{
    auto *dialog = new QFileDialog(this, tr("Stop words"));
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->setFileMode(QFileDialog::ExistingFile);
    connect(dialog, &QFileDialog::fileSelected, this, [this](const QString &path) {
        JobDialog::run(
            window(), tr("Stop words"), tr("The stop words could not be read."),
            [path](jobs::Job &job) { return query::StopWords::parse(path, job); },
            [this](const query::StopWords &words) { setStopWords(words); });
    });
    dialog->open();
}

void ScopeBar::fillSavedMenu()
{
    QMenu *menu = m_savedButton->menu();
    menu->clear();
    QString present;
    for (const QString &name : m_saved.keys()) {
        const QString reference = fields::joinTerms({u'@' + name});
        menu->addAction(plainMenuText(name), this, [this, reference] {
            Q_EMIT leaving();
            setFilter(reference);
        });
        if (reference == filter())
            present = name;
    }
    menu->addSeparator();
    menu->addAction(tr("Save this choice…"), this, &ScopeBar::askForName)
        ->setEnabled(m_scope.within && present.isEmpty());
    if (!present.isEmpty())
        menu->addAction(plainMenuText(tr("Forget “%1”").arg(present)), this,
                        [this, present] { save(present, {}); });
}

void ScopeBar::askForName()
{
    auto *dialog = new QInputDialog(this);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->setWindowTitle(tr("Save the subcorpus"));
    dialog->setLabelText(tr("Name:"));
    connect(dialog, &QInputDialog::textValueSelected, this,
            [this](const QString &name) { save(name, filter()); });
    dialog->open();
}

void ScopeBar::save(const QString &name, const QString &filter)
{
    const QString afterwards =
        filter.isEmpty() ? m_saved.value(name) : fields::joinTerms({u'@' + name.simplified()});
    JobDialog::run(
        window(), tr("Save the subcorpus"), tr("The subcorpus could not be saved."),
        [path = m_corpus->path(), name, filter](jobs::Job &job) {
            return corpus::saveSubcorpus(path, name, filter, job);
        },
        [this, afterwards](const corpus::CorpusPtr &changed) {
            Q_EMIT corpusChanged(changed);
            setFilter(afterwards);
        });
}

} // namespace gramscope::ui
