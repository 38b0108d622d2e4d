#pragma once

#include "engine/core/structure.h"

#include <QRegularExpression>
#include <QStringList>

#include <optional>

namespace gramscope::fields {

/// Takes fields from a file's own name, by a pattern such as {year}-{author}.txt. A star stands for anything.
/// Each part takes as little as it can.
class NamePattern
{
public:
    /// Throws Error::Kind::Usage.
    explicit NamePattern(const QString &pattern);

    /// A pattern for these paths, if most of them have one shape with a year or a part that recurs.
    static QString proposeFor(const QStringList &paths);

    /// Nothing if the last part of the path does not fit, with or without its suffixes.
    std::optional<Fields> fieldsOf(const QString &path) const;

private:
    QStringList m_names;
    QRegularExpression m_expression;
};

} // namespace gramscope::fields
