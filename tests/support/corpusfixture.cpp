#include "tests/support/corpusfixture.h"

#include "engine/columns/tokenreader.h"
#include "engine/columns/tokens.h"
#include "engine/corpus/update.h"
#include "engine/lexicon/index.h"
#include "engine/ngram/index.h"
#include "engine/phrase/index.h"
#include "engine/substring/index.h"
#include "tests/support/wordfixture.h"

#include <QDir>

#include <random>
#include <sstream>

namespace gramscope::test {

CorpusFixture::CorpusFixture(const std::vector<std::string> &texts, const std::vector<std::string> &settings,
                             const IndexKinds &indexes)
    : corpus(corpus::build({path, {writeInput(texts)}, settingsOf(settings), indexes}, job).corpus)
{
}

QString CorpusFixture::writeInput(const std::vector<std::string> &texts)
{
    const QString input = QStringLiteral("input%1").arg(filesWritten);
    for (const std::string &text : texts)
        folder.write(input + QStringLiteral("/%1.txt").arg(filesWritten++, 2, 10, QLatin1Char('0')),
                     QByteArray::fromStdString(text));
    return folder.path(input);
}

std::vector<std::string> animalTales(std::size_t documents, std::size_t wordsEach, std::uint64_t seed)
{
    const std::vector<std::string> words{"the",  "the", "the", "a",   "of",   "and",   "owl",  "Owl",
                                         "owls", "cat", "fox", "red", "sees", "hears", "café", "wood."};
    std::mt19937_64 random(seed);
    std::vector<std::string> texts(documents);
    for (std::string &text : texts) {
        for (std::size_t i = 0; i < wordsEach; ++i)
            text += words[random() % words.size()] + (random() % 12 == 0 ? '\n' : ' ');
    }
    return texts;
}

std::string answersOf(const corpus::Corpus &corpus)
{
    std::ostringstream out;
    out << corpus.info().documents << ' ' << corpus.info().words << ' ' << corpus.info().distinctWords
        << '\n';
    const auto write = [&](const auto &answer, auto writeRow) {
        out << answer.total << ':';
        for (const auto &row : answer.rows) {
            writeRow(row);
            out << ',';
        }
        out << '\n';
    };
    for (const char *text : {"owl s", "é", "the red fox"})
        write(corpus.substring().search({text}, {0, 200}),
              [&](const substring::Row &row) { out << row.document << ' ' << number(row.place.offset); });
    for (const char *pattern : {"*", "*ow*"})
        write(corpus.lexicon().search({pattern}),
              [&](const lexicon::Row &row) { out << row.word << ' ' << row.count << ' ' << row.documents; });
    for (const char *pattern : {"the *", "* owl * the *", "ow* _ cat", "_ * * _"}) {
        write(corpus.ngram().search({pattern}), [&](const ngram::Row &row) {
            for (const std::string_view word : std::span(row.words).first(row.length))
                out << word << ' ';
            out << row.count;
        });
    }
    for (const phrase::Query &query :
         {phrase::Query{"\"the owl\""}, {"+fox -\"red cat sees\" café"}, {"The Owl", true}})
        write(corpus.phrase().search(query),
              [&](const phrase::Row &row) { out << row.name << ' ' << row.score; });
    return out.str();
}

std::string animalTreebank(std::size_t sentencesEach, std::uint64_t seed)
{
    const std::vector<std::string> rows{"The\tthe\tDET",    "owls\towl\tNOUN", "owl\towl\tNOUN",
                                        "see\tsee\tVERB",   "red\tred\tADJ",   "fox\tfox\tNOUN",
                                        "café\tcafé\tNOUN", ",\t,\tPUNCT"};
    const std::string rest = "\t_\t_\t_\t_\t_\t_\n";
    std::mt19937_64 random(seed);
    std::string text;
    for (const char *name : {"first", "second"}) {
        text.append("# newdoc id = ").append(name).append(std::to_string(seed)) += '\n';
        for (const char *row : {"1-2\tdu\t_\t_", "1\tde\tde\tADP", "2\tle\tle\tDET"})
            text.append(row).append(rest);
        text += '\n';
        for (std::size_t sentence = 0; sentence < sentencesEach; ++sentence, text += '\n') {
            for (std::uint64_t id = 1, length = 1 + random() % 9; id <= length; ++id)
                text += std::to_string(id) + '\t' + rows[random() % rows.size()] + rest;
        }
    }
    return text;
}

std::string tokensOf(const corpus::Corpus &corpus)
{
    const columns::Tokens &tokens = corpus.tokens();
    std::string out;
    for (std::uint32_t id = 0; id < corpus.documents().count(); ++id) {
        const auto document = DocumentId(id);
        out += id > 0 ? "\n" : "";
        for (std::uint64_t token = tokens.start(document); token < tokens.start(DocumentId(id + 1));
             ++token) {
            out += token > tokens.start(document) ? " " : "";
            out += tokens.paragraphs()[token] ? "¶" : tokens.sentences()[token] ? "§" : "";
            for (const columns::Attribute &attribute : tokens.attributes())
                out.append(attribute.name() == "word" ? "" : "/")
                    .append(attribute.text(attribute.valueAt(token)));
            const Match place = columns::TokenReader(tokens).locate(document, token);
            const std::string_view text =
                corpus.documents().text(document).substr(number(place.offset), place.length);
            if (const columns::Attribute &word = tokens.attributes().front();
                text != word.text(word.valueAt(token)))
                out.append("[").append(text).append("]");
        }
    }
    return out;
}

QString storedInFormat1(const char *name)
{
    return QStringLiteral(GRAMSCOPE_FORMAT_1 "/") + QLatin1StringView(name);
}

QString copyOfFormat1(const Folder &folder, const char *name)
{
    for (const QFileInfo &file : QDir(storedInFormat1(name)).entryInfoList(QDir::Files))
        folder.write(QStringLiteral("old.gramscope/") + file.fileName(), readFile(file.filePath()));
    return folder.path("old.gramscope");
}

void pretendOtherCutting(const QString &path)
{
    corpus::Update update(path);
    update.info().settings.set("text.tokenizer", QStringLiteral("whitespace"));
    update.info().edition.icu = "1.0";
    update.commit();
}

} // namespace gramscope::test
