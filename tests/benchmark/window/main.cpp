// Times the window: from a keystroke to its painted rows, and the longest stall of the event loop.
// Usage: window-benchmark CORPUS INPUT [SEED [TASKS]]. INPUT is what gets built meanwhile. TASKS is an
// expression for the rows of typing to run, or "cold" for first queries from the disk.

#include "engine/core/qstrings.h"
#include "engine/corpus/build.h"
#include "engine/documents/collection.h"
#include "engine/lexicon/answer.h"
#include "engine/text/tokenizer.h"
#include "engine/text/utf8.h"
#include "tests/benchmark/window/timing.h"
#include "ui/comparing/scopebar.h"
#include "ui/models/concordancerows.h"
#include "ui/panes/querybox.h"
#include "ui/panes/searchbar.h"
#include "ui/panes/searchpane.h"
#include "ui/shell/mainwindow.h"
#include "ui/shell/workspace.h"

#include <QApplication>
#include <QDir>
#include <QHeaderView>
#include <QProcess>
#include <QRegularExpression>
#include <QScrollBar>
#include <QTemporaryDir>
#include <QTest>

#include <cstdio>
#include <random>

using namespace gramscope;
using namespace gramscope::timing;
using namespace Qt::StringLiterals;

namespace {

constexpr int MillisecondsBetweenKeys = 20;
constexpr int MillisecondsBetweenQueries = 250; ///< Enough for the charts to follow.
constexpr std::size_t KeysInPane = 150;
constexpr std::size_t Jumps = 50;

class WindowBenchmark
{
public:
    /// Only the tasks of typing whose names match `only` are run, unless it is empty.
    WindowBenchmark(const QString &path, std::uint64_t seed, QString only)
        : m_only(std::move(only))
        , m_random(seed)
    {
        m_window.resize(1280, 720);
        m_window.setCorpus(corpus::Corpus::open(path));
        m_window.show();
        idle(500);
    }

    /// In the pane of `search`, with its options.
    void type(const query::Query &search, const QString &condition, bool viewFollowsText = false)
    {
        const QString task = u"Typing in "_s + search.kind->guide().title + condition;
        if (!task.contains(QRegularExpression(m_only)))
            return;
        StallMeter stalls;
        m_window.workspace()->go({.search = search, .viewFollowsText = viewFollowsText});
        idle(MillisecondsBetweenQueries);
        std::vector<double> times;
        double slowestTotal = 0;
        while (times.size() < KeysInPane) {
            pane()->searchBar()->box()->selectAll();
            for (const QChar character : drawQuery(search.kind)) {
                const auto [rows, total] = strike(character);
                times.push_back(rows);
                slowestTotal = std::max(slowestTotal, total);
            }
            idle(MillisecondsBetweenQueries);
        }
        report(task, times, stalls, slowestTotal);
    }

    /// Milliseconds until the first rows of a query that is pasted.
    double ask(const query::Query &search)
    {
        m_window.workspace()->go({search.kind->suggested()});
        idle(MillisecondsBetweenQueries);
        const QString text = toQString(search.text);
        pane()->searchBar()->box()->setText(text.chopped(1));
        return strike(text.back()).first;
    }

    query::Query draw(const query::Kind *kind) { return kind->suggested(drawQuery(kind)); }

    void typeInEachPane(const QString &condition)
    {
        for (const query::Kind *kind : kinds::all())
            type(kind->suggested(), condition);
    }

