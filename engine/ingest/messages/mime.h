#pragma once

#include "engine/ingest/messages/messagewriter.h"

namespace gramscope::ingest {

struct Mail
{
    /// Without a name. Of alternative parts it has one, and of a page with its resources the page.
    Message message;
    bool hasAttachments = false; ///< Which are left out. Pictures and signatures do not count.
    bool isEncrypted = false;
    bool isCutShort = false;
};

/// One message, through GMime. Absent if it has no headers.
std::optional<Mail> parseMail(std::string_view bytes);

} // namespace gramscope::ingest
