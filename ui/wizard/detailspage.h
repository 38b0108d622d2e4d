#pragma once

#include "engine/jobs/runner.h"
#include "ui/wizard/planpage.h"

class QCheckBox;
class QGridLayout;
class QLabel;
class QLineEdit;

namespace gramscope::ui {

class PathEdit;

/// The corpus's name and place, and which indexes it gets.
class DetailsPage : public PlanPage
{
    Q_OBJECT

public:
    explicit DetailsPage(BuildPlan &plan);

    void initializePage() override;
    bool isComplete() const override;
    int nextId() const override;

private:
    struct IndexRow
    {
        QCheckBox *box;
        QLabel *size;
    };

    void addIndex(QGridLayout *grid, IndexKind kind, const QString &purpose);
    void planChanged() override;

    jobs::Runner m_runner;
    QLineEdit *m_name;
    PathEdit *m_folder;
    QLabel *m_path;
    std::map<IndexKind, IndexRow> m_indexes;
    QLabel *m_space;
    QLabel *m_warning;
    QCheckBox *m_advanced;
};

} // namespace gramscope::ui
