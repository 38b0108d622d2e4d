#pragma once

#include "engine/tuning/trial.h"

#include <QWidget>

class QComboBox;
class QSpinBox;

namespace gramscope::ui {

/// Lets the user choose the index to try, the queries, and how much of the text.
class ConditionsBar : public QWidget
{
    Q_OBJECT

public:
    explicit ConditionsBar(QWidget *parent = nullptr);

    /// Offers what suits the corpus, and proposes a sample of a large one.
    void setInfo(const corpus::Info &info);

    IndexKind kind() const;
    void setKind(IndexKind kind);

    /// Without the queries of the history.
    tuning::Workload workload() const;

    /// 0 for the whole corpus.
    std::uint64_t sampleBytes() const;

Q_SIGNALS:
    void kindChanged();

private:
    void askForFile();

    QString m_file;
    QComboBox *m_kind;
    QComboBox *m_source;
    QSpinBox *m_seed;
    QComboBox *m_sample;
};

/// Says what trials were run on. `info` is that of the corpus as it is now.
QString describeConditions(const tuning::Conditions &conditions, const corpus::Info &info);

} // namespace gramscope::ui
