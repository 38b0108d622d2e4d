#pragma once

#include "engine/core/completion.h"
#include "engine/query/query.h"

#include <QStringList>

namespace gramscope::query {

class Sampler;

/// A setting of one kind of query. The command line and the window make their controls from it.
struct Option
{
    /// What Query::set() takes.
    QStringList values() const
    {
        return choices.isEmpty() ? QStringList{QStringLiteral("false"), QStringLiteral("true")} : choices;
    }

    std::string_view name; ///< On the command line, without its hyphens.
    QStringList choices; ///< Their names there, the default first. A switch has none.
    QString label;
    QString help;
    QStringList titles; ///< Of the choices. Without them the window shows a check box.
    int suggested = 0; ///< The choice that the window starts with.
    /// Switches that have the same text here exclude each other in the window. It shows them as one list,
    /// which starts with this.
    QString ifNone;
    bool isOfRows = false; ///< It changes only the list of rows, and no hit.
    bool isCount = false; ///< It takes a number from 1 up, for which the window's check box gives 1.
    bool (*appliesTo)(const corpus::Info &) = nullptr; ///< Null if it always does.
};

/// How a kind is introduced to people, in their language.
struct Guide
{
    struct Example
    {
        QString query; ///< With the blanks that examplesIn() fills from a corpus.
        QString meaning;
    };

    QString title;
    QString summary; ///< Of its command.
    QString prompt; ///< Shown in the empty query box.
    QString purpose;
    std::vector<Example> examples;
};

/// Why a query might find nothing, and what to try instead.
struct Advice
{
    QString reason;
    std::vector<std::pair<const Kind *, QString>> alternatives;
};

/// A query language. Whatever depends on the language is asked of it, so that nothing else needs to know
/// which there are. Each is one constant; engine/kinds has them.
class Kind
{
public:
    struct Traits
    {
        const char *name; ///< In commands and stored preferences.
        IndexKind index; ///< Without which it cannot search.
        /// The most words that a literal query can have. With 0 it reads characters, spaces included.
        int mostWords = 0;
        const char *ifBlank = nullptr; ///< What the window searches for while its box is empty, if anything.
        bool listsWords = false; ///< Its rows are words or n-grams, from which stop words can be left out.
        bool takesPatterns = false; ///< Those over words, such as *ness.
        bool listsAttributes = false; ///< It takes Query::of.
        /// It is a language of attributes and values. It says itself where case matters, and is seldom well
        /// formed while it has completions.
        bool isFormal = false;
        bool streamsRows = false; ///< It may have more than memory takes, and overrides forEachRow().
    };

    const Traits &traits() const { return m_traits; }
    QString name() const { return QString::fromLatin1(m_traits.name); }
    /// Why it cannot search a corpus.
    virtual std::optional<Error> fault(const corpus::Corpus &corpus) const
    {
        return corpus.fault(m_traits.index);
    }
    virtual bool canMatchCase(const corpus::Info &) const { return !m_traits.isFormal; }
    /// A query with the options that the window starts with.
    Query suggested(const QString &text = {}) const;

    virtual std::vector<Option> options() const { return {}; }
    virtual Guide guide() const = 0;
    virtual Advice advise(const QString &text) const = 0;
    /// The query for just this text, whatever operators it holds.
    virtual QString literal(const QString &text) const = 0;
    /// The commonest ways to go on from a text. By default, the words that its last word may become.
    virtual std::vector<Completion> completions(const corpus::Corpus &corpus, const Query &start,
                                                std::size_t most, jobs::Job &job) const;
    /// Makes up a well-formed query. It is empty if the sampler has hit upon an unsuitable place.
    virtual std::string draw(Sampler &sampler) const = 0;

    /// The names of a row's cells.
    virtual QStringList columns(const Query &query) const = 0;
    virtual AnswerPtr answer(const corpus::Corpus &corpus, const Query &query, Page page,
                             const Effort &effort) const = 0;
    /// The rows of all pages, one at a time but on any thread.
    virtual void forEachRow(const corpus::Corpus &corpus, const Query &query, const RowVisitor &visit,
                            const Effort &effort) const;

    virtual HitsPtr hits(const corpus::CorpusPtr &corpus, const Query &query) const = 0;
    /// Those of one row that consists of words. An empty word stands for any.
    virtual HitsPtr hitsOfRow(const corpus::CorpusPtr &corpus, const Query &query,
                              std::vector<std::string> words) const;

protected:
    constexpr explicit Kind(Traits traits)
        : m_traits(traits)
    {
    }
    ~Kind() = default;

private:
    Traits m_traits;
};

/// The switch that all kinds but the formal ones have.
Option ignoreAccentsOption();
inline constexpr std::string_view IgnoreAccents = "ignore-accents";

} // namespace gramscope::query
