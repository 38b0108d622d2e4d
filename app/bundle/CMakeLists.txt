# KF5 links Qt 5, so this program shares no code with the others, and Qt 5 must not take over the names
# without a version that Qt 6 has defined.
find_package(KF6Archive QUIET)
if(KF6Archive_FOUND)
    set(archive KF6::Archive)
else()
    set(QT_NO_CREATE_VERSIONLESS_FUNCTIONS ON)
    set(QT_NO_CREATE_VERSIONLESS_TARGETS ON)
    find_package(KF5Archive 5.82 REQUIRED)
    set(archive KF5::Archive)
endif()

add_executable(gramscope-bundle main.cpp)
target_link_libraries(gramscope-bundle PRIVATE ${archive})
install(TARGETS gramscope-bundle)
