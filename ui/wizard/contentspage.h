#pragma once

#include "engine/ingest/survey.h"
#include "engine/jobs/runner.h"
#include "ui/wizard/planpage.h"

class QFormLayout;
class QLabel;
class QTabWidget;

namespace gramscope::ui {

class EncodingBox;
class FieldBox;
class FieldsForm;
class PreviewPanel;
class TextTable;

/// What the sources hold, and how to read them. Each edit surveys them again.
class ContentsPage : public PlanPage
{
    Q_OBJECT

public:
    explicit ContentsPage(BuildPlan &plan);

    void initializePage() override;
    bool isComplete() const override;
    int nextId() const override { return plan().estimate.counted ? BuildPlan::Counts : BuildPlan::Details; }

private:
    void addOptions();
    void planChanged() override;
    void showSurvey(ingest::Survey survey);
    void showRelevantOptions();
    QString summary() const;

    jobs::Runner m_runner;
    ingest::Survey m_survey;
    QString m_selected;
    bool m_usable = false;
    QLabel *m_summary;
    TextTable *m_files;
    QTabWidget *m_options;
    SettingsForm *m_reading = nullptr;
    SettingsForm *m_header = nullptr;
    EncodingBox *m_encoding;
    FieldBox *m_textField;
    FieldBox *m_nameField;
    FieldBox *m_columns;
    FieldsForm *m_fields;
    PreviewPanel *m_preview;
};

} // namespace gramscope::ui
