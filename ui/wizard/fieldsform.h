#pragma once

#include "ui/wizard/buildplan.h"

#include <QWidget>

class QLabel;
class QLineEdit;

namespace gramscope::ui {

/// Where the documents' fields come from, beside the files themselves: a pattern for their names, and a
/// table.
class FieldsForm : public QWidget
{
    Q_OBJECT

public:
    explicit FieldsForm(BuildPlan &plan, QWidget *parent = nullptr);

    /// Proposes a pattern, unless the user has had a say. Returns whether that is news.
    bool setFiles(const QStringList &names);
    bool isValid() const { return m_isValid; }

Q_SIGNALS:
    void changed();

private:
    void applyPattern();

    BuildPlan &m_plan;
    QStringList m_names;
    bool m_isValid = true;
    bool m_wasEdited = false;
    QLineEdit *m_pattern;
    QLabel *m_preview;
    QLineEdit *m_table;
};

} // namespace gramscope::ui
