#pragma once

#include "engine/corpus/corpus.h"
#include "engine/jobs/runner.h"

#include <QTreeWidget>

class QLabel;
class QSlider;

namespace gramscope::ui {

/// The fields of a corpus with their values. Ticking values and dragging ranges writes the terms of a filter.
class FieldChooser : public QTreeWidget
{
    Q_OBJECT

public:
    explicit FieldChooser(QWidget *parent = nullptr);

    void setCorpus(const corpus::CorpusPtr &corpus);
    /// Shows what it says of each field, and emits nothing.
    void setFilter(const QString &filter);

    QSize sizeHint() const override;

Q_SIGNALS:
    void filterEdited(const QString &filter);

protected:
    void showEvent(QShowEvent *event) override;

private:
    struct FieldSummary
    {
        QString name;
        bool isRange = false;
        std::uint32_t valueCount = 0;
        QStringList values; ///< Of many, the commonest; or for a range, some that are evenly spread.
        QList<std::uint64_t> documents;
    };

    struct Entry
    {
        FieldSummary field;
        QTreeWidgetItem *item = nullptr;
        std::array<QSlider *, 2> ends{};
        QLabel *range = nullptr;
    };

    static std::vector<FieldSummary> summarise(const corpus::Corpus &corpus, const jobs::Job &job);
    void addField(FieldSummary field);
    void addRange(Entry &entry, std::size_t number);
    void showEntry(const Entry &entry);
    void readEntry(const Entry &entry);

    corpus::CorpusPtr m_unloaded;
    QString m_filter;
    std::vector<Entry> m_entries;
    bool m_isReading = false;
    jobs::Runner m_runner;
};

} // namespace gramscope::ui
