#include "ui/tuning/trialmodel.h"

#include "ui/charts/legend.h"
#include "ui/common/format.h"
#include "ui/common/plaintext.h"
#include "ui/common/theme.h"
#include "ui/tuning/latencyplots.h"

#include <QApplication>

namespace gramscope::ui {

namespace {

bool isPercentile(int column)
{
    return column >= TrialModel::P50 && column <= TrialModel::P999;
}

double shareOf(int column)
{
    return tuning::NamedPercentiles.at(std::size_t(column - TrialModel::P50));
}

/// In bytes or seconds.
std::optional<double> figureOf(const tuning::Trial &trial, TrialModel::Column column)
{
    if (column == TrialModel::Size)
        return double(trial.bytes);
    if (column == TrialModel::Build)
        return trial.buildSeconds;
    if (column == TrialModel::Mean)
        return trial.latency.mean / 1e6;
    if (isPercentile(column) && trial.latency.hasSamplesFor(shareOf(column)))
        return trial.latency.named.at(std::size_t(column - TrialModel::P50)) / 1e6;
    return std::nullopt;
}

} // namespace

void TrialModel::setComparison(Comparison comparison)
{
    beginResetModel();
    m_comparison = std::move(comparison);
    endResetModel();
}

int TrialModel::rowCount(const QModelIndex &parent) const
{
    return parent.isValid() ? 0 : int(m_comparison.entries().size());
}

int TrialModel::columnCount(const QModelIndex &parent) const
{
    return parent.isValid() ? 0 : ColumnCount;
}

QVariant TrialModel::data(const QModelIndex &index, int role) const
{
    if (!index.isValid())
        return {};
    const Comparison::Entry &entry = m_comparison.entries()[std::size_t(index.row())];
    const auto column = Column(index.column());
    if (role == Qt::DisplayRole)
        return firstLine(entry, column);
    if (role == SortRole && column == Answers)
        return qulonglong(entry.trial.changedAnswers);
    if (role == SortRole)
        return column == Name ? QVariant(entry.name) : figureOf(entry.trial, column).value_or(qInf());
    if (role == SecondLineRole)
        return secondLine(entry, column);
    if (role == Qt::ToolTipRole)
        return plainToolTip(toolTip(entry, column));
    if (role == Qt::TextAlignmentRole)
        return headerData(column, Qt::Horizontal, role);
    if (role == Qt::DecorationRole && column == Name)
        return colourOf({.colour = entry.colour}, QApplication::palette());
    if (role == Qt::ForegroundRole && column == Answers && entry.trial.changedAnswers > 0)
        return errorColour(QApplication::palette());
    return {};
}

QVariant TrialModel::headerData(int section, Qt::Orientation orientation, int role) const
{
    if (orientation == Qt::Horizontal && role == Qt::TextAlignmentRole)
        return int((section == Name ? Qt::AlignLeft : Qt::AlignRight) | Qt::AlignVCenter);
    if (orientation != Qt::Horizontal || role != Qt::DisplayRole)
        return {};
    if (isPercentile(section))
        return percentileName(shareOf(section));
    return section == Answers
               ? tr("Answers")
               : QStringList{tr("Settings"), tr("Size"), tr("Build"), tr("Mean")}.value(section);
}

QString TrialModel::firstLine(const Comparison::Entry &entry, Column column) const
{
    if (column == Name)
        return entry.name;
    if (column == Answers) {
        const std::uint64_t changed = entry.trial.changedAnswers;
        return changed == 0 ? tr("same") : tr("%Ln changed", nullptr, pluralOf(changed));
    }
    if (const std::optional<double> figure = figureOf(entry.trial, column))
        return column == Size ? formatBytes(entry.trial.bytes) : formatDuration(*figure);
    return isPercentile(column) ? tr("too few") : QString();
}

QString TrialModel::secondLine(const Comparison::Entry &entry, Column column) const
{
    if (column == Name)
        return entry.merit;
    if (!m_comparison.current() || entry.isCurrent)
        return {};
    const std::optional<double> figure = figureOf(entry.trial, column);
    const double base = figureOf(*m_comparison.current(), column).value_or(0);
    return figure && base > 0 ? tr("%1×").arg(formatDecimal(*figure / base, *figure < 10 * base ? 2 : 0))
                              : QString();
}

QString TrialModel::toolTip(const Comparison::Entry &entry, Column column) const
{
    if (column == Name)
        return entry.name;
    if (column == Answers)
        return tr("Each query's total and first page, against those of the index that was current then.");
    return isPercentile(column) && !figureOf(entry.trial, column) ? tooFewSamples(shareOf(column))
                                                                  : QString();
}

} // namespace gramscope::ui
