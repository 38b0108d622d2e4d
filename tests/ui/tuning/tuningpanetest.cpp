#include "ui/tuning/tuningpane.h"
#include "tests/support/corpusfixture.h"
#include "tests/support/suite.h"
#include "tests/ui/tuning/controls.h"
#include "ui/charts/chart.h"
#include "ui/tuning/trialmodel.h"
#include "ui/tuning/trialtable.h"

#include <QAbstractItemModelTester>
#include <QLabel>
#include <QMessageBox>
#include <QPushButton>

using namespace Qt::StringLiterals;

namespace gramscope::test {

using ui::TrialModel;

class TuningPaneTest : public QObject
{
    Q_OBJECT

    void openPane(const char *index)
    {
        m_pane = std::make_unique<ui::TuningPane>();
        new QAbstractItemModelTester(table().model(), m_pane.get());
        m_pane->setHistory([](IndexKind) { return QStringList{u"owl"_s, u"* cat"_s, u"*"_s, u"* * *"_s}; });
        m_pane->setCorpus(m_fixture->corpus);
        connect(m_pane.get(), &ui::TuningPane::corpusChanged, this,
                [this](const corpus::CorpusPtr &corpus) { m_applied = corpus; });
        display(*m_pane, {1280, 680});
        choose(control<QComboBox>(*m_pane, "trialIndex"), index);
        choose(control<QComboBox>(*m_pane, "trialQueries"), "My history");
    }

    void pressAndWait(const char *button)
    {
        press(control(*m_pane, button));
        QVERIFY(m_pane->isBusy());
        QTRY_VERIFY_WITH_TIMEOUT(!m_pane->isBusy(), 120'000);
    }

    void agreeInBox()
    {
        for (QAbstractButton *button : control<QMessageBox>(*m_pane).buttons()) {
            if (control<QMessageBox>(*m_pane).buttonRole(button) == QMessageBox::AcceptRole)
                return press(*button);
        }
    }

    ui::TrialTable &table() const { return control<ui::TrialTable>(*m_pane); }

    QStringList column(TrialModel::Column column) const
    {
        QStringList cells;
        for (int row = 0; row < table().model()->rowCount(); ++row)
            cells << table().model()->index(row, column).data().toString();
        return cells;
    }

    std::unique_ptr<CorpusFixture> m_fixture;
    std::unique_ptr<ui::TuningPane> m_pane;
    corpus::CorpusPtr m_applied;

private Q_SLOTS:
    void init() { m_fixture = std::make_unique<CorpusFixture>(animalTales(10, 200, 1)); }

    void cleanup()
    {
        m_pane.reset();
        m_applied.reset();
        jobs::Runner::waitForAll();
    }

    void aTrialIsRunAppliedAndKept()
    {
        const std::string answers = answersOf(*m_fixture->corpus);
        openPane("Words");
        QVERIFY(!control(*m_pane, "applyTrial").isEnabled());
        retype(control(*m_pane, "lexicon.n"), "2");
        pressAndWait("runTrial");
        QCOMPARE(column(TrialModel::Name), (QStringList{u"Current"_s, u"Gram length (n): 2"_s}));
        QCOMPARE(column(TrialModel::Answers).last(), u"same");
        QCOMPARE(column(TrialModel::P95).last(), u"too few");
        QVERIFY(corpus::readInfo(m_fixture->path).settings.is("lexicon.n", "auto"));
        const double triedBytes = control<ui::Chart>(*m_pane, "tradeOffs").plot().series.at(1).points.at(0).x;

        pressAndWait("applyTrial");
        QVERIFY(m_applied);
        QCOMPARE(corpus::readInfo(m_fixture->path).settings.integer("lexicon.n"), 2);
        QCOMPARE(double(m_applied->info().indexBytes.at(IndexKind::Lexicon)), triedBytes);
        QCOMPARE(answersOf(*m_applied), answers);
        QCOMPARE(answersOf(*m_fixture->corpus), answers);
        QVERIFY(!control(*m_pane, "applyTrial").isEnabled());

        m_fixture->corpus = corpus::Corpus::open(m_fixture->path);
        openPane("Words");
        QTRY_COMPARE(column(TrialModel::Name), (QStringList{u"Current"_s, u"Gram length (n): auto"_s}));
        press(control(*m_pane, "forgetTrials"));
        agreeInBox();
        QTRY_VERIFY(column(TrialModel::Name).isEmpty());
        QVERIFY(tuning::TrialLog::load(m_fixture->path).conditions(IndexKind::Lexicon).empty());
    }

    void aSweepFillsTheChartsAndAPointSelectsItsTrial()
    {
        openPane("Phrases");
        pressAndWait("sweep phrase.ngrams");
        QCOMPARE(column(TrialModel::Answers), QStringList(7, u"same"_s));
        QCOMPARE(control<ui::Chart>(*m_pane, "trialCurves").plot().series.size(), 7);

        auto &tradeOffs = control<ui::Chart>(*m_pane, "tradeOffs");
        clickAt(tradeOffs, tradeOffs.placeOf(1, 0));
        QCOMPARE(column(TrialModel::Name).value(table().selectedRow()), u"Word n-grams: None");
        QCOMPARE(control<QComboBox>(control(*m_pane, "phrase.ngrams")).currentText(), u"None");

        // Sorted by size, the trial stays the one that was chosen.
        table().sortByColumn(TrialModel::Size, Qt::DescendingOrder);
        QCOMPARE(table().currentIndex().row(), 6);
        QCOMPARE(control<QComboBox>(control(*m_pane, "phrase.ngrams")).currentText(), u"None");
    }

    void theSearchSaysWhenNothingFits()
    {
        openPane("Phrases");
        retype(control(*m_pane, "sizeLimit"), "0.001");
        pressAndWait("findBest");
        QVERIFY(control<QLabel>(*m_pane, "tuningStatus").text().startsWith(u"No trial fits."));
        QVERIFY(control(*m_pane, "applyTrial").isEnabled());
    }

    void settingsThatChangeAnswersAreAppliedOnlyAfterAQuestion()
    {
        openPane("N-grams");
        retype(control(*m_pane, "ngram.min-count"), "5");
        pressAndWait("runTrial");
        QVERIFY(column(TrialModel::Answers).last().endsWith(u"changed"));
        press(control(*m_pane, "applyTrial"));
        QVERIFY(!m_pane->isBusy());
        agreeInBox();
        QTRY_VERIFY(m_applied);
        QCOMPARE(m_applied->info().settings.integer("ngram.min-count"), 5);
    }

    void aSweepCanBeCancelledAndAFailureIsExplained()
    {
        openPane("Substring");
        choose(control<QComboBox>(*m_pane, "trialQueries"), "Drawn from the corpus");
        press(control(*m_pane, "findBest"));
        press(control(*m_pane, "cancel"));
        QTRY_VERIFY(!m_pane->isBusy());
        QVERIFY(control<QLabel>(*m_pane, "tuningStatus").text().startsWith(u"Cancelled."));
        QVERIFY(corpus::readInfo(m_fixture->path).settings == m_fixture->corpus->info().settings);

        m_pane->setHistory({});
        choose(control<QComboBox>(*m_pane, "trialQueries"), "My history");
        pressAndWait("runTrial");
        QVERIFY(control<QLabel>(*m_pane, "tuningFailure").text().contains(u"no queries"));
    }
};

GRAMSCOPE_TEST(TuningPaneTest)

} // namespace gramscope::test

#include "tuningpanetest.moc"
