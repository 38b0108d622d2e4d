#include "engine/analysis/collocates.h"
#include "engine/analysis/concordance.h"
#include "engine/analysis/frequency.h"
#include "engine/analysis/glosses.h"
#include "engine/analysis/keywords.h"
#include "engine/corpus/maintenance.h"
#include "engine/corpus/variant.h"
#include "engine/lexicon/answer.h"
#include "tests/engine/cql/randomquery.h"
#include "tests/support/corpusfixture.h"
#include "tests/support/suite.h"
#include "tests/support/wordfixture.h"

#include <QDir>

namespace gramscope::test {

using namespace Qt::StringLiterals;

/// Lists, analyses and lemmas from a list, held against counting the tokens.
class AttributesTest : public QObject
{
    Q_OBJECT

    using Counts = std::map<std::string, std::uint64_t>;

    const RandomTreebank m_treebank{4000, 7};
    Folder m_folder;
    jobs::Job m_job;
    const corpus::CorpusPtr m_corpus =
        corpus::build({m_folder.path("corpus"),
                       {m_folder.write("a.vrt", QByteArray::fromStdString(m_treebank.asVerticalText()))},
                       settingsOf({"input.columns=word,lemma,tag"})},
                      m_job)
            .corpus;
    const query::SubcorpusPtr m_women = query::Subcorpus::of(m_corpus, u"gender=F"_s);

    static std::uint64_t totalOf(const corpus::Corpus &corpus, const char *query)
    {
        return query::Query{kinds::Cql, query}.answer(corpus)->total();
    }

private Q_SLOTS:
    void theListOfWordsCanBeOfLemmas()
    {
        Counts expected;
        std::uint64_t hits = 0;
        for (const RandomTreebank::Token &token : m_treebank.tokens) {
            if (token.document % 2 == 0 && token.values[1].ends_with('a'))
                hits += ++expected[token.values[1]] > 0;
        }
        const query::Query query{.kind = kinds::Lexicon, .text = "*a", .within = m_women, .of = "lemma"};
        Counts listed;
        for (const lexicon::Row &row :
             query::unwrap<lexicon::Answer>(query.answer(*m_corpus, {0, Page::All})).rows)
            listed[std::string(row.word)] = row.count;
        QCOMPARE(listed, expected);
        QCOMPARE(query.hits(m_corpus)->first(1, m_job).total, hits);
        QCOMPARE(kinds::Lexicon->hitsOfRow(m_corpus, query, {"ba"})->first(1, m_job).total, expected["ba"]);
        QVERIFY(errorOf([&] { m_corpus->of("tense"); })->message().contains(u"word, lemma, tag"));
    }

    void collocatesAndHitsAreCountedByAnyAttribute()
    {
        const auto &tokens = m_treebank.tokens;
        Counts following;
        for (std::size_t at = 0; at + 1 < tokens.size(); ++at) {
            if (tokens[at].values[1] == "ca" && tokens[at + 1].starts < 3)
                ++following[tokens[at + 1].values[2]];
        }
        const query::HitsPtr node = hitsOf(m_corpus, {kinds::Cql, R"([lemma="ca"])"});
        Counts collocates;
        for (const analysis::Collocate &row :
             analysis::findCollocates(*node, {.left = 0, .right = 1, .of = "pos"}, {}, m_job).rows)
            collocates[std::string(row.word)] = row.count;
        QCOMPARE(collocates, following);

        Counts byTags;
        for (const auto &row : analysis::findFrequency(*hitsOf(m_corpus, {kinds::Cql, R"([lemma="ca"] [])"}),
                                                       {u"match.tag"_s}, m_job)
                                   .rows)
            byTags[row.value.substr(2)] += row.hits;
        QCOMPARE(byTags, following);
        QCOMPARE(analysis::Concordance(*node, {.near = {"V", 0, 1, false, "tag"}}, m_job).size(),
                 following["V"]);
    }

    void keywordsCanBeOfTags()
    {
        std::map<std::string, analysis::Comparison::Pair> counts;
        for (const RandomTreebank::Token &token : m_treebank.tokens)
            ++counts[token.values[2]][std::size_t(token.document % 2)];
        const analysis::Keywords found =
            analysis::findKeywords({m_corpus, m_women}, {}, {.of = "tag"}, {}, m_job);
        QCOMPARE(found.runningWords[0] + found.runningWords[1], m_treebank.tokens.size());
        QVERIFY(!found.rows.empty());
        for (const analysis::Keyword &row : found.rows)
            QCOMPARE(row.counts, counts.at(row.joined()));
    }

