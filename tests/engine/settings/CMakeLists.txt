gramscope_tests(SOURCES settingstest.cpp USES engine-settings)
