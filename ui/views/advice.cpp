#include "ui/views/advice.h"

#include "engine/core/tr.h"

#include <QRegularExpression>

namespace gramscope::ui {

namespace {

bool holdsAnyOf(const QString &text, QStringView characters)
{
    return std::ranges::any_of(characters, [&](QChar character) { return text.contains(character); });
}

class Adviser
{
public:
    Adviser(const Place &place, const corpus::Corpus &corpus)
        : m_place(place)
        , m_corpus(corpus)
        , m_text(place.search.text.trimmed())
    {
    }

    Advice advise(bool narrowed)
    {
        if (narrowed) {
            considerView();
            return m_advice;
        }
        if (m_place.search.matchCase) {
            m_advice.reasons << Tr::tr("Capitals and small letters are being told apart.");
            suggest(Tr::tr("Ignore case")).search.matchCase = false;
        }
        if (m_place.focus.isEmpty() && !m_text.isEmpty())
            considerQuery();
        return m_advice;
    }

private:
    Place &suggest(const QString &label)
    {
        return m_advice.suggestions.emplace_back(Advice::Suggestion{label, m_place}).place;
    }

    void suggestSearch(IndexKind kind, const QString &text)
    {
        if (kind == m_place.search.kind)
            suggest(Tr::tr("Try “%1”").arg(text)).search.text = text;
        else if (m_corpus.has(kind))
            suggest(Tr::tr("Try “%1” in %2").arg(text, indexTitle(kind))) = {{kind, text}};
    }

    void considerView()
    {
        if (m_place.view == ViewKind::Concordance && !m_place.arrangement.filter.isEmpty()) {
            m_advice.reasons << Tr::tr("Only documents that pass the filter are searched.");
            suggest(Tr::tr("Remove the filter")).arrangement.filter.clear();
        }
        if (m_place.view == ViewKind::Collocates && m_place.collocates.minCount > 1) {
            m_advice.reasons << Tr::tr("Words below the minimum count are left out.");
            suggest(Tr::tr("Count every word")).collocates.minCount = 1;
        }
    }

    void considerQuery()
    {
        const bool oneWord = !m_text.contains(u' ');
        const bool hasWildcards = holdsAnyOf(m_text, u"*?[{/");
        switch (m_place.search.kind) {
        case IndexKind::Substring:
            m_advice.reasons << Tr::tr(
                "Spaces, accents and punctuation must match exactly, and there are no wildcards here.");
            if (m_text != m_place.search.text)
                suggestSearch(IndexKind::Substring, m_text);
            if (hasWildcards)
                suggestSearch(oneWord ? IndexKind::Lexicon : IndexKind::Ngram, m_text);
            else if (!oneWord)
                suggestSearch(IndexKind::Phrase, m_text);
            break;
        case IndexKind::Lexicon:
            m_advice.reasons << Tr::tr("A pattern must cover one whole word.");
            if (!oneWord)
                suggestSearch(IndexKind::Ngram, m_text);
            else if (!hasWildcards)
                suggestSearch(IndexKind::Lexicon, u'*' + m_text + u'*');
            break;
        case IndexKind::Ngram:
            m_advice.reasons << Tr::tr("N-grams are whole words, and may end with their sentence. A large "
                                       "corpus keeps only those that recur.");
            if (!hasWildcards)
                suggestSearch(IndexKind::Substring, m_text);
            if (!oneWord && !m_text.endsWith(u'*') && !holdsAnyOf(m_text, u"[{"))
                suggestSearch(IndexKind::Ngram, m_text.section(u' ', 0, -2) + QStringLiteral(" *"));
            break;
        case IndexKind::Phrase:
            m_advice.reasons << Tr::tr(
                "Only whole words are found. Quotation marks, + and - narrow the search.");
            if (const QString loose = QString(m_text)
                                          .remove(QRegularExpression(QStringLiteral(R"((^|\s)-\S+|["+])")))
                                          .simplified();
                !loose.isEmpty())
                suggestSearch(loose == m_text ? IndexKind::Substring : IndexKind::Phrase, loose);
            break;
        }
    }

    const Place &m_place;
    const corpus::Corpus &m_corpus;
    QString m_text;
    Advice m_advice;
};

} // namespace

Advice adviceFor(const Place &place, const corpus::Corpus &corpus, bool narrowed)
{
    return Adviser(place, corpus).advise(narrowed);
}

} // namespace gramscope::ui
