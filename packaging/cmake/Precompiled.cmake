# Parsing the standard library and Qt is most of the time that a small folder takes to compile.

# gramscope_precompile(target [WIDGETS] [UNOPTIMISED])
#
# In unity builds, lets the target share precompiled headers with all others of its kind.
function(gramscope_precompile target)
    cmake_parse_arguments(arg "WIDGETS;UNOPTIMISED" "" "" ${ARGN})
    if(arg_UNOPTIMISED)
        target_compile_options(${target} PRIVATE -O0)
    endif()
    if(NOT CMAKE_UNITY_BUILD)
        return()
    endif()

    string(JOIN "-" holder precompiled ${ARGN})
    string(TOLOWER ${holder} holder)
    if(NOT TARGET ${holder})
        file(CONFIGURE OUTPUT ${holder}.cpp CONTENT "")
        add_library(${holder} OBJECT ${CMAKE_CURRENT_BINARY_DIR}/${holder}.cpp)
        set_target_properties(${holder} PROPERTIES UNITY_BUILD OFF)
        target_link_libraries(${holder} PRIVATE Qt6::Core)
        target_precompile_headers(${holder} PRIVATE
            <algorithm> <cmath> <condition_variable> <functional> <map> <memory> <random> <set> <span> <thread>
            <QCoreApplication> <QDir> <QJsonObject> <QLocale> <QRegularExpression> <QTimer>)
        if(arg_WIDGETS)
            target_link_libraries(${holder} PRIVATE Qt6::Widgets)
            target_precompile_headers(${holder} PRIVATE
                <QApplication> <QBoxLayout> <QComboBox> <QKeyEvent> <QLabel> <QPainter> <QPushButton> <QTableView>)
        endif()
        if(arg_UNOPTIMISED)
            target_compile_options(${holder} PRIVATE -O0)
        endif()
    endif()
    # A program would be compiled with -fPIE, and could not use what a library has precompiled.
    target_compile_options(${target} PRIVATE -fPIC)
    target_precompile_headers(${target} REUSE_FROM ${holder})
endfunction()
