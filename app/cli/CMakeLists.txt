add_executable(gramscope-cli
    analysiscommands.cpp
    answerprinter.cpp answerprinter.h
    arguments.cpp arguments.h
    buildcommands.cpp
    commands.cpp commands.h
    comparingcommands.cpp
    corpuscommands.cpp
    main.cpp
    queryrun.cpp queryrun.h
    searchcommand.cpp
    terminal.cpp terminal.h
    texttable.cpp texttable.h
    tunecommand.cpp
)
target_link_libraries(gramscope-cli PRIVATE resources-translations engine-analysis engine-bundle engine-tuning)
target_compile_definitions(gramscope-cli PRIVATE GRAMSCOPE_VERSION="${PROJECT_VERSION}")
