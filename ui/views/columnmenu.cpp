#include "ui/views/columnmenu.h"

#include "engine/core/qstrings.h"
#include "engine/fields/table.h"
#include "ui/common/buttons.h"
#include "ui/common/icons.h"
#include "ui/common/plaintext.h"
#include "ui/models/arrangedrows.h"
#include "ui/table/resulttable.h"

#include <QToolButton>

namespace gramscope::ui {

ColumnMenu::ColumnMenu(ResultTable *table, const corpus::CorpusPtr &corpus, QStringList shown, QPoint point)
    : QMenu(table)
    , m_table(table)
    , m_shown(std::move(shown))
{
    setAttribute(Qt::WA_DeleteOnClose);
    const auto open = [this, point](const QStringList &fields) {
        addColumns();
        addFields(fields);
        addSorting();
        popup(point);
    };
    if (!hasDocuments(table->rows()->columns())) {
        open({});
        return;
    }
    connect(&m_loader, &jobs::Runner::failed, this, [this](const Error &error) {
        showError(m_table, tr("The fields could not be read."), error);
        deleteLater();
    });
    m_loader.run(
        [corpus](jobs::Job &job) {
            QStringList names;
            for (const fields::Column &field : corpus->fields(job).columns())
                names << toQString(field.name());
            return names;
        },
        open);
}

QToolButton *ColumnMenu::makeButton()
{
    auto *action = new QAction(ui::icon("columns"), tr("Columns"));
    action->setObjectName("columns");
    QToolButton *button = flatButton(action, Qt::ToolButtonIconOnly);
    action->setParent(button);
    return button;
}

void ColumnMenu::addColumns()
{
    QStringList added;
    std::ranges::transform(m_shown, std::back_inserter(added), keyOfField);
    for (const ResultColumn &column : m_table->rows()->columns()) {
        if (column.key.isEmpty() || column.style == ResultColumn::Style::Mark || added.contains(column.key))
            continue;
        QAction *action = addAction(plainMenuText(column.title), this,
                                    [this, key = column.key](bool on) { m_table->setColumnWanted(key, on); });
        action->setCheckable(true);
        action->setChecked(!m_table->habits().hidden.contains(column.key));
        // Without any, there would be no title to open this menu from.
        action->setEnabled(!action->isChecked()
                           || m_table->unwantedColumns().size() + 1 < m_table->rows()->columnCount());
    }
    addSeparator();
}

void ColumnMenu::addFields(const QStringList &fields)
{
    for (const QString &field : fields) {
        if (!m_shown.contains(field)
            && std::ranges::count(m_table->rows()->columns(), keyOfField(field), &ResultColumn::key) > 0)
            continue;
        QAction *action = addAction(plainMenuText(field), this, [this, field](bool on) {
            m_shown.removeAll(field);
            Q_EMIT fieldsChosen(on ? m_shown << field : m_shown);
        });
        action->setCheckable(true);
        action->setChecked(m_shown.contains(field));
    }
    addSeparator();
}

void ColumnMenu::addSorting()
{
    QMenu *sorting = addMenu(tr("&Sort By"));
    for (const ResultColumn &column : m_table->rows()->columns()) {
        if (column.canSort() && !m_table->unwantedColumns().contains(column.key))
            sorting->addAction(plainMenuText(column.title), this,
                               [this, key = column.key] { Q_EMIT sortRequested(key); });
    }
    addAction(tr("&Reset Order and Widths"), this, [this] {
        m_table->setHabits({.hidden = m_table->habits().hidden});
        Q_EMIT m_table->habitsChanged();
        Q_EMIT sortRequested({});
    });
}

} // namespace gramscope::ui