    void listCollocates()
    {
        constexpr std::uint64_t Words = 10;
        const corpus::Corpus &corpus = *m_window.corpus();
        const auto commonest =
            query::unwrap<lexicon::Answer>(query::Query{kinds::Lexicon, "*"}.answer(corpus, {0, Words}));
        const auto start = [&](const lexicon::Row &row) {
            m_window.workspace()->go(
                {ui::literalSearch(kinds::Lexicon, toQString(row.word)), ui::ViewKind::Collocates});
        };
        StallMeter stalls;
        std::vector<double> times;
        for (const lexicon::Row &row : commonest.rows) {
            const ui::Stopwatch watch;
            start(row);
            waitUntil([&] { return pane()->currentView()->hasAnswer(); });
            QCoreApplication::processEvents();
            times.push_back(millisecondsOf(watch));
            idle(MillisecondsBetweenQueries);
        }
        report(u"Collocates of the ten commonest words"_s, std::exchange(times, {}), stalls);

        for (const lexicon::Row &row : commonest.rows) {
            start(row);
            idle(int(m_random() % 20));
            const ui::Stopwatch watch;
            pane()->currentView()->runner().requestStop();
            waitUntil([&] { return !pane()->currentView()->runner().isRunning(); });
            times.push_back(millisecondsOf(watch));
            idle(MillisecondsBetweenQueries);
        }
        report(u"Cancelling them"_s, times, stalls);
    }

    /// With the first half of the documents chosen afresh each time, so that nothing of it is known yet.
    void compareHalves()
    {
        ui::Workspace *workspace = m_window.workspace();
        const QString half = u"#=..%1"_s.arg(m_window.corpus()->info().documents / 2);
        const auto time = [&](const QString &task, const std::function<void()> &show) {
            StallMeter stalls;
            std::vector<double> times;
            while (times.size() < 10) {
                workspace->scopeBar()->setFilter({});
                show();
                waitUntil([&] { return !workspace->currentView()->runner().isRunning(); });
                idle(MillisecondsBetweenQueries);
                const ui::Stopwatch watch;
                workspace->scopeBar()->setFilter(half);
                waitUntil([&] { return !workspace->currentView()->runner().isRunning(); });
                QCoreApplication::processEvents();
                times.push_back(millisecondsOf(watch));
                if (!workspace->currentView()->hasAnswer())
                    throw Error(Error::Kind::Input, u"No answer: "_s + task);
            }
            report(task, times, stalls);
        };
        time(u"Choosing half, in the word list"_s, [&] { workspace->go({kinds::Lexicon->suggested()}); });
        time(u"Keywords of half against the rest"_s, [&] { workspace->showPage(workspace->keywords()); });
        time(u"`the` by source, in half"_s, [&] {
            workspace->go({.search = {kinds::Lexicon, "the"},
                           .view = ui::ViewKind::Frequency,
                           .breakdown = {u"source"_s}});
        });
        typeInEachPane(u", in half"_s);
        workspace->scopeBar()->setFilter({});
    }

    void sortAndScroll()
    {
        m_window.workspace()->go({{kinds::Substring, "e"}});
        const ui::ResultView *view = pane()->currentView();
        const ui::ResultTable *table = view->table();
        {
            StallMeter stalls;
            waitUntil([&] { return view->hasAnswer(); });
            const ui::Stopwatch watch;
            Q_EMIT table->horizontalHeader()->sectionClicked(ui::BeforeColumn);
            waitUntil([&] { return view->hasAnswer(); });
            report(u"Sorting the %1 hits of `e` on three words"_s.arg(table->rows()->total()),
                   {millisecondsOf(watch)}, stalls);
        }
        StallMeter stalls;
        std::vector<double> times;
        while (times.size() < Jumps) {
            const ui::Stopwatch watch;
            table->scroller()->setValue(int(m_random() % std::uint64_t(table->scroller()->maximum())));
            waitUntil([&] {
                return table->rows()->rowAt(table->rowAt(0))
                       && table->rows()->rowAt(table->rowAt(table->viewport()->height() - 1));
            });
            QCoreApplication::processEvents();
            times.push_back(millisecondsOf(watch));
            idle(MillisecondsBetweenKeys);
        }
        report(u"Jumping about in them"_s, times, stalls);
    }

