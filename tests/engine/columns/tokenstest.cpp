#include "engine/columns/tokenreader.h"
#include "engine/corpus/maintenance.h"
#include "engine/ngram/index.h"
#include "engine/platform/files.h"
#include "tests/support/corpusfixture.h"
#include "tests/support/property.h"
#include "tests/support/suite.h"
#include "tests/support/wordfixture.h"

using namespace Qt::StringLiterals;

namespace gramscope::test {

class TokensTest : public QObject
{
    Q_OBJECT

    using Files = std::vector<std::pair<std::string, std::string>>;

    static corpus::CorpusPtr build(const Folder &folder, const Files &files)
    {
        for (const auto &[name, content] : files)
            folder.write(u"input/"_s + QString::fromStdString(name), QByteArray::fromStdString(content));
        jobs::Job job;
        return corpus::build({folder.path("corpus"), {folder.path("input")}, settingsOf({"build.shard=1"})},
                             job)
            .corpus;
    }

    static std::string row(const std::string &id, const std::string &form, const std::string &lemma = "_")
    {
        return id + '\t' + form + '\t' + lemma + "\t_\t_\t_\t_\t_\t_\t_\n";
    }

    static std::string stateOf(const corpus::Corpus &corpus) { return tokensOf(corpus) + answersOf(corpus); }

private Q_SLOTS:
    void plainTextHasItsWordsAndMarks_data()
    {
        QTest::addColumn<QString>("text");
        QTest::addColumn<QString>("tokens");
        const auto row = [](const char *name, const char *text, const char *tokens) {
            QTest::newRow(name) << QString::fromUtf8(text) << QString::fromUtf8(tokens);
        };
        row("nothing but marks", " ... ", "¶. . .");
        row("sentences", "She went, and he goes. Go on!", "¶She went , and he goes . §Go on !");
        row("quotations", "\"Go.\" (\"No!\") Then", "¶\" Go . \" §( \" No ! \" ) §Then");
        row("German", "„Geh.“ Dann. „Nein“", "¶„ Geh . “ §Dann . §„ Nein “");
        row("French", "Va. « Non ! » Puis", "¶Va . §« Non ! » §Puis");
        row("Chinese", "学习。“学习”", "¶学习 。 §“ 学习 ”");
        row("paragraphs", "one\ntwo\n \n-- three\n\n* *\n\nfour", "¶one two ¶- - three ¶* * ¶four");
        row("emoji", "a 👍🏽 🇩🇪🇫🇷 👩\u200d🔬\u200b",
            "¶a 👍🏽 🇩🇪 🇫🇷 👩\u200d🔬");
        row("spellings", "don’t ’", "¶don't[don’t] ’");
    }

    void plainTextHasItsWordsAndMarks()
    {
        QFETCH(QString, text);
        const CorpusFixture fixture({text.toStdString()}, {}, {IndexKind::Lexicon});
        QTEST(QString::fromStdString(tokensOf(*fixture.corpus)), "tokens");
    }

    void theTokensOfPlainTextAreAllOfItButSpace()
    {
        QVERIFY(holds(15, [] {
            std::vector<std::string> texts(std::size_t(any::integer(1, 3)));
            for (std::string &text : texts)
                text = 'x' + any::text({"a", "B", " ", " ", ". ", "\n", "学", "。", "(", "—"}, 3000);
            const CorpusFixture fixture(texts, {"build.shard=1"}, {IndexKind::Lexicon});
            const columns::Tokens &tokens = fixture.corpus->tokens();
            const columns::Attribute &word = tokens.attributes().at(0);
            std::map<std::uint32_t, std::uint64_t> counts;
            for (std::uint32_t id = 0; id < texts.size(); ++id) {
                std::string joined;
                for (auto token = tokens.start(DocumentId(id)); token < tokens.start(DocumentId(id + 1));
                     ++token) {
                    const Match place = columns::TokenReader(tokens).locate(DocumentId(id), token);
                    requireEqual(word.text(word.valueAt(token)),
                                 texts[id].substr(number(place.offset), place.length), "text");
                    joined += word.text(word.valueAt(token));
                    ++counts[word.valueAt(token)];
                }
                std::erase_if(texts[id], [](char byte) { return byte == ' ' || byte == '\n'; });
                requireEqual(joined, texts[id], "all tokens");
            }
            requireEqual(word.valueCount(), counts.size(), "values");
            for (const auto &[value, count] : counts)
                requireEqual(word.count(value), count, "count");
            requireEqual(fixture.corpus->info().tokens, tokens.count(), "tokens");
            requireEqual(fixture.corpus->info().sentences, tokens.sentences().rank(tokens.count()),
                         "sentences");
        }));
    }

