#include "engine/analysis/line.h"

#include "engine/core/qstrings.h"
#include "engine/text/utf8.h"
#include "engine/vocabulary/wordlocator.h"

namespace gramscope::analysis {

std::string_view wordBeside(const corpus::Corpus &corpus, vocabulary::WordLocator &locator, const Match &hit,
                            int distance)
{
    const ByteOffset edge = distance < 0 ? hit.offset : hit.end();
    const char *const cut = corpus.documents().text(hit.document).data() + number(edge);
    const auto [firstAfter, endOfBefore] = locator.wordsTouching({hit.document, 0, edge});
    const std::uint64_t position =
        distance < 0 ? endOfBefore - std::uint64_t(-distance) : firstAfter + std::uint64_t(distance - 1);
    if (position >= corpus.wordMap().length(hit.document))
        return {};
    const std::string_view word = locator.word(hit.document, position);
    const char *const clamped = std::clamp(cut, word.data(), word.data() + word.size());
    return distance < 0 ? std::string_view(word.data(), clamped)
                        : std::string_view(clamped, word.data() + word.size());
}

Line makeLine(const corpus::Corpus &corpus, const Match &hit, int context, std::span<const SortKey> keys)
{
    const std::string_view text = corpus.documents().text(hit.document);
    expectIntact(hit.offset <= hit.end() && number(hit.end()) <= text.size());
    std::size_t start = number(hit.offset);
    std::size_t end = number(hit.end());
    for (int i = 0; i < context && start > 0; ++i)
        text::previousCharacter(text, start);
    for (int i = 0; i < context && end < text.size(); ++i)
        text::nextCharacter(text, end);
    const std::string_view before = text.substr(start, number(hit.offset) - start);
    const std::string_view after = text.substr(number(hit.end()), end - number(hit.end()));

    Line line{.place = hit,
              .document = toQString(corpus.documents().name(hit.document)),
              .before = onOneLine(before),
              .match = onOneLine(text.substr(number(hit.offset), hit.length)),
              .after = onOneLine(after)};
    line.rightToLeft = readsRightToLeft(QString(line.match + line.after + line.before));

    vocabulary::WordLocator locator = corpus.wordLocator();
    for (std::size_t key = 0; key < keys.size(); ++key) {
        const int distance = keys[key].distance;
        const std::string_view word =
            keys[key].field == SortKey::Field::Word ? wordBeside(corpus, locator, hit, distance) : "";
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
