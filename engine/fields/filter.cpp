#include "engine/fields/filter.h"

#include "engine/core/qstrings.h"
#include "engine/core/query.h"
#include "engine/core/tr.h"
#include "engine/fields/filtertext.h"
#include "engine/fields/gathering.h"

#include <QRegularExpression>

using namespace Qt::StringLiterals;

namespace gramscope::fields {

namespace {

class FilterRun
{
public:
    FilterRun(const documents::Collection &documents, const Table &table, const SavedFilters &saved,
              std::stop_token stop)
        : m_documents(documents)
        , m_table(table)
        , m_saved(saved)
        , m_stop(std::move(stop))
    {
    }

    DocumentChoice passing(const QString &filter, int depth = 0)
    {
        QStringList terms = termsOf(filter);
        return takeGroup(terms, depth, false);
    }

private:
    using Accepts = std::function<bool(const QString &)>;

    DocumentChoice takeGroup(QStringList &terms, int depth, bool isBracketed)
    {
        constexpr int Deepest = 16;
        if (depth > Deepest)
            throw Error(Error::Kind::Usage, Tr::tr("The filter refers to itself, or is nested too deeply."));
        DocumentChoice passes = DocumentChoice(m_documents.count()).inverted();
        while (!terms.isEmpty()) {
            throwIfStopped(m_stop);
            QString term = terms.takeFirst();
            if (isBracketed && term == u")")
                break;
            const bool isNegated = term.size() > 1 && term.startsWith(u'-');
            term.remove(0, isNegated);
            const DocumentChoice holds = term == u"(" && terms.contains(u")")
                                             ? takeGroup(terms, depth + 1, true)
                                             : holding(term, depth);
            passes.intersect(isNegated ? holds.inverted() : holds);
        }
        return passes;
    }

    /// A term that looks like one of the others, but names nothing, is text. It is refused if that is
    /// nowhere.
    DocumentChoice holding(const QString &term, int depth)
    {
        const QStringList names = m_saved.keys();
        for (const QString &name : names) {
            if (term.compare(u'@' + name, Qt::CaseInsensitive) == 0)
                return passing(m_saved[name], depth + 1);
        }
        if (const qsizetype sign = term.indexOf(u'='); sign > 0) {
            if (std::optional<DocumentChoice> holds =
                    withValue(term.left(sign), ValueTest(term.mid(sign + 1))))
                return std::move(*holds);
        }

        if (std::optional<DocumentChoice> holds = comparing(term))
            return std::move(*holds);

        DocumentChoice holds = containing(term);
        static const QRegularExpression named(u"^([^:=]+?)[<>]?[:=]"_s);
        const QString field = named.match(term).captured(1);
        if (holds.isEmpty() && term.startsWith(u'@')) {
            throw Error(Error::Kind::Usage, names.isEmpty()
                                                ? Tr::tr("No subcorpus has been saved.")
                                                : Tr::tr("No subcorpus is saved as “%1”. There are: %2.")
                                                      .arg(term.mid(1), names.join(u", ")));
        }
        if (holds.isEmpty() && !field.isEmpty() && !m_table.named(field)
            && field.compare(NameField, Qt::CaseInsensitive) != 0)
            throw unknownFieldError(field, m_table);
        return holds;
    }

    /// Nothing unless the term is like year>=1900, and there is such a field.
    std::optional<DocumentChoice> comparing(const QString &term) const
    {
        static const QRegularExpression comparison(u"^([^<>]+)([<>])(=?+)(.+)$"_s);
        const QRegularExpressionMatch parts = comparison.match(term);
        if (!parts.hasMatch())
            return std::nullopt;
        const auto onSide = [&](bool above) {
            return withValue(parts.captured(1),
                             ValueTest(above ? parts.captured(4) + u".."_s : u".."_s + parts.captured(4)));
        };
        const bool above = parts.captured(2) == u">";
        std::optional<DocumentChoice> holds = onSide(above);
        if (holds && parts.captured(3).isEmpty())
            holds->intersect(onSide(!above)->inverted());
        return holds;
    }

