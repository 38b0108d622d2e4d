#pragma once

#include "engine/core/structure.h"
#include "ui/models/rowsource.h"

class QWidget;

namespace gramscope::ui {

struct Exported
{
    RowSourcePtr rows;
    QStringList leftOut; ///< The keys of columns.
    QString suggestedName;
    Fields citation;
};

/// Asks for a file and a format, and writes all rows there with a progress dialog. Returns at once;
/// `done` gets a sentence that says what was written.
void exportWithDialog(QWidget *parent, const Exported &table,
                      const std::function<void(const QString &)> &done);

} // namespace gramscope::ui
