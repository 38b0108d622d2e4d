<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="application/x-gramscope-bundle">
    <comment>Gramscope bundle</comment>
    <icon name="io.github.gramscope.Gramscope"/>
    <glob pattern="*.gramscope-bundle"/>
  </mime-type>
  <mime-type type="application/x-gramscope-corpus">
    <comment>Gramscope corpus</comment>
    <sub-class-of type="inode/directory"/>
    <icon name="io.github.gramscope.Gramscope"/>
    <glob pattern="*.gramscope"/>
  </mime-type>
</mime-info>
