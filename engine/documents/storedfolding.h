#pragma once

#include "engine/store/filewriter.h"
#include "engine/store/mappedfile.h"
#include "engine/text/folding.h"

/// A file that holds folded text says how it was folded. One of format 1 says nothing.
namespace gramscope::documents {

inline constexpr std::string_view FoldingSection = "folding";

inline void writeFolding(store::FileWriter &file, text::Folding folding)
{
    if (folding != text::Folding::Unicode)
        file.writeValue(FoldingSection, folding);
}

inline text::Folding foldingOf(const store::MappedFile &file)
{
    const auto folding =
        file.has(FoldingSection) ? file.value<text::Folding>(FoldingSection) : text::Folding::Unicode;
    expectIntact(folding <= text::Folding::Turkic);
    return folding;
}

} // namespace gramscope::documents
