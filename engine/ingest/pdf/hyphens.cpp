#include "engine/ingest/pdf/hyphens.h"

#include "engine/ingest/base/strings.h"

namespace gramscope::ingest::pdf {

namespace {

constexpr QChar SoftHyphen(0xad);

bool isHyphen(QChar character)
{
    return character == u'-' || character == u'‐' || character == u'‑' || character == u'⸗'
           || character == SoftHyphen;
}

bool isWordPart(QChar character)
{
    return character.isLetterOrNumber() || character.isMark();
}

QStringView firstWord(QStringView text)
{
    return {text.begin(), std::ranges::find_if_not(text, isWordPart)};
}

QStringView lastWord(QStringView text)
{
    return {std::find_if_not(text.rbegin(), text.rend(), isWordPart).base(), text.end()};
}

QString keyOf(QStringView word)
{
    return word.toString().toCaseFolded();
}

/// No word is broken beside a digit, after one letter, or where its case changes.
bool cannotBeOneWord(QStringView start, QStringView end)
{
    const bool isAcronym = start.back().isUpper() && end.front().isLower();
    const bool isName = !start.back().isUpper() && end.front().isUpper();
    const bool isInitial = start.size() == 1 && start.front().script() == QChar::Script_Latin;
    return start.back().isDigit() || end.front().isDigit() || isAcronym || isName || isInitial;
}

} // namespace

bool Hyphens::breaksOff(QStringView line)
{
    return line.size() > 1 && isHyphen(line.back()) && isWordPart(line[line.size() - 2]);
}

void Hyphens::learn(const Lines &lines)
{
    constexpr qsizetype MaxForms = 1'000'000;
    for (const Line &line : lines) {
        QStringView text = line.text;
        // The halves of a broken word are no words.
        if (!m_brokenWord.isEmpty()) {
            m_provenBreaks += knows(m_brokenWord + keyOf(firstWord(text)));
            text = text.sliced(firstWord(text).size());
        }
        m_brokenWord = breaksOff(text) ? keyOf(lastWord(text.chopped(1))) : QString();
        if (breaksOff(text))
            text.chop(lastWord(text.chopped(1)).size() + 1);
        m_lines += line.text.size() > 30;
        m_brokenLines += !m_brokenWord.isEmpty();

        for (QString before; !text.isEmpty() && m_counts.size() < MaxForms;) {
            const QString word = keyOf(firstWord(text));
            ++m_counts[word];
            if (!before.isEmpty() && !word.isEmpty()) {
                ++m_counts[before + u'-' + word];
                ++m_counts[before + u'-'];
                ++m_counts[u'-' + word];
            }
            text = text.sliced(firstWord(text).size());
            before = !text.isEmpty() && isHyphen(text.front()) ? word : QString();
            text = text.mid(1);
        }
    }
}

/// Word processors seldom break words, and then every hyphen is the author's.
bool Hyphens::breaksWords() const
{
    constexpr qint64 Enough = 100;
    return m_lines < Enough || m_provenBreaks > 0 || 30 * m_brokenLines > m_lines;
}

Hyphens::Role Hyphens::roleOf(QStringView line, QStringView next) const
{
    const QStringView start = lastWord(line.chopped(1));
    const QStringView end = firstWord(next);
    // Polish and Portuguese repeat a compound's hyphen on the next line.
    if (line.back() == SoftHyphen || isHyphen(next.front()))
        return Role::Break;
    if (end.isEmpty())
        return Role::Suspended;

    const QString first = keyOf(start);
    const QString second = keyOf(end);
    const int whole = m_counts.value(first + second);
    const int hyphenated = m_counts.value(first + u'-' + second);
    if (whole > 0 || hyphenated > 0)
        return hyphenated > whole ? Role::Compound : Role::Break;
    if (next.sliced(end.size()).startsWith(u' ')
        && isOneOf(second.toStdString(), "and or und oder sowie och og eller"))
        return Role::Suspended;
    if (cannotBeOneWord(start, end) || !breaksWords())
        return Role::Compound;

    const bool areWords = first.size() > 2 && second.size() > 2 && knows(first) && knows(second);
    const bool hasHyphenBefore = line.chopped(start.size() + 1).endsWith(u'-');
    const bool hasHyphenAfter = next.sliced(end.size()).startsWith(u'-');
    const bool formCompounds = knows(first + u'-') || knows(u'-' + second);
    if ((areWords && formCompounds) || ((hasHyphenBefore || hasHyphenAfter) && knows(first) && knows(second)))
        return Role::Compound;
    const bool isEnglishPrefix =
        isOneOf(first.toStdString(), "self well half") && second.size() > 3 && second != u"ness";
    return isEnglishPrefix ? Role::Compound : Role::Break;
}

} // namespace gramscope::ingest::pdf
