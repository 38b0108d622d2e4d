cmake_minimum_required(VERSION 3.25)
project(Gramscope VERSION 1.1.0 DESCRIPTION "Explore text corpora as you type" LANGUAGES C CXX)

option(BUILD_TESTING "Build the tests" ON)
option(GRAMSCOPE_WERROR "Treat compiler warnings as errors" OFF)

list(APPEND CMAKE_MODULE_PATH ${PROJECT_SOURCE_DIR}/packaging/cmake)
include(GNUInstallDirs)
include(Compiler)
include(Dependencies)
include(Precompiled)
include(Layers)

add_subdirectory(engine)
add_subdirectory(resources)
add_subdirectory(translations)
add_subdirectory(ui)
add_subdirectory(app)
add_subdirectory(packaging)

if(BUILD_TESTING)
    enable_testing()
    add_subdirectory(tests)
endif()
