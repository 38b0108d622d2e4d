#include "tests/engine/ingest/fixtures.h"

#include "engine/core/qstrings.h"
#include "engine/documents/metadata.h"
#include "tests/support/property.h"

#include <archive.h>
#include <archive_entry.h>
#include <unicode/unistr.h>

#include <QScopeGuard>

#include <clocale>

namespace gramscope::test {

Ingested::Ingested(const InputFiles &files, const QStringList &settings)
{
    const Folder folder;
    for (const auto &[name, content] : files)
        folder.write(name, content);
    read(folder.path(), settings);
}

Ingested::Ingested(const std::string &name, const std::string &content, const QStringList &settings)
    : Ingested(InputFiles{{name, content}}, settings)
{
}

Ingested::Ingested(const Folder &folder, const QStringList &settings)
{
    read(folder.path(), settings);
}

void Ingested::read(const QString &path, const QStringList &settings)
{
    settings::Settings chosen;
    for (const QString &assignment : settings)
        chosen.assign(assignment);
    jobs::Job job;
    ingest::read({path}, chosen, *this, job);
    require(!m_open, "every document is ended");
}

QString Ingested::counts() const
{
    QStringList rows;
    for (const auto &[words, count] : m_counts)
        rows << words + u'=' + QString::number(count);
    return rows.join(u' ');
}

QString Ingested::noted(NoteKind kind) const
{
    QStringList files;
    for (const ingest::Note &note : notes) {
        if (note.kind == kind)
            files << note.file;
    }
    files.removeDuplicates();
    return files.join(u' ');
}

bool Ingested::says(const char *words) const
{
    return std::ranges::any_of(
        notes, [&](const ingest::Note &note) { return note.reason.contains(toQString(words)); });
}

void Ingested::beginDocument(std::string_view name, const Fields &fields)
{
    require(!m_open, "documents do not nest");
    m_open.emplace();
    names << toQString(name);
    metadata << toQString(documents::toMetadata(fields));
}

void Ingested::appendText(std::string_view text)
{
    m_open.value().append(text);
    structure += toQString(text);
}

void Ingested::appendToken(std::string_view text, std::span<const Annotation> annotation)
{
    structure += u'[';
    appendText(text);
    for (const auto &[attribute, value] : annotation) {
        if (!value.empty() && (attribute != WordAttribute || value != text))
            structure += u' ' + toQString(attribute) + u'=' + toQString(value);
    }
    structure += u']';
}

void Ingested::addBoundary(Boundary boundary)
{
    require(m_open.has_value(), "a boundary lies in a document");
    structure += boundary == Boundary::Paragraph ? u'¶' : u'§';
}

void Ingested::endDocument()
{
    texts << toQString(std::exchange(m_open, {}).value());
}

void Ingested::addCount(std::span<const std::string_view> words, std::uint64_t count)
{
    QStringList row;
    for (const std::string_view word : words)
        row << toQString(word);
    m_counts[row.join(u'+')] += count;
}

std::string archived(const InputFiles &files, const char *format, const char *filter, const char *options)
{
    // libarchive takes names in the process's locale, which need not be UTF-8.
    const std::string locale = std::setlocale(LC_CTYPE, nullptr);
    std::setlocale(LC_CTYPE, "C.UTF-8");
    const auto restore = qScopeGuard([&] { std::setlocale(LC_CTYPE, locale.c_str()); });

    std::string bytes;
    const std::unique_ptr<archive, int (*)(archive *)> writer(archive_write_new(), archive_write_free);
    archive_write_set_format_by_name(writer.get(), format);
    if (filter)
        archive_write_add_filter_by_name(writer.get(), filter);
    archive_write_set_options(writer.get(), options);
    archive_write_set_bytes_in_last_block(writer.get(), 1);
    const auto append = [](archive *, void *target, const void *data, std::size_t size) {
        static_cast<std::string *>(target)->append(static_cast<const char *>(data), size);
        return la_ssize_t(size);
    };
    archive_write_open(writer.get(), &bytes, nullptr, append, nullptr);
    for (const auto &[name, content] : files) {
        const std::unique_ptr<archive_entry, void (*)(archive_entry *)> entry(archive_entry_new(),
                                                                              archive_entry_free);
        archive_entry_set_pathname(entry.get(), name.c_str());
        archive_entry_set_filetype(entry.get(), AE_IFREG);
        archive_entry_set_size(entry.get(), la_int64_t(content.size()));
        archive_write_header(writer.get(), entry.get());
        archive_write_data(writer.get(), content.data(), content.size());
    }
    require(archive_write_close(writer.get()) == ARCHIVE_OK, "the fixture is written");
    return bytes;
}

std::string compressed(const std::string &content, const char *filter)
{
    return archived({{"data", content}}, "raw", filter);
}

std::string encoded(const std::string &utf8, const char *encoding)
{
    const auto text = icu::UnicodeString::fromUTF8(utf8);
    std::string bytes(4 * utf8.size() + 16, '\0');
    bytes.resize(
        std::size_t(text.extract(0, text.length(), bytes.data(), std::uint32_t(bytes.size()), encoding)));
    return bytes;
}

std::string repeated(const std::string &text, std::size_t times)
{
    std::string all;
    for (std::size_t i = 0; i < times; ++i)
        all += text;
    return all;
}

std::string numbersUpTo(int count)
{
    std::string text;
    for (int number = 0; number < count; ++number)
        text += std::to_string(number) + ' ';
    return text;
}

} // namespace gramscope::test
