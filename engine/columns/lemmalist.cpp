#include "engine/columns/lemmalist.h"

#include "engine/core/error.h"
#include "engine/core/qstrings.h"
#include "engine/core/tr.h"
#include "engine/text/normaliser.h"

#include <QLocale>
#include <QRegularExpression>

using namespace Qt::StringLiterals;

namespace gramscope::columns {

namespace {

/// The lemma, and then its forms.
QStringList entriesOf(const QString &line)
{
    static const QRegularExpression arrow(uR"(\s*(?:->|→)\s*)"_s);
    static const QRegularExpression between(uR"([\s,;]+)"_s);
    if (const QRegularExpressionMatch found = arrow.match(line); found.capturedStart() > 0)
        return QStringList(line.left(found.capturedStart()))
               + line.mid(found.capturedEnd()).split(between, Qt::SkipEmptyParts);
    QStringList columns = line.contains(u'\t') ? line.split(u'\t', Qt::SkipEmptyParts)
                                               : line.split(between, Qt::SkipEmptyParts);
    if (columns.size() != 2 || line.contains(arrow)) {
        throw Error(Error::Kind::Usage, Tr::tr("The list of lemmas has a line that is neither like “go -> "
                                               "goes, went” nor a lemma and a form: %1")
                                            .arg(line));
    }
    return columns;
}

} // namespace

LemmaList::LemmaList(const QStringList &lines, text::Folding folding)
    : m_folding(folding)
{
    std::vector<std::string> lemmas;
    for (const QString &written : lines) {
        const QString line = written.trimmed();
        if (line.isEmpty() || QStringView(u"#;[").contains(line.front()))
            continue;
        const QStringList entries = entriesOf(line);
        const auto normalised = [](const QString &entry) {
            return text::normalise(entry.trimmed().toStdString());
        };
        const std::string &lemma = lemmas.emplace_back(normalised(entries.front()));
        for (const QString &form : entries.mid(1)) {
            if (m_lemmas.try_emplace(text::foldWord(normalised(form), folding), lemma).first->second != lemma)
                m_ambiguous << form;
        }
    }
    // A lemma is a form of itself, unless it is listed under another, as "saw" is.
    for (const std::string &lemma : lemmas)
        m_lemmas.try_emplace(text::foldWord(lemma, folding), lemma);
    m_ambiguous.removeDuplicates();
}

std::string LemmaList::lemmaOf(std::string_view word) const
{
    const std::string folded = text::foldWord(word, m_folding);
    if (const auto listed = m_lemmas.find(folded); listed != m_lemmas.end())
        return listed->second;
    // Folding would also turn ß into ss, and a final sigma into another.
    std::string buffer;
    const QString lower = toQString(text::spelling(word, buffer)).toLower();
    return text::foldWord(lower.toStdString(), m_folding) == folded && !lower.contains(u'\u0307')
               ? lower.toStdString()
               : folded;
}

} // namespace gramscope::columns
