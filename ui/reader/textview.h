#pragma once

#include "engine/core/ids.h"
#include "engine/corpus/corpus.h"
#include "engine/jobs/runner.h"
#include "ui/reader/excerpt.h"

#include <QTextEdit>

namespace gramscope::ui {

/// The hits of one document, in order.
using DocumentHits = std::shared_ptr<const std::vector<Match>>;

/// Shows a document of any length, with its hits marked. It holds one Excerpt, and fetches the next in
/// the background as the user nears an edge.
class TextView : public QTextEdit
{
    Q_OBJECT

public:
    explicit TextView(QWidget *parent = nullptr);

    /// Scrolls to the hit, and marks it as the current one.
    void showHit(const corpus::CorpusPtr &corpus, const Match &hit);
    void setHits(DocumentHits hits);
    void unload();

    void setJoinLines(bool join);

    /// For the owner to put beside the view: it spans the document, and shows only for a long one.
    QScrollBar *documentBar() const { return m_documentBar; }

Q_SIGNALS:
    void failed(const gramscope::Error &error);

protected:
    bool viewportEvent(QEvent *event) override;
    void keyPressEvent(QKeyEvent *event) override;
    void resizeEvent(QResizeEvent *event) override;
    void changeEvent(QEvent *event) override;

private:
    enum class Anchor { Top, Middle, WhereItIs };

    void goTo(std::uint64_t offset, Anchor anchor);
    void load(std::uint64_t offset, Anchor anchor);
    void setExcerpt(Excerpt excerpt, std::uint64_t offset, Anchor anchor);
    void scrollTo(std::uint64_t offset, int y);
    void scrolled();
    void markVisibleHits();
    void showAnnotationAt(const QPoint &point);

    QTextCursor cursorAt(std::uint64_t offset) const;
    std::uint64_t offsetAt(int y) const;

    corpus::CorpusPtr m_corpus;
    Match m_current;
    DocumentHits m_hits;
    std::optional<Excerpt> m_excerpt; ///< Absent while what is shown is of another document.
    bool m_joinLines = true;
    bool m_placing = false;
    bool m_followsHit = false; ///< The user has not scrolled since showHit().
    QScrollBar *m_documentBar;
    jobs::Runner m_loader;
    jobs::Runner m_annotator;
};

} // namespace gramscope::ui
