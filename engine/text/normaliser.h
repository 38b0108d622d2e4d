#pragma once

#include <string>
#include <string_view>

namespace gramscope::text {

/// Brings a document to its stored form: valid UTF-8 in NFC, with LF line ends and no byte-order mark.
/// The result does not depend on where the pieces are cut, even within a character.
class Normaliser
{
public:
    /// The part of the result that is settled by now; valid until the next call.
    std::string_view feed(std::string_view piece);

    /// The rest so far, which what follows will not be composed with.
    std::string_view flush() { return settle(m_pending.size()); }
    /// The rest. The next feed() starts another document.
    std::string_view finish();

private:
    std::string_view settle(std::size_t length);

    std::string m_pending;
    std::string m_settled;
    bool m_atStart = true;
};

/// The same for a whole text, such as a query.
std::string normalise(std::string_view text);

/// Appends valid UTF-8 in NFC.
void appendComposed(std::string &out, std::string_view text);

} // namespace gramscope::text
