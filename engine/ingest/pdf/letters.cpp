#include "engine/ingest/pdf/letters.h"

#include <unicode/ubidi.h>
#include <unicode/uchar.h>

#include <algorithm>
#include <cmath>
#include <set>

namespace gramscope::ingest::pdf {

namespace {

bool isLeftwardLetter(QChar character)
{
    return character.direction() == QChar::DirR || character.direction() == QChar::DirAL;
}

QString inLogicalOrder(const QString &seen)
{
    UErrorCode status = U_ZERO_ERROR;
    const icu::LocalUBiDiPointer bidi(ubidi_open());
    ubidi_setReorderingMode(bidi.getAlias(), UBIDI_REORDER_INVERSE_LIKE_DIRECT);
    ubidi_setPara(bidi.getAlias(), reinterpret_cast<const UChar *>(seen.constData()),
                  std::int32_t(seen.size()), runsLeftwards(seen) ? UBIDI_RTL : UBIDI_LTR, nullptr, &status);
    QString written(seen.size(), Qt::Uninitialized);
    written.resize(ubidi_writeReordered(bidi.getAlias(), reinterpret_cast<UChar *>(written.data()),
                                        std::int32_t(written.size()), UBIDI_DO_MIRRORING, &status));
    return U_SUCCESS(status) ? written : seen;
}

bool isPresentationForm(QChar character)
{
    static constexpr std::pair<char16_t, char16_t> Ranges[] = {
        {0x2e80, 0x2fdf}, // Radicals, which share their glyphs with ideographs.
        {0xfb00, 0xfdff}, // Latin, Armenian, Hebrew and Arabic.
        {0xfe10, 0xfe19}, // Vertical punctuation.
        {0xfe30, 0xfe48}, // Vertical brackets.
        {0xfe70, 0xfefc}, // Arabic.
    };
    return std::ranges::any_of(Ranges, [unit = character.unicode()](auto range) {
        return unit >= range.first && unit <= range.second;
    });
}

bool isChineseOrJapanese(QChar character)
{
    const char16_t unit = character.unicode();
    const bool isPunctuation = (unit > 0x3000 && unit < 0x3100) || (unit > 0xff00 && unit < 0xffa0)
                               || (unit >= 0xfe10 && unit < 0xfe50);
    const bool isRareIdeograph = unit >= 0xd840 && unit < 0xd8c0;
    return isPunctuation || isRareIdeograph || character.script() == QChar::Script_Han;
}

} // namespace

QString asWritten(const QString &seen)
{
    QString written;
    written.reserve(seen.size());
    for (const QChar character : std::ranges::any_of(seen, isLeftwardLetter) ? inLogicalOrder(seen) : seen) {
        // The form of a lone vowel sign stands for a space and the sign.
        if (isPresentationForm(character))
            written += QString(character).normalized(QString::NormalizationForm_KC).trimmed();
        else
            written += character.category() == QChar::Other_Control ? QChar(u' ') : character;
    }
    return written.trimmed();
}

void turnLamAlef(Words &words)
{
    const auto forEachAlef = [&](auto visit) {
        for (Word &word : words) {
            for (std::size_t at = 0; at < std::min(word.widths.size(), std::size_t(word.text.size())); ++at) {
                if (!QStringView(u"اأإآ").contains(word.text[qsizetype(at)]))
                    continue;
                const auto width = [&](std::size_t of) {
                    return std::lround(1000 * word.widths[of] / std::max(word.size, 1.0));
                };
                const bool isHalf =
                    at > 0 && word.text[qsizetype(at) - 1] == u'ل' && width(at - 1) == width(at);
                visit(word, qsizetype(at), std::pair(word.font, width(at)), isHalf);
            }
        }
    };
    // In some fonts a lam is as wide as an alef, whose width then shows beside other letters too.
    std::set<std::pair<std::size_t, long>> ownWidths;
    forEachAlef([&](Word &, qsizetype, auto width, bool isHalf) {
        if (!isHalf)
            ownWidths.insert(width);
    });
    forEachAlef([&](Word &word, qsizetype at, auto width, bool isHalf) {
        // No ligature is as narrow as two bare strokes.
        constexpr long NarrowestHalf = 225;
        if (isHalf && width.second >= NarrowestHalf && !ownWidths.contains(width))
            std::swap(word.text[at - 1], word.text[at]);
    });
}

bool runsLeftwards(QStringView text)
{
    return std::ranges::count_if(text, isLeftwardLetter)
           > std::ranges::count(text, QChar::DirL, [](QChar c) { return c.direction(); });
}

bool joinWithoutSpace(QStringView before, QStringView after)
{
    if (!before.isEmpty() && before.back().isLowSurrogate())
        before.chop(1);
    return !before.isEmpty() && !after.isEmpty() && isChineseOrJapanese(before.back())
           && isChineseOrJapanese(after.front());
}

bool endsSentence(QStringView text)
{
    const auto isClosing = [](QChar mark) {
        return mark.category() == QChar::Punctuation_Close
               || u_hasBinaryProperty(mark.unicode(), UCHAR_QUOTATION_MARK);
    };
    const auto last = std::find_if_not(text.rbegin(), text.rend(), isClosing);
    return last != text.rend()
           && (*last == u':' || *last == u'…' || u_hasBinaryProperty(last->unicode(), UCHAR_S_TERM));
}

} // namespace gramscope::ingest::pdf
