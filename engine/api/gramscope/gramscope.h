#pragma once

#include <cstdint>
#include <filesystem>
#include <functional>
#include <map>
#include <memory>
#include <optional>
#include <stdexcept>
#include <stop_token>
#include <string>
#include <vector>

#define GRAMSCOPE_EXPORT __attribute__((visibility("default")))

/// Gramscope's engine for other programs: build a corpus, open it, query it.
///
/// Source code written against this header keeps working with later releases. Structs may gain members
/// at their ends, so build again after upgrading. All text is UTF-8. Queries are written as for
/// gramscope-cli.
namespace gramscope {

/// What every function here throws. Its message names the file or the query, and the cause.
class GRAMSCOPE_EXPORT Failure : public std::runtime_error
{
public:
    enum class Kind { Usage, Query, Input, Io, Damaged, NewerFormat, Busy, Cancelled, Internal };

    Failure(Kind kind, const std::string &message);

    Kind kind() const { return m_kind; }

private:
    Kind m_kind;
};

struct BuildOptions
{
    /// Out of substring, lexicon, ngram, phrase and cql; empty for the usual.
    std::vector<std::string> indexes;
    std::map<std::string, std::string> settings; ///< As `gramscope-cli settings` lists them.
    bool replace = false; ///< Replaces a corpus at the path, and never anything else.
    std::function<void(double fraction)> onProgress; ///< Called on the build's threads, one at a time.
    std::stop_token stop;
};

/// A file that was skipped, repaired or guessed at.
struct FileNote
{
    std::string file;
    std::string reason;
    bool damaged = false; ///< It was unreadable, or was read only in part.
};

/// Makes a corpus from files, folders and archives: all of it, or on failure nothing.
GRAMSCOPE_EXPORT std::vector<FileNote> buildCorpus(const std::filesystem::path &corpus,
                                                   const std::vector<std::filesystem::path> &inputs,
                                                   const BuildOptions &options = {});

/// Brings a corpus of an earlier release to the present format: all of it, or on failure nothing. Of the
/// options it takes the progress and the stop.
GRAMSCOPE_EXPORT void upgradeCorpus(const std::filesystem::path &corpus, const BuildOptions &options = {});

/// Sets the documents' fields from a table whose first column names them or their files. Of the options it
/// takes the progress and the stop.
GRAMSCOPE_EXPORT std::vector<FileNote> setFields(const std::filesystem::path &corpus,
                                                 const std::filesystem::path &table,
                                                 const BuildOptions &options = {});

struct SearchOptions
{
    std::uint64_t skip = 0;
    std::uint64_t limit = 20; ///< 0 for all rows.
    bool matchCase = false;
    std::stop_token stop;
    /// Those of the kind of query, as the command line names them: {"sort", "ending"}, {"shorter", "true"}.
    std::map<std::string, std::string> kindOptions = {};
    std::string filter = {}; ///< The answer is that of a corpus of the documents that pass it.
    /// A file of words, or "top:100": they get no row among words, n-grams, collocates and keywords.
    std::string stopWords = {};
    /// An attribute, such as "lemma", that words, collocates and keywords count instead.
    std::string of = {};
};

template<typename Row>
struct Results
{
    std::uint64_t total = 0; ///< Exact, whatever the limit.
    std::vector<Row> rows;
};

struct SubstringRow
{
    std::string document;
    std::uint64_t offset = 0; ///< In bytes of the document's stored text.
    std::string before;
    std::string match;
    std::string after;
};

struct WordRow
{
    std::string word;
    std::uint64_t count = 0;
    std::uint64_t documents = 0;
};

struct NgramRow
{
    std::vector<std::string> words;
    std::uint64_t count = 0;
};

struct DocumentRow
{
    std::string document;
    double score = 0;
};

struct TokenRow
{
    std::string document;
    std::uint64_t token = 0; ///< The first, from 0 in its document.
    std::uint64_t tokens = 0;
    std::string before;
    std::string match;
    std::string after;
};

struct TokenResults : Results<TokenRow>
{
    std::string note; ///< On the values of the query that never occur.
};

struct ConcordanceOptions
{
    SearchOptions search = {};
    /// Keys out of L5 to L1, match, R1 to R5 and document, with commas between them. R1.lemma takes an
    /// attribute.
    std::string sort = {};
    std::optional<int> context = {}; ///< Characters on each side. By default as for a substring.
    std::uint64_t sample = 0; ///< So many lines at random; 0 for all.
    std::uint64_t seed = 1;
};

struct CollocateOptions
{
    SearchOptions search = {};
    int left = 5;
    int right = 5;
    std::string measure = "logdice"; ///< Or mi, t or ll.
    std::uint64_t minCount = 1;
    bool keepCase = false; ///< Counts the spellings of a word apart.
};

struct CollocateRow
{
    std::string word;
    std::uint64_t count = 0;
    double score = 0;
};

struct CollocateResults : Results<CollocateRow>
{
    std::uint64_t hits = 0; ///< Of the node.
};

struct FrequencyOptions
{
    SearchOptions search = {};
    std::string by = "document"; ///< Or a field, or "match." and an attribute.
    std::string step = {}; ///< Groups numbers or years by so many, or dates by "month".
};

struct FrequencyRow
{
    std::string value;
    std::uint64_t hits = 0;
    std::uint64_t words = 0;
    double perMillion = 0;
};

struct FrequencyResults : Results<FrequencyRow>
{
    std::uint64_t hits = 0;
};

struct KeywordOptions
{
    SearchOptions search = {}; ///< Its filter chooses the target.
    /// A corpus or a word list. Without one the reference is of this corpus, and without a filter too, its
    /// rest.
    std::filesystem::path against = {};
    std::string againstFilter = {};
    std::string measure = "ll"; ///< Or chi2, log-ratio or simple-maths.
    bool negative = false;
    int length = 1; ///< In words.
    std::uint64_t minCount = 1;
};

struct KeywordRow
{
    std::string word;
    std::uint64_t count = 0;
    std::uint64_t referenceCount = 0;
    double score = 0;
};

struct KeywordResults : Results<KeywordRow>
{
    std::uint64_t words = 0;
    std::uint64_t referenceWords = 0;
    std::string warning; ///< If the two sides cut words differently.
};

struct ListOptions
{
    std::uint64_t skip = 0;
    std::uint64_t limit = 20; ///< 0 for all rows.
    std::string filter = {};
    bool withText = false;
    std::stop_token stop = {};
};

struct ListedDocument
{
    std::string document;
    std::uint64_t words = 0;
    std::uint64_t distinctWords = 0;
    std::map<std::string, std::string> metadata;
    std::string text; ///< If it was asked for.
};

/// A corpus as it was when it was opened. Copies share it, and any number of threads may query it.
class GRAMSCOPE_EXPORT Corpus
{
public:
    explicit Corpus(const std::filesystem::path &path);

