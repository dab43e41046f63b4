<?xml version="1.0" encoding="UTF-8"?>
<!DOCTYPE filesystem PUBLIC "-//NetBeans//DTD Filesystem 1.2//EN" "http://www.netbeans.org/dtds/filesystem-1_2.dtd">
<filesystem>
  <folder name="Menu">
    <folder name="Marks">
      <attr name="position" intvalue="600"/>
      <attr name="displayName" bundlevalue="org.vitrine.catalog.ui.Bundle#MarkActions.menu"/>
    </folder>
    <file name="org-vitrine-catalog-ui-glue.instance">
      <attr name="instanceCreate" methodvalue="javax.swing.Box.createHorizontalGlue"/>
      <attr name="position" intvalue="9000"/>
    </file>
    <file name="org-vitrine-catalog-ui-search.shadow">
      <attr name="originalFile" stringvalue="Actions/Edit/org-netbeans-modules-quicksearch-QuickSearchAction.instance"/>
      <attr name="position" intvalue="9100"/>
    </file>
  </folder>
  <folder name="QuickSearch">
    <folder name="Marks">
      <attr name="displayName" bundlevalue="org.vitrine.catalog.ui.Bundle#MarksSearch.category"/>
      <attr name="position" intvalue="10"/>
      <file name="org-vitrine-catalog-ui-MarksSearch.instance"/>
    </folder>
  </folder>
  <folder name="Windows2">
    <folder name="Modes">
      <file name="marks.wsmode" url="marks-mode.xml"/>
    </folder>
  </folder>
</filesystem>
