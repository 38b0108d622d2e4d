# Provides the target Gramscope::engine.
include(${CMAKE_CURRENT_LIST_DIR}/GramscopeTargets.cmake)