    std::uint64_t documentCount() const;
    std::uint64_t runningWords() const;

    /// In corpus order.
    Results<SubstringRow> findSubstring(const std::string &text, const SearchOptions &options = {}) const;

    /// By falling count.
    Results<WordRow> findWords(const std::string &pattern, const SearchOptions &options = {}) const;
    Results<NgramRow> findNgrams(const std::string &pattern, const SearchOptions &options = {}) const;

    /// By falling BM25 score.
    Results<DocumentRow> findDocuments(const std::string &query, const SearchOptions &options = {}) const;

    /// The hits of a query in CQL, in corpus order.
    TokenResults findTokens(const std::string &cql, const SearchOptions &options = {}) const;
    /// Those of its tokens, "word" first. A corpus of format 1 has none.
    std::vector<std::string> attributes() const;

    // These three take a query of any kind: "substring", "lexicon", "ngram", "phrase" or "cql".

    /// The total is that of the hits before sampling.
    Results<SubstringRow> concordance(const std::string &kind, const std::string &query,
                                      const ConcordanceOptions &options = {}) const;
    /// By falling score. With an empty kind, the node is a word or some words side by side.
    CollocateResults collocates(const std::string &kind, const std::string &node,
                                const CollocateOptions &options = {}) const;
    FrequencyResults frequency(const std::string &kind, const std::string &query,
                               const FrequencyOptions &options = {}) const;

    /// By falling score.
    KeywordResults keywords(const KeywordOptions &options) const;

    /// In corpus order.
    Results<ListedDocument> documents(const ListOptions &options = {}) const;

private:
    struct Private;
    std::shared_ptr<const Private> d;
};

} // namespace gramscope
