#pragma once

#include <QMap>
#include <QStringList>

#include <cstdint>

class QJsonObject;

namespace gramscope::settings {

/// A valid value for every setting of the table: its default, unless it was set.
///
/// An unknown key or an invalid value throws Error::Kind::Usage. Looking a value up is slow beside a
/// query, so each part of the engine reads its settings once, into a struct of its own.
class Settings
{
public:
    Settings &set(QAnyStringView key, const QString &value);

    /// Takes "KEY=VALUE". For a setting of lines, "KEY=@FILE" reads the file now, so that the corpus
    /// keeps the entries and not a path.
    Settings &assign(const QString &assignment);

    QString text(QAnyStringView key) const;
    bool is(QAnyStringView key, QAnyStringView value) const { return text(key) == value; }
    bool flag(QAnyStringView key) const { return is(key, "true"); }
    std::int64_t integer(QAnyStringView key) const { return text(key).toLongLong(); }
    double real(QAnyStringView key) const { return text(key).toDouble(); }

    /// The members of a set of choices, or the lines that are not empty. A keyword gives none.
    QStringList list(QAnyStringView key) const;

    /// Every setting, with numbers and flags as such.
    QJsonObject toJson() const;

    /// Passes over unknown keys, so that a later release of the same format may add some.
    static Settings fromJson(const QJsonObject &json);

    friend bool operator==(const Settings &, const Settings &) = default;

private:
    QMap<QString, QString> m_changed;
};

} // namespace gramscope::settings
