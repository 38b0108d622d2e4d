#pragma once

#include "engine/ingest/base/format.h"

#include <bitset>
#include <map>
#include <string>
#include <vector>

namespace gramscope::ingest {

/// The settings of the group "input". What is empty is to be detected.
struct Options
{
    enum class Unit { File, Paragraph, Line };
    /// Stands in `columns` for one that is not kept.
    static constexpr std::string_view UnusedColumn = "-";

    const std::string &encodingOf(const std::string &name) const;
    /// Why a file or folder is not even opened: it is hidden or excluded.
    std::optional<QString> reasonToLeaveOut(std::string_view path) const;
    bool includes(std::string_view path) const;

    std::optional<Format> format;
    std::string encoding;
    std::map<std::string, std::string> fileEncodings;
    Unit document = Unit::File;
    std::string textField;
    std::string nameField;
    std::optional<bool> header;
    std::vector<std::string> columns; ///< Of vertical text.
    std::vector<std::string> include;
    std::vector<std::string> exclude;
    bool stripGutenberg = true;
    bool multiwordParts = false;
    std::bitset<6> orders; ///< By number of words.
    std::uint64_t firstYear = 0;
    std::uint64_t lastYear = 0;
    bool keepTagged = false;
    std::uint64_t expansion = 0;
};

} // namespace gramscope::ingest
