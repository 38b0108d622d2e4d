#include "engine/fields/filtertext.h"

#include "engine/fields/type.h"

#include <QProcess>

using namespace Qt::StringLiterals;

namespace gramscope::fields {

namespace {

QString escapedValue(QString value)
{
    value.replace(u'\\', u"\\\\"_s).replace(u'|', u"\\|"_s);
    if (value.contains(u"..") || value.startsWith(u'.') || value.endsWith(u'.'))
        value.replace(u'.', u"\\."_s);
    return value;
}

} // namespace

QStringList termsOf(const QString &filter)
{
    // This splits at spaces outside double quotes, and runs nothing.
    return QProcess::splitCommand(filter.normalized(QString::NormalizationForm_C));
}

QString joinTerms(const QStringList &terms)
{
    QStringList written;
    for (const QString &term : terms) {
        // Three quotation marks stand for one.
        const QString tripled = QString(term).replace(u'"', u"\"\"\""_s);
        const bool hasSpace = std::ranges::any_of(term, [](QChar character) { return character.isSpace(); });
        written << (hasSpace ? u'"' + tripled + u'"' : tripled);
    }
    return written.join(u' ');
}

QString termFor(const QString &field, const QStringList &values)
{
    QStringList escaped;
    std::ranges::transform(values, std::back_inserter(escaped), escapedValue);
    return field + u'=' + escaped.join(u'|');
}

QString termForRange(const QString &field, const QString &first, const QString &last)
{
    return first == last ? termFor(field, {first})
                         : field + u'=' + escapedValue(first) + u".."_s + escapedValue(last);
}

QString narrowed(const QString &filter, const QString &term)
{
    return joinTerms(termsOf(filter) << term);
}

QString negated(const QString &filter)
{
    const QStringList terms = termsOf(filter);
    if (terms.size() != 1)
        return u"-( %1 )"_s.arg(joinTerms(terms));
    const QString &term = terms.front();
    return joinTerms({term.size() > 1 && term.startsWith(u'-') ? term.mid(1) : u'-' + term});
}

ValueTest::ValueTest(const QString &text)
    : m_options(1)
{
    for (qsizetype at = 0; at < text.size(); ++at) {
        Option &option = m_options.back();
        if (text[at] == u'|') {
            m_options.emplace_back();
        } else if (!option.last && QStringView(text).mid(at).startsWith(u"..")) {
            option.last = Bound{};
            ++at;
        } else {
            at += text[at] == u'\\' && at + 1 < text.size() && QStringView(u"\\|.").contains(text[at + 1]);
            (option.last ? *option.last : option.first).text += text[at];
        }
    }
    for (Option &option : m_options) {
        option.first.number = numberOf(option.first.text.toStdString());
        if (option.last)
            option.last->number = numberOf(option.last->text.toStdString());
    }
}

std::optional<int> ValueTest::Bound::compare(const QString &value) const
{
    if (!number)
        return QStringView(value).left(text.size()).compare(text, Qt::CaseInsensitive);
    const std::string bytes = value.toStdString();
    const std::optional<double> own = numberOf(isDate(bytes) ? bytes.substr(0, 4) : bytes);
    return own ? std::optional(int(*own > *number) - int(*own < *number)) : std::nullopt;
}

bool ValueTest::accepts(const QString &value) const
{
    return std::ranges::any_of(m_options, [&](const Option &option) {
        if (!option.last)
            return value.compare(option.first.text, Qt::CaseInsensitive) == 0;
        return !value.isEmpty() && option.first.compare(value).value_or(-1) >= 0
               && option.last->compare(value).value_or(1) <= 0;
    });
}

} // namespace gramscope::fields
