#pragma once

#include <QStringList>

#include <optional>

/// Reading and writing the text of a filter; docs/comparing.md has the language.
namespace gramscope::fields {

/// Without their quotation marks.
QStringList termsOf(const QString &filter);
QString joinTerms(const QStringList &terms);

/// The term that a field has one of these values. An empty one stands for none.
QString termFor(const QString &field, const QStringList &values);
/// Either end may be empty.
QString termForRange(const QString &field, const QString &first, const QString &last);

/// The filter for the documents that pass a filter and a term, and for those that fail a filter.
QString narrowed(const QString &filter, const QString &term);
QString negated(const QString &filter);

/// What follows the = of a term: values and ranges, with bars between them.
class ValueTest
{
public:
    explicit ValueTest(const QString &text);

    /// An empty value stands for none.
    bool accepts(const QString &value) const;

private:
    struct Bound
    {
        /// Numbers compare as such. Otherwise a bound takes in all that starts with it, as a year its days.
        /// Nothing for a value such as "unknown", which lies in no range of numbers.
        std::optional<int> compare(const QString &value) const;

        QString text;
        std::optional<double> number;
    };

    struct Option
    {
        Bound first;
        std::optional<Bound> last; ///< Of a range.
    };

    std::vector<Option> m_options;
};

} // namespace gramscope::fields
