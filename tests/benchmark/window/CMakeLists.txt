add_executable(window-benchmark main.cpp timing.h)
target_link_libraries(window-benchmark PRIVATE Qt6::Test ui-shell)
set_target_properties(window-benchmark PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/tests/bin)
