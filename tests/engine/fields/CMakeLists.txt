gramscope_tests(SOURCES fieldstest.cpp USES engine-fields)
