#pragma once

#include "engine/jobs/runner.h"
#include "ui/models/linemarks.h"

#include <QComboBox>

namespace gramscope::ui {

/// Counts the marked lines of a concordance, and chooses which of them are shown.
class MarkBox : public QComboBox
{
    Q_OBJECT

public:
    explicit MarkBox(QWidget *parent = nullptr);

    /// The counts follow in a moment.
    void showMarks(const LineMarks &marks, const query::HitsPtr &hits, const MarkFilter &chosen);
    const MarkFilter &filter() const { return m_filters.at(std::size_t(currentIndex())); }

private:
    void fill(MarkCounts counts, const MarkFilter &chosen);

    std::vector<MarkFilter> m_filters;
    jobs::Runner m_counter;
};

} // namespace gramscope::ui
