#pragma once

#include "engine/text/folding.h"

#include <QStringList>

#include <unordered_map>

namespace gramscope::columns {

/// Gives words their lemmas, whatever their case.
class LemmaList
{
public:
    /// From lines such as "go -> goes, went", or of a lemma and a form. Those that start with #, ; or [ are
    /// comments. Any other throws Error::Kind::Usage.
    LemmaList(const QStringList &lines, text::Folding folding);

    bool isEmpty() const { return m_lemmas.empty(); }

    /// A word that is not listed is its own lemma, in lower case.
    std::string lemmaOf(std::string_view word) const;

    /// The forms that stand under several lemmas. They get the first.
    const QStringList &ambiguousForms() const { return m_ambiguous; }

private:
    text::Folding m_folding;
    std::unordered_map<std::string, std::string> m_lemmas; ///< By folded form.
    QStringList m_ambiguous;
};

} // namespace gramscope::columns
