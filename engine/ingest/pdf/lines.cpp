#include "engine/ingest/pdf/lines.h"

#include "engine/ingest/pdf/letters.h"

namespace gramscope::ingest::pdf {

namespace {

/// As a multiple of the size of their type.
double distanceBetween(const Word &word, const Word &next)
{
    return (next.box.left - word.box.right) / std::max({word.size, next.size, 1.0});
}

bool isSpacedOut(const Word &word, const Word &next)
{
    const bool areSingle = word.text.size() == 1 && next.text.size() == 1;
    return joinWithoutSpace(word.text, next.text) && distanceBetween(word, next) < (areSingle ? 3 : 0.9);
}

bool continuesLine(const Word &word, const Word &next)
{
    if (word.hasSpaceAfter)
        return true;
    const double distance = distanceBetween(word, next);
    return word.quarterTurns == next.quarterTurns && word.box.sharesRowWith(next.box) && distance > -0.6
           && (distance < 1 || isSpacedOut(word, next));
}

bool isRaisedBeside(const Word &word, const Word &base)
{
    return word.size < 0.87 * base.size && word.box.bottom < base.box.bottom - 0.2 * base.size;
}

/// `written` is the line so far, which lacks `previous` if that was a footnote's mark.
bool needsSpace(QStringView written, const Word &previous, const Word &word)
{
    if (!written.endsWith(previous.text) && word.text.front().isLetter())
        return !joinWithoutSpace(written, word.text);
    return (previous.hasSpaceAfter || distanceBetween(previous, word) > 0.15) && !isSpacedOut(previous, word);
}

bool mayBeNoteMark(QStringView text)
{
    return std::ranges::all_of(
        text, [](QChar sign) { return sign.isDigit() || QStringView(u"*∗†‡§¶,-–()[]").contains(sign); });
}

/// Exponents follow figures, and the short names of units and variables.
bool takesNoteMark(QStringView text)
{
    const QChar last = text.back();
    if (last.isLetter() && last.script() != QChar::Script_Latin && last.script() != QChar::Script_Greek)
        return true;
    const auto isLetter = [](QChar character) { return character.isLetter(); };
    if (last.category() == QChar::Punctuation_Close)
        text.chop(1);
    else if (last.isPunct())
        return true;
    return text.size() >= 3 && std::ranges::all_of(text.last(3), isLetter);
}

/// Raised letters also end abbreviations, as in "1er" and "Mme".
bool isLetterMark(QStringView text, QStringView before)
{
    const auto isWordEnd = [](QChar character) { return character.isLower() || character.isPunct(); };
    return text.size() == 1 && text.front().isLower() && before.size() >= 4
           && std::ranges::all_of(before.last(3), isWordEnd);
}

QString asSuperscript(QString text)
{
    for (QChar &character : text) {
        if (character >= u'0' && character <= u'9')
            character = u"⁰¹²³⁴⁵⁶⁷⁸⁹"[character.unicode() - u'0'];
    }
    return text;
}

/// What is left of a word that is raised beside the one before it.
QString raisedText(const QString &text, const QString &before)
{
    if (mayBeNoteMark(text))
        return takesNoteMark(before) ? QString() : asSuperscript(text);
    return isLetterMark(text, before) ? QString() : text;
}

/// Such a mark starts a footnote or a verse. In Arabic and Hebrew, all marks stand left of their words.
bool isLeadingMark(const Word &word, const Word &next, bool startsLine)
{
    return isRaisedBeside(word, next) && mayBeNoteMark(word.text) && (startsLine || runsLeftwards(next.text));
}

Line lineOf(std::span<const Word> words)
{
    Line line{.size = UsualSize().add(words).value(), .quarterTurns = words.front().quarterTurns};
    line.box =
        std::ranges::min(words, {}, [&](const Word &word) { return std::abs(word.size - line.size); }).box;
    line.box.left = words.front().box.left;
    line.box.right = words.back().box.right;

    const Word *base = nullptr; // The last word that was not raised.
    for (std::size_t at = 0; at < words.size(); ++at) {
        const Word &word = words[at];
        QString text = word.text;
        if (at + 1 < words.size() && isLeadingMark(word, words[at + 1], !base)) {
            line.startsNote |= !runsLeftwards(words[at + 1].text);
            continue;
        }
        if (base && isRaisedBeside(word, *base))
            text = raisedText(text, base->text);
        else
            base = &word;
        if (text.isEmpty())
            continue;
        if (!line.text.isEmpty() && needsSpace(line.text, words[at - 1], word))
            line.text += u' ';
        line.text += text;
    }
    line.text = asWritten(line.text);
    return line;
}

} // namespace

Lines linesOf(Words words)
{
    turnLamAlef(words);
    Lines lines;
    for (auto first = words.begin(); first != words.end();) {
        const auto last = std::adjacent_find(first, words.end(), std::not_fn(continuesLine));
        const auto end = last == words.end() ? last : last + 1;
        if (Line line = lineOf({first, end}); !line.text.isEmpty())
            lines.push_back(std::move(line));
        first = end;
    }
    return lines;
}

double UsualSize::value() const
{
    const auto most = std::ranges::max_element(m_lengths, {}, [](const auto &entry) { return entry.second; });
    return most == m_lengths.end() ? 0 : most->first;
}

} // namespace gramscope::ingest::pdf
