#include "engine/ingest/markup/flow.h"

#include "engine/ingest/base/limits.h"
#include "engine/ingest/base/patterns.h"
#include "engine/ingest/base/strings.h"

namespace gramscope::ingest {

namespace {

constexpr std::size_t LongestPiece = 64 << 10;
constexpr std::size_t LongestHeldSentence = 1 << 20;

std::string_view tailOf(std::string_view text)
{
    constexpr std::size_t TailBytes = 32;
    return text.size() <= TailBytes ? text : text.substr(text::characterStart(text, text.size() - TailBytes));
}

} // namespace

Flow::Flow(Prose &prose)
    : m_prose(prose)
    , m_strands(1)
{
}

void Flow::write(std::string_view text)
{
    while (!text.empty()) {
        const auto length = std::size_t(std::ranges::find_if(text, isBlank) - text.begin());
        if (length > 0)
            append(text.substr(0, length));
        else if (text.front() == '\n')
            wrap(Gap::Space);
        else
            seam().hasBlanks = true;
        text.remove_prefix(std::max<std::size_t>(length, 1));
    }
}

void Flow::writeVerbatim(std::string_view text)
{
    if (!text.empty())
        append(text);
}

void Flow::enter(Role role)
{
    switch (role) {
    case Role::Phrase:
        return wrap(seam().followsPhrase ? Gap::Space : Gap::None);
    case Role::Word:
        return addGap(seam().followsPhrase ? Gap::Space : Gap::None);
    case Role::Sentence:
        seam().startsSentence = true;
        seam().isGlued = false;
        return wrap(Gap::Space);
    case Role::Wrap:
        return isInToken() ? glue() : wrap(Gap::Line);
    case Role::Joint:
        seam().isInWord = true;
        return;
    case Role::Index:
        seam().partsDigits = true;
        return;
    case Role::Hyphen:
        return append("-");
    case Role::Aside:
        m_strands.emplace_back();
        return;
    default:
        return leave(role);
    }
}

void Flow::leave(Role role)
{
    switch (role) {
    case Role::Phrase:
    case Role::Word:
        seam().followsPhrase = true;
        return;
    case Role::Sentence:
        seam().startsSentence = false;
        seam().followsSentence = true;
        return wrap(Gap::Space);
    case Role::Space:
    case Role::Omission:
        return addGap(Gap::Space);
    case Role::Line:
        return addGap(Gap::Line);
    case Role::Block:
    case Role::Paragraph:
        return addGap(Gap::Paragraph);
    case Role::Aside:
        return endAside();
    default:
        return;
    }
}

void Flow::addGap(Gap gap)
{
    Strand &strand = m_strands.back();
    strand.seam.gap = std::max(strand.seam.gap, gap);
    if (gap == Gap::Paragraph) {
        strand.isInToken = false;
        strand.pieces.splice(strand.pieces.end(), strand.asides);
        if (m_strands.size() == 1)
            passAll();
    }
}

void Flow::beginToken(StatedToken token)
{
    endToken();
    m_strands.back().dueToken = std::move(token);
}

void Flow::endToken()
{
    Strand &strand = m_strands.back();
    strand.dueToken.reset();
    if (!std::exchange(strand.isInToken, false))
        return;
    strand.seam.isGlued = false;
    // To the rules for words, a stop or a comma between letters or digits parts nothing.
    if (contains(".,:;!?", {&strand.tail.back(), 1}))
        strand.seam.partsWords = strand.seam.followsPhrase = true;
}

void Flow::addPart(StatedToken part)
{
    if (!isInToken())
        return;
    Piece &last = m_strands.back().pieces.back();
    if (std::exchange(last.isPart, true))
        return addPiece({.token = std::move(part), .isPart = true});
    if (last.token)
        m_tokensById.erase(last.token->id);
    StatedToken &first = last.token.emplace(std::move(part));
    m_tokensById.emplace(first.id, &first);
}

void Flow::annotate(const std::string &id, std::string_view attribute, std::string value)
{
    if (const auto found = m_tokensById.find(id); found != m_tokensById.end() && !id.empty())
        found->second->set(attribute, std::move(value));
}

std::string_view Flow::touchedText() const
{
    const auto &[seam, tail] = std::tie(m_strands.back().seam, m_strands.back().tail);
    return seam.gap != Gap::None || seam.wrap != Gap::None || seam.hasBlanks ? std::string_view() : tail;
}

bool Flow::touchesWord() const
{
    static const RE2 wordAndStops(R"((?:[\pL\pM]|^[^\p{Ps}]*\pN)[.,:;!?'"…。，、！？\p{Pe}\p{Pf}\p{Pi}]*$)");
    return matchesWithin(touchedText(), wordAndStops);
}

