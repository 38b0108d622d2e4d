gramscope_tests(SOURCES transactiontest.cpp USES engine-store)
