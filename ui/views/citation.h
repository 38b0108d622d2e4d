#pragma once

#include "engine/core/structure.h"
#include "ui/models/place.h"

class QWidget;

namespace gramscope::ui {

/// All that it takes to cite a table and to get it again, in the window's own words. `controls` are those of
/// the view with that title.
Fields citationOf(const corpus::Corpus &corpus, const Place &place, const QString &title,
                  const QList<QWidget *> &controls);

} // namespace gramscope::ui
