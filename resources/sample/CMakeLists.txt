# The sample corpus, made from Debian's bible-kjv. The window looks for it at ../share/gramscope.
find_program(BIBLE_PROGRAM bible)
find_program(AWK_PROGRAM awk)
if(NOT BIBLE_PROGRAM OR NOT AWK_PROGRAM)
    message(WARNING "There will be no sample corpus: it is made with awk and the program of bible-kjv.")
    add_custom_target(sample)
    return()
endif()

set(folder ${PROJECT_BINARY_DIR}/share/gramscope)
add_custom_command(
    OUTPUT sample.stamp
    COMMAND ${BIBLE_PROGRAM} -f gen1:1-rev22:21 < /dev/null
            | ${AWK_PROGRAM} -f ${CMAKE_CURRENT_SOURCE_DIR}/chapters.awk > chapters.jsonl
    COMMAND ${CMAKE_COMMAND} -E make_directory ${folder}
    COMMAND gramscope-cli build ${folder}/sample.gramscope chapters.jsonl --replace
            "--title=King James Bible" "--description=A chapter a document" "--licence=Public domain"
    COMMAND ${CMAKE_COMMAND} -E touch sample.stamp
    DEPENDS chapters.awk gramscope-cli
    COMMENT "Building the sample corpus"
    VERBATIM
)
add_custom_target(sample ALL DEPENDS sample.stamp)
