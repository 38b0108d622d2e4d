#include "engine/ingest/base/options.h"

#include "engine/core/tr.h"
#include "engine/ingest/base/strings.h"

#include <fnmatch.h>

namespace gramscope::ingest {

namespace {

/// A pattern may match any run of the path's parts, so a folder's name stands for all that is in it.
bool matchesPath(const std::vector<std::string> &patterns, std::string_view path)
{
    for (const std::string &pattern : patterns) {
        for (std::string_view tail = path; !tail.empty(); takeUntil(tail, '/')) {
            constexpr int Flags = FNM_CASEFOLD | FNM_PATHNAME | FNM_LEADING_DIR;
            if (fnmatch(pattern.c_str(), std::string(tail).c_str(), Flags) == 0)
                return true;
        }
    }
    return false;
}

} // namespace

const std::string &Options::encodingOf(const std::string &name) const
{
    const auto found = fileEncodings.find(name);
    return found == fileEncodings.end() ? encoding : found->second;
}

std::optional<QString> Options::reasonToLeaveOut(std::string_view path) const
{
    for (std::string_view rest = path; !rest.empty();) {
        const std::string_view part = takeUntil(rest, '/');
        if ((part.starts_with('.') && !isOneOf(part, ". .."))
            || isOneOf(part, "__MACOSX Thumbs.db desktop.ini"))
            return Tr::tr("It is hidden, or belongs to the system.");
    }
    if (matchesPath(exclude, path))
        return Tr::tr("The patterns leave it out.");
    return std::nullopt;
}

bool Options::includes(std::string_view path) const
{
    return include.empty() || matchesPath(include, path);
}

} // namespace gramscope::ingest
