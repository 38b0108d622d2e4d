#include "engine/corpus/variant.h"

#include "engine/columns/tokenreader.h"
#include "engine/corpus/intake.h"
#include "engine/corpus/layout.h"
#include "engine/corpus/space.h"
#include "engine/store/snapshot.h"
#include "engine/text/tokenizer.h"

namespace gramscope::corpus {

namespace {

/// Components that exist only in unnamed files.
class Draft
{
public:
    explicit Draft(const Corpus &origin)
        : m_path(origin.path())
        , m_folder(scratchFolder(origin))
    {
    }

    store::Output &output(const QString &component)
    {
        return m_outputs.try_emplace(component, m_folder).first->second;
    }
    Indexer indexer(Info &info, jobs::Job &job, substring::DensityObserver onDensity = {})
    {
        return {info, std::bind_front(&Draft::output, this), m_folder, job, std::move(onDensity)};
    }

    /// `snapshot`, with these components in place of its own.
    CorpusPtr open(store::Snapshot snapshot, const Info &info) const
    {
        for (const auto &[component, output] : m_outputs) {
            snapshot.components[component] = output.files();
            snapshot.manifest.list(component, output.files());
            std::erase_if(snapshot.faults,
                          [name = component](const auto &fault) { return fault.component == name; });
        }
        snapshot.manifest.format = info.format;
        snapshot.manifest.details = layout::detailsOf(info);
        return std::make_shared<const Corpus>(m_path, std::move(snapshot));
    }

private:
    QString m_path;
    QString m_folder;
    std::map<QString, store::Output> m_outputs;
};

/// States the tokens that lie in a piece of text again, for the document that it becomes.
void copyTokens(const columns::Tokens &tokens, const Match &piece, DocumentId document,
                columns::StatedTokens &stated)
{
    columns::TokenReader reader(tokens);
    std::vector<Annotation> annotation;
    const columns::Positions touched = reader.touching(piece);
    for (std::uint64_t token = touched.begin; token < touched.end; ++token) {
        annotation.clear();
        for (const columns::Attribute &attribute : tokens.attributes())
            annotation.push_back({attribute.name(), attribute.text(attribute.valueAt(token))});
        if (const Match place = reader.locate(piece.document, token);
            place.offset >= piece.offset && place.end() <= piece.end())
            stated.add({document, place.length, ByteOffset(number(place.offset) - number(piece.offset))},
                       annotation);
    }
}

} // namespace

CorpusPtr makeSample(const Corpus &corpus, std::uint64_t textBytes, jobs::Job &job, bool withAnnotation)
{
    Info info = corpus.info();
    if (info.counted)
        throw noTextError();
    info.indexes.clear();

    // Documents are taken whenever the sample has fallen behind its share; long ones, piece by piece.
    constexpr std::size_t PieceBytes = 64 << 10;
    const documents::Collection &documents = corpus.documents();
    const double share = double(textBytes) / double(std::max<std::uint64_t>(documents.textBytes(), 1));
    Draft draft(corpus);
    documents::Writer writer(draft.output(layout::Text), shardBytes(info.settings));
    columns::StatedTokens stated(draft.output(layout::Text));
    withAnnotation = withAnnotation && corpus.snapshot().has(layout::Annotation);
    std::uint32_t pieces = 0;
    double owed = 0;
    for (std::uint32_t id = 0; id < documents.count(); ++id) {
        const std::string_view text = documents.text(DocumentId(id));
        for (std::size_t start = 0, end = 0; start < text.size(); start = end) {
            job.throwIfCancelled();
            end = text.size() - start <= PieceBytes ? text.size()
                                                    : corpus.tokenizer().passageEnd(text, start + PieceBytes);
            if (owed >= 0) {
                writer.add(documents.name(DocumentId(id)), text.substr(start, end - start));
                if (withAnnotation)
                    copyTokens(corpus.tokens(),
                               {DocumentId(id), std::uint32_t(end - start), ByteOffset(start)},
                               DocumentId(pieces++), stated);
                owed -= double(end - start);
            }
            owed += share * double(end - start);
        }
    }
    writer.finish();

    job.plan(Indexer::stages({}, true));
    const documents::Collection sampled(draft.output(layout::Text).files());
    Indexer indexer = draft.indexer(info, job);
    indexer.indexText(sampled, &stated);
    indexer.indexFields(sampled, {});
    return draft.open({}, info);
}

Variant makeVariant(const Corpus &corpus, IndexKind kind, const settings::Settings &settings, jobs::Job &job,
                    const substring::DensityObserver &onDensity)
{
    Info info = corpus.info();
    info.settings = withGroup(info.settings, indexName(kind), settings);
    checkSpace(scratchFolder(corpus), estimateIndexingBytes(info, {kind}));
    Draft draft(corpus);
    Indexer indexer = draft.indexer(info, job, onDensity);
    indexer.reindex(corpus, {kind});
    return {draft.open(corpus.snapshot(), info), indexer.indexSeconds()};
}

} // namespace gramscope::corpus
