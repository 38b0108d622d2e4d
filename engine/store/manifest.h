#pragma once

#include "engine/store/format.h"

#include <QJsonObject>

#include <cstdint>
#include <map>
#include <string>

namespace gramscope::store {

class FileSet;

inline constexpr QLatin1StringView ManifestName("manifest.json");

/// The one file of a corpus that is ever replaced: it says which of the others are the corpus.
struct Manifest
{
    struct Entry
    {
        QString file; ///< Passes isDataFileName(), so it cannot lead out of the folder.
        std::uint64_t size = 0;
        std::uint64_t checksum = 0;
    };
    using Component = std::map<std::string, Entry>;

    int format = FormatVersion; ///< A change keeps it, unless it is an upgrade.
    std::uint64_t generation = 0; ///< Rises with each commit.
    std::map<QString, Component> components;
    QJsonObject details; ///< Whatever the layers above wish to keep.

    /// Makes these the files of a component.
    void list(const QString &component, const FileSet &files);

    QByteArray serialise() const;

    /// The object as JSON that ends with a checksum of itself.
    static QByteArray sealed(const QJsonObject &root);

    /// Throws Error::Kind::Damaged or NewerFormat, naming `path`.
    static Manifest parse(const QByteArray &json, const QString &path);

    /// As parse(); a folder that is no corpus throws Error::Kind::Io.
    static Manifest read(const QString &folder);
};

/// Whether the store could have given a file this name.
bool isDataFileName(const QString &name);

/// Whether the folder has a manifest of ours, be it damaged or of a later format.
bool isCorpusFolder(const QString &folder);

} // namespace gramscope::store
