#include "ui/library/reportview.h"

#include "ui/common/buttons.h"
#include "ui/common/format.h"
#include "ui/common/icons.h"
#include "ui/common/plaintext.h"
#include "ui/common/settingnames.h"
#include "ui/common/texttable.h"

#include <QBoxLayout>
#include <QComboBox>
#include <QLabel>

namespace gramscope::ui {

namespace {

using NoteKind = ingest::Note::Kind;
constexpr std::array KindsByUrgency{NoteKind::Damaged, NoteKind::Doubtful, NoteKind::Repaired,
                                    NoteKind::Skipped, NoteKind::Guessed};

} // namespace

QString noteKindTitle(NoteKind kind)
{
    switch (kind) {
    case NoteKind::Skipped:
        return ReportView::tr("Left out");
    case NoteKind::Guessed:
        return ReportView::tr("Guessed");
    case NoteKind::Doubtful:
        return ReportView::tr("Doubtful");
    case NoteKind::Repaired:
        return ReportView::tr("Repaired");
    case NoteKind::Damaged:
        return ReportView::tr("Damaged");
    }
    Q_UNREACHABLE();
}

int urgencyOf(NoteKind kind)
{
    return int(KindsByUrgency.end() - std::ranges::find(KindsByUrgency, kind));
}

QIcon noteIcon(NoteKind kind)
{
    return urgencyOf(kind) >= urgencyOf(NoteKind::Doubtful) ? icon("warning") : QIcon();
}

ReportView::ReportView(QWidget *parent)
    : QWidget(parent)
    , m_kinds(new QComboBox)
    , m_table(new TextTable(tr("Report"), {{tr("Outcome")}, {tr("File")}, {tr("Reason")}}))
    , m_detail(wrappedLabel())
{
    m_kinds->setAccessibleName(tr("Outcome"));
    m_kinds->setSizeAdjustPolicy(QComboBox::AdjustToContents);
    m_table->setObjectName("report");
    auto *layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->addWidget(m_kinds, 0, Qt::AlignLeading);
    layout->addWidget(m_table, 1);
    layout->addWidget(m_detail);
    auto *change = new LinkButton(tr("Change the settings…"));
    change->setObjectName("changeSettings");
    change->hide();
    layout->addWidget(change, 0, Qt::AlignLeading);
    connect(change, &QPushButton::clicked, this, &ReportView::settingsRequested);

    connect(m_kinds, &QComboBox::activated, this, &ReportView::showChosenKind);
    connect(m_table, &TextTable::selectionEdited, this, [this, change] {
        m_detail->setText(m_notes.empty() ? tr("Every file was read as it is.")
                                          : m_table->cell(m_table->currentRow(), 2));
        change->setVisible(m_namesSetting);
    });
}

void ReportView::setNotes(std::vector<ingest::Note> notes)
{
    m_notes = std::move(notes);
    const auto addChoice = [this](const QString &title, std::size_t count, const QVariant &kind) {
        m_kinds->addItem(QStringLiteral("%1 (%2)").arg(title, formatCount(count)), kind);
    };
    m_kinds->clear();
    addChoice(tr("All notes"), m_notes.size(), {});
    for (const NoteKind kind : KindsByUrgency) {
        if (const auto count = std::ranges::count(m_notes, kind, &ingest::Note::kind))
            addChoice(noteKindTitle(kind), std::size_t(count), int(kind));
    }
    m_kinds->setVisible(!m_notes.empty());
    showChosenKind();
}

void ReportView::showChosenKind()
{
    const QVariant chosen = m_kinds->currentData();
    std::vector<TextTable::Row> rows;
    m_namesSetting = false;
    for (const NoteKind kind : KindsByUrgency) {
        if (chosen.isValid() && chosen != int(kind))
            continue;
        const QString title = noteKindTitle(kind);
        const QIcon mark = noteIcon(kind);
        for (const ingest::Note &note : m_notes) {
            if (note.kind != kind)
                continue;
            rows.push_back({{title, note.file, withSettingLabels(note.reason)}, mark});
            m_namesSetting |= rows.back().cells.back() != note.reason;
        }
    }
    m_table->setRows(std::move(rows));
}

} // namespace gramscope::ui