    /// Of the rows that sortAndScroll() left.
    void readHits()
    {
        ui::ResultTable *table = pane()->currentView()->table();
        const auto *text = m_window.findChild<ui::TextView *>();
        StallMeter stalls;
        std::vector<double> times;
        while (times.size() < 10) {
            table->selectNumber(m_random() % table->rows()->total());
            waitUntil([&] { return table->selectedRow() != nullptr; });
            m_window.workspace()->reader()->setCorpus(m_window.corpus());
            const ui::Stopwatch watch;
            QTest::keyClick(table, Qt::Key_Return);
            waitUntil([&] { return !text->document()->isEmpty(); });
            QCoreApplication::processEvents();
            times.push_back(millisecondsOf(watch));
            idle(MillisecondsBetweenQueries);
        }
        report(u"Opening one in the reader"_s, times, stalls);
        m_window.workspace()->commands().insight->trigger();
        m_window.workspace()->go({{kinds::Substring}});
    }

private:
    ui::SearchPane *pane() const { return m_window.workspace()->currentPane(); }

    /// From a random place in a random document.
    QString drawQuery(const query::Kind *kind)
    {
        const corpus::Corpus &corpus = *m_window.corpus();
        std::vector<std::string_view> words;
        while (words.size() < 5) {
            const std::string_view text =
                corpus.documents().text(DocumentId(m_random() % corpus.info().documents));
            const std::size_t start = text::characterStart(text, m_random() % (text.size() + 1));
            const std::size_t end = text::characterStart(text, std::min(start + 200, text.size()));
            words = corpus.tokenizer().words(text.substr(start, end - start));
        }
        // The first word may have been cut.
        const auto word = [&](std::size_t i) { return toQString(words[1 + i]).left(12); };
        const auto oneOf = [&](const QStringList &forms) {
            return forms[qsizetype(m_random() % std::uint64_t(forms.size()))];
        };
        QString pattern = oneOf({u'*' + word(1).right(4), word(1).left(3) + u'*' + word(1).right(1),
                                 u'*' + word(1).left(3) + u'*', u'?' + word(1).mid(1, 3) + u'*'});
        if (kind == kinds::Lexicon)
            return pattern;
        if (kind == kinds::Cql)
            return oneOf({u"'%1' []{0,3} '%2'"_s, u"'%1'%c [] '.*%2' within s"_s})
                .arg(word(0).remove(u'\''), word(2).remove(u'\'').right(4));
        if (kind != kinds::Ngram)
            return word(0) + u' ' + word(1) + u' ' + word(2);
        return oneOf({u"%1 * %2"_s.arg(word(0), word(2)), u"%1 %2 %3"_s.arg(word(0), pattern, word(2)),
                      u"%1 _ *"_s.arg(word(0)), u"_ * %1"_s.arg(pattern), u"... %1 ..."_s.arg(word(1))});
    }

    /// Milliseconds until the answer's first rows have been painted, and until its total is known.
    std::pair<double, double> strike(QChar character)
    {
        bool answered = false;
        const QObject scope;
        for (const ui::ResultView *each : pane()->views())
            QObject::connect(each, &ui::ResultView::statusChanged, &scope, [&] { answered = true; });
        const ui::Stopwatch watch;
        QTest::sendKeyEvent(QTest::Click, pane()->searchBar()->box(), Qt::Key_unknown, QString(character),
                            {});
        ui::ResultView *view = pane()->currentView();
        waitUntil([&] { return answered || !view->runner().isRunning(); });
        QCoreApplication::processEvents();
        const double time = millisecondsOf(watch);
        if (time > 50)
            std::fprintf(stderr, "%.0f ms: %s\n", time, qPrintable(pane()->searchBar()->box()->text()));
        waitUntil([&] {
            return view->status().micros || !view->runner().isRunning()
                   || millisecondsOf(watch) > LongestWaitForTotal;
        });
        const double total = millisecondsOf(watch);
        idle(MillisecondsBetweenKeys);
        return {time, total};
    }

