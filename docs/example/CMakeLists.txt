cmake_minimum_required(VERSION 3.25)
project(GramscopeExample LANGUAGES CXX)

find_package(Gramscope 1 REQUIRED)
add_executable(commonest commonest.cpp)
target_link_libraries(commonest PRIVATE Gramscope::engine)
