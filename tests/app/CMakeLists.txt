gramscope_tests(SOURCES clitest.cpp USES test-corpus)
target_compile_definitions(app-tests PRIVATE GRAMSCOPE_CLI="$<TARGET_FILE:gramscope-cli>")
add_dependencies(app-tests gramscope-cli)
