#include "ui/models/linemarks.h"

#include "engine/core/qstrings.h"
#include "engine/documents/collection.h"

#include <QCryptographicHash>
#include <QJsonArray>

#include <set>

namespace gramscope::ui {

LineKey LineKey::of(const corpus::Corpus &corpus, const Match &hit)
{
    const std::string_view text = corpus.documents().text(hit.document);
    const QByteArray known = QByteArray::number(qulonglong(text.size())) + ' '
                             + QByteArray::fromStdString(std::string(text.substr(0, 200)));
    return {toQString(corpus.documents().name(hit.document)),
            QString::fromLatin1(QCryptographicHash::hash(known, QCryptographicHash::Sha1).first(6).toHex()),
            number(hit.offset), hit.length};
}

QJsonArray marksToJson(const LineMarks &marks)
{
    QJsonArray json;
    for (const auto &[line, mark] : marks.asKeyValueRange())
        json.append(QJsonArray{line.document, line.digest, qint64(line.offset), qint64(line.length), mark});
    return json;
}

LineMarks marksFromJson(const QJsonArray &json)
{
    LineMarks marks;
    for (const QJsonValue entry : json) {
        if (const QString mark = entry[4].toString(); !mark.isEmpty())
            marks[{entry[0].toString(), entry[1].toString(), std::uint64_t(entry[2].toInteger()),
                   std::uint32_t(entry[3].toInteger())}] = mark;
    }
    return marks;
}

std::map<Match, QString> placeMarks(const LineMarks &marks, const corpus::Corpus &corpus,
                                    const jobs::Job &job)
{
    std::set<std::string, std::less<>> names;
    for (const auto &[line, mark] : marks.asKeyValueRange())
        names.insert(line.document.toStdString());
    std::map<Match, QString> placed;
    for (std::uint32_t id = 0; id < corpus.documents().count() && !names.empty(); ++id) {
        job.throwIfCancelled();
        if (!names.contains(corpus.documents().name(DocumentId(id))))
            continue;
        const LineKey start = LineKey::of(corpus, {DocumentId(id)});
        for (auto mark = marks.lowerBound(start); mark != marks.end() && mark.key().document == start.document
                                                  && mark.key().digest == start.digest;
             ++mark)
            placed[{DocumentId(id), mark.key().length, ByteOffset(mark.key().offset)}] = *mark;
    }
    return placed;
}

MarkCounts countMarks(const LineMarks &marks, const query::Hits &hits, jobs::Job &job)
{
    const std::map<Match, QString> placed = placeMarks(marks, *hits.corpus(), job);
    MarkCounts counts{.lost = std::uint64_t(marks.size())
                              - std::min<std::uint64_t>(std::uint64_t(marks.size()), placed.size())};
    std::optional<DocumentId> document;
    std::vector<Match> inDocument;
    for (const auto &[hit, mark] : placed) {
        if (hits.within() && !hits.within()->members(job).choice.contains(hit.document))
            continue;
        if (std::exchange(document, hit.document) != hit.document)
            inDocument = hits.inDocument(hit.document, job);
        if (std::binary_search(inDocument.begin(), inDocument.end(), hit))
            ++counts.ofHits[mark];
    }
    return counts;
}

} // namespace gramscope::ui
