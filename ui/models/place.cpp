#include "ui/models/place.h"

#include "engine/core/qstrings.h"
#include "engine/ngram/index.h"

#include <QJsonArray>
#include <QJsonObject>

namespace gramscope::ui {

using namespace Qt::StringLiterals;

namespace {

template<typename Enum>
Enum enumOf(const QJsonValue &value, Enum fallback, Enum last)
{
    return Enum(std::clamp(value.toInt(int(fallback)), 0, int(last)));
}

std::uint64_t countOf(const QJsonValue &value, std::uint64_t fallback)
{
    return std::uint64_t(std::max(0, value.toInt(int(fallback))));
}

/// An option is stored under its name, as the place of its choice.
int storedChoice(const QJsonObject &json, const query::Option &option)
{
    // Release 1 had them beside all else, named two of them otherwise, and stored switches as truth values.
    const QString name = toQString(option.name);
    const QString earlierName = name == u"sort" ? u"order"_s : name == u"score" ? u"proximity"_s : name;
    const QJsonValue value =
        json.contains(u"options") || option.isCount ? json[u"options"][name] : json[earlierName];
    return std::clamp(value.isBool() ? int(value.toBool()) : value.toInt(option.suggested), 0,
                      int(option.values().size()) - 1);
}

} // namespace

query::Query literalSearch(const query::Kind *kind, const QString &text)
{
    return kind->suggested(kind->literal(text));
}

void turnSwitch(query::Query &search, const query::Option &option, bool on)
{
    for (const query::Option &other : search.kind->options()) {
        if (on && !option.ifNone.isEmpty() && other.ifNone == option.ifNone)
            search.choose(other.name, 0);
    }
    search.choose(option.name, on);
}

query::Query Place::asked() const
{
    query::Query query = search;
    if (const char *ifBlank = search.kind->traits().ifBlank; ifBlank && search.isBlank())
        query.text = ifBlank;
    return query;
}

void Place::takeHabits(const Place &other)
{
    context = other.context;
    arrangement.keys = other.arrangement.keys;
    arrangement.isReversed = other.arrangement.isReversed;
    collocates = other.collocates;
    // The attributes of one corpus are not those of the next.
    collocates.of.clear();
    for (analysis::SortKey &key : arrangement.keys)
        key.of.clear();
}

Place Place::in(const Scope &scope) const
{
    Place place = *this;
    place.search.within = scope.within;
    place.search.stopWords = place.collocates.stopWords = place.keywords.options.stopWords = scope.stopWords;
    place.filter.reset();
    place.corpusPath.clear();
    return place;
}

query::HitsPtr Place::hits(const corpus::CorpusPtr &corpus) const
{
    if (focus.isEmpty())
        return asked().hits(corpus);
    std::vector<std::string> words;
    for (const QString &word : focus)
        words.push_back(word.toStdString());
    return search.kind->hitsOfRow(corpus, search, std::move(words));
}

QJsonObject Place::toJson() const
{
    QJsonArray keys;
    for (const analysis::SortKey &key : arrangement.keys)
        keys.append(QJsonObject{
            {u"field"_s, int(key.field)}, {u"distance"_s, key.distance}, {u"of"_s, toQString(key.of)}});
    QJsonArray choices;
    for (const TableChoice &choice : tables)
        choices.append(QJsonObject{{u"column"_s, choice.order.column},
                                   {u"falling"_s, choice.order.isFalling},
                                   {u"fields"_s, QJsonArray::fromStringList(choice.fields)}});
    QJsonObject json{
        {u"tables"_s, choices},
        {u"view-follows-text"_s, viewFollowsText},
        {u"reversed"_s, arrangement.isReversed},
        {u"text"_s, toQString(search.text)},
        {u"match-case"_s, search.matchCase},
        {u"view"_s, int(view)},
        {u"focus"_s, QJsonArray::fromStringList(focus)},
        {u"near"_s, QString::fromStdString(arrangement.near.word)},
        {u"sample"_s, qint64(arrangement.sampleSize)},
        {u"seed"_s, qint64(arrangement.sampleSeed)},
        {u"keys"_s, keys},
        {u"context"_s, context},
        {u"beneath"_s, toQString(beneath)},
        {u"of"_s, toQString(search.of)},
        {u"collocates-of"_s, toQString(collocates.of)},
        {u"left"_s, collocates.left},
        {u"right"_s, collocates.right},
        {u"min-count"_s, qint64(collocates.minCount)},
        {u"measure"_s, int(collocates.measure)},
        {u"keep-case"_s, collocates.keepCase},
        {u"graph"_s, showsGraph},
        {u"by"_s, breakdown.by},
        {u"step"_s, breakdown.step},
        {u"alongside"_s, alongside},
    };
    QJsonObject options;
    for (const query::Option &option : search.kind->options())
        options[toQString(option.name)] = search.choice(option.name);
    json[u"options"] = options;
    return json;
}

Place Place::fromJson(const query::Kind *kind, const QJsonObject &json)
{
    using Field = analysis::SortKey::Field;

    Place place{{kind, json[u"text"].toString().toStdString(), json[u"match-case"].toBool()}};
    for (const query::Option &option : kind->options())
        place.search.choose(option.name, storedChoice(json, option));

    place.view = enumOf(json[u"view"], place.view, ViewKind::Frequency);
    place.viewFollowsText = json[u"view-follows-text"].toBool();
    for (qsizetype view = 0; TableChoice & choice : place.tables) {
        const QJsonValue stored = json[u"tables"][view++];
        choice = {{stored[u"column"].toString(), stored[u"falling"].toBool()},
                  stored[u"fields"].toVariant().toStringList()};
    }
    place.arrangement.isReversed = json[u"reversed"].toBool();
    place.showsGraph = json[u"graph"].toBool();
    place.beneath = json[u"beneath"].toString().toStdString();
    if (kind->traits().listsAttributes)
        place.search.of = json[u"of"].toString().toStdString();
    place.breakdown = {json[u"by"].toString(), std::max(json[u"step"].toInt(), analysis::Breakdown::Months)};
    place.alongside = json[u"alongside"].toString();
    place.focus = json[u"focus"].toVariant().toStringList();
    place.context = std::clamp(json[u"context"].toInt(place.context), LeastContext, MostContext);

    analysis::Arrangement &arrangement = place.arrangement;
    arrangement.sampleSize = countOf(json[u"sample"], arrangement.sampleSize);
    arrangement.sampleSeed = countOf(json[u"seed"], arrangement.sampleSeed);
    const QJsonArray keys = json[u"keys"].toArray();
    for (const QJsonValue key : keys) {
        const int distance = std::clamp(key[u"distance"].toInt(), -5, 5);
        if (distance != 0 && arrangement.keys.size() < 3)
            arrangement.keys.push_back({enumOf(key[u"field"], Field::Word, Field::Document), distance,
                                        key[u"of"].toString().toStdString()});
    }

    analysis::CollocateOptions &options = place.collocates;
    options.left = std::clamp(json[u"left"].toInt(options.left), 0, analysis::MaxCollocateWindow);
    options.right = std::clamp(json[u"right"].toInt(options.right), 0, analysis::MaxCollocateWindow);
    options.minCount = countOf(json[u"min-count"], options.minCount);
    options.measure = enumOf(json[u"measure"], options.measure, analysis::Measure::LogLikelihood);
    options.keepCase = json[u"keep-case"].toBool();
    options.of = json[u"collocates-of"].toString().toStdString();
    if (const QString near = json[u"near"].toString(); !near.isEmpty())
        arrangement.near = {near.toStdString(), options.left, options.right, options.keepCase, options.of};
    return place;
}

QString joinWords(QStringList words)
{
    std::ranges::replace(words, QString(), u"_"_s);
    return words.join(u' ');
}

query::Query ngramsAround(const QStringList &words)
{
    QStringList parts{QStringLiteral("...")};
    for (const QString &word : words)
        parts << (word.isEmpty() ? QStringLiteral("_")
                                 : QString::fromStdString(ngram::escapeSlot(word.toStdString())));
    parts << parts.front();
    return kinds::Ngram->suggested(parts.join(u' '));
}

} // namespace gramscope::ui
