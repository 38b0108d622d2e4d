gramscope_tests(SOURCES resulttabletest.cpp USES ui-table)
