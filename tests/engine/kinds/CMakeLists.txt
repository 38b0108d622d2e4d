gramscope_tests(SOURCES hitstest.cpp switchestest.cpp USES test-corpus)
