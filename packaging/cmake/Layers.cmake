# One static library a folder, with dependencies that the build enforces.

# gramscope_layer(SOURCES ... [USES folder...] [LIBRARIES target...] [MOC])
#
# The folder engine/store becomes the target engine-store. Its sources may include headers from the
# folders under USES, from those that they use, and from no other. LIBRARIES are private. A folder
# without a CMakeLists.txt belongs to the layer above it.
function(gramscope_layer)
    cmake_parse_arguments(arg "MOC" "" "SOURCES;USES;LIBRARIES" ${ARGN})
    file(RELATIVE_PATH folder ${PROJECT_SOURCE_DIR} ${CMAKE_CURRENT_SOURCE_DIR})
    string(REPLACE "/" "-" target ${folder})
    string(REPLACE "/" "-" used "${arg_USES}")

    add_library(${target} STATIC ${arg_SOURCES})
    target_include_directories(${target} PUBLIC ${PROJECT_SOURCE_DIR})
    target_link_libraries(${target} PUBLIC Qt6::Core ${used} PRIVATE ${arg_LIBRARIES})
    if(folder MATCHES "^ui/")
        target_link_libraries(${target} PUBLIC Qt6::Widgets)
        gramscope_precompile(${target} WIDGETS)
    else()
        gramscope_precompile(${target})
    endif()

    set(visible ${folder})
    foreach(below IN LISTS used)
        get_target_property(folders ${below} GRAMSCOPE_VISIBLE_FOLDERS)
        list(APPEND visible ${folders})
    endforeach()
    list(REMOVE_DUPLICATES visible)
    set_target_properties(${target} PROPERTIES
        AUTOMOC ${arg_MOC} LINKER_LANGUAGE CXX GRAMSCOPE_VISIBLE_FOLDERS "${visible}")

    foreach(source IN LISTS arg_SOURCES)
        file(STRINGS ${source} includes REGEX "^#include <(sys/|linux/|(dirent|fcntl|malloc|poll|pthread|unistd)\\.h)")
        if(includes AND NOT folder STREQUAL "engine/platform")
            message(FATAL_ERROR "${folder}/${source} calls the operating system, as only engine/platform may")
        endif()

        file(STRINGS ${source} includes REGEX "^#include \"(engine|ui)/")
        foreach(include IN LISTS includes)
            string(REGEX MATCH "(engine|ui)(/[a-z0-9]+)+/" included "${include}")
            cmake_path(GET included PARENT_PATH included)
            if(NOT EXISTS ${PROJECT_SOURCE_DIR}/${included}/CMakeLists.txt)
                cmake_path(GET included PARENT_PATH included)
            endif()
            if(NOT included IN_LIST visible)
                message(FATAL_ERROR "${folder}/${source} includes ${included}, which is not a layer below it")
            endif()
        endforeach()
    endforeach()
endfunction()
