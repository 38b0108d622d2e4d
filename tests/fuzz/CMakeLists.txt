add_library(fuzz-targets STATIC targets.cpp targets.h)
target_link_libraries(fuzz-targets PUBLIC test-corpus engine-analysis)

gramscope_tests(SOURCES replaytest.cpp USES fuzz-targets)
target_compile_definitions(fuzz-tests PRIVATE GRAMSCOPE_FUZZ_INPUTS="${CMAKE_CURRENT_SOURCE_DIR}/inputs")

if(GRAMSCOPE_SANITIZE MATCHES "fuzzer")
    add_executable(fuzzer fuzzer.cpp)
    target_link_libraries(fuzzer PRIVATE fuzz-targets)
    target_link_options(fuzzer PRIVATE -fsanitize=fuzzer)
endif()
