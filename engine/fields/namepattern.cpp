#include "engine/fields/namepattern.h"

#include "engine/core/error.h"
#include "engine/core/tr.h"

#include <QMap>
#include <QSet>

using namespace Qt::StringLiterals;

namespace gramscope::fields {

namespace {

/// The parts of a name between hyphens and underscores. A date stays in one piece.
struct NameShape
{
    explicit NameShape(const QString &path)
    {
        static const QRegularExpression piece(uR"((\d{4}-\d\d-\d\d|[^-_]+)([-_]*))"_s);
        static const QRegularExpression date(uR"(^\d{4}-)"_s);
        static const QRegularExpression year(uR"(^(1\d|20)\d\d$)"_s);
        static const QRegularExpression digits(uR"(^\d+$)"_s);
        const QString name = path.section(u'/', -1);
        for (const QRegularExpressionMatch &match : piece.globalMatch(name.section(u'.', 0, 0))) {
            const QString &part = parts.emplace_back(match.captured(1));
            const QString kind = part.contains(date)     ? u"date"_s
                                 : part.contains(year)   ? u"year"_s
                                 : part.contains(digits) ? u"number"_s
                                                         : u"label"_s;
            const qsizetype earlier = pattern.count(u'{' + kind);
            pattern += u'{' + kind + (earlier > 0 ? QString::number(earlier + 1) : QString()) + u'}'
                       + match.captured(2);
        }
        if (name.contains(u'.'))
            pattern += name.mid(name.indexOf(u'.'));
    }

    QStringList parts;
    QString pattern;
};

bool hasRecurringPart(const QList<QStringList> &names)
{
    for (qsizetype part = 0; part < names.front().size(); ++part) {
        QSet<QString> values;
        for (const QStringList &parts : names)
            values << parts.value(part);
        if (values.size() > 1 && 3 * values.size() <= names.size())
            return true;
    }
    return false;
}

} // namespace

NamePattern::NamePattern(const QString &pattern)
{
    static const QRegularExpression piece(uR"(\{([^{}]+)\}|.)"_s);
    constexpr qsizetype MostParts = 16;
    QString expression;
    for (const QRegularExpressionMatch &match :
         piece.globalMatch(pattern.normalized(QString::NormalizationForm_C))) {
        if (const QString name = match.captured(1).trimmed(); !name.isEmpty()) {
            m_names << name;
            expression += name == u"date" ? uR"((\d{4}-\d\d-\d\d|.+?))"_s : u"(.+?)"_s;
        } else {
            expression += match.captured() == u"*" ? u".*?"_s : QRegularExpression::escape(match.captured());
        }
    }
    if (m_names.isEmpty() || pattern.count(u'{') != m_names.size() || pattern.count(u'}') != m_names.size()
        || m_names.size() + pattern.count(u'*') > MostParts) {
        throw Error(Error::Kind::Usage,
                    Tr::tr("“%1” is not a pattern such as {year}-{author}.txt.").arg(pattern));
    }
    m_expression = QRegularExpression(u'^' + expression + uR"((?:\.[a-z7]\w{1,5})*$)"_s,
                                      QRegularExpression::CaseInsensitiveOption);
}

QString NamePattern::proposeFor(const QStringList &paths)
{
    constexpr qsizetype MostProposed = 5;
    QMap<QString, QList<QStringList>> byPattern;
    for (const QString &path : paths) {
        const NameShape shape(path);
        byPattern[shape.pattern] << shape.parts;
    }
    for (const auto &[pattern, names] : byPattern.asKeyValueRange()) {
        const qsizetype parts = names.front().size();
        if (names.size() < 2 || 5 * names.size() < 4 * paths.size() || parts > MostProposed
            || pattern.count(u'{') != parts)
            continue;
        if (pattern.contains(u"{year") || pattern.contains(u"{date")
            || (parts > 1 && hasRecurringPart(names)))
            return pattern;
    }
    return {};
}

std::optional<Fields> NamePattern::fieldsOf(const QString &path) const
{
    const QRegularExpressionMatch match =
        m_expression.match(path.section(u'/', -1).normalized(QString::NormalizationForm_C));
    if (!match.hasMatch())
        return std::nullopt;
    Fields fields;
    for (int group = 0; const QString &name : m_names)
        fields.push_back({name.toStdString(), match.captured(++group).toStdString()});
    return fields;
}

} // namespace gramscope::fields
