#pragma once

#include <QString>

#include <string_view>

namespace gramscope {

/// Corpus text is UTF-8 in standard strings; messages and paths are QStrings. This is the way across.
inline QString toQString(std::string_view utf8)
{
    return QString::fromUtf8(utf8.data(), qsizetype(utf8.size()));
}

} // namespace gramscope
