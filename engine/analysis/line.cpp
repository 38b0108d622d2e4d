#include "engine/analysis/line.h"

#include "engine/core/choice.h"
#include "engine/core/qstrings.h"
#include "engine/corpus/metadata.h"
#include "engine/query/surroundings.h"
#include "engine/substring/index.h"
#include "engine/text/utf8.h"

#include <QRegularExpression>

namespace gramscope::analysis {

namespace {

/// As a view of the stored text; empty past the ends of the document.
std::string_view wordBeside(const corpus::Corpus &corpus, query::Surroundings &surroundings, const Match &hit,
                            int distance)
{
    const auto words = std::uint64_t(std::abs(distance));
    const query::Surroundings::Side side =
        distance < 0 ? surroundings.before(hit, words) : surroundings.after(hit, words);
    if (side.words.size() < words)
        return {};
    if (words == 1 && !side.rest.empty())
        return side.rest;
    const Match word =
        surroundings.reader().locate(hit.document, distance < 0 ? side.words.begin : side.words.end - 1);
    return corpus.documents().text(hit.document).substr(number(word.offset), word.length);
}

} // namespace

std::vector<SortKey> parseSortKeys(const QString &names)
{
    static const QRegularExpression word(QStringLiteral("^[lr][1-5]$"));
    std::vector<SortKey> keys;
    for (const QString &given : names.split(u',', Qt::SkipEmptyParts)) {
        const QString name = given.section(u'.', 0, 0).trimmed().toLower();
        const std::string of = given.section(u'.', 1).trimmed().toStdString();
        if (name == u"match" || (name == u"document" && of.empty())) {
            keys.push_back(
                {.field = name == u"match" ? SortKey::Field::Match : SortKey::Field::Document, .of = of});
        } else if (word.match(name).hasMatch()) {
            keys.push_back(
                {SortKey::Field::Word, name.back().digitValue() * (name.front() == u'l' ? -1 : 1), of});
        } else {
            throw invalidValue(given, QStringLiteral("sort"),
                               QStringLiteral("L5 … L1, match, R1 … R5, document, R1.lemma …"));
        }
    }
    return keys;
}

substring::Row quote(const corpus::Corpus &corpus, const Match &hit, std::optional<int> context)
{
    substring::Row row = substring::rowOf(corpus.documents(), hit);
    if (!context)
        return row;
    const std::string_view text = corpus.documents().text(hit.document);
    std::size_t start = number(hit.offset);
    std::size_t end = number(hit.end());
    for (int i = 0; i < *context && start > 0; ++i)
        text::previousCharacter(text, start);
    for (int i = 0; i < *context && end < text.size(); ++i)
        text::nextCharacter(text, end);
    row.before = text.substr(start, number(hit.offset) - start);
    row.after = text.substr(number(hit.end()), end - number(hit.end()));
    return row;
}

Line makeLine(const corpus::Corpus &corpus, const Match &hit, int context, std::span<const SortKey> keys)
{
    const auto [place, document, before, match, after] = quote(corpus, hit, context);
    Line line{.place = hit,
              .document = corpus::labelOf(corpus, hit.document),
              .before = onOneLine(before),
              .match = onOneLine(match),
              .after = onOneLine(after)};
    line.rightToLeft = readsRightToLeft(QString(line.match + line.after + line.before));

    for (std::size_t key = 0; key < keys.size(); ++key) {
        query::Surroundings surroundings(corpus.of(keys[key].of));
        const int distance = keys[key].distance;
        const std::string_view word =
            keys[key].field == SortKey::Field::Word ? wordBeside(corpus, surroundings, hit, distance) : "";
        if (word.empty())
            continue;
        const std::string_view side = distance < 0 ? before : after;
        const char *const first = std::max(word.data(), side.data());
        const char *const last = std::min(word.data() + word.size(), side.data() + side.size());
        if (first < last)
            line.sortWords.push_back({int(key), distance < 0, onOneLine({side.data(), first}).size(),
                                      onOneLine({first, last}).size()});
    }
    return line;
}

QString onOneLine(std::string_view text)
{
    // A leading U+FEFF is part of the text here; QString::fromUtf8 would drop it.
    QString line = text.starts_with("\ufeff") ? toQString(' ' + std::string(text)).mid(1) : toQString(text);
    for (QChar &character : line) {
        if ((character.isSpace() && character.category() == QChar::Other_Control)
            || character == QChar::LineSeparator || character == QChar::ParagraphSeparator)
            character = u' ';
    }
    return line;
}

bool readsRightToLeft(QStringView text)
{
    for (const char32_t character : text.toUcs4()) {
        const QChar::Direction direction = QChar::direction(character);
        if (direction == QChar::DirL || direction == QChar::DirR || direction == QChar::DirAL)
            return direction != QChar::DirL;
    }
    return false;
}

} // namespace gramscope::analysis
