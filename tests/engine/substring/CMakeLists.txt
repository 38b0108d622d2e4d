gramscope_tests(SOURCES inspectiontest.cpp kernelstest.cpp matchingtest.cpp substringtest.cpp USES engine-substring PkgConfig::libhwy)
