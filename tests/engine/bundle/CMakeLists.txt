gramscope_tests(SOURCES bundletest.cpp USES engine-bundle test-corpus)
target_compile_definitions(bundle-tests PRIVATE BUNDLE_PROGRAM="$<TARGET_FILE:gramscope-bundle>")
add_dependencies(bundle-tests gramscope-bundle)
