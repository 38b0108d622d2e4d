gramscope_tests(SOURCES inspectiontest.cpp kernelstest.cpp substringtest.cpp USES engine-substring PkgConfig::libhwy)
