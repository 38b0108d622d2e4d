#pragma once

#include "engine/corpus/corpus.h"
#include "engine/jobs/job.h"
#include "engine/substring/density.h"

/// Corpora that exist only while they are held, for trying settings. Their files have no names, so
/// they leave nothing behind, and the corpus that they come from is not changed.
namespace gramscope::corpus {

/// A corpus without indexes, of about `textBytes` drawn evenly from all over this one's text.
CorpusPtr makeSample(const Corpus &corpus, std::uint64_t textBytes, jobs::Job &job,
                     bool withAnnotation = false);

struct Variant
{
    CorpusPtr corpus;
    double buildSeconds = 0; ///< Of the index alone, without cutting the text into words.
};

/// The corpus with one index built under `settings`, of which those of that index are taken.
Variant makeVariant(const Corpus &corpus, IndexKind kind, const settings::Settings &settings, jobs::Job &job,
                    const substring::DensityObserver &onDensity = {});

} // namespace gramscope::corpus
