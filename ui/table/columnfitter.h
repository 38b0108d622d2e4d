#pragma once

#include "ui/models/resultrow.h"

#include <QMap>

class QJsonObject;

namespace gramscope::ui {

/// How a user has arranged the columns of a table, by their keys.
struct ColumnHabits
{
    /// Whatever is malformed is passed over.
    static ColumnHabits fromJson(const QJsonObject &json);
    QJsonObject toJson() const;

    QStringList order; ///< Of those that were there when one was last moved.
    QStringList hidden;
    QMap<QString, int> widths;
};

/// What a column asks for, in pixels.
struct ColumnWish
{
    int width = 0; ///< With 0 it is not shown.
    bool stretches = false; ///< It shares the room that is left, and `width` is its least.
    ResultColumn::Need need{};
};

/// Leaves out columns until the others fit whole, and gives those 0.
std::vector<int> fitColumns(std::vector<ColumnWish> wishes, int room);

} // namespace gramscope::ui
