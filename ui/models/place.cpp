#include "ui/models/place.h"

#include "engine/lexicon/index.h"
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

} // namespace

Search Search::literal(IndexKind kind, const QString &text)
{
    const QString line = text.simplified();
    switch (kind) {
    case IndexKind::Substring:
        return {kind, QString(text).replace(u'\n', u' ')};
    case IndexKind::Lexicon:
        return {kind, QString::fromStdString(lexicon::escapePattern(line.toStdString()))};
    case IndexKind::Ngram: {
        QStringList escaped;
        for (const QString &word : line.split(u' '))
            escaped << QString::fromStdString(ngram::escapeSlot(word.toStdString()));
        return {kind, escaped.join(u' ')};
    }
    case IndexKind::Phrase:
        // Quotation marks and backslashes are no part of any word.
        return {kind, u'"' + QString(line).replace(u'"', u' ').replace(u'\\', u' ').simplified() + u'"'};
    }
    Q_UNREACHABLE();
}

substring::Query Search::substringQuery() const
{
    return {text.toStdString(), matchCase};
}

lexicon::Query Search::lexiconQuery() const
{
    return {isEmpty() ? "*" : text.toStdString(), matchCase, order};
}

ngram::Query Search::ngramQuery() const
{
    return {text.toStdString(), matchCase, shorter};
}

phrase::Query Search::phraseQuery() const
{
    return {text.toStdString(), matchCase, autoPhrase,
            proximity ? phrase::Scoring::Proximity : phrase::Scoring::Bm25};
}

analysis::Target Place::target() const
{
    if (!focus.isEmpty()) {
        analysis::WordSequence sequence{{}, search.matchCase, search.kind == IndexKind::Ngram};
        for (const QString &word : focus)
            sequence.words.push_back(word.toStdString());
        return sequence;
    }
    switch (search.kind) {
    case IndexKind::Substring:
        return search.substringQuery();
    case IndexKind::Lexicon:
        return analysis::WordPattern{search.lexiconQuery().pattern, search.matchCase};
    case IndexKind::Ngram:
        return search.ngramQuery();
    case IndexKind::Phrase:
        return search.phraseQuery();
    }
    Q_UNREACHABLE();
}

QJsonObject Place::toJson() const
{
    QJsonArray keys;
    for (const analysis::SortKey &key : arrangement.keys)
        keys.append(QJsonObject{{u"field"_s, int(key.field)}, {u"distance"_s, key.distance}});
    return {
        {u"text"_s, search.text},
        {u"match-case"_s, search.matchCase},
        {u"order"_s, int(search.order)},
        {u"shorter"_s, search.shorter},
        {u"auto-phrase"_s, search.autoPhrase},
        {u"proximity"_s, search.proximity},
        {u"view"_s, int(view)},
        {u"focus"_s, QJsonArray::fromStringList(focus)},
        {u"filter"_s, arrangement.filter},
        {u"near"_s, QString::fromStdString(arrangement.near.word)},
        {u"sample"_s, qint64(arrangement.sampleSize)},
        {u"seed"_s, qint64(arrangement.sampleSeed)},
        {u"keys"_s, keys},
        {u"context"_s, context},
        {u"left"_s, collocates.left},
        {u"right"_s, collocates.right},
        {u"min-count"_s, qint64(collocates.minCount)},
        {u"measure"_s, int(collocates.measure)},
    };
}

Place Place::fromJson(IndexKind kind, const QJsonObject &json)
{
    using Field = analysis::SortKey::Field;

    Place place{{kind, json[u"text"].toString()}};
    Search &search = place.search;
    search.matchCase = json[u"match-case"].toBool(search.matchCase);
    search.order = enumOf(json[u"order"], search.order, lexicon::Order::Length);
    search.shorter = json[u"shorter"].toBool(search.shorter);
    search.autoPhrase = json[u"auto-phrase"].toBool(search.autoPhrase);
    search.proximity = json[u"proximity"].toBool(search.proximity);

    place.view = enumOf(json[u"view"], place.view, ViewKind::Dispersion);
    place.focus = json[u"focus"].toVariant().toStringList();
    place.context = std::clamp(json[u"context"].toInt(place.context), LeastContext, MostContext);

    analysis::Arrangement &arrangement = place.arrangement;
    arrangement.filter = json[u"filter"].toString();
    arrangement.sampleSize = countOf(json[u"sample"], arrangement.sampleSize);
    arrangement.sampleSeed = countOf(json[u"seed"], arrangement.sampleSeed);
    const QJsonArray keys = json[u"keys"].toArray();
    for (const QJsonValue key : keys) {
        const int distance = std::clamp(key[u"distance"].toInt(), -5, 5);
        if (distance != 0 && arrangement.keys.size() < 3)
            arrangement.keys.push_back({enumOf(key[u"field"], Field::Word, Field::Document), distance});
    }

    analysis::CollocateOptions &options = place.collocates;
    options.left = std::clamp(json[u"left"].toInt(options.left), 0, analysis::MaxCollocateWindow);
    options.right = std::clamp(json[u"right"].toInt(options.right), 0, analysis::MaxCollocateWindow);
    options.minCount = countOf(json[u"min-count"], options.minCount);
    options.measure = enumOf(json[u"measure"], options.measure, analysis::Measure::LogLikelihood);
    if (const QString near = json[u"near"].toString(); !near.isEmpty())
        arrangement.near = {near.toStdString(), options.left, options.right};
    return place;
}

QString joinWords(QStringList words)
{
    std::ranges::replace(words, QString(), u"_"_s);
    return words.join(u' ');
}

} // namespace gramscope::ui
