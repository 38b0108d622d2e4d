#include "engine/ingest/markup/roles.h"

#include "engine/ingest/base/patterns.h"
#include "engine/ingest/base/strings.h"

namespace gramscope::ingest {

RoleTable::RoleTable(std::initializer_list<Row> rows, Role otherwise)
    : m_otherwise(otherwise)
{
    for (auto [role, names] : rows) {
        while (!names.empty())
            m_roles.emplace(takeUntil(names, ' '), role);
    }
}

Role RoleTable::operator[](std::string_view name) const
{
    const auto found = m_roles.find(name);
    return found == m_roles.end() ? m_otherwise : found->second;
}

Role mathRole(std::string_view name)
{
    static const RoleTable roles({{Role::Phrase, "mi mn mo ms mtext ci cn csymbol"},
                                  {Role::Space, "mfrac mspace mtd"},
                                  {Role::Hidden, "annotation annotation-xml mphantom"}},
                                 Role::Inline);
    return roles[name];
}

bool isNoteMark(std::string_view text)
{
    static const std::string one =
        R"((?:\p{Nd}{1,4}(?:[.:]\p{Nd}{1,3})?[a-z]?|\p{No}+|[a-zA-Z]|[ivxl]+|[*†‡§¶※↩↑^]+\x{fe0e}?))";
    static const RE2 mark(R"([\s\pZ\p{Ps}]*(?:(?i:p|pg|page|n|nb|fn|note|注)[.\s\pZ]*)?)" + one
                          + R"((?:[,\p{Pd}][\s\pZ]?)" + one + R"()*[\s\pZ\p{Pe}.]*)");
    return text.size() <= LongestNoteMark && matchesWhole(text, mark);
}

} // namespace gramscope::ingest