void Flow::flush()
{
    passAll();
    m_prose.addGap(Gap::Paragraph);
}

void Flow::append(std::string_view text)
{
    Strand &strand = m_strands.back();
    const Seam seam = strand.seam;
    Gap gap = closeSeam(text);
    const bool startsSentence = seam.startsSentence || (seam.followsSentence && gap != Gap::Paragraph);

    Piece *last = strand.pieces.empty() ? nullptr : &strand.pieces.back();
    if (last && last->text.size() < LongestPiece && !last->isPart && !strand.dueToken && !startsSentence
        && (last->token ? strand.isInToken : gap <= Gap::Space)) {
        if (gap != Gap::None)
            last->text += ' ';
        last->text += text;
    } else {
        // Only a space keeps two tokens of Chinese or Japanese from being taken for one word.
        if (last && last->token && strand.dueToken && seam.wrap != Gap::None && !seam.isGlued
            && !seam.isInWord)
            gap = std::max(gap, Gap::Space);
        addPiece({gap, startsSentence, std::string(text), std::exchange(strand.dueToken, {})});
    }

    if (gap != Gap::None)
        strand.tail.clear();
    strand.tail += tailOf(text);
    strand.tail.erase(0, strand.tail.size() - tailOf(strand.tail).size());
    m_bytesWritten += text.size();
    countHeld(text.size() + 1);
}

/// Notes that outgrow the limit cut their paragraph.
void Flow::countHeld(std::size_t bytes)
{
    (m_strands.size() == 1 ? m_mainBytes : m_asideBytes) += bytes;
    if (m_asideBytes > MaxHtmlBytes)
        passAll();
}

Flow::Gap Flow::closeSeam(std::string_view next)
{
    Strand &strand = m_strands.back();
    const Seam seam = std::exchange(strand.seam, {});
    if (strand.pieces.empty())
        return seam.gap;
    Piece &last = strand.pieces.back();
    if (const std::size_t hyphen = seam.hyphenBytes(strand.tail, next); hyphen <= last.text.size())
        last.text.resize(last.text.size() - hyphen);
    return seam.gapBetween(strand.tail, next);
}

void Flow::addPiece(Piece piece)
{
    Strand &strand = m_strands.back();
    if (m_strands.size() == 1 && (piece.startsSentence || m_mainBytes > LongestHeldSentence)) {
        pass(strand.pieces);
        m_mainBytes = 0;
    }
    std::optional<StatedToken> &token = strand.pieces.emplace_back(std::move(piece)).token;
    strand.isInToken = token.has_value();
    if (token && !token->id.empty())
        m_tokensById.emplace(token->id, &*token);
    countHeld(sizeof(Piece) + (token ? token->bytes() : 0));
}

void Flow::endAside()
{
    addGap(Gap::Paragraph);
    std::list<Piece> &asides = m_strands[m_strands.size() - 2].asides;
    asides.splice(asides.end(), m_strands.back().pieces);
    m_strands.pop_back();
}

void Flow::pass(std::list<Piece> &pieces)
{
    m_tokensById.clear();
    std::vector<Annotation> annotation;
    for (const Piece &piece : pieces) {
        m_prose.addGap(piece.gap);
        if (piece.startsSentence)
            m_prose.startSentence();
        if (!piece.token || (piece.text.empty() && !piece.isPart)) {
            m_prose.write(piece.text);
            continue;
        }
        annotation.clear();
        for (const auto &[attribute, value] : piece.token->values)
            annotation.push_back({attribute, value});
        m_prose.writeToken(piece.text, annotation);
    }
    pieces.clear();
}

void Flow::passAll()
{
    for (Strand &strand : m_strands) {
        pass(strand.pieces);
        pass(strand.asides);
        strand.seam.gap = Gap::Paragraph;
        strand.isInToken = false;
    }
    m_mainBytes = m_asideBytes = 0;
}

void writeFlow(Prose &prose, const std::function<void(Flow &)> &fill)
{
    Flow flow(prose);
    try {
        fill(flow);
    } catch (const BadInput &) {
        flow.flush();
        throw;
    }
    flow.flush();
}

} // namespace gramscope::ingest
