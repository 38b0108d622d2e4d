gramscope_tests(SOURCES risingblocktest.cpp setkernelstest.cpp USES engine-succinct PkgConfig::libhwy)
