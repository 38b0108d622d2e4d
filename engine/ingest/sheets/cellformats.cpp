#include "engine/ingest/sheets/cellformats.h"

#include "engine/ingest/base/patterns.h"
#include "engine/ingest/sheets/sheetxml.h"

#include <QDateTime>

#include <cmath>
#include <map>

namespace gramscope::ingest {

namespace {

/// Those from 27 on are East Asian and Thai.
bool isBuiltInMoment(int format)
{
    return (format >= 14 && format <= 22) || (format >= 27 && format <= 36) || format == 45 || format == 47
           || (format >= 50 && format <= 58) || (format >= 71 && format <= 81);
}

/// Whether a format such as "d mmm yyyy" shows a date or a time of day. "[h]:mm" shows a duration.
bool showsMoment(std::string code)
{
    static const RE2 duration(R"((?i)\[(?:h+|m+|s+)\])");
    static const RE2 literal(R"("[^"]*"|\[[^\]]*\]|[\\_*].)");
    if (matchesWithin(code, duration))
        return false;
    RE2::GlobalReplace(&code, literal, "");
    return code.find_first_of("dmyhsDMYHS") != code.npos;
}

QString spellMoment(double days, bool from1904)
{
    constexpr qint64 SecondsADay = 24 * 60 * 60;
    // Excel has a 29 February 1900.
    const QDate dayZero = from1904 ? QDate(1904, 1, 1) : QDate(1899, 12, days < 61 ? 31 : 30);
    const qint64 seconds = std::llround(days * SecondsADay);
    QStringList parts;
    if (seconds >= SecondsADay)
        parts << dayZero.addDays(seconds / SecondsADay).toString(Qt::ISODate);
    if (parts.isEmpty() || seconds % SecondsADay != 0)
        parts << QTime(0, 0).addSecs(int(seconds % SecondsADay)).toString(Qt::ISODate);
    return parts.join(u'T');
}

} // namespace

void CellFormats::readStyles(XmlReader &xml)
{
    std::map<int, bool> declared;
    while (nextElementIn(xml, u"styleSheet")) {
        if (xml.localName() == u"numFmts") {
            while (nextElementIn(xml, u"numFmts"))
                declared[localAttribute(xml, u"numFmtId").toInt()] =
                    showsMoment(localAttribute(xml, u"formatCode").toStdString());
        } else if (xml.localName() == u"cellXfs") {
            while (nextElementIn(xml, u"cellXfs")) {
                const int format = localAttribute(xml, u"numFmtId").toInt();
                m_showsMoment.push_back(declared.contains(format) ? declared[format]
                                                                  : isBuiltInMoment(format));
                takeElement(xml);
            }
        }
    }
}

QString CellFormats::spell(const QString &number, std::size_t style) const
{
    constexpr double LastDay = 2'957'000; // In the year 9995.
    constexpr int ShownDigits = 15;
    bool isNumber = false;
    const double value = number.toDouble(&isNumber);
    if (isNumber && style < m_showsMoment.size() && m_showsMoment[style] && value >= 0 && value < LastDay)
        return spellMoment(value, m_from1904);
    // A long whole number is likely to be a name, of which each digit counts.
    const bool isWhole = std::ranges::all_of(number, [](QChar sign) { return sign.isDigit(); });
    return isNumber && !isWhole ? QString::number(value, 'g', ShownDigits) : number;
}

} // namespace gramscope::ingest
