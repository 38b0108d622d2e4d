#include "ui/views/exportdialog.h"

#include "engine/core/tr.h"
#include "ui/common/format.h"
#include "ui/common/jobdialog.h"
#include "ui/models/rowexport.h"

#include <QCheckBox>
#include <QFileDialog>
#include <QGridLayout>
#include <QRegularExpression>
#include <QStandardPaths>

namespace gramscope::ui {

namespace {

struct ExportFormat
{
    QString filter;
    QString suffix;
    analysis::TableFile::Format format;
};

std::vector<ExportFormat> exportFormats()
{
    using enum analysis::TableFile::Format;
    const auto entry = [](const QString &title, const QString &suffix, analysis::TableFile::Format format) {
        return ExportFormat{QStringLiteral("%1 (*.%2)").arg(title, suffix), suffix, format};
    };
    return {
        entry(Tr::tr("CSV for spreadsheets"), QStringLiteral("csv"), Csv),
        entry(Tr::tr("Excel workbook"), QStringLiteral("xlsx"), Workbook),
        entry(Tr::tr("Aligned plain text"), QStringLiteral("txt"), AlignedText),
        entry(Tr::tr("Tab-separated values"), QStringLiteral("tsv"), Tsv),
        entry(Tr::tr("JSON Lines"), QStringLiteral("jsonl"), JsonLines),
    };
}

/// The file's suffix decides, and failing that the chosen filter.
ExportFormat chosenFormat(const QString &path, const QString &filter)
{
    const std::vector<ExportFormat> formats = exportFormats();
    auto found = std::ranges::find(formats, QFileInfo(path).suffix().toLower(), &ExportFormat::suffix);
    if (found == formats.end())
        found = std::ranges::find(formats, filter, &ExportFormat::filter);
    return found == formats.end() ? formats.front() : *found;
}

} // namespace

void exportWithDialog(QWidget *parent, const Exported &table,
                      const std::function<void(const QString &)> &done)
{
    static const QRegularExpression unfit(QStringLiteral(R"([^\p{L}\p{M}\p{N}]+)"));
    QStringList filters;
    for (const ExportFormat &format : exportFormats())
        filters << format.filter;

    static QString folder = QStandardPaths::writableLocation(QStandardPaths::DocumentsLocation);
    auto *dialog = new QFileDialog(parent, Tr::tr("Export All Rows"), folder);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    // The desktop's own dialog has no room for a check box.
    dialog->setOption(QFileDialog::DontUseNativeDialog);
    auto *cites = new QCheckBox(Tr::tr("Note the corpus, the &query and the options"));
    cites->setObjectName("cite");
    cites->setToolTip(
        Tr::tr("So that the figures can be cited and got again. CSV, TSV and JSON Lines get a second file."));
    if (auto *grid = qobject_cast<QGridLayout *>(dialog->layout()))
        grid->addWidget(cites, grid->rowCount(), 1);
    dialog->setAcceptMode(QFileDialog::AcceptSave);
    dialog->setNameFilters(filters);
    dialog->setDefaultSuffix(exportFormats().front().suffix);
    dialog->selectFile(table.suggestedName.split(unfit, Qt::SkipEmptyParts).join(u'-').left(60));
    QObject::connect(dialog, &QFileDialog::filterSelected, dialog, [dialog](const QString &filter) {
        dialog->setDefaultSuffix(chosenFormat({}, filter).suffix);
    });
    QObject::connect(dialog, &QDialog::accepted, parent, [=] {
        const QString path = dialog->selectedFiles().constFirst();
        folder = QFileInfo(path).path();
        const analysis::TableFile::Format format = chosenFormat(path, dialog->selectedNameFilter()).format;
        const analysis::TableFile file{.path = path, .notes = cites->isChecked() ? table.citation : Fields()};
        JobDialog::run(
            parent, Tr::tr("Exporting"), Tr::tr("The rows could not be exported."),
            [table, file, format](jobs::Job &job) {
                return exportRows(*table.rows, table.leftOut, file, format, job);
            },
            [done, path](std::uint64_t rows) {
                done(
                    Tr::tr("Rows exported to %1: %2").arg(QDir::toNativeSeparators(path), formatCount(rows)));
            });
    });
    dialog->open();
}

} // namespace gramscope::ui
