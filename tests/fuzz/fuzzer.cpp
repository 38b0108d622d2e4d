#include "tests/fuzz/targets.h"

#include <QByteArray>

#include <cstdint>

/// GRAMSCOPE_FUZZ names the target.
extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t *bytes, std::size_t size)
{
    static const auto target = gramscope::test::fuzzTargets().at(qgetenv("GRAMSCOPE_FUZZ").toStdString());
    target({reinterpret_cast<const char *>(bytes), size});
    return 0;
}
