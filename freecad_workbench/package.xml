<?xml version="1.0" encoding="UTF-8"?>
<package format="1" xmlns="https://wiki.freecad.org/Package_Metadata">
  <name>beltcad</name>
  <description>Pulleys, drums, belt drives and three-roller drives, with a slip verdict measured on the solids.</description>
  <version>0.1.0</version>
  <maintainer email="">The beltcad developers</maintainer>
  <license>MIT</license>
  <icon>freecad/beltcad/icons/belt-drive.svg</icon>
  <content>
    <workbench>
      <classname>BeltcadWorkbench</classname>
      <subdirectory>./</subdirectory>
      <freecadmin>0.20.0</freecadmin>
    </workbench>
  </content>
</package>
