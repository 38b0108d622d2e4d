#include "ui/views/advice.h"

#include "engine/core/qstrings.h"
#include "engine/core/tr.h"

namespace gramscope::ui {

namespace {

class Adviser
{
public:
    Adviser(const Place &place, const corpus::Corpus &corpus)
        : m_place(place)
        , m_corpus(corpus)
    {
    }

    Advice advise(bool narrowed)
    {
        if (m_place.search.within) {
            m_advice.reasons << Tr::tr("Only the chosen documents are searched.");
            suggest(Tr::tr("Search all documents")).filter = QString();
        }
        const bool listsWords =
            m_place.view == ViewKind::Collocates
            || (m_place.view == ViewKind::List && m_place.search.kind->traits().listsWords);
        if (listsWords && !m_place.search.stopWords.isEmpty())
            m_advice.reasons << Tr::tr("Stop words are left out.");
        if (narrowed) {
            considerView();
            return m_advice;
        }
        if (m_place.search.matchCase) {
            m_advice.reasons << Tr::tr("Capitals and small letters are being told apart.");
            suggest(Tr::tr("Ignore case")).search.matchCase = false;
        }
        if (m_place.focus.isEmpty() && !toQString(m_place.search.text).trimmed().isEmpty())
            considerQuery();
        return m_advice;
    }

private:
    Place &suggest(const QString &label)
    {
        return m_advice.suggestions.emplace_back(Advice::Suggestion{label, m_place}).place;
    }

    void considerView()
    {
        if (m_place.view == ViewKind::Collocates && m_place.collocates.minCount > 1) {
            m_advice.reasons << Tr::tr("Words below the minimum count are left out.");
            suggest(Tr::tr("Count every word")).collocates.minCount = 1;
        }
    }

    void considerQuery()
    {
        const query::Advice advice = m_place.search.kind->advise(toQString(m_place.search.text));
        m_advice.reasons << advice.reason;
        for (const auto &[kind, text] : advice.alternatives) {
            if (kind == m_place.search.kind)
                suggest(Tr::tr("Try “%1”").arg(text)).search.text = text.toStdString();
            else if (!kind->fault(m_corpus))
                suggest(Tr::tr("Try “%1” in %2").arg(text, kind->guide().title)) = {kind->suggested(text)};
        }
    }

    const Place &m_place;
    const corpus::Corpus &m_corpus;
    Advice m_advice;
};

} // namespace

Advice adviceFor(const Place &place, const corpus::Corpus &corpus, bool narrowed)
{
    return Adviser(place, corpus).advise(narrowed);
}

} // namespace gramscope::ui
