#pragma once

#include "engine/ingest/pdf/lines.h"

#include <QHash>

namespace gramscope::ingest::pdf {

/// Judges the hyphens at the ends of lines by how the same document writes its words within lines.
class Hyphens
{
public:
    enum class Role {
        Break, ///< "har-" and "bour".
        Compound, ///< "well-" and "known".
        Suspended, ///< "pre-" and "and post-war".
    };

    /// Whether it ends with a hyphen that is attached to a word.
    static bool breaksOff(QStringView line);

    void learn(const Lines &lines);
    /// `line` breaks off, and `next` goes on from it.
    Role roleOf(QStringView line, QStringView next) const;

private:
    bool knows(const QString &form) const { return m_counts.contains(form); }
    bool breaksWords() const;

    /// In lower case: words, each two joined by a hyphen, and the halves of those, as "well-" and "-known".
    QHash<QString, int> m_counts;
    qint64 m_lines = 0;
    qint64 m_brokenLines = 0;
    qint64 m_provenBreaks = 0;
    QString m_brokenWord; ///< Its start, if the last line broke off.
};

} // namespace gramscope::ingest::pdf
