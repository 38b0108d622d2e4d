# The engine for other programs. Every layer is linked in and hidden; gramscope/gramscope.h is all that shows.
add_library(engine SHARED gramscope.cpp)
target_sources(engine PUBLIC FILE_SET HEADERS FILES gramscope/gramscope.h)
target_compile_features(engine PUBLIC cxx_std_20)
target_link_libraries(engine PRIVATE engine-analysis engine-kinds)
target_link_options(engine PRIVATE LINKER:--exclude-libs,ALL)
set_target_properties(engine PROPERTIES
    OUTPUT_NAME gramscope VERSION ${PROJECT_VERSION} SOVERSION ${PROJECT_VERSION_MAJOR}.${PROJECT_VERSION_MINOR})
