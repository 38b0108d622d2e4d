#pragma once

#include <QString>

#include <exception>
#include <optional>
#include <string>

namespace gramscope {

/// The one exception that the engine throws on purpose. Its message is translated, complete, and
/// plain text: it may quote the user's file names and queries.
class Error : public std::exception
{
public:
    enum class Kind {
        Usage, ///< An argument or a setting is wrong, or the corpus cannot do what was asked.
        Query, ///< A query is malformed or too large.
        Input, ///< A source file cannot be understood.
        Io, ///< The system refused a read or a write.
        Damaged, ///< A corpus or a bundle is not as it was written.
        NewerFormat, ///< A corpus or a bundle comes from a later release.
        Busy, ///< Another writer holds the corpus.
        Cancelled,
        Internal, ///< Out of memory, or a fault of ours.
    };

    Error(Kind kind, QString message);

    /// A malformed query. `position` counts code points from 0.
    static Error inQuery(QString message, std::size_t position);

    /// Error::Kind::Usage, for what a corpus of an earlier format cannot do.
    static Error needingUpgrade(QString message);
    /// The exception being handled, whatever its type. Call it only in a catch block.
    static Error current();

    Kind kind() const { return m_kind; }
    const QString &message() const { return m_message; }
    std::optional<std::size_t> position() const { return m_position; }
    /// Whether upgrading the corpus would help.
    bool needsUpgrade() const { return m_needsUpgrade; }
    const char *what() const noexcept override { return m_what.c_str(); }

private:
    Kind m_kind;
    QString m_message;
    std::string m_what;
    std::optional<std::size_t> m_position;
    bool m_needsUpgrade = false;
};

} // namespace gramscope
