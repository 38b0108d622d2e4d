#pragma once

#include "ui/models/rowsource.h"

class QWidget;

namespace gramscope::ui {

/// Asks for a file and a format, and writes all rows there with a progress dialog. Returns at once;
/// `done` gets a sentence that says what was written.
void exportWithDialog(QWidget *parent, const RowSourcePtr &source, const QString &suggestedName,
                      const std::function<void(const QString &)> &done);

} // namespace gramscope::ui
