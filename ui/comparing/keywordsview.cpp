#include "ui/comparing/keywordsview.h"

#include "ui/common/flowlayout.h"
#include "ui/common/icons.h"
#include "ui/common/plaintext.h"
#include "ui/models/keywordrows.h"
#include "ui/views/attributebox.h"
#include "ui/views/controls.h"
#include "ui/views/notice.h"

#include <QCheckBox>
#include <QComboBox>
#include <QFileDialog>
#include <QLabel>
#include <QLineEdit>
#include <QToolButton>

namespace gramscope::ui {

using Against = KeywordChoice::Against;

KeywordsView::KeywordsView(QWidget *parent)
    : ChartedView(tr("Keywords"), parent)
    , m_against(new QComboBox)
    , m_filter(new QLineEdit)
    , m_swap(new QToolButton)
    , m_of(new AttributeBox("keywordsOf", tr("Words")))
    , m_length(makeSpinBox("length", 1, int(ngram::MaxLength)))
    , m_minCount(makeSpinBox("minCount", 1, 99'999))
    , m_measure(new QComboBox)
    , m_negative(new QCheckBox(tr("Negative")))
    , m_warning(errorLabel())
{
    m_against->setObjectName("against");
    m_against->addItems({tr("The rest"), tr("Other documents"), tr("Another corpus…"), tr("A word list…")});
    m_filter->setObjectName("referenceFilter");
    m_filter->setPlaceholderText(tr("All documents"));
    m_filter->setAccessibleName(tr("Documents of the reference"));
    m_swap->setObjectName("swap");
    m_swap->setText(tr("Swap"));
    m_swap->setIcon(icon("shuffle"));
    m_swap->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    m_swap->setCheckable(true);
    m_measure->setObjectName("measure");
    using enum analysis::Keyness;
    for (const analysis::Keyness measure : {LogLikelihood, ChiSquared, LogRatio, SimpleMaths})
        m_measure->addItem(keynessTitle(measure));
    m_negative->setObjectName("negative");
    m_negative->setToolTip(tr("List the words that are avoided"));
    m_warning->setObjectName("warning");
    m_warning->hide();

    auto *controls = new QWidget;
    auto *layout = new FlowLayout(controls);
    layout->addLabelled(tr("Against:"), m_against);
    layout->addWidget(m_filter);
    layout->addWidget(m_swap);
    layout->addLabelled(tr("Of:"), m_of);
    layout->addLabelled(tr("Words:"), m_length);
    layout->addLabelled(tr("Minimum count:"), m_minCount);
    layout->addLabelled(tr("Measure:"), m_measure);
    layout->addWidget(m_negative);
    addControls(m_warning);
    addControls(controls);

    connect(m_against, &QComboBox::activated, this, [this](int index) { chooseReference(Against(index)); });
    connect(m_filter, &QLineEdit::textEdited, this, &KeywordsView::readControls);
    connect(m_of, &QComboBox::activated, this, &KeywordsView::readControls);
    connect(m_measure, &QComboBox::activated, this, &KeywordsView::readControls);
    for (const QSpinBox *box : {m_length, m_minCount})
        connect(box, &QSpinBox::valueChanged, this, &KeywordsView::readControls);
    for (const QAbstractButton *button : std::array<QAbstractButton *, 2>{m_swap, m_negative})
        connect(button, &QAbstractButton::clicked, this, &KeywordsView::readControls);
}

void KeywordsView::chooseReference(Against against)
{
    const auto choose = [this, against](const QString &path) {
        edit([&](Place &place) { place.keywords = {against, path, {}, false, place.keywords.options}; });
    };
    if (against == Against::Rest || against == Against::Documents)
        return choose({});
    showControls(place());
    const bool isCorpus = against == Against::Corpus;
    auto *dialog = new QFileDialog(this, isCorpus ? tr("Reference Corpus") : tr("Word List"),
                                   isCorpus ? QFileInfo(corpus()->path()).path() : QString());
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->setFileMode(isCorpus ? QFileDialog::Directory : QFileDialog::ExistingFile);
    connect(dialog, &QFileDialog::fileSelected, this, choose);
    dialog->open();
}

void KeywordsView::showControls(const Place &place)
{
    const KeywordChoice &choice = place.keywords;
    m_against->setCurrentIndex(int(choice.against));
    m_filter->setVisible(choice.against == Against::Documents || choice.against == Against::Corpus);
    if (m_filter->text() != choice.filter)
        m_filter->setText(choice.filter);
    m_swap->setChecked(choice.swapped);
    m_of->parentWidget()->setVisible(m_of->offer(corpus().get(), choice.options.of));
    showValue(m_length, std::uint64_t(choice.options.length));
    showValue(m_minCount, choice.options.minCount);
    m_measure->setCurrentIndex(int(choice.options.measure));
    m_negative->setChecked(choice.options.negative);
}

void KeywordsView::readControls()
{
    edit([this](Place &place) {
        place.keywords.filter = m_filter->text();
        place.keywords.swapped = m_swap->isChecked();
        place.keywords.options = {analysis::Keyness(m_measure->currentIndex()), m_negative->isChecked(),
                                  m_length->value(), std::uint64_t(m_minCount->value())};
        place.keywords.options.of = m_of->attribute();
    });
}

bool KeywordsView::answers(const Place &other) const
{
    return other.search.within == place().search.within && other.keywords == place().keywords;
}

void KeywordsView::search(const std::optional<Place> &shown)
{
    const KeywordChoice &choice = place().keywords;
    const auto referenceOf = [](const KeywordChoice &one) {
        return std::tie(one.against, one.path, one.filter);
    };
    if (!shown || referenceOf(shown->keywords) != referenceOf(choice))
        m_reference = {};
    m_warning->hide();
    if (choice.against == Against::Rest && !place().search.within) {
        Notice &notice = showNotice(tr("What is typical of some texts?"),
                                    tr("Choose some documents to hold against the rest, or hold all of them "
                                       "against another corpus or a word list."));
        if (!corpus()->info().counted)
            notice.offer(tr("Choose documents"), [this] { Q_EMIT overviewRequested(); });
        notice.offer(tr("Another corpus…"), [this] { chooseReference(Against::Corpus); });
        notice.offer(tr("A word list…"), [this] { chooseReference(Against::WordList); });
        return;
    }
    runner().run([corpus = corpus(), place = place(), reference = m_reference](
                     jobs::Job &job) { return listKeywords(corpus, place, reference, job); },
                 [this](const KeywordResult &result) {
                     m_reference = result.reference;
                     m_warning->setText(result.warning);
                     m_warning->setVisible(!result.warning.isEmpty());
                     showCharted(result);
                 });
}

void KeywordsView::advise(Notice &notice)
{
    notice.setText(tr("Nothing found"), tr("Words below the minimum count are left out."));
}

} // namespace gramscope::ui
