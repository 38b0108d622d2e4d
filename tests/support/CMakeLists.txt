add_library(test-support STATIC files.cpp files.h property.cpp property.h suite.cpp suite.h wordfixture.cpp wordfixture.h)
target_link_libraries(test-support PUBLIC Qt6::Test engine-columns PRIVATE rapidcheck)
gramscope_precompile(test-support UNOPTIMISED)
target_compile_definitions(test-support PRIVATE BUNDLE_PROGRAM="$<TARGET_FILE:gramscope-bundle>")

add_library(test-main STATIC main.cpp)
target_link_libraries(test-main PUBLIC test-support)

add_library(test-main-ui STATIC mainui.cpp)
target_link_libraries(test-main-ui PUBLIC test-support Qt6::Widgets)

add_library(test-corpus STATIC corpusfixture.cpp corpusfixture.h)
target_link_libraries(test-corpus PUBLIC test-support engine-kinds)
target_compile_definitions(test-corpus PRIVATE GRAMSCOPE_FORMAT_1="${PROJECT_SOURCE_DIR}/tests/engine/corpus/format1")
gramscope_precompile(test-corpus UNOPTIMISED)
