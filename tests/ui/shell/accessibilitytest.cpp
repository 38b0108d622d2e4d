#include "tests/ui/shell/windowdriver.h"
#include "ui/shell/corpusdesk.h"

#include <QAbstractButton>
#include <QAbstractItemView>
#include <QAbstractSpinBox>
#include <QAccessible>
#include <QComboBox>
#include <QLineEdit>

namespace gramscope::test {

/// It has a process to itself: Qt keeps an accessible interface of each closed main window, and would hand
/// it to the next widget at that address.
class AccessibilityTest : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    void everyControlHasAName()
    {
        const CorpusFixture fixture(owlTales());
        WindowDriver driver(fixture.corpus);
        driver.window.desk()->build({fixture.folder.write("more.txt", "owl")});
        QStringList nameless;
        for (QWidget *widget : driver.window.findChildren<QWidget *>()) {
            const QWidget *owner = widget->parentWidget();
            const bool isControl = qobject_cast<QAbstractButton *>(widget)
                                   || qobject_cast<QComboBox *>(widget) || qobject_cast<QLineEdit *>(widget)
                                   || qobject_cast<QAbstractSpinBox *>(widget)
                                   || qobject_cast<QAbstractItemView *>(widget);
            const bool isPart =
                qobject_cast<const QComboBox *>(owner) || qobject_cast<const QAbstractSpinBox *>(owner)
                || qobject_cast<const QAbstractItemView *>(owner) || qobject_cast<const QLineEdit *>(owner)
                || widget->window()->windowType() == Qt::Popup || widget->objectName().startsWith(u"qt_")
                || widget->objectName().startsWith(u"__qt");
            // A list would be called by its present entry.
            const QString name = qobject_cast<QComboBox *>(widget)
                                     ? widget->accessibleName()
                                     : QAccessible::queryAccessibleInterface(widget)->text(QAccessible::Name);
            if (isControl && !isPart && name.isEmpty())
                nameless << QString::fromLatin1(owner->metaObject()->className()) + u' '
                                + QString::fromLatin1(widget->metaObject()->className()) + u' '
                                + widget->objectName();
        }
        QVERIFY2(nameless.isEmpty(), qPrintable(nameless.join(u", ")));
    }
};

GRAMSCOPE_TEST(AccessibilityTest)

} // namespace gramscope::test

#include "accessibilitytest.moc"
