#pragma once

#include "engine/core/indexkind.h"
#include "engine/ingest/base/note.h"
#include "engine/settings/settings.h"
#include "engine/text/tokenizer.h"

#include <cstdint>
#include <map>

namespace gramscope::corpus {

/// What a corpus or a bundle says of itself.
struct About
{
    QString title;
    QString description;
    QString licence;
};

struct Info
{
    /// Those that rest on the vocabulary, and are made again with it.
    IndexKinds wordIndexes() const
    {
        IndexKinds kinds = indexes;
        kinds.erase(IndexKind::Substring);
        return kinds;
    }

    /// Whether it has tokens, sentences and fields as columns, which a corpus of format 1 lacks.
    bool hasColumns() const { return format >= 2 && !counted; }

    /// The entries of a counted collection are whatever stands between spaces.
    text::WordRules wordRules() const;

    int format = 0;
    About about;
    bool counted = false; ///< A counted collection, which has no text.
    std::uint64_t documents = 0;
    std::uint64_t words = 0; ///< Running words.
    std::uint64_t distinctWords = 0;
    // Only where there are columns.
    std::uint64_t tokens = 0;
    std::uint64_t sentences = 0;
    QStringList attributes;

    settings::Settings settings;
    text::Edition edition; ///< Under which its text was cut and folded.
    IndexKinds indexes; ///< Those that were built, be they damaged since.

    std::uint64_t textBytes = 0;
    std::uint64_t vocabularyBytes = 0;
    std::uint64_t columnBytes = 0; ///< With the annotation and the fields.
    std::map<IndexKind, std::uint64_t> indexBytes;
    std::uint64_t totalBytes = 0;
};

/// A counted collection has no text, and so no substrings or phrases.
IndexKinds possibleIndexes(bool counted);
/// What is built unless others are asked for. The CQL index joins them if there proves to be annotation;
/// plain text has only its words to search, and their column is soon read.
IndexKinds defaultIndexes(bool counted);

/// Whether what the corpus stores is enough to build an index that is missing or damaged.
bool canRebuild(const Info &info, IndexKind kind);

/// Whether upgrade() would change the corpus: it has an earlier format, or was cut under another edition.
bool canUpgrade(const Info &info);

/// From the manifest alone. Throws Error.
Info readInfo(const QString &path);

/// Whether the path is a corpus's folder, be it damaged or of a later format.
bool isCorpus(const QString &path);

/// The name in the stored report and in JSON, such as "repaired".
QString noteKindName(ingest::Note::Kind kind);

inline constexpr QLatin1StringView CorpusSuffix(".gramscope");

} // namespace gramscope::corpus
