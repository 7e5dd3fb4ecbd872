<?xml version="1.0" encoding="UTF-8" standalone="no" ?>
<package format="1" xmlns="https://wiki.freecad.org/Package_Metadata">
  <name>ThinWall</name>
  <description>Thin-walled beams: shear centre, torsion, stresses, distortion and buckling from a sketch or a solid.</description>
  <version>0.1.0</version>
  <date>2026-12-20</date>
  <!-- Before publishing, the owner adds here: <maintainer email="ADDRESS">NAME</maintainer> and <url type="repository" branch="main">URL</url> -->
  <license file="LICENSE">LGPL-2.1-or-later</license>
  <icon>icons/ThinWall.svg</icon>
  <content>
    <workbench>
      <name>ThinWall</name>
      <classname>ThinWallWorkbench</classname>
      <subdirectory>./</subdirectory>
      <icon>icons/ThinWall.svg</icon>
      <freecadmin>0.20.0</freecadmin>
      <depend type="python" version_gte="1.20">numpy</depend>
      <depend type="python" version_gte="1.6">scipy</depend>
      <depend type="python" version_gte="3.3">matplotlib</depend>
      <depend type="python" version_gte="0.18" optional="true">ezdxf</depend>
    </workbench>
    <macro>
      <name>Check document</name>
      <description>Runs the checks of the open document.</description>
      <subdirectory>macros</subdirectory>
      <file>CheckDocument.FCMacro</file>
    </macro>
    <macro>
      <name>Lightest thickness</name>
      <description>Finds the thinnest wall with which every check passes.</description>
      <subdirectory>macros</subdirectory>
      <file>LightestThickness.FCMacro</file>
    </macro>
    <macro>
      <name>Tabulate profiles</name>
      <description>Prints the main constants of every profile.</description>
      <subdirectory>macros</subdirectory>
      <file>TabulateProfiles.FCMacro</file>
    </macro>
  </content>
</package>
