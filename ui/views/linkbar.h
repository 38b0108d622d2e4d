#pragma once

#include "ui/models/resultrow.h"

#include <QWidget>

class QLabel;
class QToolButton;

namespace gramscope::ui {

/// What can be asked next about a row.
enum class Link { Read, Concordance, OtherSide, Collocates, Dispersion, Ngrams };

/// Stands under a table: says more about the selected row, and offers its links.
class LinkBar : public QWidget
{
    Q_OBJECT

public:
    explicit LinkBar(QWidget *parent = nullptr);

    /// Null for none.
    void showRow(const ResultRow *row, const corpus::Corpus *corpus);

    /// Those that the row offers. The first is what activating it does.
    QList<QAction *> links() const;

Q_SIGNALS:
    void followed(gramscope::ui::Link link);

private:
    QLabel *m_note;
    std::map<Link, QToolButton *> m_buttons;
};

} // namespace gramscope::ui
