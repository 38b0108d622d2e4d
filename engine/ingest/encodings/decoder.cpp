#include "engine/ingest/encodings/decoder.h"

#include "engine/core/qstrings.h"
#include "engine/core/tr.h"
#include "engine/ingest/base/limits.h"
#include "engine/ingest/base/strings.h"
#include "engine/ingest/encodings/codepages.h"
#include "engine/ingest/encodings/encodings.h"

namespace gramscope::ingest {

namespace {

constexpr std::size_t SniffedBytes = 8 << 10;
constexpr std::size_t MaxLookAhead = 16 << 20;

/// The first `count` bytes or a few fewer, so that no UTF-8 character is cut.
std::string_view wholeCharacters(Stream &bytes, std::size_t count)
{
    const std::string_view ahead = bytes.peek(count + 1);
    return ahead.size() > count ? ahead.substr(0, text::characterStart(ahead, count)) : ahead;
}

/// A crash can leave the end of a text file filled with zeros.
std::string_view withoutZeroTail(std::string_view head)
{
    constexpr std::size_t LongerThanMagic = 8;
    const std::string_view start = head.substr(0, head.find_last_not_of('\0') + 1);
    return start.size() > LongerThanMagic ? start : head;
}

bool namesUtf8(const std::string &encoding)
{
    return encoding == "UTF-8" || Converter::identity(encoding) == "UTF-8";
}

bool shiftsWithinAscii(const std::string &encoding)
{
    const std::string identity = Converter::identity(encoding);
    return identity.starts_with("ISO_2022") || identity == "HZ";
}

/// Without a mark, ICU takes "UTF-16" and "UTF-32" for big-endian, which few files are.
std::string withByteOrder(const std::string &chosen, std::string_view head)
{
    const std::string identity = Converter::identity(chosen);
    if (identity != "UTF-16" && identity != "UTF-32")
        return chosen;
    const std::string seen = wideEncoding(head);
    return seen.starts_with(identity) ? seen : identity + "LE";
}

} // namespace

Decoder::Decoder(Stream &bytes, const std::string &encoding)
    : m_bytes(bytes)
{
    if (const auto mark = byteOrderMark(m_bytes.head(4))) {
        // A tool that adds a mark may not look for one first.
        while (m_bytes.head(mark->bytes.size()) == mark->bytes)
            m_bytes.skip(mark->bytes.size());
        use(mark->encoding);
        m_binary = m_converter && !readsAsText(m_encoding, m_bytes.head(SniffedBytes));
    } else {
        begin(encoding);
    }
}

void Decoder::begin(const std::string &chosen)
{
    const std::string_view head = m_bytes.head(SniffedBytes);
    const bool chosenIsWide = !chosen.empty() && Converter::convertAll(chosen, "text") != "text";

    if (const std::string wide = chosenIsWide ? "" : wideEncoding(head); !wide.empty()) {
        use(wide);
        guess(wide, false);
    } else if (!chosenIsWide && hasManyControls(withoutZeroTail(head))) {
        m_binary = true;
    } else if (!chosen.empty()) {
        use(chosenIsWide ? withByteOrder(chosen, head) : chosen);
        const std::string_view start = wholeCharacters(m_bytes, HeadBytes);
        if (m_converter && !chosenIsWide && !text::isAscii(start) && isUtf8(start)) {
            m_notes.push_back(
                {Note::Kind::Doubtful,
                 {},
                 Tr::tr("Read as %1, as chosen, but it looks like UTF-8.").arg(toQString(chosen))});
        }
    } else if (const std::string shifted = sevenBitEncoding(head); !shifted.empty()) {
        use(shifted);
        guess(shifted, false);
    } else {
        const bool isAscii = text::isAscii(head);
        m_declared = declaredEncoding(m_bytes.head(HeadBytes));
        // These have no bytes outside ASCII, at which the declaration would be weighed.
        if (isAscii && shiftsWithinAscii(m_declared))
            use(m_declared);
    }
}

void Decoder::judgeAhead()
{
    constexpr std::uint64_t Plenty = 2000;
    std::size_t count = PieceBytes;
    Utf8Census census(wholeCharacters(m_bytes, count));
    const auto isEnough = [&] { return census.characters + census.badBytes >= Plenty; };
    // A few good characters can be taken as they come. Bad bytes are weighed against all that follows.
    while (census.badBytes > 0 && !isEnough() && count < MaxLookAhead
           && m_bytes.peek(count + 1).size() > count)
        census = Utf8Census(wholeCharacters(m_bytes, count *= 4));

    const std::string_view seen = wholeCharacters(m_bytes, count);
    const std::uint64_t scope = isEnough() ? std::uint64_t(-1) : seen.size();
    const bool declaresUtf8 = !m_declared.empty() && namesUtf8(m_declared);
    const bool declaresOther = !m_declared.empty() && !declaresUtf8;
    const bool wasUtf8 = m_encoding == "UTF-8";

    if (declaresOther && census.badBytes > 0) {
        use(m_declared);
    } else if (census.favoursUtf8() || (wasUtf8 && !isEnough())) {
        if (!wasUtf8 && (declaresOther || m_encoding != "ASCII"))
            guess("UTF-8", true);
        use("UTF-8", scope);
    } else if (m_encoding != "ASCII" && !wasUtf8 && !isEnough()) {
        use(m_encoding, scope);
    } else {
        const EncodingGuess best = guessCodePage(seen);
        guess(best.encoding, best.doubtful || declaresUtf8 || wasUtf8);
        use(best.encoding, scope);
    }
}

void Decoder::use(const std::string &encoding, std::uint64_t forBytes)
{
    m_judgedBytes = forBytes;
    if (encoding == m_encoding && m_converter)
        return;
    if (m_converter)
        m_replacements += m_converter->replacements();
    m_converter.reset();
    if (!namesUtf8(encoding))
        m_converter.emplace(encoding);
    m_encoding = encoding;
}

void Decoder::guess(const std::string &encoding, bool doubtful)
{
    const QString reason =
        doubtful
            ? Tr::tr("Read as %1, which may well be wrong. Check the text, and set its encoding if need be.")
            : Tr::tr("Read as %1, by its look.");
    const Note note{
        doubtful ? Note::Kind::Doubtful : Note::Kind::Guessed, {}, reason.arg(toQString(encoding))};
    if (std::ranges::find(m_notes, note) == m_notes.end())
        m_notes.push_back(note);
}

std::string_view Decoder::pull()
{
    std::string_view piece;
    while (piece.empty() && !m_ended)
        piece = withoutZeros(withLineFeeds(decodePiece()));
    if (piece.empty())
        m_bytes.throwIfBroken();
    return piece;
}

std::string_view Decoder::decodePiece()
{
    // Short of what is at hand, so that finding a character's end seldom has to join two pieces.
    const std::size_t atHand = m_bytes.peek(HeadBytes).size();
    const std::size_t count = atHand < HeadBytes ? HeadBytes : std::min(atHand - 1, PieceBytes);
    std::string_view bytes = wholeCharacters(m_bytes, count);
    if (m_judgedBytes == 0 && !text::isAscii(bytes)) {
        judgeAhead();
        bytes = wholeCharacters(m_bytes, count);
    }
    const bool judged = m_judgedBytes > 0;
    if (judged) {
        bytes = bytes.substr(0, m_judgedBytes);
        m_judgedBytes -= bytes.size();
    }
    m_bytes.skip(bytes.size());
    m_decodedBytes += bytes.size();
    m_ended = bytes.empty();

    m_converted.clear();
    if (m_converter) {
        m_converter->convert(bytes, m_ended, m_converted);
        return m_converted;
    }
    if (!judged || isUtf8(bytes))
        return bytes;
    for (std::size_t at = 0; at < bytes.size();) {
        const std::size_t start = at;
        const char32_t character = text::nextCharacter(bytes, at);
        m_replacements += character == text::ReplacementCharacter && at - start == 1;
        text::appendCharacter(m_converted, character);
    }
    return m_converted;
}

std::string_view Decoder::withLineFeeds(std::string_view piece)
{
    if (piece.empty())
        return piece;
    if (std::exchange(m_afterReturn, piece.ends_with('\r')) && piece.starts_with('\n'))
        piece.remove_prefix(1);
    if (!contains(piece, "\r"))
        return piece;
    m_unified.clear();
    for (std::size_t at = 0; (at = piece.find('\r')) != piece.npos;) {
        m_unified.append(piece.substr(0, at)).push_back('\n');
        piece.remove_prefix(at + (piece.substr(at + 1).starts_with('\n') ? 2 : 1));
    }
    return m_unified.append(piece);
}

std::string_view Decoder::withoutZeros(std::string_view piece)
{
    if (piece.find('\0') == piece.npos)
        return piece;
    m_zeros += std::uint64_t(std::ranges::count(piece, '\0'));
    m_blanked = piece;
    std::ranges::replace(m_blanked, '\0', ' ');
    return m_blanked;
}

std::vector<Note> Decoder::notes() const
{
    std::vector<Note> notes = m_notes;
    if (m_zeros > 0) {
        constexpr std::uint64_t Padding = 16;
        notes.push_back({m_zeros > Padding ? Note::Kind::Damaged : Note::Kind::Repaired,
                         {},
                         Tr::tr("%n zero byte(s) were read as spaces.", nullptr,
                                int(std::min<std::uint64_t>(m_zeros, INT_MAX)))});
    }
    const std::uint64_t replaced = m_replacements + (m_converter ? m_converter->replacements() : 0);
    if (replaced > 0) {
        const bool many = replaced > 20 && replaced * 100 > m_decodedBytes;
        notes.push_back({many ? Note::Kind::Damaged : Note::Kind::Repaired,
                         {},
                         Tr::tr("%n byte(s) that are not valid %1 were replaced.", nullptr,
                                int(std::min<std::uint64_t>(replaced, INT_MAX)))
                             .arg(toQString(m_encoding))});
    }
    return notes;
}

} // namespace gramscope::ingest
