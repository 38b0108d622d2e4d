#pragma once

#include "engine/query/hits.h"

#include <map>

class QJsonArray;

namespace gramscope::ui {

/// Names a line of a concordance whatever documents come and go. A document whose text has changed is
/// another.
struct LineKey
{
    /// Not for the GUI thread.
    static LineKey of(const corpus::Corpus &corpus, const Match &hit);

    friend bool operator==(const LineKey &, const LineKey &) = default;
    friend bool operator<(const LineKey &a, const LineKey &b)
    {
        return std::tie(a.document, a.digest, a.offset, a.length)
               < std::tie(b.document, b.digest, b.offset, b.length);
    }

    QString document;
    QString digest; ///< Of its size and its start.
    std::uint64_t offset = 0;
    std::uint32_t length = 0;
};

/// What a user has made of the lines of one query: each is struck out, or has a category.
using LineMarks = QMap<LineKey, QString>;
inline const QString StruckOut = QStringLiteral("✕");

QJsonArray marksToJson(const LineMarks &marks);
LineMarks marksFromJson(const QJsonArray &json);

/// Which lines are shown.
struct MarkFilter
{
    enum class Kind { All, Standing, Unmarked, Marked };

    friend bool operator==(const MarkFilter &, const MarkFilter &) = default;

    /// The mark is empty for none.
    bool passes(const QString &own) const
    {
        return kind == Kind::Standing ? own != StruckOut : kind == Kind::All || own == mark;
    }

    Kind kind = Kind::All;
    QString mark; ///< Only for Kind::Marked.
};

/// Those whose documents the corpus has.
std::map<Match, QString> placeMarks(const LineMarks &marks, const corpus::Corpus &corpus,
                                    const jobs::Job &job);

struct MarkCounts
{
    QMap<QString, std::uint64_t> ofHits;
    std::uint64_t lost = 0; ///< Their documents are gone, or have changed.
};

MarkCounts countMarks(const LineMarks &marks, const query::Hits &hits, jobs::Job &job);

/// The marks of the concordance on screen, which its rows look up as they are made. For any thread.
class MarkBoard
{
public:
    LineMarks marks() const
    {
        const std::scoped_lock lock(m_mutex);
        return m_marks;
    }

    void setMarks(const LineMarks &marks)
    {
        const std::scoped_lock lock(m_mutex);
        m_marks = marks;
    }

private:
    mutable std::mutex m_mutex;
    LineMarks m_marks;
};

} // namespace gramscope::ui
