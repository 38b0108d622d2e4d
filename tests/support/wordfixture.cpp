#include "tests/support/wordfixture.h"

#include "engine/documents/writer.h"

#include <QDir>

#include <random>

namespace gramscope::test {

namespace {

documents::Collection storeTexts(const std::vector<std::string> &texts, const settings::Settings &settings)
{
    store::Output output = temporaryOutput();
    documents::Writer writer(output, std::uint64_t(settings.integer("build.shard")) << 10);
    for (std::size_t i = 0; i < texts.size(); ++i)
        writer.add(std::to_string(i), texts[i]);
    writer.finish();
    return documents::Collection(output.files());
}

} // namespace

settings::Settings settingsOf(const std::vector<std::string> &assignments)
{
    settings::Settings settings;
    for (const std::string &assignment : assignments)
        settings.assign(QString::fromStdString(assignment));
    return settings;
}

WordFixture::WordFixture(const std::vector<std::string> &texts, settings::Settings chosen)
    : settings(std::move(chosen))
    , tokenizer(text::WordRules::from(settings))
    , documents(storeTexts(texts, settings))
    , vocabularyOutput(temporaryOutput())
    , columnsOutput(temporaryOutput())
    , built(columns::build({.documents = documents,
                            .tokenizer = tokenizer,
                            .vocabulary = vocabularyOutput,
                            .columns = columnsOutput,
                            .withPassages = true},
                           job))
    , vocabulary(vocabularyOutput.files())
    , wordMap(vocabularyOutput.files())
    , stored(columnsOutput.files(), documents, vocabulary)
    , unpacked(columnsOutput.scratch())
{
    stored.unpackInto(unpacked, job);
    runningWords = unpacked.map<vocabulary::RunningWord>();
}

vocabulary::BuildInput WordFixture::input(std::uint64_t memoryBytes) const
{
    return {settings, memoryBytes, vocabulary, documents, wordMap, runningWords};
}

std::vector<std::vector<std::string>> WordFixture::words() const
{
    std::vector<std::vector<std::string>> all;
    for (std::uint32_t document = 0; document < documents.count(); ++document) {
        const std::vector<std::string_view> found = tokenizer.words(documents.text(DocumentId(document)));
        all.emplace_back(found.begin(), found.end());
    }
    return all;
}

store::Output temporaryOutput()
{
    return store::Output(QDir::tempPath());
}

store::FileSet tampered(const store::FileSet &files, std::uint64_t seed)
{
    std::mt19937_64 random(seed);
    store::Output output = temporaryOutput();
    for (const auto &[name, file] : files.files()) {
        store::FileWriter writer = output.create(name);
        const std::span<const store::SectionEntry> sections = file->sections();
        const std::size_t chosen = sections.empty() ? 0 : random() % sections.size();
        for (std::size_t i = 0; i < sections.size(); ++i) {
            std::string bytes(asText(file->bytes(store::sectionName(sections[i]))));
            for (auto changes = 1 + random() % 8; i == chosen && !bytes.empty() && changes > 0; --changes)
                bytes[random() % bytes.size()] = char(random() % 4 == 0 ? 0xff : random());
            writer.writeSection(store::sectionName(sections[i]), bytes);
        }
        writer.finish();
    }
    return output.files();
}

} // namespace gramscope::test
