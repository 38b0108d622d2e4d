#include "engine/settings/table.h"

#include "engine/core/error.h"
#include "engine/core/tr.h"
#include "engine/settings/rows/rows.h"

namespace gramscope::settings {

const std::vector<Setting> &table()
{
    static const std::vector<Setting> all = [] {
        std::vector<Setting> joined;
        for (const auto rows :
             {inputRows, textRows, buildRows, substringRows, lexiconRows, ngramRows, phraseRows, cqlRows}) {
            for (Setting &row : rows())
                joined.push_back(std::move(row));
        }
        return joined;
    }();
    return all;
}

const Setting &setting(QAnyStringView key)
{
    for (const Setting &row : table()) {
        if (key == QAnyStringView(row.key))
            return row;
    }
    QStringList keys;
    for (const Setting &row : table())
        keys << row.name();
    throw Error(Error::Kind::Usage, Tr::tr("There is no setting “%1”. Valid keys: %2.")
                                        .arg(key.toString(), keys.join(QStringLiteral(", "))));
}

} // namespace gramscope::settings
