<?xml version="1.0" encoding="UTF-8"?>
<!DOCTYPE filesystem PUBLIC "-//NetBeans//DTD Filesystem 1.2//EN" "http://www.netbeans.org/dtds/filesystem-1_2.dtd">
<filesystem>
  <folder name="Menu">
    <folder name="Marks">
      <attr name="position" intvalue="600"/>
      <attr name="displayName" bundlevalue="org.vitrine.catalog.ui.Bundle#MarkActions.menu"/>
    </folder>
  </folder>
  <folder name="Windows2">
    <folder name="Modes">
      <file name="marks.wsmode" url="marks-mode.xml"/>
    </folder>
  </folder>
</filesystem>
