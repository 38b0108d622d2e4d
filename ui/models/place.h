#pragma once

#include "engine/analysis/collocates.h"
#include "engine/analysis/concordance.h"
#include "engine/analysis/frequency.h"
#include "engine/analysis/keywords.h"
#include "engine/kinds/kinds.h"
#include "ui/models/arrangedrows.h"

class QJsonObject;

namespace gramscope::ui {

enum class ViewKind { List, Concordance, Collocates, Dispersion, Frequency };

inline constexpr int LeastContext = 5;
inline constexpr int MostContext = 1000;

/// What holds for every pane: the chosen documents, and the words to leave out.
struct Scope
{
    query::SubcorpusPtr within;
    query::StopWords stopWords;
};

/// What the chosen documents are compared with, and how.
struct KeywordChoice
{
    enum class Against { Rest, Documents, Corpus, WordList };

    friend bool operator==(const KeywordChoice &, const KeywordChoice &) = default;

    Against against = Against::Rest;
    QString path; ///< Of the corpus or the list.
    QString filter; ///< Of the documents, or within the corpus.
    bool swapped = false;
    analysis::KeywordOptions options{.minCount = 3};
};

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

    /// Whether its view lists words, among which stop words can be left out.
    bool heedsStopWords() const
    {
        return view == ViewKind::Collocates || (view == ViewKind::List && search.kind->traits().listsWords);
    }

    const TableChoice &table() const { return tables[std::size_t(view)]; }
    TableChoice &table() { return tables[std::size_t(view)]; }
    /// Takes over how another place sorts its lines and counts its collocates.
    void takeHabits(const Place &other);

    /// With that scope in its search.
    Place in(const Scope &scope) const;

    query::Query search; ///< What stands in the query box and its options.
    ViewKind view = ViewKind::List;
    bool viewFollowsText =
        false; ///< In Words, plain words show their lines and patterns their list, until a view is picked.
    QStringList focus; ///< One row of the list: a word or an n-gram. An empty word stands for any.
    analysis::Arrangement arrangement;
    int context = 80; ///< Characters on each side of a concordance line.
    std::string beneath; ///< The attribute that a concordance shows under its words, if any.
    analysis::CollocateOptions collocates{.minCount = 3};
    bool showsGraph = false;
    analysis::Breakdown breakdown; ///< By whatever suits the corpus, if it is by nothing.
    QString alongside; ///< Further queries whose frequency is shown, with semicolons between them.
    KeywordChoice keywords;
    std::array<TableChoice, 5> tables; ///< By view.
    MarkFilter marked;
    std::optional<std::uint64_t> row; ///< The current one of the view.

    // A link may choose other documents, or open another corpus.
    std::optional<QString> filter;
    QString corpusPath;
};

/// A search in that kind's pane for just this text, whatever operators it holds.
query::Query literalSearch(const query::Kind *kind, const QString &text);
/// The query for all n-grams that hold these words.
query::Query ngramsAround(const QStringList &words);
/// Also turns off those that it excludes.
void turnSwitch(query::Query &search, const query::Option &option, bool on);

/// Words as the lists show them, with _ for any.
QString joinWords(QStringList words);

} // namespace gramscope::ui
