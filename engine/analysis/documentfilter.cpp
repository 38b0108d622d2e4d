#include "engine/analysis/documentfilter.h"

#include "engine/core/qstrings.h"

#include <QJsonDocument>
#include <QJsonObject>
#include <QProcess>

namespace gramscope::analysis {

namespace {

bool termHolds(const QString &term, const QString &name, const QJsonObject &metadata)
{
    const auto matches = [&](const QString &field, const QString &value) {
        const bool namesField = term.startsWith(field + u':', Qt::CaseInsensitive);
        return value.contains(namesField ? term.mid(field.size() + 1) : term, Qt::CaseInsensitive);
    };
    for (auto entry = metadata.begin(); entry != metadata.end(); ++entry) {
        if (matches(entry.key(), entry.value().toVariant().toString()))
            return true;
    }
    return matches(QStringLiteral("name"), name);
}

} // namespace

DocumentFilter::DocumentFilter(const QString &expression)
{
    // This splits at spaces outside double quotes, and runs nothing.
    for (const QString &term : QProcess::splitCommand(expression.normalized(QString::NormalizationForm_C))) {
        const bool negated = term.size() > 1 && term.startsWith(u'-');
        m_terms.push_back({term.mid(negated ? 1 : 0), negated});
    }
}

bool DocumentFilter::accepts(const documents::Collection &documents, DocumentId document) const
{
    if (m_terms.empty())
        return true;
    const QString name = toQString(documents.name(document)).normalized(QString::NormalizationForm_C);
    const QJsonObject metadata =
        QJsonDocument::fromJson(QByteArrayView(documents.metadata(document)).toByteArray()).object();
    return std::ranges::all_of(
        m_terms, [&](const Term &term) { return termHolds(term.text, name, metadata) != term.negated; });
}

} // namespace gramscope::analysis