    void aConcordanceSortsOnAnAttributeAndShowsIt()
    {
        const analysis::Concordance lines(*hitsOf(m_corpus, {kinds::Cql, R"([lemma="da"])"}),
                                          {.keys = analysis::parseSortKeys(u"match.tag,R1.tag,R1"_s)}, m_job);
        QStringList tags;
        for (const Match &hit : lines.hits()) {
            const auto [before, match, after] = analysis::glossesOf(*m_corpus, hit, 20, "tag");
            tags << match.at(0).value + (after.empty() ? QString() : after.front().value);
        }
        QVERIFY(tags.front() != tags.back() && std::ranges::is_sorted(tags));
    }

    void thePartsOfAContractionAreCountedApart()
    {
        QByteArray text;
        for (int sentence = 0; sentence < 70; ++sentence)
            text += "1\tvin\tvin\tNOUN\t_\t_\t0\troot\t_\t_\n2-3\tdu\t_\t_\t_\t_\t_\t_\t_\t_"
                    "\n2\tde\tde\tADP\t_\t_\t1\tcase\t_\t_\n3\tle\tle\tDET\t_\t_\t1\tdet\t_\t_\n\n";
        const corpus::CorpusPtr french =
            corpus::build({m_folder.path("french"), {m_folder.write("a.conllu", text)}}, m_job).corpus;
        const auto byLemma = [&](const query::Query &query) {
            const auto rows = analysis::findFrequency(*query.hits(french), {u"match.lemma"_s}, m_job).rows;
            return std::pair(rows.at(0).value, rows.at(0).hits);
        };
        QCOMPARE(byLemma({kinds::Cql, R"([upos="DET"])"}), std::pair(std::string("le"), std::uint64_t(70)));
        QCOMPARE(byLemma({kinds::Substring, "d"}), std::pair(std::string("de le"), std::uint64_t(70)));
        QCOMPARE(analysis::annotationAt(*french, {}, ByteOffset(4)).size(), 2U);
    }

    void aListGivesLemmasToPlainText()
    {
        CorpusFixture plain({"She went home, and he goes. Go! I saw leaves."},
                            {"input.lemmas=; a comment\ngo -> goes, went\nsee\tsaw\nsaw -> saws\nleaf -> "
                             "leaves\nleave\t->\tleft\tleaves"});
        QCOMPARE(totalOf(*plain.corpus, R"([lemma="go"])"), 3U);
        QCOMPARE(totalOf(*plain.corpus, R"([lemma="i"] [lemma="see"] [lemma="leaf"] [lemma="\."])"), 1U);
        QVERIFY(plain.corpus->has(IndexKind::Cql));
        QVERIFY(plain.corpus->report().at(0).reason.contains(u"leaves"));
        QCOMPARE(totalOf(*corpus::addDocuments(plain.path, {plain.writeInput({"Went."})}, plain.job).corpus,
                         R"([lemma="go"])"),
                 4U);

        // Nothing is lost with its columns, since the corpus keeps the list.
        const QDir folder(plain.path);
        writeFile(folder.filePath(folder.entryList({u"*attribute-1.*"_s}).at(0)), "damaged");
        QCOMPARE(totalOf(*corpus::repair(plain.path, plain.job), R"([lemma="go"])"), 4U);

        QVERIFY(errorOf([] { CorpusFixture({"a"}, {"input.lemmas=go goes went"}); })
                    ->message()
                    .contains(u"go goes went"));
    }

    void aSampleKeepsItsAnnotationForTuning()
    {
        const corpus::CorpusPtr sample =
            corpus::makeSample(*m_corpus, m_corpus->info().textBytes / 4, m_job, true);
        QVERIFY(sample->info().tokens < m_corpus->info().tokens / 2);
        QCOMPARE(
            totalOf(*corpus::makeVariant(*sample, IndexKind::Cql, {}, m_job).corpus, R"([tag="[NVAD]"])"),
            sample->info().tokens);
    }
};

GRAMSCOPE_TEST(AttributesTest)

} // namespace gramscope::test

#include "attributestest.moc"
