#pragma once

#include "engine/core/ids.h"
#include "engine/corpus/corpus.h"
#include "engine/corpus/space.h"
#include "engine/jobs/job.h"
#include "engine/substring/density.h"

/// Making and changing corpora. Each function commits all of its change or none, throws Error, and
/// returns the corpus as it now is. Snapshots that are open stay valid meanwhile and afterwards.
namespace gramscope::corpus {

struct BuildRequest
{
    QString path;
    QStringList inputs;
    settings::Settings settings;
    IndexKinds indexes; ///< Empty for all that the input allows.
    About about; ///< The title defaults to the folder's name.
    bool replace = false; ///< Replaces a corpus at the path, and never anything else.
    substring::DensityObserver onDensity;
    QStringList fieldTables; ///< Paths; see setFields().
};

struct BuildResult
{
    bool hasDamagedInput() const;

    CorpusPtr corpus;
    std::vector<ingest::Note> notes; ///< Those on this input alone.
};

BuildResult build(const BuildRequest &request, jobs::Job &job);

/// Builds a corpus again, in the present format, from the files that it was read from and with the settings
/// that they were read with. Documents that were removed stay out. It keeps its attachments. Other `inputs`
/// take the place of those files, and are read whole, with the corpus's own settings. Those that `reading`
/// has otherwise than the corpus replace them for all sources.
BuildResult readSourcesAgain(const QString &path, jobs::Job &job, const QStringList &inputs = {},
                             const std::optional<settings::Settings> &reading = {});

/// Appends documents. The old sources are not needed. The new ones are read with the input settings of
/// `reading`, or else with the corpus's own.
BuildResult addDocuments(const QString &path, const QStringList &inputs, jobs::Job &job,
                         const std::optional<settings::Settings> &reading = {});

/// The numbers are those of `corpus`; if its text has changed on disk since, this fails as Busy.
CorpusPtr removeDocuments(const Corpus &corpus, std::vector<DocumentId> documents, jobs::Job &job);

/// Builds one index again, or for the first time, from what the corpus stores. Of `settings`, those of
/// that index are taken and kept.
CorpusPtr rebuildIndex(const QString &path, IndexKind kind, const settings::Settings &settings,
                       jobs::Job &job, const substring::DensityObserver &onDensity = {});

/// Brings a corpus to the present format and edition, from its stored text, if it is not there yet. Its
/// settings, report and attachments stay. What its sources stated and format 1 did not keep stays lost.
CorpusPtr upgrade(const QString &path, jobs::Job &job);

} // namespace gramscope::corpus
