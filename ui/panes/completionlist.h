#pragma once

#include "engine/core/completion.h"

#include <QAbstractTableModel>
#include <QTreeView>

namespace gramscope::ui {

/// Completions as rows of what is shown and its count.
class CompletionModel : public QAbstractTableModel
{
    Q_OBJECT

public:
    static constexpr int TextRole = Qt::UserRole;

    using QAbstractTableModel::QAbstractTableModel;

    const std::vector<Completion> &completions() const { return m_completions; }
    void setCompletions(std::vector<Completion> completions);

    int rowCount(const QModelIndex &parent = {}) const override
    {
        return parent.isValid() ? 0 : int(m_completions.size());
    }
    int columnCount(const QModelIndex &parent = {}) const override { return parent.isValid() ? 0 : 2; }
    QVariant data(const QModelIndex &index, int role) const override;

private:
    std::vector<Completion> m_completions;
};

/// Shows such a model in a popup.
class CompletionList : public QTreeView
{
    Q_OBJECT

public:
    explicit CompletionList(QWidget *parent = nullptr);

protected:
    void showEvent(QShowEvent *event) override;
};

} // namespace gramscope::ui
