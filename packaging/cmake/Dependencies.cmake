# The libraries of the engine and the window. packaging/packages.txt names their Debian packages.

find_package(Qt6 6.4 REQUIRED COMPONENTS Core Gui Widgets Charts Svg Test LinguistTools)
find_package(Threads REQUIRED)
find_package(ICU REQUIRED COMPONENTS uc i18n)
find_package(absl REQUIRED)
find_package(simdjson REQUIRED)

find_package(PkgConfig REQUIRED)
foreach(module gmime-3.0 gumbo libarchive libbrotlidec libhwy libhwy-contrib libxxhash poppler-cpp re2 uchardet zlib)
    pkg_check_modules(${module} REQUIRED IMPORTED_TARGET ${module})
endforeach()
# GMime's headers need none of its definitions, which would rule out our precompiled header.
set_property(TARGET PkgConfig::gmime-3.0 PROPERTY INTERFACE_COMPILE_OPTIONS)
