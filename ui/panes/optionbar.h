#pragma once

#include "engine/query/kind.h"

#include <QWidget>

class QCheckBox;
class QComboBox;

namespace gramscope::ui {

class AttributeBox;

/// The controls for the options of one kind of query.
class OptionBar : public QWidget
{
    Q_OBJECT

public:
    explicit OptionBar(const query::Kind *kind, QWidget *parent = nullptr);

    /// Hides those that do not apply to the corpus, which may be null, or to the view.
    void showSearch(const query::Query &search, const corpus::Corpus *corpus, bool showsRows);
    void applyTo(query::Query &search) const;

Q_SIGNALS:
    void edited();

private:
    struct Control
    {
        query::Option option;
        QCheckBox *check = nullptr;
        QComboBox *list = nullptr; ///< In its place.
        int entry = 0; ///< Of a switch that shares a list.
    };

    Control controlFor(const query::Option &option);
    QCheckBox *addCheck(const query::Option &option);
    QComboBox *addList(const query::Option &option, const QStringList &entries);

    std::vector<Control> m_controls;
    // Each is null unless the kind has a use for it.
    QCheckBox *m_matchCase = nullptr;
    AttributeBox *m_of = nullptr;
};

} // namespace gramscope::ui
