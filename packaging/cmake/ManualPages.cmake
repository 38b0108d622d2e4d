# Writes the compressed manual pages. The lists in gramscope-cli.1 come from the program's own help.
#   cmake -DCLI=PROGRAM -DFROM=FOLDER -DTO=FOLDER -P ManualPages.cmake

function(list_from_help variable argument)
    execute_process(COMMAND ${CMAKE_COMMAND} -E env LANGUAGE=en LC_ALL=C.UTF-8 ${CLI} ${argument}
                    OUTPUT_VARIABLE text COMMAND_ERROR_IS_FATAL ANY)
    string(REPLACE "\\" "\\e" text "${text}")
    string(REPLACE "-" "\\-" text "${text}")
    string(REGEX REPLACE "([^\n]+)\n    ([^\n]+)\n" ".TP\n\\\\fB\\1\\\\fR\n\\\\&\\2\n" text "${text}")
    string(STRIP "${text}" text)
    set(${variable} "${text}" PARENT_SCOPE)
endfunction()

list_from_help(COMMANDS --help)
list_from_help(SETTINGS settings)
configure_file(${FROM}/gramscope-cli.1.in ${TO}/gramscope-cli.1 @ONLY)
file(COPY ${FROM}/gramscope.1 ${FROM}/gramscope-bundle.1 DESTINATION ${TO})
execute_process(COMMAND gzip -9nf gramscope.1 gramscope-bundle.1 gramscope-cli.1
                WORKING_DIRECTORY ${TO} COMMAND_ERROR_IS_FATAL ANY)
