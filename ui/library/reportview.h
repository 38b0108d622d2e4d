#pragma once

#include "engine/ingest/base/note.h"

#include <QWidget>

#include <vector>

class QComboBox;
class QLabel;

namespace gramscope::ui {

class TextTable;

QString noteKindTitle(ingest::Note::Kind kind);
/// Higher for what needs the user's attention more.
int urgencyOf(ingest::Note::Kind kind);
/// A warning for what may have been misread, and otherwise none.
QIcon noteIcon(ingest::Note::Kind kind);

/// The files that were skipped, repaired or guessed at, the worst first.
class ReportView : public QWidget
{
    Q_OBJECT

public:
    explicit ReportView(QWidget *parent = nullptr);

    void setNotes(std::vector<ingest::Note> notes);

Q_SIGNALS:
    /// A note names one, and the user wants to change it.
    void settingsRequested();

private:
    void showChosenKind();

    std::vector<ingest::Note> m_notes;
    bool m_namesSetting = false;
    QComboBox *m_kinds;
    TextTable *m_table;
    QLabel *m_detail;
};

} // namespace gramscope::ui