    QString m_only;
    std::mt19937_64 m_random;
    ui::MainWindow m_window{{.sidePanel = ui::SidePanel::Insight}};
};

/// Each in a new window, with nothing of the corpus in the page cache when that opens.
void askFirstQueries(const QString &path, std::uint64_t seed)
{
    constexpr int Times = 3;
    std::vector<query::Query> queries;
    {
        WindowBenchmark drawer(path, seed, {});
        for (const query::Kind *kind : {kinds::Substring, kinds::Lexicon, kinds::Ngram, kinds::Phrase})
            std::generate_n(std::back_inserter(queries), Times, [&] { return drawer.draw(kind); });
    }
    for (std::vector<double> times; const query::Query &search : queries) {
        jobs::Runner::waitForAll();
        for (const QFileInfo &file : QDir(path).entryInfoList(QDir::Files))
            QProcess::execute(
                u"dd"_s, {u"if="_s + file.filePath(), u"iflag=nocache"_s, u"count=0"_s, u"status=none"_s});
        WindowBenchmark benchmark(path, seed, {});
        StallMeter stalls;
        times.push_back(benchmark.ask(search));
        if (times.size() == Times)
            report(u"First query in %1, from the disk"_s.arg(search.kind->guide().title),
                   std::exchange(times, {}), stalls);
    }
}

void measure(const QStringList &arguments)
{
    std::puts("| Task | Times | Median | p95 | Slowest | Slowest total | Longest stall |\n"
              "| --- | --- | --- | --- | --- | --- | --- |");
    const std::uint64_t seed = arguments.value(3, u"1"_s).toULongLong();
    if (arguments.value(4) == u"cold")
        return askFirstQueries(arguments[1], seed);
    WindowBenchmark benchmark(arguments[1], seed, arguments.value(4));
    benchmark.typeInEachPane({});
    benchmark.type(kinds::Lexicon->suggested(), u", showing lines"_s, true);
    for (const query::Kind *kind : {kinds::Substring, kinds::Lexicon, kinds::Phrase}) {
        query::Query search = kind->suggested();
        search.matchCase = true;
        benchmark.type(search, u", matching case"_s);
    }
    for (const query::Kind *kind : {kinds::Substring, kinds::Lexicon, kinds::Ngram, kinds::Phrase})
        benchmark.type(kind->suggested().choose(query::IgnoreAccents, 1), u", ignoring accents"_s);
    benchmark.type(kinds::Lexicon->suggested().set(u"sort"_s, u"ending"_s), u", by ending"_s);
    if (!arguments.value(4).isEmpty())
        return;
    benchmark.compareHalves();
    benchmark.listCollocates();
    benchmark.sortAndScroll();
    benchmark.readHits();

    jobs::Runner builder;
    builder.giveWay();
    builder.run(
        [input = arguments[2]](jobs::Job &job) {
            for (const QTemporaryDir folder;;)
                corpus::build(
                    {.path = folder.filePath(u"meanwhile.gramscope"_s), .inputs = {input}, .replace = true},
                    job);
        },
        [] {});
    benchmark.typeInEachPane(u" during a build"_s);
    if (!builder.isRunning())
        throw Error(Error::Kind::Input, u"The build failed, so the rows with a build are void."_s);
}

} // namespace

int main(int argc, char **argv)
{
    const QTemporaryDir home;
    qputenv("XDG_CONFIG_HOME", home.path().toLocal8Bit());
    const QApplication application(argc, argv);
    int status = 0;
    try {
        if (QApplication::arguments().size() < 3)
            throw Error(Error::Kind::Usage, u"Usage: window-benchmark CORPUS INPUT [SEED]"_s);
        measure(QApplication::arguments());
    } catch (const Error &error) {
        std::fprintf(stderr, "%s\n", error.what());
        status = 1;
    }
    jobs::Runner::waitForAll();
    return status;
}
