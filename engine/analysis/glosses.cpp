#include "engine/analysis/glosses.h"

#include "engine/columns/tokenreader.h"

namespace gramscope::analysis {

std::array<std::vector<Gloss>, 3> glossesOf(const corpus::Corpus &corpus, const Match &hit, int context,
                                            std::string_view attribute)
{
    const columns::Attribute &values = corpus.tokens().attribute(attribute);
    columns::TokenReader reader(corpus.tokens());
    const substring::Row row = quote(corpus, hit, context);
    std::array<std::vector<Gloss>, 3> glosses;
    std::uint64_t begin = number(hit.offset) - row.before.size();
    for (std::size_t side = 0; const std::string_view text : {row.before, row.match, row.after}) {
        std::vector<Gloss> &own = glosses[side++];
        const columns::Positions touched =
            reader.touching({hit.document, std::uint32_t(text.size()), ByteOffset(begin)});
        std::size_t done = 0;
        for (std::uint64_t token = touched.begin; token < touched.end && !text.empty(); ++token) {
            const Match place = reader.locate(hit.document, token);
            const std::size_t first = std::clamp(number(place.offset), begin, begin + text.size()) - begin;
            const std::size_t last = std::clamp(number(place.end()), begin, begin + text.size()) - begin;
            const QString value = onOneLine(values.text(values.valueAt(token)));
            if (first < done) {
                own.back().value += u'+' + value;
                continue;
            }
            const qsizetype start = (own.empty() ? 0 : own.back().start + own.back().length)
                                    + onOneLine(text.substr(done, first - done)).size();
            own.push_back({start, onOneLine(text.substr(first, last - first)).size(), value});
            done = last;
        }
        begin += text.size();
    }
    return glosses;
}

std::vector<Fields> annotationAt(const corpus::Corpus &corpus, DocumentId document, ByteOffset offset)
{
    std::vector<Fields> tokens;
    const columns::Positions touched = columns::TokenReader(corpus.tokens()).touching({document, 1, offset});
    for (std::uint64_t token = touched.begin; token < touched.end; ++token) {
        Fields &own = tokens.emplace_back();
        for (const columns::Attribute &attribute : corpus.tokens().attributes()) {
            if (const std::string_view value = attribute.text(attribute.valueAt(token)); !value.empty())
                own.push_back({attribute.name(), std::string(value)});
        }
    }
    return tokens;
}

} // namespace gramscope::analysis
