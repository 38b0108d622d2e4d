#pragma once

#include "engine/ingest/markup/roles.h"
#include "engine/ingest/markup/seam.h"
#include "engine/ingest/markup/statedtoken.h"

#include <list>
#include <map>

namespace gramscope::ingest {

/// Makes prose of the text of markup: it collapses blanks, mends broken words and moves notes after their
/// paragraph. It holds back a sentence or so, which later markup may still change, and that paragraph's
/// notes.
class Flow
{
public:
    using Gap = Prose::Gap;

    explicit Flow(Prose &prose);

    /// Any run of blanks is one space at most.
    void write(std::string_view text);
    void writeVerbatim(std::string_view text);

    /// What an element does at its start and its end. Hiding text and stating tokens are up to the caller.
    void enter(Role role);
    void leave(Role role);

    void addGap(Gap gap);
    /// A gap that counts only outside Chinese and Japanese.
    void wrap(Gap gap) { seam().wrap = std::max(seam().wrap, gap); }
    /// Where something has been left out: a space, if a word follows at once.
    void partWords() { seam().partsWords = true; }
    /// The next text touches the last, whatever blanks lie between them.
    void glue() { seam().isGlued = true; }

    /// The text up to endToken() is one token, without the blanks around it.
    void beginToken(StatedToken token);
    void endToken();
    /// Whether a token is open and has text.
    bool isInToken() const { return m_strands.back().isInToken; }
    /// One of several tokens that share the text of the open one, and take its place.
    void addPart(StatedToken part);
    /// For a token of the present sentence.
    void annotate(const std::string &id, std::string_view attribute, std::string value);

    /// The last few bytes of the text that the next would touch; empty after a gap.
    std::string_view touchedText() const;
    /// Whether a mark here would hang on a word, unlike the numbers of "see [1,2]".
    bool touchesWord() const;
    std::uint64_t bytesWritten() const { return m_bytesWritten; }

    /// Ends the paragraph, and passes on all that is held.
    void flush();

private:
    struct Piece
    {
        Gap gap = Gap::None;
        bool startsSentence = false;
        std::string text;
        std::optional<StatedToken> token;
        bool isPart = false;
    };

    /// The main text, or one note.
    struct Strand
    {
        std::list<Piece> pieces;
        std::list<Piece> asides; ///< Due after the paragraph.
        Seam seam{.gap = Gap::Paragraph};
        std::string tail; ///< The last bytes since a gap. Empty only at the start.
        std::optional<StatedToken> dueToken;
        bool isInToken = false;
    };

    Seam &seam() { return m_strands.back().seam; }
    void append(std::string_view text);
    void countHeld(std::size_t bytes);
    Gap closeSeam(std::string_view next);
    void addPiece(Piece piece);
    void endAside();
    void pass(std::list<Piece> &pieces);
    void passAll();

    Prose &m_prose;
    std::vector<Strand> m_strands;
    std::map<std::string_view, StatedToken *> m_tokensById;
    std::uint64_t m_bytesWritten = 0;
    std::size_t m_mainBytes = 0;
    std::size_t m_asideBytes = 0;
};

/// Runs `fill`, and passes on what it wrote even if it throws BadInput.
void writeFlow(Prose &prose, const std::function<void(Flow &)> &fill);

} // namespace gramscope::ingest
