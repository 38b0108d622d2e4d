#include "app/cli/arguments.h"

#include "engine/core/choice.h"
#include "engine/core/tr.h"

namespace gramscope::cli {

Arguments::Arguments(const QStringList &words, const QStringList &options)
{
    for (auto word = words.begin(); word != words.end(); ++word) {
        if (*word == u"--") {
            m_operands += QStringList(word + 1, words.end());
            break;
        }
        if (!word->startsWith(u"--")) {
            m_operands << *word;
            continue;
        }
        const qsizetype equals = word->indexOf(u'=');
        const QString name = word->left(equals).mid(2);
        if (equals < 0 && options.contains(name))
            m_values[name];
        else if (!options.contains(name + u'='))
            throw usageError(Tr::tr("“%1” is not an option of this command. Try --help.").arg(*word));
        else if (equals >= 0)
            m_values[name] << word->mid(equals + 1);
        else if (++word != words.end())
            m_values[name] << *word;
        else
            throw usageError(Tr::tr("--%1 needs a value.").arg(name));
    }
}

const QStringList &Arguments::operands(qsizetype least, qsizetype most) const
{
    if (m_operands.size() < least)
        throw usageError(Tr::tr("An argument is missing. Try --help."));
    if (m_operands.size() > most)
        throw usageError(Tr::tr("“%1” is one argument too many. Put a query of several words in quotes.")
                             .arg(m_operands[most]));
    return m_operands;
}

QString Arguments::value(QAnyStringView option) const
{
    const QStringList given = values(option);
    return given.isEmpty() ? QString() : given.last();
}

std::uint64_t Arguments::number(QAnyStringView option, std::uint64_t fallback, std::uint64_t least,
                                std::uint64_t most) const
{
    if (!has(option))
        return fallback;
    bool parsed = false;
    const std::uint64_t given = value(option).toULongLong(&parsed);
    if (parsed && given >= least && given <= most)
        return given;
    const QString valid =
        most == UINT64_MAX ? Tr::tr("%1 or more").arg(least) : Tr::tr("%1 to %2").arg(least).arg(most);
    throw invalidValue(value(option), option.toString(), valid);
}

} // namespace gramscope::cli
