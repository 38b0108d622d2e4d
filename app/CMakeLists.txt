add_subdirectory(bundle)
add_subdirectory(cli)
add_subdirectory(window)
