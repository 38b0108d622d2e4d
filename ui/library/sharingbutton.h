#pragma once

#include "engine/settings/settings.h"

#include <QPushButton>

namespace gramscope::ui {

/// Takes the settings for reading and cutting words from another corpus or a file, and saves them as one.
class SharingButton : public QPushButton
{
    Q_OBJECT

public:
    /// `current` gives the settings as they are when they are saved or changed.
    explicit SharingButton(std::function<settings::Settings()> current, QWidget *parent = nullptr);

Q_SIGNALS:
    /// `sentence` says where they are from.
    void taken(const gramscope::settings::Settings &settings, const QString &sentence);

private:
    void take(bool fromCorpus);
    void save();

    std::function<settings::Settings()> m_current;
};

} // namespace gramscope::ui
