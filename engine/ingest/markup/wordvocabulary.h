#pragma once

#include "engine/ingest/markup/vocabulary.h"

namespace gramscope::ingest {

/// The XML of DOCX, with its tracked changes accepted.
class WordVocabulary : public Vocabulary
{
public:
    /// Writes the document that a relationship names. All that came before it has been passed on.
    using Importer = std::function<void(const std::string &id)>;

    explicit WordVocabulary(Importer import);

    Role enter(const XmlElement &element, Flow &flow) override;
    void leave(std::string_view name, Flow &flow) override;
    bool admits(std::string_view name, std::string_view) override { return name == "t"; }

private:
    Importer m_import;
    std::vector<bool> m_runsOn; ///< For each open paragraph, whether the next one is the rest of it.
    bool m_runHoldsMark = false;
};

} // namespace gramscope::ingest
