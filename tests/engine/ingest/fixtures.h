#pragma once

#include "engine/ingest/ingest.h"
#include "tests/support/files.h"
#include "tests/support/suite.h"

#include <map>

namespace gramscope::test {

using InputFiles = std::vector<std::pair<std::string, std::string>>;
using NoteKind = ingest::Note::Kind;

/// All that a sink was given.
class Ingested : public ingest::Sink
{
public:
    /// Writes the files into a folder, and reads that.
    explicit Ingested(const InputFiles &files, const QStringList &settings = {});
    Ingested(const std::string &name, const std::string &content, const QStringList &settings = {});
    Ingested(const Folder &folder, const QStringList &settings = {});

    /// The documents' texts, with "|" between them.
    QString text() const { return texts.join(u'|'); }
    /// Such as "cat=2 red owl=3".
    QString counts() const;
    /// The files with a note of this kind, with spaces between them.
    QString noted(NoteKind kind) const;
    bool says(const char *words) const;

    QStringList names;
    QStringList texts;
    QStringList metadata; ///< As JSON.
    /// All text with what is stated in it: ¶ and § for boundaries, and tokens as [cats lemma=cat].
    QString structure;
    std::vector<ingest::Note> notes;

private:
    void read(const QString &path, const QStringList &settings);
    void beginDocument(std::string_view name, const Fields &fields) override;
    void appendText(std::string_view text) override;
    void appendToken(std::string_view text, std::span<const Annotation> annotation) override;
    void addBoundary(Boundary boundary) override;
    void endDocument() override;
    void addCount(std::span<const std::string_view> words, std::uint64_t count) override;
    void addNote(const ingest::Note &note) override { notes.push_back(note); }

    std::optional<std::string> m_open;
    std::map<QString, std::uint64_t> m_counts;
};

/// `format` and `filter` are libarchive's names, such as "pax" and "gzip".
std::string archived(const InputFiles &files, const char *format, const char *filter = nullptr,
                     const char *options = "");
std::string compressed(const std::string &content, const char *filter);
std::string encoded(const std::string &utf8, const char *encoding);
std::string repeated(const std::string &text, std::size_t times);
/// Text that does not compress to nothing.
std::string numbersUpTo(int count);

} // namespace gramscope::test
