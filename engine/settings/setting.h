#pragma once

#include <QString>

#include <vector>

namespace gramscope::settings {

/// One row of the table of settings. Values are text, as the command line takes them.
struct Setting
{
    enum class Type {
        Flag, ///< true or false.
        Integer, ///< From minimum to maximum.
        Real, ///< From minimum to maximum.
        Choice, ///< One of the choices.
        ChoiceSet, ///< Some of the choices, with commas between them.
        Text,
        Lines, ///< Entries, one a line.
    };

    const char *key;
    Type type;
    const char *defaultValue = "";
    double minimum = 0;
    double maximum = 0;
    std::vector<const char *> choices;
    std::vector<const char *> keywords; ///< Values beside those of its type, such as "auto".

    /// In English, marked with QT_TRANSLATE_NOOP("Tr", …).
    const char *label;
    const char *help;

    QString name() const { return QString::fromLatin1(key); }

    /// What precedes the dot: "text", "input", "build" or the name of an index.
    QString group() const { return name().section(u'.', 0, 0); }
    /// Whether it says how files are read or words are cut, and so can change what a corpus holds.
    bool isOfReading() const { return group() == u"input" || group() == u"text"; }

    QString translatedLabel() const;
    QString translatedHelp() const;

    /// Says which values are valid, such as "2 to 4".
    QString validValues() const;

    /// The standard spelling of a value. Throws Error::Kind::Usage, with the valid values, if it is not one.
    QString canonical(const QString &value) const;

    bool isKeyword(const QString &value) const;
};

} // namespace gramscope::settings
