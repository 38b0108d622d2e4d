#include "ui/shell/session.h"

#include "ui/common/fonts.h"

#include <QJsonArray>
#include <QJsonObject>

namespace gramscope::ui {

using namespace Qt::StringLiterals;

namespace {

QJsonObject visitToJson(const Visit &visit)
{
    QJsonObject json{{u"path"_s, visit.path}, {u"title"_s, visit.title}, {u"pane"_s, visit.pane->name()}};
    json[u"filter"] = visit.filter;
    json[u"stop-commonest"] = int(visit.stopWords.commonest);
    json[u"stop-words"] = QJsonArray::fromStringList(visit.stopWords.words);
    for (const query::Kind *kind : kinds::all()) {
        QJsonObject pane = visit.places[kind].toJson();
        pane[u"history"] = QJsonArray::fromStringList(visit.histories[kind]);
        json[kind->name()] = pane;
    }
    return json;
}

Visit visitFromJson(const QJsonValue &json)
{
    Visit visit(json[u"path"].toString());
    visit.title = json[u"title"].toString();
    if (const query::Kind *kind = kinds::named(json[u"pane"].toString()))
        visit.pane = kind;
    // In release 1, each concordance had a filter of its own.
    visit.filter = json[u"filter"].toString(json[visit.pane->name()][u"filter"].toString());
    visit.stopWords = {std::uint32_t(std::max(0, json[u"stop-commonest"].toInt())),
                       json[u"stop-words"].toVariant().toStringList()};
    for (const query::Kind *kind : kinds::all()) {
        const QJsonValue pane = json[kind->name()];
        visit.places[kind] = Place::fromJson(kind, pane.toObject());
        visit.histories[kind] = pane[u"history"].toVariant().toStringList();
    }
    return visit;
}

QJsonArray allMarksToJson(const Session &session)
{
    QJsonArray json;
    for (const auto &[path, panes] : session.marks.asKeyValueRange()) {
        for (const auto &[kind, queries] : panes.asKeyValueRange()) {
            for (const auto &[query, marks] : queries.asKeyValueRange())
                json.append(QJsonObject{{u"corpus"_s, path},
                                        {u"pane"_s, kind->name()},
                                        {u"query"_s, query},
                                        {u"lines"_s, marksToJson(marks)}});
        }
    }
    return json;
}

} // namespace

Visit::Visit(QString path)
    : path(std::move(path))
{
    for (const query::Kind *kind : kinds::all())
        places[kind] = {.search = kind->suggested(), .viewFollowsText = true};
}

Visit &Session::visit(const QString &path)
{
    const auto found = std::ranges::find(visits, path, &Visit::path);
    if (found != visits.end()) {
        std::rotate(visits.begin(), found, found + 1);
    } else {
        Visit first(path);
        for (const query::Kind *kind : kinds::all()) {
            if (!visits.empty())
                first.places[kind].takeHabits(visits.front().places[kind]);
        }
        visits.insert(visits.begin(), first);
    }
    if (visits.size() > MostVisits)
        visits.resize(MostVisits);
    return visits.front();
}

QJsonObject Session::toJson() const
{
    QJsonArray recent;
    for (const Visit &visit : visits)
        recent.append(visitToJson(visit));
    QJsonObject saved;
    for (const query::Kind *kind : kinds::all())
        saved[kind->name()] = QJsonArray::fromStringList(savedQueries[kind]);
    QJsonObject tables;
    for (const auto &[table, habits] : columns.asKeyValueRange())
        tables[table] = habits.toJson();
    return {
        {u"marks"_s, allMarksToJson(*this)},
        {u"columns"_s, tables},
        {u"recent"_s, recent},
        {u"corpus-open"_s, corpusOpen},
        {u"saved"_s, saved},
        {u"geometry"_s, QString::fromLatin1(geometry.toBase64())},
        {u"side-panel"_s, int(sidePanel)},
        {u"side-width"_s, sideWidth},
        {u"theme"_s, int(theme)},
        {u"text-size"_s, textSize},
        {u"language"_s, language},
    };
}

Session Session::fromJson(const QJsonObject &json)
{
    const auto integer = [&](QStringView key, int fallback, int least, int most) {
        return std::clamp(json[key].toInt(fallback), least, most);
    };
    Session session;
    const QJsonArray recent = json[u"recent"].toArray();
    for (const QJsonValue entry : recent) {
        if (Visit visit = visitFromJson(entry); !visit.path.isEmpty() && session.visits.size() < MostVisits)
            session.visits.push_back(std::move(visit));
    }
    session.corpusOpen = json[u"corpus-open"].toBool() && !session.visits.empty();
    for (const query::Kind *kind : kinds::all())
        session.savedQueries[kind] = json[u"saved"][kind->name()].toVariant().toStringList();
    const QJsonArray marked = json[u"marks"].toArray();
    for (const QJsonValue entry : marked) {
        if (const query::Kind *kind = kinds::named(entry[u"pane"].toString()))
            session.marks[entry[u"corpus"].toString()][kind][entry[u"query"].toString()] =
                marksFromJson(entry[u"lines"].toArray());
    }
    const QJsonObject tables = json[u"columns"].toObject();
    for (const QString &table : tables.keys())
        session.columns[table] = ColumnHabits::fromJson(tables[table].toObject());
    session.geometry = QByteArray::fromBase64(json[u"geometry"].toString().toLatin1());
    session.sidePanel = SidePanel(integer(u"side-panel", int(session.sidePanel), 0, int(SidePanel::Insight)));
    session.sideWidth = integer(u"side-width", session.sideWidth, 200, 4000);
    session.theme = Theme(integer(u"theme", 0, 0, int(Theme::Dark)));
    session.textSize = integer(u"text-size", 0, SmallestTextSize, LargestTextSize);
    session.language = json[u"language"].toString();
    return session;
}

} // namespace gramscope::ui
