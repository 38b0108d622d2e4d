#include "engine/tuning/sweeps.h"

#include "engine/core/tr.h"
#include "engine/settings/table.h"

namespace gramscope::tuning {

namespace {

Sweep makeSweep(const QString &title, std::initializer_list<const char *> keys,
                std::initializer_list<const char *> steps)
{
    Sweep sweep{.title = title};
    for (const char *key : keys)
        sweep.keys << QString::fromLatin1(key);
    for (const char *step : steps)
        sweep.steps << QString::fromLatin1(step);
    return sweep;
}

} // namespace

std::vector<settings::Settings> Sweep::candidates(const settings::Settings &base) const
{
    std::vector<settings::Settings> all;
    for (const QString &step : steps) {
        settings::Settings &candidate = all.emplace_back(base);
        for (qsizetype i = 0; i < keys.size(); ++i)
            candidate.set(keys[i], step.section(u' ', i, i));
    }
    return all;
}

bool Sweep::mattersUnder(const settings::Settings &settings) const
{
    return std::ranges::any_of(keys, [&](const QString &key) { return settings::hasEffect(key, settings); });
}

std::vector<Sweep> sweeps(IndexKind kind)
{
    switch (kind) {
    case IndexKind::Substring:
        return {
            makeSweep(Tr::tr("Mode"), {"substring.mode"}, {"combined", "fingerprints", "lists"}),
            makeSweep(Tr::tr("Fingerprint size"), {"substring.f", "substring.o"},
                      {"32 32", "128 64", "1024 128", "4096 256", "8192 512"}),
            makeSweep(Tr::tr("Folding threshold"), {"substring.fold-below", "substring.fold-above"},
                      {"0.05 0.95", "0.1 0.9", "0.2 0.8", "0.4 0.6"}),
            makeSweep(Tr::tr("Gram growth"), {"substring.grow-above"},
                      {"256", "1024", "4096", "32768", "134217728"}),
            makeSweep(Tr::tr("Borrowed lists"), {"substring.borrow"}, {"0", "4", "16", "64", "1024"}),
        };
    case IndexKind::Lexicon:
        return {
            makeSweep(Tr::tr("Gram length"), {"lexicon.n"}, {"2", "3", "4"}),
            makeSweep(Tr::tr("Block size"), {"lexicon.block"}, {"1", "2", "4", "8", "16", "64"}),
            makeSweep(Tr::tr("Merge threshold"), {"lexicon.threshold"},
                      {"auto", "1", "10", "100", "1000", "10000"}),
            makeSweep(Tr::tr("Gap code"), {"lexicon.code"}, {"split", "gamma", "delta", "golomb", "teuhola"}),
        };
    case IndexKind::Ngram:
        return {makeSweep(Tr::tr("Bucket size"), {"ngram.block"}, {"8", "16", "32", "64", "128", "256"})};
    case IndexKind::Phrase:
        return {
            makeSweep(Tr::tr("Word n-grams"), {"phrase.ngrams"},
                      {"none", "ff", "ff,fff", "ff,fff,rff,ffr,frf", "ff,fr,rf", "ff,fr,rf,fff",
                       "ff,fr,rf,fff,rff,ffr,frf"}),
            makeSweep(Tr::tr("Frequent words"), {"phrase.frequent"}, {"16", "64", "256", "1024", "4096"}),
        };
    case IndexKind::Cql:
        return {
            makeSweep(Tr::tr("Bitmaps"), {"cql.bitmaps"}, {"0", "8", "16", "32", "64", "128", "256"}),
            makeSweep(Tr::tr("Lists"), {"cql.lists"}, {"true", "false"}),
        };
    }
    Q_UNREACHABLE();
}

} // namespace gramscope::tuning
