#pragma once

#include "ui/models/place.h"
#include "ui/reader/textview.h"

class QLabel;

namespace gramscope::ui {

/// A hit in its document.
struct Reading
{
    Place origin; ///< Its target gives the other hits.
    Match hit;
};

/// Shows a document at a hit, with its metadata, and steps between its hits.
class Reader : public QWidget
{
    Q_OBJECT

public:
    explicit Reader(QWidget *parent = nullptr);

    /// Closes the document.
    void setCorpus(const corpus::CorpusPtr &corpus);

    void open(const Reading &reading);
    /// Stays where it is in the document, and shows the hits of another query there.
    void follow(const Place &origin);
    const std::optional<Reading> &reading() const { return m_reading; }

    /// For the window's menus.
    QList<QAction *> stepActions() const { return {m_next, m_previous}; }

Q_SIGNALS:
    /// For the text that is selected.
    void searchRequested(const gramscope::query::Query &search);

private:
    QWidget *makeSelectionBar();
    void describeDocument(DocumentId document);
    void findHits();
    void setHits(DocumentHits hits);
    void step(int direction);
    void showFailure(const Error &error);
    void showMenu(const QPoint &point);
    void offerSearches();
    QString selectedText(const query::Kind *kind) const;

    corpus::CorpusPtr m_corpus;
    std::optional<Reading> m_reading;
    DocumentHits m_hits;

    QLabel *m_name;
    QLabel *m_metadata;
    QLabel *m_count;
    TextView *m_text;
    QAction *m_previous;
    QAction *m_next;
    QAction *m_joinLines;
    std::vector<std::pair<const query::Kind *, QAction *>> m_searches;
    jobs::Runner m_describer;
    jobs::Runner m_finder;
};

} // namespace gramscope::ui
