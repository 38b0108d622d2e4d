#pragma once

#include "engine/analysis/collocates.h"
#include "engine/analysis/concordance.h"
#include "engine/lexicon/answer.h"

class QJsonObject;

namespace gramscope::ui {

/// What stands in a pane's query box and options.
struct Search
{
    /// A search in this pane for just this text, whatever operators it holds.
    static Search literal(IndexKind kind, const QString &text);

    bool isEmpty() const { return kind == IndexKind::Substring ? text.isEmpty() : text.trimmed().isEmpty(); }

    substring::Query substringQuery() const;

    /// An empty box stands for every word.
    lexicon::Query lexiconQuery() const;
    ngram::Query ngramQuery() const;
    phrase::Query phraseQuery() const;

    IndexKind kind = IndexKind::Substring;
    QString text;
    bool matchCase = false;
    lexicon::Order order = lexicon::Order::Count;
    bool shorter = false;
    bool autoPhrase = true;
    bool proximity = false;

    friend bool operator==(const Search &, const Search &) = default;
};

enum class ViewKind { List, Concordance, Collocates, Dispersion };

inline constexpr int LeastContext = 5;
inline constexpr int MostContext = 1000;

/// All that a pane shows, as a value: what a link leads to, Back returns to and a restart brings back.
struct Place
{
    /// Values that are missing or out of range become defaults or the nearest valid ones.
    static Place fromJson(IndexKind kind, const QJsonObject &json);
    QJsonObject toJson() const;

    /// What the concordance, the collocates and the dispersion are of: the focus, or else the search.
    analysis::Target target() const;

    Search search;
    ViewKind view = ViewKind::List;
    QStringList focus; ///< One row of the list: a word or an n-gram. An empty word stands for any.
    analysis::Arrangement arrangement;
    int context = 80; ///< Characters on each side of a concordance line.
    analysis::CollocateOptions collocates{.minCount = 3};
    std::optional<std::uint64_t> row; ///< The current one of the view.
};

/// Words as the lists show them, with _ for any.
QString joinWords(QStringList words);

} // namespace gramscope::ui
