#pragma once

#include "ui/common/theme.h"
#include "ui/models/place.h"
#include "ui/panes/querylists.h"
#include "ui/table/columnfitter.h"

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
    const query::Kind *pane = kinds::Lexicon;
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

    /// Moves the visit to this corpus to the front, making one with the latest habits if there is none.
    Visit &visit(const QString &path);

    std::vector<Visit> visits; ///< The latest first.
    bool corpusOpen = false; ///< That of the latest visit.
    ForEachPane<QStringList> savedQueries;
    /// By the corpus's path. They are a user's work, so they outlast the visits.
    QMap<QString, ForEachPane<MarksByQuery>> marks;
    QMap<QString, ColumnHabits> columns; ///< By table.

    QByteArray geometry;
    SidePanel sidePanel = SidePanel::None;
    int sideWidth = 400;
    Theme theme = Theme::System;
    int textSize = 0;
    QString language; ///< Empty for the system's.

    QString unreadFile; ///< Not stored: where an earlier session is that could not be read.
};

} // namespace gramscope::ui
