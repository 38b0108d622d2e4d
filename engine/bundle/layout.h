#pragma once

#include "engine/store/filelayer.h"

#include <QByteArray>

// A bundle is a tar archive, with the manifest first (see app/bundle), and then a seal over all of it.

namespace gramscope::bundle {

/// The name of the first entry, which is how a tar file starts.
inline constexpr QByteArrayView Opening = "manifest.json.000000.zst";

/// The two empty blocks that end a tar archive, and one with the checksum of all before them.
inline QByteArray sealOf(std::uint64_t checksum)
{
    constexpr qsizetype Block = 512;
    const QByteArray line = "Gramscope bundle, xxh3 " + QByteArray::number(quint64(checksum), 16) + '\n';
    return QByteArray(2 * Block, '\0') + line.leftJustified(Block, '\0');
}

/// Calls `take` with the first `size` bytes of a file, in pieces.
inline void readInPieces(const store::File &file, std::uint64_t size,
                         const std::function<void(std::span<const char>)> &take)
{
    std::vector<char> buffer(1 << 20);
    for (std::uint64_t at = 0; at < size; at += buffer.size()) {
        buffer.resize(std::min<std::uint64_t>(buffer.size(), size - at));
        file.readAt(at, buffer);
        take(buffer);
    }
}

} // namespace gramscope::bundle
