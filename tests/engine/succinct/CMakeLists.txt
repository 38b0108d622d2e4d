gramscope_tests(SOURCES risingblocktest.cpp USES engine-succinct PkgConfig::libhwy)
