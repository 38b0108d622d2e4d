#pragma once

#include "engine/tuning/trial.h"

#include <functional>

namespace gramscope::tuning {

/// The trials of one corpus, which it keeps as the attachment "trials".
class TrialLog
{
public:
    /// Throws Error.
    static TrialLog load(const QString &corpusPath);

    /// Changes the log that the corpus keeps, or an empty one if that is damaged. Throws Error.
    static void amend(const QString &corpusPath, const std::function<void(TrialLog &)> &change);

    /// Throws Error::Kind::Damaged, naming `corpusPath`.
    static TrialLog parse(const QByteArray &json, const QString &corpusPath);
    QByteArray serialise() const;

    /// It supersedes a trial of the same settings under the same conditions.
    void add(Trial trial);
    void forget(const Conditions &conditions);

    /// The conditions under which an index has been tried, the latest first.
    std::vector<Conditions> conditions(IndexKind kind) const;

    /// How long it took to build the index of a whole corpus under these settings, if a trial did.
    std::optional<double> buildSeconds(IndexKind kind, const settings::Settings &settings,
                                       std::uint64_t corpusBytes) const;

    /// The latest last.
    std::vector<Trial> under(const Conditions &conditions) const;

private:
    std::vector<Trial> m_trials;
};

} // namespace gramscope::tuning
