#pragma once

#include "engine/ingest/reading/reading.h"

#include <map>

namespace gramscope::ingest {

/// A letter or a page, with its transfer encodings undone.
struct Message
{
    struct Part
    {
        std::string bytes;
        std::string charset; ///< As declared; may be empty or wrong.
        bool isHtml = false;
    };

    std::string name;
    Fields fields;
    std::vector<Part> parts;
};

/// Makes a document of each message of a file. A fault of one message does not stop the next, and all
/// faults of one kind become one note.
class MessageWriter
{
public:
    explicit MessageWriter(Reading &reading)
        : m_reading(reading)
    {
    }

    /// Runs `fill`, and sends the notes even if it throws.
    static void run(Reading &reading, const std::function<void(MessageWriter &)> &fill);

    /// If `isPartial`, the message is known to break off, and that is no damage.
    void write(const Message &message, bool isPartial = false);
    void note(Note::Kind kind, const std::string &message, const QString &reason);

private:
    struct Fault
    {
        Note first; ///< Its `file` is the message's name.
        int others = 0;
    };

    std::string encodingOf(const Message::Part &part) const;
    void sendNotes();

    Reading &m_reading;
    std::map<QString, Fault> m_faults; ///< By their reasons, without the numbers in them.
    bool m_sawText = false;
};

} // namespace gramscope::ingest
