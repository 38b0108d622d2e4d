gramscope_tests(SOURCES charttest.cpp controls.h insighttest.cpp settingsformtest.cpp tuningpanetest.cpp USES ui-tuning test-corpus)
