#pragma once

#include "engine/corpus/corpus.h"
#include "engine/jobs/job.h"

/// Looking after a corpus. Each function commits all of its change or none, and throws Error.
namespace gramscope::corpus {

struct Damage
{
    QString message; ///< Names the file and the cause.
    bool repairable = false; ///< Whether repair() can make it again from what is whole.
};

/// Reads every byte of every file. Empty if the corpus is whole.
std::vector<Damage> verify(const QString &path, jobs::Job &job);

/// Verifies the corpus, and builds whatever is damaged again from the stored text and annotation.
CorpusPtr repair(const QString &path, jobs::Job &job);

CorpusPtr setAbout(const QString &path, const About &about);

/// Keeps a few bytes with the corpus, under a name of a-z.
CorpusPtr attach(const QString &path, const std::string &name, const QByteArray &bytes);

/// The same with bytes that are made from the corpus as it stands, while no other writer can change it.
CorpusPtr attach(const QString &path, const std::string &name,
                 const std::function<QByteArray(const Corpus &)> &make);

/// Sets the title, and gives the folder a name to match. Returns the new path.
QString rename(const QString &path, const QString &title);

/// Deletes a corpus, and never a file that is not part of one.
void remove(const QString &path);

/// The folder name that suits a title, suffix included.
QString folderNameFor(const QString &title);

} // namespace gramscope::corpus