    /// Nothing if there is no such field.
    std::optional<DocumentChoice> withValue(const QString &field, const ValueTest &test) const
    {
        DocumentChoice holds(m_documents.count());
        if (m_table.named(field)) {
            // Documents without the field pass if the empty value does, so then those that fail are gathered.
            const bool takesNone = test.accepts({});
            for (const Column &column : m_table.columns()) {
                if (toQString(column.name()).compare(field, Qt::CaseInsensitive) == 0)
                    addByValue(holds, column,
                               [&](const QString &value) { return test.accepts(value) != takesNone; });
            }
            return takesNone ? holds.inverted() : holds;
        }
        if (field == NumberField)
            addEach(holds,
                    [&](DocumentId document) { return test.accepts(QString::number(number(document) + 1)); });
        else if (field.compare(NameField, Qt::CaseInsensitive) == 0)
            addEach(holds, [&](DocumentId document) { return test.accepts(nameOf(document)); });
        else
            return std::nullopt;
        return holds;
    }

    DocumentChoice containing(const QString &term) const
    {
        // It is all of the term unless that names the field, since a value may hold a colon too.
        const auto soughtIn = [&](const QString &field) {
            return term.startsWith(field + u':', Qt::CaseInsensitive) ? term.mid(field.size() + 1) : term;
        };
        DocumentChoice holds(m_documents.count());
        addEach(holds, [&, sought = soughtIn(NameField)](DocumentId document) {
            return nameOf(document).contains(sought, Qt::CaseInsensitive);
        });
        for (const Column &column : m_table.columns()) {
            const QString sought = soughtIn(toQString(column.name()));
            // All documents may share these, so they count only when they are named.
            if (sought != term || (column.name() != SourceField && column.name() != FolderField))
                addByValue(holds, column,
                           [&](const QString &value) { return value.contains(sought, Qt::CaseInsensitive); });
        }
        return holds;
    }

    QString nameOf(DocumentId document) const
    {
        return toQString(m_documents.name(document)).normalized(QString::NormalizationForm_C);
    }

    template<typename Test>
    void addEach(DocumentChoice &holds, Test test) const
    {
        for (std::uint32_t document = 0; document < m_documents.count(); ++document) {
            throwIfStopped(m_stop);
            if (test(DocumentId(document)))
                holds.insert(DocumentId(document));
        }
    }

    void addByValue(DocumentChoice &holds, const Column &column, const Accepts &accepts) const
    {
        std::vector<std::uint8_t> isAccepted(column.valueCount());
        for (std::uint32_t value = 0; value < column.valueCount(); ++value) {
            throwIfStopped(m_stop);
            isAccepted[value] = accepts(toQString(column.text(value)));
        }
        column.forEach([&](DocumentId document, std::uint32_t value) {
            if (isAccepted[value])
                holds.insert(document);
        });
    }

    const documents::Collection &m_documents;
    const Table &m_table;
    const SavedFilters &m_saved;
    std::stop_token m_stop;
};

} // namespace

DocumentChoice documentsPassing(const QString &filter, const documents::Collection &documents,
                                const Table &table, const SavedFilters &saved, const std::stop_token &stop)
{
    return FilterRun(documents, table, saved, stop).passing(filter);
}

Error unknownFieldError(const QString &name, const Table &table)
{
    constexpr std::size_t MostListed = 40;
    QStringList names{NameField};
    for (const Column &column :
         std::span(table.columns()).first(std::min(MostListed, table.columns().size())))
        names << toQString(column.name());
    if (table.columns().size() > MostListed)
        names << u"…"_s;
    names.removeDuplicates();
    return {Error::Kind::Usage,
            Tr::tr("The documents have no field “%1”. They have: %2.").arg(name, names.join(u", "))};
}

} // namespace gramscope::fields
