<?xml version="1.0" encoding="UTF-8"?>
<component type="desktop-application">
  <id>io.github.gramscope.Gramscope</id>
  <name>Gramscope</name>
  <summary>Search text corpora as you type</summary>
  <metadata_license>CC0-1.0</metadata_license>
  <project_license>GPL-3.0-or-later</project_license>
  <description>
    <p>
      Gramscope indexes your documents, archives or n-gram counts, and answers as you type: any
      substring, any pattern over the words, any five-gram with wildcards, any ranked phrase.
    </p>
    <p>
      Results lead on to sorted concordances, collocates and dispersion plots. Live charts show how
      each index behaves, and let you tune it on your own queries.
    </p>
  </description>
  <launchable type="desktop-id">io.github.gramscope.Gramscope.desktop</launchable>
  <provides>
    <binary>gramscope</binary>
    <binary>gramscope-cli</binary>
    <mediatype>application/x-gramscope-bundle</mediatype>
    <mediatype>application/x-gramscope-corpus</mediatype>
  </provides>
  <content_rating type="oars-1.1"/>
  <releases>
    <release version="1.1.0" date="2026-12-20"/>
    <release version="1.0.0" date="2026-12-18"/>
  </releases>
</component>
