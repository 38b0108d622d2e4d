gramscope_layer(MOC SOURCES settingeditor.cpp settingeditor.h settingsform.cpp settingsform.h USES engine/tuning)
