<?xml version="1.0" encoding="UTF-8"?>
<!DOCTYPE filesystem PUBLIC "-//NetBeans//DTD Filesystem 1.2//EN" "http://www.netbeans.org/dtds/filesystem-1_2.dtd">
<!-- Hides what the platform brings for an IDE, and sets the first layout. -->
<filesystem>
  <folder name="Menu">
    <folder name="File">
      <file name="Separator2.instance_hidden"/>
      <file name="Separator3.instance_hidden"/>
      <file name="org-openide-actions-PageSetupAction.shadow_hidden"/>
      <file name="org-openide-actions-PrintAction.shadow_hidden"/>
      <file name="org-openide-actions-SaveAction.shadow_hidden"/>
      <file name="org-openide-actions-SaveAllAction.shadow_hidden"/>
      <file name="org-openide-actions-SaveAsAction.shadow_hidden"/>
    </folder>
    <folder name="Edit">
      <file name="org-openide-actions-CopyAction.shadow_hidden"/>
      <file name="org-openide-actions-CutAction.shadow_hidden"/>
      <file name="org-openide-actions-DeleteAction.shadow_hidden"/>
      <file name="org-openide-actions-FindAction.shadow_hidden"/>
      <file name="org-openide-actions-PasteAction.shadow_hidden"/>
      <file name="org-openide-actions-ReplaceAction.shadow_hidden"/>
    </folder>
    <folder name="View">
      <file name="Separator1.instance_hidden"/>
      <file name="Separator2.instance_hidden"/>
      <file name="Separator3.instance_hidden"/>
      <file name="ShowEditorOnlyAction.shadow_hidden"/>
      <file name="ToggleFullScreenAction.shadow_hidden"/>
      <file name="org-netbeans-core-actions-LogAction.shadow_hidden"/>
      <file name="org-netbeans-core-windows-actions-ToolbarsListAction.shadow_hidden"/>
    </folder>
    <folder name="GoTo">
      <file name="SeparatorBeforeGoToLine.instance_hidden"/>
      <file name="core-windows-SeparatorAfterRecentList.instance_hidden"/>
      <file name="org-netbeans-core-windows-actions-RecentViewListAction.shadow_hidden"/>
      <file name="org-openide-actions-GotoAction.shadow_hidden"/>
    </folder>
    <folder name="Image">
      <attr name="position" intvalue="500"/>
      <attr name="displayName" bundlevalue="org.vitrine.branding.Bundle#Menu/Image"/>
    </folder>
    <folder name="Tools">
      <file name="Separator1.instance_hidden"/>
      <file name="Separator2.instance_hidden"/>
      <file name="org-netbeans-modules-autoupdate-ui-actions-PluginManagerAction.shadow_hidden"/>
      <file name="org-openide-actions-ToolsAction.shadow_hidden"/>
    </folder>
    <folder name="Window">
      <file name="ConfigureWindow_hidden"/>
      <file name="Tools_hidden"/>
      <file name="Web_hidden"/>
      <file name="CloseAllButThisAction.shadow_hidden"/>
      <file name="CloseAllDocumentsAction.shadow_hidden"/>
      <file name="DocumentsAction.shadow_hidden"/>
      <file name="GroupsMenuAction.shadow_hidden"/>
      <file name="Separator4.instance_hidden"/>
      <file name="SwitchToRecentDocumentAction.shadow_hidden"/>
    </folder>
    <folder name="Help">
      <file name="Separator1.instance_hidden"/>
      <file name="org-netbeans-core-actions-AboutAction.shadow_hidden"/>
      <file name="org-netbeans-modules-autoupdate-ui-actions-CheckForUpdatesAction.shadow_hidden"/>
      <file name="shortcuts.xml_hidden"/>
    </folder>
  </folder>
  <folder name="Toolbars">
    <file name="Clipboard_hidden"/>
    <file name="File_hidden"/>
    <file name="Memory_hidden"/>
    <file name="QuickSearch_hidden"/>
    <file name="UndoRedo_hidden"/>
    <file name="Standard.xml" url="no-toolbars.xml">
      <attr name="weight" intvalue="100"/>
    </file>
  </folder>
  <folder name="Shortcuts">
    <file name="D-Z.shadow">
      <attr name="originalFile" stringvalue="Actions/Edit/org-openide-actions-UndoAction.instance"/>
    </file>
    <file name="DS-Z.shadow">
      <attr name="originalFile" stringvalue="Actions/Edit/org-openide-actions-RedoAction.instance"/>
    </file>
    <file name="D-Y.shadow">
      <attr name="originalFile" stringvalue="Actions/Edit/org-openide-actions-RedoAction.instance"/>
    </file>
    <file name="D-Q.shadow">
      <attr name="originalFile" stringvalue="Actions/System/org-netbeans-core-actions-SystemExit.instance"/>
    </file>
    <file name="AS-Y.shadow_hidden"/>
    <file name="C-LEFT.shadow_hidden"/>
    <file name="C-RIGHT.shadow_hidden"/>
    <file name="DS-DELETE.shadow_hidden"/>
    <file name="DS-ENTER.shadow_hidden"/>
    <file name="M-BACK_SPACE.shadow_hidden"/>
    <file name="M-J.shadow_hidden"/>
    <file name="M-R.shadow_hidden"/>
    <file name="O-G.shadow_hidden"/>
    <file name="OS-D.shadow_hidden"/>
    <file name="OS-ENTER.shadow_hidden"/>
    <file name="SDO-LEFT.shadow_hidden"/>
    <file name="SDO-RIGHT.shadow_hidden"/>
    <file name="SO-S.shadow_hidden"/>
  </folder>
  <folder name="QuickSearch">
    <file name="GoToOption_hidden"/>
  </folder>
  <folder name="Keymaps">
    <file name="Eclipse_hidden"/>
    <file name="Idea_hidden"/>
  </folder>
  <folder name="OptionsDialog">
    <file name="Advanced_hidden"/>
    <file name="Advanced.instance_hidden"/>
    <folder name="Appearance">
      <file name="DocumentTabs.instance_hidden"/>
      <file name="Windows.instance_hidden"/>
    </folder>
  </folder>
  <folder name="Windows2">
    <file name="WindowManager.wswmgr" url="main-window.xml">
      <attr name="weight" intvalue="100"/>
    </file>
    <folder name="Modes">
      <file name="explorer.wsmode" url="left-side.xml">
        <attr name="weight" intvalue="100"/>
      </file>
      <file name="properties.wsmode" url="right-side.xml">
        <attr name="weight" intvalue="100"/>
      </file>
    </folder>
  </folder>
</filesystem>
