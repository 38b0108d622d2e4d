#pragma once

#include <QStringList>

#include <vector>

namespace gramscope::ui {

/// The articles, pronouns, prepositions, conjunctions and auxiliaries of a language. The lists are
/// model-made.
struct FunctionWords
{
    static std::vector<FunctionWords> all();

    QString language; ///< In itself.
    QStringList words;
};

} // namespace gramscope::ui
