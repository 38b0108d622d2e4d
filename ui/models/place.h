#pragma once

#include "engine/analysis/collocates.h"
#include "engine/analysis/concordance.h"
#include "engine/kinds/kinds.h"

class QJsonObject;

namespace gramscope::ui {

enum class ViewKind { List, Concordance, Collocates, Dispersion };

inline constexpr int LeastContext = 5;
inline constexpr int MostContext = 1000;

/// All that a pane shows, as a value: what a link leads to, Back returns to and a restart brings back.
struct Place
{
    /// Values that are missing or out of range become defaults or the nearest valid ones.
    static Place fromJson(const query::Kind *kind, const QJsonObject &json);
    QJsonObject toJson() const;

    /// The search, or what its kind asks while the box is empty.
    query::Query asked() const;
    /// What the concordance, the collocates and the dispersion are of: the focus, or else the search.
    query::HitsPtr hits(const corpus::CorpusPtr &corpus) const;

    query::Query search; ///< What stands in the query box and its options.
    ViewKind view = ViewKind::List;
    QStringList focus; ///< One row of the list: a word or an n-gram. An empty word stands for any.
    analysis::Arrangement arrangement;
    int context = 80; ///< Characters on each side of a concordance line.
    analysis::CollocateOptions collocates{.minCount = 3};
    std::optional<std::uint64_t> row; ///< The current one of the view.
};

/// A search in that kind's pane for just this text, whatever operators it holds.
query::Query literalSearch(const query::Kind *kind, const QString &text);

/// Words as the lists show them, with _ for any.
QString joinWords(QStringList words);

} // namespace gramscope::ui
