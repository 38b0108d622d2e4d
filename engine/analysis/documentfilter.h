#pragma once

#include "engine/documents/collection.h"

#include <QString>

namespace gramscope::analysis {

/// Selects documents by name and metadata, in the language that Arrangement::filter describes.
class DocumentFilter
{
public:
    explicit DocumentFilter(const QString &expression);

    bool accepts(const documents::Collection &documents, DocumentId document) const;

private:
    struct Term
    {
        QString text; ///< Whole, since a name may hold a colon too.
        bool negated = false;
    };

    std::vector<Term> m_terms;
};

} // namespace gramscope::analysis
