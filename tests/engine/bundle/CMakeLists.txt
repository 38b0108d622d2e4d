gramscope_tests(SOURCES bundletest.cpp USES engine-bundle test-corpus)
add_dependencies(bundle-tests gramscope-bundle)
