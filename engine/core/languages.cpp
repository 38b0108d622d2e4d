#include "engine/core/languages.h"

#include <QCoreApplication>
#include <QDir>
#include <QLibraryInfo>
#include <QLocale>
#include <QTranslator>

namespace gramscope {

using namespace Qt::StringLiterals;

namespace {

constexpr auto CatalogueFolder = ":/translations"_L1;
constexpr auto CataloguePrefix = "gramscope_"_L1;

/// The first of the user's languages that we speak.
QString systemLanguage()
{
    const QStringList available = availableLanguages();
    for (const QString &name : QLocale::system().uiLanguages()) {
        const QLocale wanted(name);
        for (const QString &code : available) {
            if (QLocale(code).language() == wanted.language() && QLocale(code).script() == wanted.script())
                return code;
        }
    }
    return available.front();
}

void installCatalogue(const QString &name, const QString &folder)
{
    auto *translator = new QTranslator(QCoreApplication::instance());
    if (translator->load(name, folder))
        QCoreApplication::installTranslator(translator);
}

} // namespace

QStringList availableLanguages()
{
    QStringList codes{u"en"_s};
    for (const QFileInfo &file : QDir(CatalogueFolder).entryInfoList({CataloguePrefix + "*.qm"_L1}))
        codes << file.baseName().mid(CataloguePrefix.size());
    codes.removeDuplicates();
    return codes;
}

QString languageName(const QString &code)
{
    // Qt names these two after a country.
    if (code == u"en")
        return u"English"_s;
    if (code == u"es")
        return u"Español"_s;
    const QString name = QLocale(code).nativeLanguageName();
    return name.left(1).toUpper() + name.mid(1);
}

QLocale installLanguage(const QString &code)
{
    qDeleteAll(QCoreApplication::instance()->findChildren<QTranslator *>(Qt::FindDirectChildrenOnly));
    const QString chosen = availableLanguages().contains(code) ? code : systemLanguage();
    installCatalogue("qtbase_"_L1 + chosen, QLibraryInfo::path(QLibraryInfo::TranslationsPath));
    installCatalogue(CataloguePrefix + chosen, CatalogueFolder);
    return QLocale::system().language() == QLocale(chosen).language() ? QLocale::system() : QLocale(chosen);
}

} // namespace gramscope
