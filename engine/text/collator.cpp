#include "engine/text/collator.h"

#include <unicode/ucol.h>

#include <stdexcept>

namespace gramscope::text {

Collator::Collator(Rules rules)
    : m_collator(nullptr, ucol_close)
{
    UErrorCode status = U_ZERO_ERROR;
    m_collator.reset(ucol_open("", &status));
    ucol_setAttribute(m_collator.get(), UCOL_STRENGTH,
                      rules == Rules::LettersAlone ? UCOL_PRIMARY : UCOL_TERTIARY, &status);
    ucol_setAttribute(m_collator.get(), UCOL_NUMERIC_COLLATION,
                      rules == Rules::NumbersByValue ? UCOL_ON : UCOL_OFF, &status);
    if (U_FAILURE(status))
        throw std::runtime_error(u_errorName(status));
}

std::strong_ordering Collator::compare(std::string_view a, std::string_view b) const
{
    UErrorCode status = U_ZERO_ERROR;
    const int order = ucol_strcollUTF8(m_collator.get(), a.data(), std::int32_t(a.size()), b.data(),
                                       std::int32_t(b.size()), &status);
    return std::compare_three_way()(order, 0);
}

void Collator::appendKey(QStringView text, std::string &keys) const
{
    const std::size_t start = keys.size();
    for (std::size_t room = 0, size = 2 * std::size_t(text.size()) + 16; size > room;) {
        keys.resize(start + (room = size));
        size =
            std::size_t(ucol_getSortKey(m_collator.get(), text.utf16(), std::int32_t(text.size()),
                                        reinterpret_cast<std::uint8_t *>(&keys[start]), std::int32_t(room)));
        keys.resize(start + size);
    }
}

} // namespace gramscope::text
