#pragma once

#include "ui/tuning/comparison.h"

#include <QAbstractTableModel>

namespace gramscope::ui {

/// A comparison as a table. Under each figure stands its factor against the current settings.
class TrialModel : public QAbstractTableModel
{
    Q_OBJECT

public:
    enum Column { Name, Size, Build, Mean, P50, P95, P99, P999, Answers, ColumnCount };
    static constexpr int SecondLineRole = Qt::UserRole;
    static constexpr int SortRole = Qt::UserRole + 1;

    using QAbstractTableModel::QAbstractTableModel;

    const Comparison &comparison() const { return m_comparison; }
    void setComparison(Comparison comparison);

    int rowCount(const QModelIndex &parent = {}) const override;
    int columnCount(const QModelIndex &parent = {}) const override;
    QVariant data(const QModelIndex &index, int role) const override;
    QVariant headerData(int section, Qt::Orientation orientation, int role) const override;

private:
    QString firstLine(const Comparison::Entry &entry, Column column) const;
    QString secondLine(const Comparison::Entry &entry, Column column) const;
    QString toolTip(const Comparison::Entry &entry, Column column) const;

    Comparison m_comparison;
};

} // namespace gramscope::ui
