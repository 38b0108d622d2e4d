#pragma once

#include <cstdint>
#include <functional>
#include <initializer_list>
#include <sstream>
#include <string>
#include <vector>

namespace gramscope::test {

/// Random choices within a property. RapidCheck makes them, and shrinks them when the property fails.
namespace any {

/// From `low` to `high`, both included.
std::int64_t integer(std::int64_t low, std::int64_t high);

inline bool flag()
{
    return integer(0, 1) == 1;
}

template<typename T>
T of(const std::vector<T> &choices)
{
    return choices[std::size_t(integer(0, std::int64_t(choices.size()) - 1))];
}

/// Up to `most` of the pieces, end to end.
std::string text(const std::vector<std::string> &pieces, std::size_t most);

} // namespace any

/// Runs a property on `runs` seeded cases, and prints the smallest that fails. It fails by throwing.
/// The variable GRAMSCOPE_TEST_SEED picks other cases.
[[nodiscard]] bool holds(int runs, const std::function<void()> &property);

/// Fails a property unless the condition holds.
void require(bool condition, const std::string &what);

template<typename A, typename B>
void requireEqual(const A &actual, const B &expected, const std::string &what)
{
    if (actual == expected)
        return;
    std::ostringstream message;
    message << what;
    if constexpr (requires { message << actual << expected; })
        message << ": got " << actual << ", expected " << expected;
    require(false, message.str());
}

} // namespace gramscope::test
