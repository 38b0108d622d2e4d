gramscope_tests(SOURCES fixture.cpp fixture.h ngramtest.cpp slotlanguagetest.cpp USES engine-ngram)
