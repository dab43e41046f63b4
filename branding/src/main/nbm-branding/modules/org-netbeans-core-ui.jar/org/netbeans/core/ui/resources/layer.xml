<?xml version="1.0" encoding="UTF-8"?>
<!DOCTYPE filesystem PUBLIC "-//NetBeans//DTD Filesystem 1.2//EN" "http://www.netbeans.org/dtds/filesystem-1_2.dtd">
<!-- Only a module's own branded layer can replace one of its attributes. -->
<filesystem>
  <folder name="OptionsDialog">
    <file name="General.instance">
      <attr name="iconBase" stringvalue="org/vitrine/widgets/icons/options-network.svg"/>
    </file>
  </folder>
</filesystem>
