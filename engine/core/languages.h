#pragma once

#include <QLocale>
#include <QStringList>

namespace gramscope {

/// The codes, such as "de" or "zh_CN", of English and of each :/translations/gramscope_CODE.qm.
QStringList availableLanguages();

/// In that language itself.
QString languageName(const QString &code);

/// Installs our catalogue and Qt's, before any text is shown. An empty code follows the system.
/// It takes the place of any earlier one. Returns how that language writes numbers.
QLocale installLanguage(const QString &code);

} // namespace gramscope
