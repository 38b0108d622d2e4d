#include "tests/engine/lexicon/fixture.h"
#include "tests/support/suite.h"

namespace gramscope::test {

class PatternTest : public QObject
{
    Q_OBJECT

    static std::string repeated(const std::string &piece, int count)
    {
        return QByteArray::fromStdString(piece).repeated(count).toStdString();
    }

private Q_SLOTS:
    void saysWhereAPatternIsMalformed()
    {
        const LexiconFixture corpus("word");
        const std::vector<std::pair<std::string, std::size_t>> faults{{"", 0},
                                                                      {"éé[ab", 2},
                                                                      {"a{b,c", 1},
                                                                      {"ab\\", 2},
                                                                      {"a[z-a]", 2},
                                                                      {"a[]", 1},
                                                                      {"ab}", 2},
                                                                      {"/usr", 0},
                                                                      {"//", 0},
                                                                      {"/é[ab/", 2},
                                                                      {"/a**/", 2},
                                                                      {"/(a)\\1/", 4},
                                                                      {repeated("{", 1000), 32}};
        for (const auto &fault : faults) {
            const std::optional<Error> error = errorOf([&] { corpus.index.search({fault.first}); });
            QVERIFY2(error && error->kind() == Error::Kind::Query, fault.first.c_str());
            QCOMPARE(error->position().value(), fault.second);
        }
    }

    void escapedTextMatchesOnlyItself()
    {
        const LexiconFixture corpus("/a/ a*b a?b axb [x] {a,b} \\ / a-b");
        for (const char *word : {"/a/", "a*b", "a?b", "[x]", "{a,b}", "\\", "/"})
            QCOMPARE(corpus.rows({lexicon::escapePattern(word)}), word);
        QCOMPARE(corpus.rows({"/"}), "/");
        QCOMPARE(corpus.rows({"a[x-]b"}), "a-b axb");
    }

    void patternsThatMakeOthersBacktrackEnd()
    {
        const std::string word = repeated("a", 60);
        const LexiconFixture corpus(word);
        QCOMPARE(corpus.rows({repeated("*a", 30) + "*b*"}), "");
        QCOMPARE(corpus.rows({repeated("{a,aa,*}", 200) + "b"}), "");
        QCOMPARE(corpus.rows({repeated("[a-z]", 60)}), word);
        QCOMPARE(corpus.rows({"/(a*)*b/"}), "");
        QCOMPARE(corpus.rows({'/' + repeated("(", 100) + "a+" + repeated(")", 100) + '/'}), word);
    }

    void stopsWhenAsked()
    {
        const LexiconFixture corpus("word");
        const std::stop_source source;
        source.request_stop();
        QVERIFY(failsAs(Error::Kind::Cancelled, [&] { corpus.index.search({"*"}, {}, source.get_token()); }));
    }
};

GRAMSCOPE_TEST(PatternTest)

} // namespace gramscope::test

#include "patterntest.moc"
