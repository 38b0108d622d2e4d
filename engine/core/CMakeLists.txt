gramscope_layer(
    SOURCES checkedspan.h error.cpp error.h ids.h indexkind.cpp indexkind.h qstrings.h query.cpp query.h tr.h
)
