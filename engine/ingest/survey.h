#pragma once

#include "engine/ingest/base/format.h"
#include "engine/ingest/ingest.h"

#include <vector>

// A look at the input before a build, through the same readers.

namespace gramscope::ingest {

struct SurveyedFile
{
    QString name;
    std::optional<Format> format; ///< Absent if it is left out or unreadable.
    QString encoding; ///< Empty where the format settles it.
    std::vector<Note> notes; ///< On its start alone.
};

struct Survey
{
    Estimate estimate;
    std::vector<SurveyedFile> files;
    bool complete = true; ///< False if there were more files than could be looked at quickly.
};

Survey survey(const QStringList &inputs, const settings::Settings &settings, jobs::Job &job);

struct Preview
{
    struct Item
    {
        QString name; ///< Of a document.
        std::string text; ///< Normalised, and perhaps only the start.
        QStringList words; ///< Of a row of counts.
        std::uint64_t count = 0;
    };

    SurveyedFile file;
    QStringList fields; ///< Of a JSON or CSV file, or of a workbook.
    QStringList columns; ///< The names that the columns of vertical text got, as input.columns takes them.
    std::vector<Item> items; ///< The first few.
};

/// `file` is a name from the survey, and `whole` its estimate.
Preview preview(const QStringList &inputs, const QString &file, const Estimate &whole,
                const settings::Settings &settings, jobs::Job &job);

} // namespace gramscope::ingest
