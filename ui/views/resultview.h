#pragma once

#include "ui/models/place.h"
#include "ui/table/resulttable.h"
#include "ui/views/linkbar.h"

class QMenu;
class QSplitter;
class QStackedWidget;

namespace gramscope::ui {

class Notice;
class RowCopier;

/// One way of looking at a search: some controls, a table, and the links of the selected row.
///
/// It shows the Place that it is given and never changes it: its controls and links emit another.
class ResultView : public QWidget
{
    Q_OBJECT

public:
    /// What the pane says under its query box.
    struct Status
    {
        QString summary;
        QString reading;
        std::optional<double> micros;
        std::optional<Error> malformed;
    };

    /// Searches, unless the answer is at hand or on its way.
    void present(const corpus::CorpusPtr &corpus, const Place &place);

    /// Stops work, so that the next present() searches again if there was any.
    void suspend();

    /// Also lets go of the rows and the corpus.
    void clear();

    const Status &status() const { return m_status; }
    ResultTable *table() const { return m_table; }
    jobs::Runner &runner() { return m_runner; }

    /// Whether the rows are the whole answer to the place, and there are any.
    bool hasAnswer() const;

    /// Moves the keyboard to the rows.
    void enter();

    void showColumnMenu(QPoint point);
    /// `subject` begins the name that is suggested for the file.
    void exportRows(const QString &subject);

Q_SIGNALS:
    void statusChanged();

    /// An index gave the first page of a new search.
    void answered(double micros);

    /// By a control, and by a link.
    void edited(const gramscope::ui::Place &place);
    void followed(const gramscope::ui::Place &place);

    void hitActivated(const gramscope::Match &hit);
    void hitSelected(const gramscope::Match &hit);
    void announced(const QString &sentence);
    void upgradeRequested();
    void overviewRequested();
    /// Someone typed on the rows what is meant for a query box.
    void typed(const QString &text);

protected:
    ResultView(const QString &title, QWidget *parent);

    /// Sets the controls, without their emitting anything.
    virtual void showControls(const Place &) { }

    /// Whether a place has the same answer as place().
    virtual bool answers(const Place &other) const;

    /// Starts work for place() on runner(), which ends in showResult(). `shown` is the place whose
    /// rows are on screen, if they are of this corpus.
    virtual void search(const std::optional<Place> &shown) = 0;

    /// Where a link from these words leads. By default they are looked up in the Words pane.
    virtual Place placeOf(const QStringList &words, ViewKind view) const;

    /// Changes a place so that it has the rows in that order.
    virtual void applyOrder(Place &place, const RowOrder &order) const { place.table().order = order; }
    /// A key that means nothing to the table.
    virtual void takeKey(int key, const QString &text);
    virtual void extendMenu(QMenu &) { }

    /// The latest whole answer, as it was before the user sorted it or added fields.
    const RowSourcePtr &plainRows() const { return m_plain.source; }
    /// Whether the rows on screen are those of place(), if only the first.
    bool showsPlace() const { return m_shown.has_value(); }
    const corpus::CorpusPtr &corpus() const { return m_corpus; }
    const Place &place() const { return m_place; }

    /// Says why there are no rows.
    virtual void advise(Notice &notice);

    void addControls(QWidget *controls);
    /// Above the table.
    void addFigure(QWidget *figure);
    /// In place of a search.
    Notice &showNotice(const QString &title, const QString &explanation);
    void showResult(const Result &result);

    /// Most answers come sooner.
    static constexpr std::chrono::milliseconds Moment{6};

    /// Should the work on runner() outlast the patience, `work` runs beside it, for some rows of its answer
    /// to show until then. It may find none.
    void glimpseMeanwhile(std::function<Result(jobs::Job &)> work,
                          std::chrono::milliseconds patience = Moment);

    /// For rows that start with those on screen. The time that was shown stays.
    void extendResult(const Result &result);

    /// Emits edited() for a copy of place() that `change` has changed.
    void edit(const std::function<void(Place &)> &change);

private:
    void keepPlain(const Result &result);
    void display(const Result &result);
    void sortBy(const QString &column);
    void showGlimpse(Result glimpse);
    /// The glimpse, and the search for other readings.
    void dropSideWork();
    void settle(const Result &result);
    void showFailure(const Error &error);
    void showSelectedRow();
    void follow(Link link);
    void showMenu(const QPoint &point);

    corpus::CorpusPtr m_corpus;
    Place m_place;
    std::optional<Place> m_shown;
    bool m_upToDate = false; ///< The answer to m_place is shown or on its way.
    bool m_preview = false;
    bool m_glimpsed = false; ///< The rows on screen are the start of the answer that is on its way.
    Status m_status;
    Result m_plain;
    bool m_plainIsCurrent = false; ///< It is the answer to m_place.
    QList<QWidget *> m_controls;

    QSplitter *m_splitter;
    QStackedWidget *m_stack;
    ResultTable *m_table;
    Notice *m_notice;
    LinkBar *m_links;
    RowCopier *m_copier;
    QTimer m_dimming;
    QTimer m_patience;
    std::function<Result(jobs::Job &)> m_glimpse;
    jobs::Runner m_runner;
    jobs::Runner m_glimpser;
    jobs::Runner m_adviser;
};

} // namespace gramscope::ui
