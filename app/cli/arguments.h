#pragma once

#include "engine/core/error.h"

#include <QMap>
#include <QStringList>

namespace gramscope::cli {

/// The words after a command's name. Faults throw Error::Kind::Usage.
///
/// Only `--name`, `--name=VALUE` and `--name VALUE` are options, and `--` ends them. QCommandLineParser
/// would also claim a query such as `-owl cat`.
class Arguments
{
public:
    /// `options` are the names that the command takes; those that take a value end in "=".
    Arguments(const QStringList &words, const QStringList &options);

    /// The operands, of which there must be from `least` to `most`.
    const QStringList &operands(qsizetype least, qsizetype most) const;

    bool has(QAnyStringView option) const { return m_values.contains(option.toString()); }
    QStringList values(QAnyStringView option) const { return m_values.value(option.toString()); }

    /// The last one given, or an empty string.
    QString value(QAnyStringView option) const;

    std::uint64_t number(QAnyStringView option, std::uint64_t fallback, std::uint64_t least = 0,
                         std::uint64_t most = UINT64_MAX) const;

private:
    QStringList m_operands;
    QMap<QString, QStringList> m_values;
};

inline constexpr qsizetype AnyNumber = std::numeric_limits<qsizetype>::max();

inline Error usageError(const QString &message)
{
    return {Error::Kind::Usage, message};
}

} // namespace gramscope::cli
