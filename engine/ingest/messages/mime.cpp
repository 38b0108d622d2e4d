#include "engine/ingest/messages/mime.h"

#include "engine/core/qstrings.h"
#include "engine/ingest/base/strings.h"

#include <gmime/gmime.h>

#include <mutex>

namespace gramscope::ingest {

namespace {

template<typename Object>
auto ownedObject(Object *object)
{
    return std::unique_ptr<Object, void (*)(void *)>(object, g_object_unref);
}

std::string_view orEmpty(const char *text)
{
    return text ? text : "";
}

bool hasMediaType(GMimeObject *part, const char *type, const char *subtype)
{
    return g_mime_content_type_is_type(g_mime_object_get_content_type(part), type, subtype);
}

std::string typeParameter(GMimeObject *part, const char *name)
{
    return std::string(orEmpty(g_mime_object_get_content_type_parameter(part, name)));
}

/// With "delsp", the space that ends a wrapped line was put there by the sender's program (RFC 3676).
std::string withoutSoftBreaks(std::string_view flowed)
{
    std::string joined;
    while (!flowed.empty()) {
        std::string_view line = takeUntil(flowed, '\n');
        line.remove_suffix(line.ends_with('\r'));
        const bool isWrapped = line.ends_with(' ') && line != "-- " && !line.starts_with('>');
        joined.append(line, 0, line.size() - isWrapped).append(isWrapped ? "" : "\n");
    }
    return joined;
}

void takeLeaf(GMimeObject *part, Mail &mail)
{
    const bool isHtml = hasMediaType(part, "text", "html") || hasMediaType(part, "application", "xhtml+xml");
    if (hasMediaType(part, "image", "*") || hasMediaType(part, "application", "pgp-signature"))
        return;
    const bool isAttached = g_mime_part_is_attachment(GMIME_PART(part)) && !mail.message.parts.empty();
    if (isAttached || !(isHtml || hasMediaType(part, "text", "plain"))) {
        mail.hasAttachments = true;
        return;
    }
    GMimeDataWrapper *content = g_mime_part_get_content(GMIME_PART(part));
    const auto decoded = ownedObject(g_mime_stream_mem_new());
    if (!content || g_mime_data_wrapper_write_to_stream(content, decoded.get()) <= 0)
        return;
    const GByteArray *array = g_mime_stream_mem_get_byte_array(GMIME_STREAM_MEM(decoded.get()));
    std::string bytes(reinterpret_cast<const char *>(array->data), array->len);
    if (lowered(typeParameter(part, "delsp")) == "yes")
        bytes = withoutSoftBreaks(bytes);
    if (!trimmed(bytes).empty())
        mail.message.parts.push_back({std::move(bytes), typeParameter(part, "charset"), isHtml});
}

void takePart(GMimeObject *part, Mail &mail);

/// The first that has text, which is the plainest.
void takeAlternative(GMimeMultipart *alternatives, Mail &mail)
{
    Mail chosen;
    for (int i = 0; i < g_mime_multipart_get_count(alternatives) && chosen.message.parts.empty(); ++i)
        takePart(g_mime_multipart_get_part(alternatives, i), chosen = {});
    std::ranges::move(chosen.message.parts, std::back_inserter(mail.message.parts));
    mail.hasAttachments |= chosen.hasAttachments;
    mail.isEncrypted |= chosen.isEncrypted;
}

/// The page of a set of related parts, or what was signed.
GMimeObject *rootOf(GMimeMultipart *parts)
{
    const std::string start = typeParameter(GMIME_OBJECT(parts), "start");
    for (int i = 0; i < g_mime_multipart_get_count(parts) && !start.empty(); ++i) {
        GMimeObject *part = g_mime_multipart_get_part(parts, i);
        if (orEmpty(g_mime_object_get_header(part, "Content-ID")) == start)
            return part;
    }
    return g_mime_multipart_get_part(parts, 0);
}

/// GMime limits the depth.
void takePart(GMimeObject *part, Mail &mail)
{
    if (!part)
        return;
    if (GMIME_IS_MESSAGE_PART(part)) {
        if (GMimeMessage *enclosed = g_mime_message_part_get_message(GMIME_MESSAGE_PART(part)))
            takePart(g_mime_message_get_mime_part(enclosed), mail);
    } else if (GMIME_IS_MULTIPART_ENCRYPTED(part) || GMIME_IS_APPLICATION_PKCS7_MIME(part)) {
        mail.isEncrypted = true;
    } else if (GMIME_IS_PART(part)) {
        takeLeaf(part, mail);
    } else if (GMimeMultipart *parts = GMIME_MULTIPART(part); g_mime_multipart_get_count(parts) == 0) {
        // Its boundary is missing or wrong, so there is no telling text from encoded attachments.
        mail.isCutShort = true;
    } else if (hasMediaType(part, "multipart", "alternative")) {
        takeAlternative(parts, mail);
    } else if (hasMediaType(part, "multipart", "related") || hasMediaType(part, "multipart", "signed")) {
        takePart(rootOf(parts), mail);
    } else {
        for (int i = 0; i < g_mime_multipart_get_count(parts); ++i)
            takePart(g_mime_multipart_get_part(parts, i), mail);
    }
}

/// The sender's name, or else the address.
std::string_view authorOf(GMimeMessage *message)
{
    InternetAddressList *senders = g_mime_message_get_from(message);
    if (internet_address_list_length(senders) == 0)
        return {};
    InternetAddress *sender = internet_address_list_get_address(senders, 0);
    const std::string_view name = orEmpty(internet_address_get_name(sender));
    return name.empty() && INTERNET_ADDRESS_IS_MAILBOX(sender)
               ? orEmpty(internet_address_mailbox_get_addr(INTERNET_ADDRESS_MAILBOX(sender)))
               : name;
}

Fields mailFields(GMimeMessage *message)
{
    Fields fields;
    const auto add = [&](const char *name, std::string_view value) {
        if (!trimmed(value).empty())
            fields.push_back({name, toQString(value).simplified().toStdString()});
    };
    const auto header = [&](const char *name) {
        return orEmpty(g_mime_object_get_header(GMIME_OBJECT(message), name));
    };
    add("title", header("subject"));
    add("author", authorOf(message));
    if (GDateTime *date = g_mime_message_get_date(message)) {
        const std::unique_ptr<char, void (*)(void *)> day(g_date_time_format(date, "%F"), g_free);
        add("date", orEmpty(day.get()));
    }
    for (const char *name : {"subject", "from", "to", "cc", "newsgroups", "organization", "list-id",
                             "message-id", "in-reply-to"})
        add(name, header(name));
    add("url", header("snapshot-content-location"));
    return fields;
}

void takeWarning(gint64, GMimeParserWarning warning, const gchar *, gpointer mail)
{
    if (warning == GMIME_WARN_TRUNCATED_MESSAGE || warning == GMIME_CRIT_NESTING_OVERFLOW)
        static_cast<Mail *>(mail)->isCutShort = true;
}

/// Later releases of GMime also take a function that frees the callback's data.
template<typename... Freeing>
void reportWarnings(void (*setCallback)(GMimeParserOptions *, GMimeParserWarningFunc, gpointer, Freeing...),
                    GMimeParserOptions *options, Mail &mail)
{
    setCallback(options, takeWarning, &mail, Freeing{}...);
}

} // namespace

std::optional<Mail> parseMail(std::string_view bytes)
{
    static std::once_flag initialised;
    std::call_once(initialised, g_mime_init);

    Mail mail;
    const std::unique_ptr<GMimeParserOptions, void (*)(GMimeParserOptions *)> options(
        g_mime_parser_options_new(), g_mime_parser_options_free);
    reportWarnings(g_mime_parser_options_set_warning_callback, options.get(), mail);
    const auto stream = ownedObject(g_mime_stream_mem_new_with_buffer(bytes.data(), bytes.size()));
    const auto parser = ownedObject(g_mime_parser_new_with_stream(stream.get()));
    const auto message = ownedObject(g_mime_parser_construct_message(parser.get(), options.get()));
    if (!message)
        return std::nullopt;
    mail.message.fields = mailFields(message.get());
    takePart(g_mime_message_get_mime_part(message.get()), mail);
    return mail;
}

} // namespace gramscope::ingest
