# gramscope_resources(NAME BASE folder FILES ...): linking resources-NAME puts the files under :/NAME.
function(gramscope_resources name)
    cmake_parse_arguments(arg "" "BASE" "FILES" ${ARGN})
    add_library(resources-${name} INTERFACE)
    add_library(resources-${name}-objects OBJECT)
    target_link_libraries(resources-${name}-objects PRIVATE Qt6::Core)
    qt_add_resources(resources-${name}-objects ${name} PREFIX /${name} BASE ${arg_BASE} FILES ${arg_FILES})
    # As objects, since a linker would take nothing from an archive that no code refers to.
    target_link_libraries(resources-${name} INTERFACE $<TARGET_OBJECTS:resources-${name}-objects>)
    add_dependencies(resources-${name} resources-${name}-objects)
endfunction()

file(GLOB_RECURSE icons CONFIGURE_DEPENDS icons/*.svg)
gramscope_resources(icons BASE ${CMAKE_CURRENT_SOURCE_DIR}/icons FILES ${icons})

# The pages that Help shows.
file(GLOB pages CONFIGURE_DEPENDS
     ${PROJECT_SOURCE_DIR}/*.md ${PROJECT_SOURCE_DIR}/docs/*.md ${PROJECT_SOURCE_DIR}/docs/images/*.png)
gramscope_resources(manual BASE ${PROJECT_SOURCE_DIR} FILES ${pages})

add_subdirectory(sample)
