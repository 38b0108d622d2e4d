#pragma once

#include "engine/corpus/info.h"

#include <QScrollArea>

namespace gramscope::ui {

class SettingsForm;

/// Offers the ways to try one index: its sweeps, a search within a size, and the user's own settings.
class ExperimentPanel : public QScrollArea
{
    Q_OBJECT

public:
    explicit ExperimentPanel(QWidget *parent = nullptr);

    /// Starts afresh, from the corpus's own settings.
    void setIndex(IndexKind kind, const corpus::Info &info);

    /// Puts these in the form. Due after setIndex().
    void showSettings(const settings::Settings &settings);

Q_SIGNALS:
    void trialsRequested(const std::vector<gramscope::settings::Settings> &candidates);
    void bestRequested(std::uint64_t bytes);

private:
    QWidget *makeSweeps(IndexKind kind, const settings::Settings &base);
    QWidget *makeSearch(std::uint64_t currentBytes);
    QWidget *makeOwnTrial(IndexKind kind);

    SettingsForm *m_form = nullptr;
};

} // namespace gramscope::ui
