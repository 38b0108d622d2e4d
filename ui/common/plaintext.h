#pragma once

#include "engine/core/error.h"

#include <functional>

class QLabel;
class QWidget;

/// Qt reads text that looks like markup as markup. With these, the user's text stays text.
namespace gramscope::ui {

/// Its text stays plain through every later setText().
QLabel *plainLabel(const QString &text = {}, QWidget *parent = nullptr);

/// The same, wrapped and selectable, for sentences.
QLabel *wrappedLabel(const QString &text = {}, QWidget *parent = nullptr);

/// The same in the muted colour, which follows the theme.
QLabel *mutedLabel(const QString &text = {}, QWidget *parent = nullptr);

/// The same in the colour of errors, wrapped.
QLabel *errorLabel(QWidget *parent = nullptr);

/// For setToolTip() and Qt::ToolTipRole.
QString plainToolTip(const QString &text);

/// For menus, buttons and tabs, where & marks a shortcut. It is cut to one short line.
QString plainMenuText(const QString &text);

// The boxes below are modal to their window, and return at once.

/// `what` says what failed, such as "The corpus could not be opened." A cancellation shows nothing.
void showError(QWidget *parent, const QString &what, const Error &error);

void showInformation(QWidget *parent, const QString &text, const QString &details = {});

/// Calls `accepted` if the user presses the button `action` rather than Cancel.
void confirm(QWidget *parent, const QString &question, const QString &details, const QString &action,
             std::function<void()> accepted);

/// Likewise before work is stopped, where "Cancel" could mean either answer: that button says Keep Going.
void confirmStop(QWidget *parent, const QString &question, const QString &details, const QString &action,
                 std::function<void()> accepted);

} // namespace gramscope::ui
