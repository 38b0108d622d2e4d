#include "ui/views/advice.h"

#include "engine/core/qstrings.h"
#include "engine/core/tr.h"
#include "engine/query/nearspellings.h"

#include <numeric>

namespace gramscope::ui {

namespace {

bool asksForItsText(const Place &place)
{
    return place.focus.isEmpty() && !toQString(place.search.text).trimmed().isEmpty();
}

bool leavesOutRareCollocates(const Place &place)
{
    return place.view == ViewKind::Collocates && place.collocates.minCount > 1;
}

class Adviser
{
public:
    Adviser(const Place &place, const corpus::CorpusPtr &corpus, bool narrowed, jobs::Job &job)
        : m_place(place)
        , m_corpus(corpus)
        , m_isNarrowed(narrowed)
        , m_job(job)
    {
    }

    std::vector<Suggestion> suggestions() &&
    {
        if (m_place.search.within) {
            consider(Tr::tr("Search all documents"), [](Place &place) {
                place.filter = QString();
                place.search.within = nullptr;
            });
        }
        if (m_isNarrowed && leavesOutRareCollocates(m_place))
            consider(Tr::tr("Count every word"), [](Place &place) { place.collocates.minCount = 1; });
        if (!m_isNarrowed && m_place.search.matchCase)
            consider(Tr::tr("Ignore case"), [](Place &place) { place.search.matchCase = false; });
        if (!m_isNarrowed && asksForItsText(m_place)) {
            considerSwitches();
            considerTexts();
        }
        return std::move(m_found);
    }

private:
    void considerSwitches()
    {
        for (const query::Option &option : m_place.search.kind->options()) {
            const bool isOn = m_place.search.choice(option.name) != 0;
            if (option.choices.isEmpty())
                consider((isOn ? Tr::tr("Turn off “%1”") : Tr::tr("Turn on “%1”")).arg(option.label),
                         [&](Place &place) { turnSwitch(place.search, option, !isOn); });
        }
    }

    void considerTexts()
    {
        const query::Kind *const own = m_place.search.kind;
        const QString typed = toQString(m_place.search.text);
        query::Advice advice = own->advise(typed);
        if (const QString near = query::withNearSpellings(*m_corpus, typed, m_job.stopToken()); near != typed)
            advice.alternatives.emplace(advice.alternatives.begin(), own, near);
        for (const auto &[otherKind, otherText] : advice.alternatives) {
            const query::Query other = otherKind->suggested(otherText);
            if (otherKind == own) {
                consider(Tr::tr("Try “%1”").arg(otherText),
                         [&](Place &place) { place.search.text = other.text; });
            } else if (!otherKind->fault(*m_corpus)) {
                consider(Tr::tr("Try “%1” in %2").arg(otherText, otherKind->guide().title),
                         [&](Place &place) {
                             place = Place{other}.in({m_place.search.within, m_place.search.stopWords});
                         });
            }
        }
    }

    void consider(const QString &label, const std::function<void(Place &)> &change)
    {
        Suggestion suggestion{label, m_place};
        change(suggestion.place);
        try {
            suggestion.total = totalOf(suggestion.place);
        } catch (const Error &error) {
            if (error.kind() != Error::Kind::Query)
                throw;
        }
        if (suggestion.total > 0)
            m_found.push_back(std::move(suggestion));
    }

    std::uint64_t totalOf(const Place &place)
    {
        jobs::Job job(m_job.stopToken());
        if (place.view == ViewKind::Collocates && m_isNarrowed)
            return analysis::findCollocates(*place.hits(m_corpus), place.collocates, {0, 0}, job).total;
        if (place.view == ViewKind::List)
            return place.asked().answer(*m_corpus, {0, 0}, {job.stopToken()})->total();
        const query::HitsPtr hits = place.hits(m_corpus);
        if (const std::optional<std::uint64_t> total = hits->first(1, job).total)
            return *total;
        const std::vector<std::uint64_t> counts = hits->countByDocument(job);
        return std::reduce(counts.begin(), counts.end());
    }

    const Place &m_place;
    const corpus::CorpusPtr &m_corpus;
    bool m_isNarrowed;
    jobs::Job &m_job;
    std::vector<Suggestion> m_found;
};

} // namespace

QStringList reasonsForNothing(const Place &place, bool narrowed)
{
    QStringList reasons;
    if (place.search.within)
        reasons << Tr::tr("Only the chosen documents are searched.");
    if (place.heedsStopWords() && !place.search.stopWords.isEmpty())
        reasons << Tr::tr("Stop words are left out.");
    if (narrowed && leavesOutRareCollocates(place))
        reasons << Tr::tr("Words below the minimum count are left out.");
    if (!narrowed && place.search.matchCase)
        reasons << Tr::tr("Capitals and small letters are being told apart.");
    if (!narrowed && asksForItsText(place))
        reasons << place.search.kind->advise(toQString(place.search.text)).reason;
    return reasons;
}

std::vector<Suggestion> suggestionsFor(const Place &place, const corpus::CorpusPtr &corpus, bool narrowed,
                                       jobs::Job &job)
{
    return Adviser(place, corpus, narrowed, job).suggestions();
}

} // namespace gramscope::ui
