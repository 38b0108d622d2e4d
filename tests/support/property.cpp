#include "tests/support/property.h"

#include <QtGlobal>

#include <rapidcheck.h>

#include <iostream>

namespace gramscope::test {

std::int64_t any::integer(std::int64_t low, std::int64_t high)
{
    return *rc::gen::resize(rc::kNominalSize, rc::gen::inRange(low, high + 1));
}

std::string any::text(const std::vector<std::string> &pieces, std::size_t most)
{
    const auto piece = rc::gen::resize(rc::kNominalSize, rc::gen::elementOf(pieces));
    std::string joined;
    for (const std::string &chosen :
         *rc::gen::resize(int(most), rc::gen::container<std::vector<std::string>>(piece)))
        joined += chosen;
    return joined;
}

bool holds(int runs, const std::function<void()> &property)
{
    rc::detail::TestParams parameters;
    parameters.seed = std::uint64_t(qEnvironmentVariableIntValue("GRAMSCOPE_TEST_SEED")) + 1;
#ifdef __SANITIZE_ADDRESS__
    // A case takes ten times as long there, and the plain build runs all of them.
    runs = std::max(runs / 2, std::min(runs, 10));
#endif
    parameters.maxSuccess = runs;
    const rc::detail::TestResult result =
        rc::detail::checkTestable([&] { property(); }, rc::detail::TestMetadata(), parameters);
    const bool passed = result.is<rc::detail::SuccessResult>();
    if (!passed) {
        rc::detail::printResultMessage(result, std::cerr);
        std::cerr << '\n';
    }
    return passed;
}

void require(bool condition, const std::string &what)
{
    if (!condition)
        throw std::logic_error(what);
}

} // namespace gramscope::test
