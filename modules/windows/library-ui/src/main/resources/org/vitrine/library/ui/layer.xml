<?xml version="1.0" encoding="UTF-8"?>
<!DOCTYPE filesystem PUBLIC "-//NetBeans//DTD Filesystem 1.2//EN" "http://www.netbeans.org/dtds/filesystem-1_2.dtd">
<filesystem>
  <folder name="Menu">
    <folder name="Library">
      <attr name="position" intvalue="550"/>
      <attr name="displayName" bundlevalue="org.vitrine.library.ui.Bundle#LibraryActions.menu"/>
    </folder>
  </folder>
</filesystem>
