gramscope_tests(SOURCES externalsorttest.cpp transactiontest.cpp USES engine-store)
