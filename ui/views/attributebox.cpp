#include "ui/views/attributebox.h"

namespace gramscope::ui {

AttributeBox::AttributeBox(const char *name, const QString &none, QWidget *parent)
    : QComboBox(parent)
{
    setObjectName(name);
    setSizeAdjustPolicy(AdjustToContents);
    addItem(none);
}

bool AttributeBox::offer(const corpus::Corpus *corpus, const std::string &chosen)
{
    QStringList names = corpus ? corpus->info().attributes.mid(1) : QStringList();
    const QString name = QString::fromStdString(chosen);
    if (!name.isEmpty() && !names.contains(name))
        names << name;
    QStringList present;
    for (int item = 1; item < count(); ++item)
        present << itemText(item);
    if (present != names) {
        model()->removeRows(1, count() - 1);
        addItems(names);
    }
    setCurrentIndex(int(names.indexOf(name)) + 1);
    return !names.isEmpty();
}

std::string AttributeBox::attribute() const
{
    return currentIndex() > 0 ? currentText().toStdString() : std::string();
}

} // namespace gramscope::ui
