#include "ui/panes/tokenbuilder.h"

#include "engine/core/qstrings.h"
#include "engine/cql/index.h"
#include "engine/cql/parser.h"
#include "engine/cql/querytext.h"
#include "ui/common/flowlayout.h"
#include "ui/panes/completionlist.h"

#include <QCheckBox>
#include <QComboBox>
#include <QCompleter>
#include <QLineEdit>
#include <QPushButton>
#include <QRegularExpression>

namespace gramscope::ui {

using namespace Qt::StringLiterals;

namespace {

constexpr std::size_t MostValues = 200;
const QString InSentence = u" within s"_s;

/// Finds the bracket that ends the last token, before any repetition.
QRegularExpressionMatch endOfLastToken(const QString &pattern)
{
    static const QRegularExpression end(uR"((?<!\[)\](?=(?:[?*+]|\{[\d,]*\})?$))"_s);
    return end.match(pattern);
}

QComboBox *listOf(const char *name, const QString &title,
                  std::initializer_list<std::pair<QString, QString>> entries = {})
{
    auto *list = new QComboBox;
    list->setObjectName(name);
    list->setAccessibleName(title);
    list->setSizeAdjustPolicy(QComboBox::AdjustToContents);
    for (const auto &[text, written] : entries)
        list->addItem(text, written);
    return list;
}

} // namespace

TokenBuilder::TokenBuilder(QWidget *parent)
    : QWidget(parent)
    , m_attribute(listOf("attribute", tr("Attribute")))
    , m_relation(listOf("relation", tr("Comparison"),
                        {{tr("is"), uR"(="%1")"_s},
                         {tr("is not"), uR"(!="%1")"_s},
                         {tr("starts with"), uR"(="%1.*")"_s},
                         {tr("ends with"), uR"(=".*%1")"_s},
                         {tr("contains"), uR"(=".*%1.*")"_s}}))
    , m_value(listOf("value", tr("Value")))
    , m_flags(listOf("flags", tr("Case and accents"),
                     {{tr("exactly"), {}}, {tr("any case"), u"%c"_s}, {tr("any accents too"), u"%cd"_s}}))
    , m_times(listOf("times", tr("How often"),
                     {{tr("once"), {}},
                      {tr("optional"), u"?"_s},
                      {tr("up to 3 times"), u"{0,3}"_s},
                      {tr("once or more"), u"+"_s},
                      {tr("any number"), u"*"_s}}))
    , m_add(new QPushButton(tr("Add token")))
    , m_narrow(new QPushButton(tr("Add to last")))
    , m_inSentence(new QCheckBox(tr("One sentence")))
{
    m_value->setEditable(true);
    m_value->setInsertPolicy(QComboBox::NoInsert);
    m_value->setCompleter(nullptr);
    m_value->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    m_value->setMinimumContentsLength(9);
    m_value->setModel(new CompletionModel(this));
    m_value->setView(new CompletionList);
    m_value->view()->setMinimumWidth(32 * fontMetrics().averageCharWidth());
    m_add->setObjectName("addToken");
    m_narrow->setObjectName("addCondition");
    m_narrow->setToolTip(tr("Ask this of the last token too"));
    m_inSentence->setObjectName("inSentence");

    auto *layout = new FlowLayout(this);
    layout->setSpacing(6);
    for (QWidget *control : std::array<QWidget *, 8>{m_attribute, m_relation, m_value, m_flags, m_times,
                                                     m_add, m_narrow, m_inSentence})
        layout->addWidget(control);

    connect(m_attribute, &QComboBox::activated, this, [this] {
        m_value->clearEditText();
        offerValues();
    });
    connect(m_value->lineEdit(), &QLineEdit::textEdited, this, &TokenBuilder::offerValues);
    connect(m_value, &QComboBox::editTextChanged, this, &TokenBuilder::showControls);
    connect(m_value->lineEdit(), &QLineEdit::returnPressed, m_add, &QPushButton::click);
    connect(m_add, &QPushButton::clicked, this, &TokenBuilder::addToken);
    connect(m_narrow, &QPushButton::clicked, this, &TokenBuilder::addCondition);
    connect(m_inSentence, &QCheckBox::clicked, this, &TokenBuilder::keepToSentence);
    showControls();
}

void TokenBuilder::setCorpus(const corpus::CorpusPtr &corpus)
{
    m_corpus = corpus;
    m_attribute->clear();
    for (const QString &name : corpus ? corpus->info().attributes : QStringList())
        m_attribute->addItem(name, name);
    m_attribute->addItem(tr("any token"));
    m_value->clearEditText();
    offerValues();
}

void TokenBuilder::showEvent(QShowEvent *)
{
    offerValues();
}

void TokenBuilder::setQuery(const QString &query)
{
    const std::string text = query.toStdString();
    std::size_t end = text.size();
    try {
        end = cql::parse(text).patternEnd;
    } catch (const Error &) {
        // What is added goes after it all, and the fault is shown under the query.
    }
    m_pattern = toQString(text.substr(0, end)).trimmed();
    m_clauses = toQString(text.substr(end));
    showControls();
}

void TokenBuilder::offerValues()
{
    showControls();
    const QString attribute = m_attribute->currentData().toString();
    if (attribute.isEmpty() || !isVisible())
        return m_lister.abandon();
    m_lister.run(
        [corpus = m_corpus, name = attribute.toStdString(),
         typed = m_value->currentText().toStdString()](jobs::Job &) {
            const cql::AttributeIndex &index = corpus->cql().source().indexOf(name);
            std::vector<Completion> values;
            for (const std::uint32_t value : index.valuesStarting(typed, MostValues))
                values.push_back(
                    {std::string(index.attribute().text(value)), index.attribute().count(value)});
            return values;
        },
        [this](std::vector<Completion> values) {
            const QString typed = m_value->currentText();
            const int cursor = m_value->lineEdit()->cursorPosition();
            static_cast<CompletionModel *>(m_value->model())->setCompletions(std::move(values));
            m_value->setCurrentIndex(-1);
            m_value->setEditText(typed);
            m_value->lineEdit()->setCursorPosition(cursor);
        });
}

void TokenBuilder::showControls()
{
    const bool isAny = m_attribute->currentData().isNull();
    for (QWidget *control : std::array<QWidget *, 4>{m_relation, m_value, m_flags, m_narrow})
        control->setHidden(isAny);
    m_add->setEnabled(isAny || !m_value->currentText().isEmpty());
    m_narrow->setEnabled(m_add->isEnabled() && endOfLastToken(m_pattern).hasMatch());
    m_inSentence->setEnabled(!m_pattern.isEmpty());
    m_inSentence->setChecked(m_clauses.endsWith(InSentence));
}

QString TokenBuilder::condition() const
{
    if (m_attribute->currentData().isNull())
        return {};
    const QString value = toQString(cql::quoted(m_value->currentText().toStdString())).mid(1).chopped(1);
    return m_attribute->currentData().toString() + m_relation->currentData().toString().arg(value)
           + m_flags->currentData().toString();
}

void TokenBuilder::addToken()
{
    const QString token = u'[' + condition() + u']' + m_times->currentData().toString();
    m_times->setCurrentIndex(0);
    Q_EMIT queryEdited((m_pattern + u' ' + token).trimmed() + m_clauses);
}

void TokenBuilder::addCondition()
{
    Q_EMIT queryEdited(
        QString(m_pattern).insert(endOfLastToken(m_pattern).capturedStart(), u" & "_s + condition())
        + m_clauses);
}

void TokenBuilder::keepToSentence(bool keeps)
{
    Q_EMIT queryEdited(m_pattern + (keeps ? m_clauses + InSentence : m_clauses.chopped(InSentence.size())));
}

} // namespace gramscope::ui
