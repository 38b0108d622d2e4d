#pragma once

#include "engine/ingest/base/note.h"
#include "engine/ingest/base/stream.h"
#include "engine/ingest/encodings/converter.h"

#include <vector>

namespace gramscope::ingest {

/// A file's text as valid UTF-8 with LF line ends, whatever it was saved as.
///
/// ASCII passes undecided. At the first other byte the decoder looks ahead until it has seen enough, or
/// 16 MB. A verdict on little evidence holds only for the stretch that it has seen.
class Decoder : public Source
{
public:
    /// `encoding` is the user's choice, or empty.
    Decoder(Stream &bytes, const std::string &encoding);

    bool isBinary() const { return m_binary; }
    std::string_view pull() override;

    /// As far as the file has been read.
    const std::string &encoding() const { return m_encoding; }
    /// What the report should say so far, without the file's name.
    std::vector<Note> notes() const;

private:
    void begin(const std::string &chosen);
    void judgeAhead();
    void use(const std::string &encoding, std::uint64_t forBytes = std::uint64_t(-1));
    void guess(const std::string &encoding, bool doubtful);
    std::string_view decodePiece();
    std::string_view withLineFeeds(std::string_view piece);
    std::string_view withoutZeros(std::string_view piece);

    Stream &m_bytes;
    bool m_binary = false;
    bool m_ended = false;
    bool m_afterReturn = false;
    std::string m_encoding = "ASCII";
    std::string m_declared;
    std::uint64_t m_judgedBytes = 0; ///< How far ahead the present verdict holds.
    std::optional<Converter> m_converter; ///< Absent for UTF-8.
    std::string m_converted;
    std::string m_unified;
    std::string m_blanked;
    std::uint64_t m_zeros = 0;
    std::uint64_t m_replacements = 0;
    std::uint64_t m_decodedBytes = 0;
    std::vector<Note> m_notes;
};

} // namespace gramscope::ingest
