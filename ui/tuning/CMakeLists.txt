gramscope_layer(MOC SOURCES insightpanel.h tuningpane.h USES ui/charts ui/settingsform)
