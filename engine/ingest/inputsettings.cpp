#include "engine/ingest/inputsettings.h"

#include "engine/core/error.h"
#include "engine/core/tr.h"
#include "engine/ingest/encodings/converter.h"

#include <QRegularExpression>

namespace gramscope::ingest {

namespace {

std::string unlessAuto(const QString &value)
{
    return value == u"auto" ? std::string() : value.trimmed().toStdString();
}

std::string knownEncoding(const QString &value)
{
    std::string name = unlessAuto(value);
    if (!name.empty() && !Converter::knows(name)) {
        throw Error(
            Error::Kind::Usage,
            Tr::tr("“%1” is not a known encoding. Examples: UTF-8, UTF-16LE, windows-1252, Shift_JIS.")
                .arg(value));
    }
    return name;
}

std::vector<std::string> filePatterns(const QStringList &lines)
{
    std::vector<std::string> patterns;
    for (const QString &line : lines) {
        patterns.push_back(line.trimmed().toStdString());
        if (patterns.back().ends_with('/'))
            patterns.back().pop_back();
    }
    return patterns;
}

std::vector<std::string> columnNames(const QString &value)
{
    static const QRegularExpression separator(QStringLiteral(R"(\s*,\s*|\s+)"));
    static const QRegularExpression valid(QStringLiteral(R"(^(?:-|[\p{L}_][\p{L}\p{N}_-]*)$)"));
    if (unlessAuto(value).empty())
        return {};
    std::vector<std::string> names;
    for (const QString &written : value.trimmed().split(separator)) {
        std::string name = written.toStdString();
        const bool isRepeated = name != Options::UnusedColumn && std::ranges::count(names, name) > 0;
        if (isRepeated || !valid.match(written).hasMatch()) {
            throw Error(
                Error::Kind::Usage,
                Tr::tr("“%1” does not give each column a name of its own. Example: word,lemma,-,upos.")
                    .arg(value));
        }
        names.push_back(std::move(name));
    }
    return names;
}

} // namespace

Options optionsFrom(const settings::Settings &settings)
{
    Options options{
        .format = formatNamed(settings.text("input.format")),
        .encoding = knownEncoding(settings.text("input.encoding")),
        .document = settings.is("input.document", "line")        ? Options::Unit::Line
                    : settings.is("input.document", "paragraph") ? Options::Unit::Paragraph
                                                                 : Options::Unit::File,
        .textField = unlessAuto(settings.text("input.text-field")),
        .nameField = unlessAuto(settings.text("input.name-field")),
        .columns = columnNames(settings.text("input.columns")),
        .include = filePatterns(settings.list("input.include")),
        .exclude = filePatterns(settings.list("input.exclude")),
        .stripGutenberg = settings.is("input.gutenberg", "strip"),
        .multiwordParts = settings.is("input.multiword", "parts"),
        .firstYear = std::uint64_t(settings.integer("input.first-year")),
        .lastYear = std::uint64_t(settings.integer("input.last-year")),
        .keepTagged = settings.flag("input.tagged"),
        .expansion = std::uint64_t(settings.integer("input.expansion")),
    };
    if (!settings.is("input.header", "auto"))
        options.header = settings.flag("input.header");
    for (const QString &order : settings.list("input.orders"))
        options.orders.set(order.toUInt());
    for (const QString &line : settings.list("input.file-encodings")) {
        options.fileEncodings[line.section(u'=', 0, -2).toStdString()] =
            knownEncoding(line.section(u'=', -1));
    }
    if (options.firstYear > options.lastYear)
        throw Error(Error::Kind::Usage, Tr::tr("The first year comes after the last."));
    return options;
}

} // namespace gramscope::ingest
