#pragma once

#include "ui/common/theme.h"
#include "ui/models/place.h"

#include <QMap>

namespace gramscope::ui {

template<typename T>
using ForEachPane = QMap<const query::Kind *, T>;

/// Where the user was in one corpus.
struct Visit
{
    explicit Visit(QString path = {});

    QString path;
    QString title;
    const query::Kind *pane = kinds::all().front();
    ForEachPane<Place> places;
    ForEachPane<QStringList> histories;
    QString filter;
    query::StopWords stopWords;
};

enum class SidePanel { None, Reader, Insight };

/// All that comes back after a restart.
struct Session
{
    static constexpr std::size_t MostVisits = 10;

    /// Whatever is missing or malformed takes its default.
    static Session fromJson(const QJsonObject &json);
    QJsonObject toJson() const;

    /// Moves the visit to this corpus to the front, making one if there is none.
    Visit &visit(const QString &path);

    std::vector<Visit> visits; ///< The latest first.
    bool corpusOpen = false; ///< That of the latest visit.
    ForEachPane<QStringList> savedQueries;

    QByteArray geometry;
    SidePanel sidePanel = SidePanel::Insight;
    int sideWidth = 400;
    Theme theme = Theme::System;
    int textSize = 0;
    QString language; ///< Empty for the system's.

    QString unreadFile; ///< Not stored: where an earlier session is that could not be read.
};

} // namespace gramscope::ui
