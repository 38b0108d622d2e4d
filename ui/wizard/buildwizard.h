#pragma once

#include "ui/wizard/buildplan.h"

#include <QWizard>

namespace gramscope::ui {

class BuildingPage;

/// Leads from files and folders to a new corpus. Pressing Next throughout gives a good one.
class BuildWizard : public QWizard
{
    Q_OBJECT

public:
    explicit BuildWizard(const QStringList &inputs, QWidget *parent = nullptr);

    bool isBuilding() const;
    /// During a build it asks first, and closes once the build has stopped.
    void reject() override;

Q_SIGNALS:
    /// The corpus is on disk. The wizard stays open, to show its report.
    void built(const gramscope::corpus::CorpusPtr &corpus);
    void settingsRequested(const gramscope::corpus::CorpusPtr &corpus);

private:
    void arrangeButtons();

    BuildPlan m_plan;
    BuildingPage *m_building;
    bool m_closing = false;
};

} // namespace gramscope::ui
