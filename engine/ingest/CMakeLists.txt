gramscope_layer(
    SOURCES ingest.h note.h sink.h
    USES engine/jobs engine/text
)