    void statedTokensAndSentencesAreNotGuessedAgain()
    {
        const Folder folder;
        const corpus::CorpusPtr corpus =
            build(folder, {{"a.conllu", row("1-2", "don't") + row("1", "do", "do") + row("2", "n't", "not")
                                            + row("3", "!") + row("4", "Go", "go") + '\n' + row("1-2", "du")
                                            + row("1", "de", "de") + row("2", "le", "le")
                                            + row("3", "New York") + "\n# newpar\n" + row("1", "b")}});
        QCOMPARE(tokensOf(*corpus), "¶do/do n't/not !/ Go/go §de/de[du] le/le[du] New York/ ¶b/");
        QCOMPARE(corpus->info().attributes, (QStringList{u"word"_s, u"lemma"_s}));
        QCOMPARE(corpus->info().words, 6);
        QCOMPARE(corpus->ngram().search({"don't go"}).total, 1);
        QCOMPARE(corpus->ngram().search({"go du"}).total, 0);
    }

    void plainDocumentsBesideAnnotatedOnesHaveOnlyWords()
    {
        const Folder folder;
        const corpus::CorpusPtr corpus = build(
            folder, {{"a.txt", "Owls hoot. No"}, {"b.conllu", row("1", "owls", "owl")}, {"c.txt", "!"}});
        QCOMPARE(tokensOf(*corpus), "¶Owls/ hoot/ ./ §No/\n¶owls/owl\n¶!/");
    }

    void aValuePastItsLimitIsNoted()
    {
        const Folder folder;
        const corpus::CorpusPtr corpus =
            build(folder, {{"a.conllu", row("1", "owl", std::string(5000, 'o'))}});
        QCOMPARE(tokensOf(*corpus), "¶owl/" + std::string(4096, 'o'));
        QCOMPARE(corpus->report().at(0).kind, ingest::Note::Kind::Doubtful);
    }

    void annotationOutlastsEveryChange()
    {
        const std::pair<std::string, std::string> first{"a.conllu", animalTreebank(40, 1)};
        const std::pair<std::string, std::string> plain{"b.txt", animalTales(1, 100, 2).front()};
        const std::pair<std::string, std::string> last{"c.conllu", animalTreebank(40, 3)};
        const auto expected = [](const Files &files) {
            const Folder folder;
            return stateOf(*build(folder, files));
        };
        const Folder folder;
        jobs::Job job;
        const QString path = build(folder, {first, plain})->path();

        corpus::CorpusPtr corpus =
            corpus::addDocuments(path, {folder.write("c.conllu", last.second.data())}, job).corpus;
        QCOMPARE(stateOf(*corpus), expected({first, plain, last}));

        corpus = corpus::removeDocuments(*corpus, {DocumentId(0), DocumentId(1)}, job);
        QCOMPARE(stateOf(*corpus), expected({plain, last}));

        QVERIFY(QDir(path).remove(platform::folderEntries(path).filter(u"-columns-structure"_s).first()));
        corpus = corpus::repair(path, job);
        QCOMPARE(stateOf(*corpus), expected({plain, last}));

        corpus = corpus::removeDocuments(*corpus, {DocumentId(1), DocumentId(2)}, job);
        QCOMPARE(stateOf(*corpus), expected({plain}));
        QVERIFY(platform::folderEntries(path).filter(u"-annotation-"_s).isEmpty());
    }
};

GRAMSCOPE_TEST(TokensTest)

} // namespace gramscope::test

#include "tokenstest.moc"
