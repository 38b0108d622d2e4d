#pragma once

#include <QStringView>

#include <compare>
#include <memory>
#include <string>

struct UCollator;

namespace gramscope::text {

/// Unicode's default order of texts. For any number of threads.
class Collator
{
public:
    enum class Rules {
        Full,
        LettersAlone, ///< Accents and case do not count.
        NumbersByValue,
    };

    explicit Collator(Rules rules);

    std::strong_ordering compare(std::string_view a, std::string_view b) const;

    /// Appends bytes whose order is that of the texts.
    void appendKey(QStringView text, std::string &keys) const;

private:
    std::unique_ptr<UCollator, void (*)(UCollator *)> m_collator;
};

} // namespace gramscope::text
