gramscope_tests(SOURCES librarytest.cpp USES engine test-corpus)

# The example that release 1 came with. It must never be changed.
add_executable(release1-example release1/commonest.cpp)
target_link_libraries(release1-example PRIVATE engine)
set_target_properties(release1-example PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/tests/bin)
add_dependencies(engine-tests release1-example)
add_test(NAME api/release1 COMMAND release1-example example.gramscope
         ${PROJECT_SOURCE_DIR}/tests/engine/corpus/format1/sources/counts.tsv "red *")
set_tests_properties(api/release1 PROPERTIES LABELS engine PASS_REGULAR_EXPRESSION "^5000000000 red owl\n2 red fox\n$")
