#pragma once

#include "app/cli/arguments.h"
#include "engine/query/kind.h"

namespace gramscope::cli {

enum ExitStatus { Done = 0, Failed = 1, BadUsage = 2, DamagedInput = 3 };

/// Runs the command that the words name, or prints help. Throws Error.
ExitStatus run(const QStringList &words);

ExitStatus runBuild(const Arguments &arguments);
ExitStatus runAdd(const Arguments &arguments);
ExitStatus runRemove(const Arguments &arguments);
ExitStatus runReindex(const Arguments &arguments);
ExitStatus runMetadata(const Arguments &arguments);
ExitStatus runSubcorpus(const Arguments &arguments);
ExitStatus runReread(const Arguments &arguments);
ExitStatus runUpgrade(const Arguments &arguments);

ExitStatus runSearch(const query::Kind &kind, const Arguments &arguments);
ExitStatus runConcordance(const Arguments &arguments);
ExitStatus runFrequency(const Arguments &arguments);
ExitStatus runKeywords(const Arguments &arguments);
ExitStatus runDocuments(const Arguments &arguments);
ExitStatus runCollocates(const Arguments &arguments);

ExitStatus runTune(const Arguments &arguments);

ExitStatus runInfo(const Arguments &arguments);
ExitStatus runSettings(const Arguments &arguments);
ExitStatus runVerify(const Arguments &arguments);
ExitStatus runPack(const Arguments &arguments);
ExitStatus runUnpack(const Arguments &arguments);

} // namespace gramscope::cli
