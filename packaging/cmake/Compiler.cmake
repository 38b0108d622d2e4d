# Language level, warnings and instrumentation, for every target.

set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_POSITION_INDEPENDENT_CODE ON)
set(CMAKE_CXX_VISIBILITY_PRESET hidden)
set(CMAKE_VISIBILITY_INLINES_HIDDEN ON)
set(CMAKE_RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/bin)
set(CMAKE_CXX_FLAGS_RELEASE "-O2 -DNDEBUG")

if(NOT CMAKE_BUILD_TYPE AND NOT CMAKE_CONFIGURATION_TYPES)
    set(CMAKE_BUILD_TYPE Release CACHE STRING "Build type" FORCE)
endif()

add_compile_options(-Wall -Wextra -Wnon-virtual-dtor -Woverloaded-virtual -Wno-missing-field-initializers)
# Some libraries ask for it, and precompiled headers need it on all targets or none.
add_compile_options(-pthread)
# A fused multiply-add rounds once, so scores and the order of their ties would depend on the processor.
add_compile_options(-ffp-contract=off)
add_compile_definitions(QT_NO_CAST_FROM_ASCII QT_NO_CAST_TO_ASCII QT_NO_KEYWORDS)
if(GRAMSCOPE_WERROR)
    add_compile_options(-Werror)
endif()
if(CMAKE_CXX_COMPILER_ID STREQUAL "GNU" AND CMAKE_CXX_COMPILER_VERSION VERSION_LESS 13)
    # GCC 12 reports overlaps in std::string concatenation that cannot happen (its bug 105329).
    add_compile_options(-Wno-restrict)
endif()

# Every rank and select counts bits, so POPCNT is the floor. Wider instructions are chosen at run time.
if(CMAKE_SYSTEM_PROCESSOR MATCHES "x86_64|AMD64")
    add_compile_options(-mpopcnt)
endif()

set(GRAMSCOPE_SANITIZE "" CACHE STRING "Sanitizers, as -fsanitize takes them")
if(GRAMSCOPE_SANITIZE)
    set(CMAKE_CXX_FLAGS_DEBUG "-Og -g1")
    add_compile_options(-fsanitize=${GRAMSCOPE_SANITIZE} -fno-sanitize-recover=all -fno-omit-frame-pointer)
    add_compile_definitions(_GLIBCXX_ASSERTIONS)
    add_link_options(-fsanitize=${GRAMSCOPE_SANITIZE})

    # The default linker takes seconds over each instrumented test program.
    include(CheckLinkerFlag)
    check_linker_flag(CXX -fuse-ld=mold GRAMSCOPE_HAS_MOLD)
    if(GRAMSCOPE_HAS_MOLD)
        add_link_options(-fuse-ld=mold)
    endif()
endif()
