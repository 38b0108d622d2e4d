# Linking resources-translations puts the catalogues under :/translations. English has one for its plurals.
file(GLOB catalogues CONFIGURE_DEPENDS gramscope_*.ts)
foreach(catalogue IN LISTS catalogues)
    cmake_path(GET catalogue STEM name)
    set(output ${CMAKE_CURRENT_BINARY_DIR}/${name}.qm)
    add_custom_command(OUTPUT ${output} COMMAND Qt6::lrelease -silent ${catalogue} -qm ${output} DEPENDS ${catalogue})
    list(APPEND compiled ${output})
endforeach()
gramscope_resources(translations BASE ${CMAKE_CURRENT_BINARY_DIR} FILES ${compiled})
