#pragma once

#include <QString>

namespace gramscope::ingest {

/// A line of the report that stays with a corpus: what happened to a file, other than being read as it is.
struct Note
{
    enum class Kind {
        Skipped, ///< Left out on purpose: binary, hidden, excluded or derived.
        Guessed, ///< Read under a guess, such as its encoding.
        Doubtful, ///< Read under a guess that may well be wrong.
        Repaired, ///< Read whole, with some bytes replaced.
        Damaged, ///< Unreadable, or read only in part. The command line then ends with status 3.
    };

    Kind kind;
    QString file; ///< Its path below the input, archive members included.
    QString reason;

    friend bool operator==(const Note &, const Note &) = default;
};

} // namespace gramscope::ingest
