#pragma once

#include "engine/ingest/base/isolated.h"

#include <QString>

#include <variant>

namespace gramscope::ingest::pdf {

/// In points, turned so that its text runs from left to right and its lines follow downwards.
struct Box
{
    double width() const { return right - left; }
    double height() const { return bottom - top; }
    bool sharesRowWith(const Box &other) const
    {
        return std::min(bottom, other.bottom) - std::max(top, other.top)
               > 0.4 * std::min(height(), other.height());
    }

    double left = 0;
    double top = 0;
    double right = 0;
    double bottom = 0;
};

/// Characters of one size that stand close together, in the order in which they are seen from the left.
struct Word
{
    QString text; ///< Never empty.
    Box box;
    double size = 0;
    int quarterTurns = 0;
    std::size_t font = 0; ///< A hash of its name.
    bool hasSpaceAfter = false; ///< Never at the end of a line.
    std::vector<float> widths; ///< Of each character, if it is Arabic. Those of one glyph share it evenly.
};

struct Properties
{
    QString title;
    QString author;
    QString created; ///< Such as "D:19990231120000Z".
    QString xmp;
};

/// In Poppler's reading order.
using Words = std::vector<Word>;

struct Complaint
{
    QString text; ///< Poppler's first; empty if it had none.
};

struct Attachment
{
    std::string name; ///< As stored, in any encoding.
    std::string pdf; ///< Its bytes, if it is a PDF.
};

/// What Poppler finds in a PDF. It cannot be stopped within a page, sets no limits, and aborts when memory
/// runs out. So it runs in a process of its own.
class Extraction
{
public:
    /// They come in this order: the properties, the words of each page, a complaint, any attachments.
    using Finding = std::variant<Properties, Words, Complaint, Attachment>;

    Extraction(std::string_view bytes, const jobs::Job &job);

    /// Throws BadInput.
    std::optional<Finding> next();

private:
    Isolated m_poppler;
};

} // namespace gramscope::ingest::pdf
