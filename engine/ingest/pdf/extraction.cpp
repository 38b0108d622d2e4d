#include "engine/ingest/pdf/extraction.h"

#include "engine/core/tr.h"
#include "engine/ingest/base/limits.h"
#include "engine/ingest/base/stream.h"
#include "engine/ingest/base/strings.h"

#include <poppler-document.h>
#include <poppler-embedded-file.h>
#include <poppler-page.h>

#include <cmath>
#include <cstring>

namespace gramscope::ingest::pdf {

namespace {

/// What a message from Poppler's process starts with.
enum class Tag { Properties, Words, Complaint, Attachment, Damaged, Locked };

/// Values as they lie in memory, as both ends are the same program. A string follows its length.
class Message
{
public:
    explicit Message(Tag tag) { put(tag); }

    template<typename Value>
    Message &put(const Value &value)
    {
        m_bytes.append(reinterpret_cast<const char *>(&value), sizeof(value));
        return *this;
    }
    Message &putBytes(std::string_view bytes)
    {
        put(bytes.size()).m_bytes += bytes;
        return *this;
    }
    Message &putText(const poppler::ustring &text)
    {
        return putBytes({reinterpret_cast<const char *>(text.data()), text.size() * sizeof(char16_t)});
    }
    const std::string &bytes() const { return m_bytes; }

private:
    std::string m_bytes;
};

class MessageReader
{
public:
    explicit MessageReader(std::string_view bytes)
        : m_rest(bytes)
    {
    }

    bool atEnd() const { return m_rest.empty(); }

    template<typename Value>
    Value take()
    {
        Value value{};
        std::memcpy(&value, cut(sizeof(value)).data(), sizeof(value));
        return value;
    }
    std::string takeBytes() { return std::string(cut(take<std::size_t>())); }
    QString takeText()
    {
        const std::string_view bytes = cut(take<std::size_t>());
        QString text(qsizetype(bytes.size() / sizeof(char16_t)), Qt::Uninitialized);
        std::memcpy(static_cast<void *>(text.data()), bytes.data(),
                    std::size_t(text.size()) * sizeof(char16_t));
        return text;
    }

private:
    std::string_view cut(std::size_t size)
    {
        if (size > m_rest.size())
            throw BadInput(Tr::tr("The PDF is damaged."));
        return std::exchange(m_rest, m_rest.substr(size)).substr(0, size);
    }

    std::string_view m_rest;
};

Box upright(const poppler::rectf &area, int quarterTurns)
{
    Box box{area.left(), area.top(), area.right(), area.bottom()};
    for (int turn = 0; turn < quarterTurns; ++turn)
        box = {box.top, -box.right, box.bottom, -box.left};
    return std::isfinite(box.width() + box.height()) ? box : Box();
}

Message wordsOf(const poppler::page &page)
{
    Message message(Tag::Words);
    for (const poppler::text_box &word : page.text_list(poppler::page::text_list_include_font)) {
        const double size = word.get_font_size();
        const poppler::ustring text = word.text();
        message.putText(text).put(upright(word.bbox(), word.rotation()));
        message.put(std::isfinite(size) ? size : 0.0).put(word.rotation());
        message.put(std::hash<std::string>()(word.get_font_name())).put(word.has_space_after());
        const bool isArabic =
            std::ranges::any_of(text, [](char16_t unit) { return unit >= u'آ' && unit <= u'ي'; });
        message.put(isArabic ? text.size() : 0);
        for (std::size_t at = 0; isArabic && at < text.size(); ++at)
            message.put(float(upright(word.char_bbox(at), word.rotation()).width()));
    }
    return message;
}

Words takeWords(MessageReader &message)
{
    Words words;
    while (!message.atEnd()) {
        words.push_back({message.takeText(), message.take<Box>(), message.take<double>(), message.take<int>(),
                         message.take<std::size_t>(), message.take<bool>()});
        for (auto count = message.take<std::size_t>(); count > 0; --count)
            words.back().widths.push_back(message.take<float>());
    }
    std::erase_if(words, [](const Word &word) { return word.text.isEmpty(); });
    return words;
}

Message attachmentOf(const poppler::embedded_file &file)
{
    const poppler::byte_array data = file.is_valid() ? file.data() : poppler::byte_array();
    const std::string_view bytes(data.data(), data.size());
    Message message(Tag::Attachment);
    message.putBytes(file.name()).putBytes(bytes.starts_with("%PDF-") ? bytes : "");
    return message;
}

bool mayCostText(std::string_view complaint)
{
    return !contains(complaint, "annotation destination") && !contains(complaint, "Fields array")
           && !contains(complaint, "Font Weight");
}

void sendFindings(std::string_view bytes, const Isolated::Send &send)
{
    std::string complaint;
    const auto keepFirst = [](const std::string &message, void *kept) {
        if (std::string &first = *static_cast<std::string *>(kept); first.empty() && mayCostText(message))
            first = message;
    };
    poppler::set_debug_error_function(keepFirst, &complaint);

    const std::unique_ptr<poppler::document> document(
        poppler::document::load_from_raw_data(bytes.data(), int(bytes.size())));
    if (!document || document->is_locked())
        return send(Message(document ? Tag::Locked : Tag::Damaged).bytes());

    // Faults in the properties cost no text.
    const std::string earlierComplaint = complaint;
    Message properties(Tag::Properties);
    for (const char *key : {"Title", "Author", "CreationDate"})
        properties.putText(document->info_key(key));
    send(properties.putText(document->metadata()).bytes());
    complaint = earlierComplaint;

    for (int number = 0; number < document->pages(); ++number) {
        const std::unique_ptr<poppler::page> page(document->create_page(number));
        if (!page)
            return send(Message(Tag::Damaged).bytes());
        send(wordsOf(*page).bytes());
    }
    send(Message(Tag::Complaint).putBytes(complaint).bytes());
    for (const poppler::embedded_file *file : document->embedded_files())
        send(attachmentOf(*file).bytes());
}

} // namespace

Extraction::Extraction(std::string_view bytes, const jobs::Job &job)
    : m_poppler([&](const Isolated::Send &send) { sendFindings(bytes, send); },
                {MaxPdfPageTime, MaxParserBytes}, job)
{
}

std::optional<Extraction::Finding> Extraction::next()
{
    const std::optional<std::string> bytes = m_poppler.next();
    if (!bytes)
        return std::nullopt;
    MessageReader message(*bytes);
    switch (message.take<Tag>()) {
    case Tag::Properties:
        return Properties{message.takeText(), message.takeText(), message.takeText(), message.takeText()};
    case Tag::Words:
        return takeWords(message);
    case Tag::Complaint:
        return Complaint{QString::fromStdString(message.takeBytes())};
    case Tag::Attachment:
        return Attachment{message.takeBytes(), message.takeBytes()};
    case Tag::Locked:
        throw BadInput(Tr::tr("It is encrypted."));
    case Tag::Damaged:
        break;
    }
    throw BadInput(Tr::tr("The PDF is damaged."));
}

} // namespace gramscope::ingest::pdf
