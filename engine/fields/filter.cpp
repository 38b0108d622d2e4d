#include "engine/fields/filter.h"

#include "engine/core/qstrings.h"
#include "engine/core/query.h"

#include <QProcess>

namespace gramscope::fields {

namespace {

/// What a term looks for in one field. It is all of the term unless that names the field, since a value may
/// hold a colon too.
QString soughtIn(const QString &field, const QString &term)
{
    return term.startsWith(field + u':', Qt::CaseInsensitive) ? term.mid(field.size() + 1) : term;
}

std::vector<bool> documentsHolding(const QString &term, const documents::Collection &documents,
                                   const Table &table, const std::stop_token &stop)
{
    std::vector<bool> holds(documents.count());
    const QString inName = soughtIn(QStringLiteral("name"), term);
    for (std::uint32_t document = 0; document < documents.count(); ++document) {
        throwIfStopped(stop);
        holds[document] = toQString(documents.name(DocumentId(document)))
                              .normalized(QString::NormalizationForm_C)
                              .contains(inName, Qt::CaseInsensitive);
    }
    for (const Column &column : table.columns()) {
        const QString sought = soughtIn(toQString(column.name()), term);
        std::vector<bool> valueHolds(column.valueCount());
        for (std::uint32_t value = 0; value < column.valueCount(); ++value) {
            throwIfStopped(stop);
            valueHolds[value] = toQString(column.text(value)).contains(sought, Qt::CaseInsensitive);
        }
        column.forEach([&](DocumentId document, std::uint32_t value) {
            expectIntact(number(document) < holds.size());
            if (valueHolds[value])
                holds[number(document)] = true;
        });
    }
    return holds;
}

} // namespace

std::vector<bool> documentsPassing(const QString &filter, const documents::Collection &documents,
                                   const Table &table, const std::stop_token &stop)
{
    std::vector<bool> passes(documents.count(), true);
    // This splits at spaces outside double quotes, and runs nothing.
    for (const QString &term : QProcess::splitCommand(filter.normalized(QString::NormalizationForm_C))) {
        const bool negated = term.size() > 1 && term.startsWith(u'-');
        const std::vector<bool> holds = documentsHolding(term.mid(negated ? 1 : 0), documents, table, stop);
        for (std::size_t document = 0; document < passes.size(); ++document)
            passes[document] = passes[document] && holds[document] != negated;
    }
    return passes;
}

} // namespace gramscope::fields
