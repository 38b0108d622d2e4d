#pragma once

#include "engine/corpus/corpus.h"

#include <QWizard>

namespace gramscope::ui {

/// Leads from files and folders to a new corpus. Pressing Next throughout gives a good one.
class BuildWizard : public QWizard
{
    Q_OBJECT

public:
    explicit BuildWizard(const QStringList &inputs, QWidget *parent = nullptr);

    bool isBuilding() const;

Q_SIGNALS:
    /// The corpus is on disk. The wizard stays open, to show its report.
    void built(const gramscope::corpus::CorpusPtr &corpus);
};

} // namespace gramscope::ui
