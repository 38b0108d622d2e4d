add_executable(gramscope main.cpp)
target_link_libraries(gramscope PRIVATE ui-shell resources-translations)
target_compile_definitions(gramscope PRIVATE GRAMSCOPE_VERSION="${PROJECT_VERSION}")
