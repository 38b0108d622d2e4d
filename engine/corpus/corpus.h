#pragma once

#include "engine/core/error.h"
#include "engine/corpus/info.h"
#include "engine/ingest/base/note.h"

#include <memory>

namespace gramscope {
namespace columns {
class RunningWords;
class Tokens;
} // namespace columns
namespace cql {
class Index;
}
namespace documents {
class Collection;
}
namespace fields {
class Table;
}
namespace jobs {
class Job;
}
namespace lexicon {
class Index;
}
namespace ngram {
class Index;
}
namespace phrase {
class Index;
}
namespace store {
struct Snapshot;
}
namespace substring {
class Index;
}
namespace text {
class Tokenizer;
}
namespace vocabulary {
class Vocabulary;
class WordMap;
} // namespace vocabulary
} // namespace gramscope

namespace gramscope::corpus {

class Corpus;
using CorpusPtr = std::shared_ptr<const Corpus>;

/// An open corpus: an immutable snapshot that any thread may query, whatever happens to its folder.
///
/// Everything that it hands out, rows of answers included, lives as long as it does. Its files are
/// mapped, so reading them can wait for the disk: the GUI thread takes only path(), info() and faults.
class Corpus
{
public:
    /// Reads almost nothing. A damaged part does not stop the others from opening; see fault().
    static CorpusPtr open(const QString &path);

    Corpus(QString path, store::Snapshot snapshot);
    ~Corpus();

    const QString &path() const;
    const Info &info() const;

    /// Why an index cannot be searched: it was not built, the input has no text, or it is damaged.
    std::optional<Error> fault(IndexKind kind) const;
    bool has(IndexKind kind) const { return !fault(kind); }

    // Each throws its fault, if it has one.
    const substring::Index &substring() const;
    const lexicon::Index &lexicon() const;
    const ngram::Index &ngram() const;
    const phrase::Index &phrase() const;

    /// The lexicon index, or failing that one that checks every word.
    const lexicon::Index &patterns() const;
    /// The CQL index, or failing that one that reads the columns. Throws tokensFault().
    const cql::Index &cql() const;
    std::optional<Error> tokensFault() const;

    /// This corpus with its tokens' values in one attribute, such as "lemma", in the place of its running
    /// words: in words(), wordMap(), vocabulary() and patterns(). That has no other index of words. An empty
    /// name gives this corpus itself, as "word" does without annotation. An unknown one throws
    /// Error::Kind::Usage, with the known ones.
    const Corpus &of(std::string_view attribute) const;
    bool isOfAttribute() const { return m_view != nullptr; }

    const documents::Collection &documents() const;
    const vocabulary::Vocabulary &vocabulary() const;
    const vocabulary::WordMap &wordMap() const;
    /// For cutting queries as the text was cut.
    const text::Tokenizer &tokenizer() const;

    // These two throw noTextError() for a counted collection.
    const columns::RunningWords &words() const;
    /// Format 1 has none, and throws an Error that needs an upgrade.
    const columns::Tokens &tokens() const;
    /// Format 1 makes them when they are first asked for, which the job can cancel.
    const fields::Table &fields(const jobs::Job &job) const;

    /// The bytes at the start and at the end that all names of documents share, such as a folder and a file
    /// type.
    std::pair<std::size_t, std::size_t> sharedInNames() const;

    /// Every file that was skipped, repaired or guessed at.
    std::vector<ingest::Note> report() const;

    /// What attach() stored under this name, or nothing.
    QByteArray attachment(const std::string &name) const;

    /// Bytes by part, for "text", "vocabulary", "columns" and the name of each index.
    std::map<QString, std::map<std::string, std::uint64_t>> bytesByPart() const;

    /// For a process that will be asked many queries: loads the vocabulary, all over which word patterns
    /// read.
    void expectManyQueries(const jobs::Job &job) const;

    const store::Snapshot &snapshot() const;

private:
    struct Private;
    struct View;

    Corpus(std::shared_ptr<const Private> parts, std::unique_ptr<const View> view);

    std::shared_ptr<const Private> d;
    std::unique_ptr<const View> m_view;
    std::vector<std::unique_ptr<const Corpus>> m_ofAttributes;
};

/// Corpus::of(), which keeps the whole alive.
CorpusPtr ofAttribute(const CorpusPtr &corpus, std::string_view attribute);

/// Where work on a corpus puts its unnamed files: on its own disk or, if that is read-only, among the
/// temporary files.
QString scratchFolder(const Corpus &corpus);

/// The answer to asking a counted collection for text.
Error noTextError();

} // namespace gramscope::corpus
