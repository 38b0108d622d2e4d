#include "ui/library/documentsdialog.h"

#include "engine/core/qstrings.h"
#include "engine/corpus/build.h"
#include "engine/corpus/metadata.h"
#include "engine/documents/collection.h"
#include "engine/text/utf8.h"
#include "ui/common/format.h"
#include "ui/common/plaintext.h"
#include "ui/common/texttable.h"

#include <QBoxLayout>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>

namespace gramscope::ui {

namespace {

struct DocumentListing
{
    std::vector<DocumentId> documents;
    std::vector<TextTable::Row> rows;
    std::uint64_t matches = 0;
};

DocumentListing listDocuments(const corpus::Corpus &corpus, const QString &filter, const jobs::Job &job)
{
    constexpr std::size_t MaxRows = 20'000;
    constexpr std::size_t OpeningBytes = 100;
    const documents::Collection &collection = corpus.documents();
    DocumentListing listing;
    for (std::uint32_t number = 0; number < collection.count(); ++number) {
        job.throwIfCancelled();
        const DocumentId document{number};
        const QString name = corpus::labelOf(corpus, document);
        if (!name.contains(filter, Qt::CaseInsensitive) || ++listing.matches > MaxRows)
            continue;
        const std::string_view content = collection.text(document);
        const QString opening = toQString(content.substr(0, text::characterStart(content, OpeningBytes)));
        listing.documents.push_back(document);
        listing.rows.push_back(
            {{corpus::shortLabelOf(corpus, document), formatBytes(content.size()), opening.simplified()},
             {},
             {content.size()}});
    }
    return listing;
}

} // namespace

DocumentsDialog::DocumentsDialog(corpus::CorpusPtr corpus, QWidget *parent)
    : CorpusDialog(tr("Documents"), parent)
    , m_corpus(std::move(corpus))
    , m_filter(new QLineEdit)
    , m_table(new TextTable(tr("Documents"), {{tr("Name")}, {tr("Size"), true}, {tr("Text")}}))
    , m_count(mutedLabel())
{
    m_filter->setPlaceholderText(tr("Filter by name"));
    m_filter->setAccessibleName(m_filter->placeholderText());
    m_filter->setClearButtonEnabled(true);
    m_table->setSelectionMode(QAbstractItemView::ExtendedSelection);
    body()->addWidget(m_filter);
    body()->addWidget(m_table, 1);
    body()->addWidget(m_count);
    resizeInCharacters(130, 32);

    QPushButton *remove = addButton("remove", tr("&Remove…"), [this] { askToRemove(); });
    remove->setEnabled(false);
    connect(m_table, &TextTable::selectionEdited, this,
            [this, remove] { remove->setEnabled(m_table->currentRow() >= 0); });
    connect(m_filter, &QLineEdit::textChanged, this, &DocumentsDialog::load);
    load();
}

void DocumentsDialog::load()
{
    loader().run([corpus = m_corpus,
                  filter = m_filter->text()](jobs::Job &job) { return listDocuments(*corpus, filter, job); },
                 [this](DocumentListing listing) {
                     m_shown = std::move(listing.documents);
                     m_table->setRows(std::move(listing.rows));
                     m_count->setText(
                         listing.matches == m_shown.size()
                             ? tr("Documents: %1").arg(formatCount(listing.matches))
                             : tr("The first %1 of %2 are shown. Filter to find the others.")
                                   .arg(formatCount(m_shown.size()), formatCount(listing.matches)));
                 });
}

void DocumentsDialog::askToRemove()
{
    std::vector<DocumentId> chosen;
    for (const int row : m_table->selectedRows())
        chosen.push_back(m_shown[std::size_t(row)]);
    const auto remove = [this, chosen] {
        worker().run([corpus = m_corpus,
                      chosen](jobs::Job &job) { return corpus::removeDocuments(*corpus, chosen, job); },
                     [this](corpus::CorpusPtr corpus) {
                         m_corpus = std::move(corpus);
                         m_table->setRows({}); // Their numbers are those of the corpus as it was.
                         load();
                         Q_EMIT corpusReady(m_corpus);
                     });
    };
    confirm(this, tr("Remove %n document(s) from the corpus?", nullptr, int(chosen.size())),
            tr("The files that they came from are not touched."), tr("Remove"), remove);
}

} // namespace gramscope::ui
