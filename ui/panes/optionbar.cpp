#include "ui/panes/optionbar.h"

#include "engine/core/qstrings.h"
#include "ui/views/attributebox.h"

#include <QBoxLayout>
#include <QCheckBox>

namespace gramscope::ui {

OptionBar::OptionBar(const query::Kind *kind, QWidget *parent)
    : QWidget(parent)
{
    auto *layout = new QHBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(12);
    if (kind->traits().listsAttributes) {
        layout->addWidget(m_of = new AttributeBox("of", tr("Words")));
        m_of->setAccessibleName(tr("What is listed"));
        connect(m_of, &QComboBox::activated, this, &OptionBar::edited);
    }
    for (const query::Option &option : kind->options())
        m_controls.push_back(controlFor(option));
    if (!kind->traits().isFormal)
        m_matchCase = addCheck({.name = "match-case",
                                .label = tr("Match case"),
                                .help = tr("Tell capitals and small letters apart")});
}

OptionBar::Control OptionBar::controlFor(const query::Option &option)
{
    if (!option.titles.isEmpty())
        return {.option = option, .list = addList(option, option.titles)};
    if (option.ifNone.isEmpty())
        return {option, addCheck(option)};
    const bool sharesList = !m_controls.empty() && m_controls.back().option.ifNone == option.ifNone;
    QComboBox *list = sharesList ? m_controls.back().list : addList(option, {option.ifNone});
    list->setAccessibleName(tr("How the query is read"));
    list->setToolTip(list->accessibleName());
    list->addItem(option.label);
    list->setItemData(list->count() - 1, option.help, Qt::ToolTipRole);
    return {.option = option, .list = list, .entry = list->count() - 1};
}

QCheckBox *OptionBar::addCheck(const query::Option &option)
{
    auto *check = new QCheckBox(option.label);
    check->setObjectName(toQString(option.name));
    check->setToolTip(option.help);
    check->setFocusPolicy(Qt::TabFocus);
    connect(check, &QCheckBox::clicked, this, &OptionBar::edited);
    layout()->addWidget(check);
    return check;
}

QComboBox *OptionBar::addList(const query::Option &option, const QStringList &entries)
{
    auto *list = new QComboBox;
    list->setObjectName(toQString(option.name));
    list->setAccessibleName(option.label);
    list->setToolTip(option.label);
    list->addItems(entries);
    connect(list, &QComboBox::activated, this, &OptionBar::edited);
    layout()->addWidget(list);
    return list;
}

void OptionBar::showSearch(const query::Query &search, const corpus::Corpus *corpus, bool showsRows)
{
    if (m_matchCase) {
        m_matchCase->setChecked(search.matchCase);
        m_matchCase->setVisible(!corpus || search.kind->canMatchCase(corpus->info()));
    }
    if (m_of)
        m_of->setVisible(m_of->offer(corpus, search.of));
    for (const auto &[option, check, list, entry] : m_controls) {
        const int choice = search.choice(option.name);
        const bool applies = (showsRows || !option.isOfRows)
                             && (!option.appliesTo || (corpus && option.appliesTo(corpus->info())));
        (check ? static_cast<QWidget *>(check) : list)->setVisible(applies);
        if (check) {
            check->setChecked(choice != 0);
        } else if (entry <= 1 || choice != 0) {
            list->setCurrentIndex(entry == 0 ? choice : choice * entry);
        }
    }
}

void OptionBar::applyTo(query::Query &search) const
{
    search.matchCase = m_matchCase && m_matchCase->isChecked();
    search.of = m_of ? m_of->attribute() : std::string();
    for (const auto &[option, check, list, entry] : m_controls)
        search.choose(option.name, check        ? check->isChecked()
                                   : entry == 0 ? list->currentIndex()
                                                : list->currentIndex() == entry);
}

} // namespace gramscope::ui
