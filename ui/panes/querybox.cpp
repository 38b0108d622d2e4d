#include "ui/panes/querybox.h"

#include "engine/core/qstrings.h"
#include "engine/query/kind.h"
#include "ui/common/fonts.h"
#include "ui/common/icons.h"
#include "ui/common/theme.h"
#include "ui/panes/completionlist.h"

#include <QAbstractItemView>
#include <QCompleter>
#include <QKeyEvent>
#include <QPainter>
#include <QRegularExpression>

namespace gramscope::ui {

constexpr int MostCompletions = 12;

QueryBox::QueryBox(QWidget *parent)
    : QLineEdit(parent)
    , m_completions(new CompletionModel(this))
    , m_list(new QCompleter(m_completions, this))
{
    setAccessibleName(tr("Query"));
    // Too long a query is refused with a message, which is better than being cut.
    setMaxLength(int(2 * MaxQueryBytes));
    addAction(icon("search"), LeadingPosition);
    emphasise(this, 1.3, QFont::Normal);

    m_list->setWidget(this);
    m_list->setPopup(new CompletionList);
    m_list->setCompletionRole(CompletionModel::TextRole);
    m_list->setMaxVisibleItems(MostCompletions);
    m_list->setCompletionMode(QCompleter::UnfilteredPopupCompletion);
    connect(m_list, qOverload<const QString &>(&QCompleter::activated), this, &QueryBox::complete);
    connect(this, &QLineEdit::textEdited, this, [this] {
        findCompletions(m_list->popup()->isVisible() || (hasFocus() && m_query.kind->traits().isFormal));
    });
}

void QueryBox::setCorpus(const corpus::CorpusPtr &corpus)
{
    m_corpus = corpus;
    m_completer.abandon();
    m_completions->setCompletions({});
}

void QueryBox::setQuery(const query::Query &query)
{
    m_query = query;
    if (text().toStdString() != query.text)
        setText(toQString(query.text));
}

void QueryBox::markFault(std::optional<std::size_t> position)
{
    m_fault = position;
    update();
}

QString QueryBox::suggestion() const
{
    const QString likeliest = m_completions->index(0, 0).data(CompletionModel::TextRole).toString();
    const bool atEnd = cursorPosition() == text().size() && !hasSelectedText();
    return atEnd && text().size() > 1 && !text().isRightToLeft() && likeliest.startsWith(text())
               ? likeliest.mid(text().size())
               : QString();
}

void QueryBox::listCompletions()
{
    findCompletions(true);
}

QSize QueryBox::sizeHint() const
{
    return QLineEdit::sizeHint() + QSize(0, 10);
}

void QueryBox::findCompletions(bool thenList)
{
    if (!m_corpus)
        return;
    query::Query start = m_query;
    start.text = text().left(cursorPosition()).toStdString();
    m_completer.run(
        [corpus = m_corpus, start](jobs::Job &job) {
            return start.kind->completions(*corpus, start, MostCompletions, job);
        },
        [this, thenList](std::vector<Completion> completions) {
            m_completions->setCompletions(std::move(completions));
            if (thenList && m_completions->rowCount() > 0 && isVisible()) {
                const int listWidth = 36 * fontMetrics().averageCharWidth();
                m_list->complete(
                    {std::clamp(cursorRect().left() - listWidth / 4, 0, std::max(0, width() - listWidth)), 0,
                     listWidth, height()});
            } else {
                m_list->popup()->hide();
            }
            update();
        });
}

void QueryBox::complete(const QString &completion)
{
    // The rest of a name or a value gives way, with the quotation mark that the completion brings.
    static const QRegularExpression restOfValue(QStringLiteral(R"(^[^\s\]"']*["'])"));
    QString rest = text().mid(cursorPosition());
    if (completion.endsWith(u'"') || completion.endsWith(u'\''))
        rest.remove(restOfValue);
    typeOver(completion + rest);
    setCursorPosition(int(completion.size()));
    if (m_query.kind->traits().isFormal)
        findCompletions(true);
}

void QueryBox::typeOver(const QString &text)
{
    selectAll();
    insert(text);
}

void QueryBox::keyPressEvent(QKeyEvent *event)
{
    const int key = event->key();
    const bool plain = !(event->modifiers() & ~Qt::KeypadModifier);
    if (m_list->popup()->isVisible()
        && (key == Qt::Key_Return || key == Qt::Key_Enter || key == Qt::Key_Escape))
        event->ignore(); // The list takes these.
    else if (key == Qt::Key_Space && event->modifiers() == Qt::ControlModifier)
        listCompletions();
    else if (key == Qt::Key_Right && plain && !suggestion().isEmpty())
        insert(suggestion());
    else if (key == Qt::Key_Down && plain)
        Q_EMIT downPressed();
    else if (key == Qt::Key_Escape)
        typeOver({});
    else
        QLineEdit::keyPressEvent(event);
}

int QueryBox::xOf(qsizetype position) const
{
    const auto advance = [this](qsizetype length) {
        return fontMetrics().horizontalAdvance(text().left(length));
    };
    const int distance = advance(position) - advance(cursorPosition());
    return cursorRect().center().x() + 1 + (text().isRightToLeft() ? -distance : distance);
}

void QueryBox::paintEvent(QPaintEvent *event)
{
    QLineEdit::paintEvent(event);
    QPainter painter(this);
    painter.setClipRect(rect().adjusted(height() / 2, 0, -height(), 0)); // Clear of the icons.
    const int baseline = (height() - fontMetrics().height() + 1) / 2 + fontMetrics().ascent();
    if (hasFocus() && layoutDirection() == Qt::LeftToRight) {
        painter.setPen(palette().color(QPalette::PlaceholderText));
        painter.drawText(xOf(text().size()), baseline, suggestion());
    }
    if (m_fault) {
        const std::u32string before = text().toStdU32String().substr(0, *m_fault);
        const qsizetype position = QString::fromStdU32String(before).size();
        const int from = xOf(position);
        const int to = position < text().size() ? xOf(position + 1) : from + fontMetrics().averageCharWidth();
        painter.fillRect(
            QRect(std::min(from, to), baseline + fontMetrics().descent(), std::abs(to - from), 3),
            errorColour(palette()));
    }
}

} // namespace gramscope::ui
