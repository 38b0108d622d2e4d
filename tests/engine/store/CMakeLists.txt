gramscope_tests(SOURCES externalsorttest.cpp readaheadtest.cpp transactiontest.cpp USES engine-store)
