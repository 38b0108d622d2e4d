#pragma once

#include "engine/corpus/corpus.h"

#include <QComboBox>

namespace gramscope::ui {

/// Chooses an attribute of the corpus's tokens other than their words, or none.
class AttributeBox : public QComboBox
{
    Q_OBJECT

public:
    /// `none` is the title of choosing none.
    AttributeBox(const char *name, const QString &none, QWidget *parent = nullptr);

    /// Emits nothing. False if there is nothing to choose, and the box should be hidden.
    bool offer(const corpus::Corpus *corpus, const std::string &chosen);
    std::string attribute() const;
};

} // namespace gramscope::ui
