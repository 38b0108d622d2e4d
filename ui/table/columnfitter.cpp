#include "ui/table/columnfitter.h"

#include <QJsonArray>
#include <QJsonObject>

#include <numeric>

namespace gramscope::ui {

using namespace Qt::StringLiterals;

ColumnHabits ColumnHabits::fromJson(const QJsonObject &json)
{
    ColumnHabits habits{json[u"order"].toVariant().toStringList(),
                        json[u"hidden"].toVariant().toStringList()};
    const QJsonObject widths = json[u"widths"].toObject();
    for (auto width = widths.begin(); width != widths.end(); ++width)
        habits.widths[width.key()] = std::clamp(width->toInt(), 10, 4000);
    return habits;
}

QJsonObject ColumnHabits::toJson() const
{
    QJsonObject pixels;
    for (const auto &[key, width] : widths.asKeyValueRange())
        pixels[key] = width;
    return {{u"order"_s, QJsonArray::fromStringList(order)},
            {u"hidden"_s, QJsonArray::fromStringList(hidden)},
            {u"widths"_s, pixels}};
}

std::vector<int> fitColumns(std::vector<ColumnWish> wishes, int room)
{
    for (const ColumnWish &wish : wishes)
        room -= wish.width;
    for (const ResultColumn::Need need : {ResultColumn::Need::Little, ResultColumn::Need::Some}) {
        for (auto wish = wishes.rbegin(); wish != wishes.rend() && room < 0; ++wish)
            room += wish->need == need ? std::exchange(wish->width, 0) : 0;
    }
    auto stretching = int(std::ranges::count_if(
        wishes, [](const ColumnWish &wish) { return wish.stretches && wish.width > 0; }));
    std::vector<int> widths;
    for (const ColumnWish &wish : wishes) {
        const int share =
            wish.stretches && wish.width > 0 ? std::max(room / stretching--, -wish.width / 2) : 0;
        room -= share;
        widths.push_back(wish.width + share);
    }
    return widths;
}

} // namespace gramscope::ui
