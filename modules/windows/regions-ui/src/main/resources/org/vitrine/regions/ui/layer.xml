<?xml version="1.0" encoding="UTF-8"?>
<!DOCTYPE filesystem PUBLIC "-//NetBeans//DTD Filesystem 1.2//EN" "http://www.netbeans.org/dtds/filesystem-1_2.dtd">
<!-- No annotation names or places a submenu. -->
<filesystem>
  <folder name="Menu">
    <folder name="Image">
      <folder name="Regions">
        <attr name="position" intvalue="2600"/>
        <attr name="displayName" bundlevalue="org.vitrine.regions.ui.Bundle#RegionActions.menu"/>
      </folder>
    </folder>
  </folder>
</filesystem>
