#include "ui/table/resulttable.h"
#include "tests/support/suite.h"
#include "ui/table/celldelegate.h"

#include <QAbstractItemModelTester>
#include <QScrollBar>

namespace gramscope::test {

namespace {

/// Rows that hold their own numbers. Those from `damagedFrom` on cannot be read.
class NumberRows : public ui::RowSource
{
public:
    explicit NumberRows(std::uint64_t size, std::uint64_t damagedFrom = Page::All)
        : m_size(size)
        , m_damagedFrom(damagedFrom)
    {
    }

    std::vector<ui::ResultColumn> columns() const override { return {{}}; }
    std::uint64_t size() const override { return m_size; }
    QString summary() const override { return {}; }

    ui::ResultRows rows(Page page, jobs::Job &) const override
    {
        if (page.end() > m_damagedFrom)
            throw Error(Error::Kind::Damaged, {});
        ui::ResultRows rows;
        for (std::uint64_t number = page.first; number < page.end(); ++number)
            rows.push_back({{ui::ResultCell::ofText(QString::number(number))}});
        return rows;
    }

private:
    std::uint64_t m_size;
    std::uint64_t m_damagedFrom;
};

struct NumberTable : ui::ResultTable
{
    explicit NumberTable(std::uint64_t size, std::uint64_t damagedFrom = Page::All)
    {
        new QAbstractItemModelTester(rows(), QAbstractItemModelTester::FailureReportingMode::QtTest, this);
        jobs::Job job;
        setResult({std::make_shared<NumberRows>(size, damagedFrom), {}, job});
        resize(400, 400);
        show();
    }

    std::uint64_t numberIn(int row) const { return model()->index(row, 0).data().toULongLong(); }
    std::uint64_t top() const { return numberIn(rowAt(0)); }
    std::uint64_t selected() const { return numberIn(currentIndex().row()); }
};

} // namespace

class ResultTableTest : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    void reachesMoreRowsThanAnIntCounts()
    {
        constexpr std::uint64_t size = 6'000'000'000;
        NumberTable table(size);
        QTest::keyClick(&table, Qt::Key_End);
        QTRY_COMPARE(table.selected(), size - 1);
        QCOMPARE(table.scroller()->value(), table.scroller()->maximum());

        table.scroller()->setValue(table.scroller()->maximum() / 2);
        QTRY_VERIFY(table.top() > size / 2 - 100 && table.top() < size / 2 + 100);
        QTest::keyClick(&table, Qt::Key_Home);
        QCOMPARE(table.selectedNumber(), 0U);
        QCOMPARE(table.scroller()->value(), 0);
    }

    void theSelectionMovesRowByRowWhileTheWindowSlides()
    {
        NumberTable table(100'000);
        constexpr std::uint64_t start = 17'950;
        table.selectNumber(start);
        QCOMPARE(table.rows()->base(), 0U);
        for (std::uint64_t step = 1; step <= 100; ++step) {
            QTest::keyClick(&table, Qt::Key_Down);
            QCoreApplication::processEvents();
            QCOMPARE(table.selectedNumber(), start + step);
        }
        QVERIFY(table.rows()->base() > 0);
        QTRY_COMPARE(table.selected(), start + 100);
        QVERIFY(table.viewport()->rect().contains(table.visualRect(table.currentIndex()).center()));
    }

    void aPreviewGrowsWithoutLosingItsPlace()
    {
        NumberTable table(100);
        table.selectNumber(70);
        jobs::Job job;
        table.extendTo({std::make_shared<NumberRows>(1'000'000), {}, job});
        QTRY_COMPARE(table.selected(), 70U);
        QTRY_VERIFY(table.scroller()->maximum() > 999'900);
    }

    void aPageThatCannotBeReadIsReportedOnce()
    {
        NumberTable table(1000, 500);
        int failures = 0;
        connect(table.rows(), &ui::PagedModel::failed, this, [&] { ++failures; });
        QTest::keyClick(&table, Qt::Key_End);
        QTRY_COMPARE(failures, 1);
        table.viewport()->repaint();
        QCoreApplication::processEvents();
        jobs::Runner::waitForAll();
        QCoreApplication::processEvents();
        QCOMPARE(failures, 1);
    }

    void aLineAgainstTheTablesDirectionSwapsItsSides()
    {
        using enum ui::ResultColumn::Style;
        const std::vector<ui::ResultColumn> columns{{.style = Before}, {.style = Match}, {.style = After}};
        const ui::ResultRow arabic{.rightToLeft = true};
        QCOMPARE(ui::CellDelegate::shownColumn(columns, arabic, 0, Qt::LeftToRight), 2);
        QCOMPARE(ui::CellDelegate::shownColumn(columns, arabic, 1, Qt::LeftToRight), 1);
        QCOMPARE(ui::CellDelegate::shownColumn(columns, arabic, 0, Qt::RightToLeft), 0);
        QCOMPARE(ui::CellDelegate::shownColumn(columns, {}, 2, Qt::RightToLeft), 0);
    }
};

GRAMSCOPE_TEST(ResultTableTest)

} // namespace gramscope::test

#include "resulttabletest.moc"
