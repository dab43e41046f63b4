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
  <!-- The Keymap panel and Quick Search offer every action, also one that is in no menu. -->
  <folder name="Actions">
    <folder name="Edit">
      <file name="org-netbeans-core-ui-options-filetypes-OpenAsAction.instance_hidden"/>
      <file name="org-netbeans-core-ui-sysopen-SystemOpenAction.instance_hidden"/>
      <file name="org-openide-actions-CopyAction.instance_hidden"/>
      <file name="org-openide-actions-CutAction.instance_hidden"/>
      <file name="org-openide-actions-DeleteAction.instance_hidden"/>
      <file name="org-openide-actions-FindAction.instance_hidden"/>
      <file name="org-openide-actions-GotoAction.instance_hidden"/>
      <file name="org-openide-actions-PasteAction.instance_hidden"/>
      <file name="org-openide-actions-ReplaceAction.instance_hidden"/>
    </folder>
    <folder name="Help">
      <file name="org-netbeans-core-actions-AboutAction.instance_hidden"/>
    </folder>
    <file name="Profile_hidden"/>
    <folder name="System">
      <file name="org-netbeans-core-actions-JumpNextAction.instance_hidden"/>
      <file name="org-netbeans-core-actions-JumpPrevAction.instance_hidden"/>
      <file name="org-netbeans-core-windows-model-NewMode.instance_hidden"/>
      <file name="org-netbeans-modules-autoupdate-ui-actions-CheckForUpdatesAction.instance_hidden"/>
      <file name="org-openide-actions-CloseAction.instance_hidden"/>
      <file name="org-openide-actions-EditAction.instance_hidden"/>
      <file name="org-openide-actions-FileSystemAction.instance_hidden"/>
      <file name="org-openide-actions-FileSystemRefreshAction.instance_hidden"/>
      <file name="org-openide-actions-GarbageCollectAction.instance_hidden"/>
      <file name="org-openide-actions-InstantiateAction.instance_hidden"/>
      <file name="org-openide-actions-MoveDownAction.instance_hidden"/>
      <file name="org-openide-actions-MoveUpAction.instance_hidden"/>
      <file name="org-openide-actions-NewAction.instance_hidden"/>
      <file name="org-openide-actions-NewTemplateAction.instance_hidden"/>
      <file name="org-openide-actions-OpenAction.instance_hidden"/>
      <file name="org-openide-actions-PageSetupAction.instance_hidden"/>
      <file name="org-openide-actions-PopupAction.instance_hidden"/>
      <file name="org-openide-actions-PrintAction.instance_hidden"/>
      <file name="org-openide-actions-PropertiesAction.instance_hidden"/>
      <file name="org-openide-actions-RenameAction.instance_hidden"/>
      <file name="org-openide-actions-ReorderAction.instance_hidden"/>
      <file name="org-openide-actions-SaveAction.instance_hidden"/>
      <file name="org-openide-actions-SaveAllAction.instance_hidden"/>
      <file name="org-openide-actions-SaveAsAction.instance_hidden"/>
      <file name="org-openide-actions-SaveAsTemplateAction.instance_hidden"/>
      <file name="org-openide-actions-ToolsAction.instance_hidden"/>
      <file name="org-openide-actions-ViewAction.instance_hidden"/>
    </folder>
    <folder name="Tools">
      <file name="org-netbeans-modules-applemenu-ShowInFinder.instance_hidden"/>
    </folder>
    <folder name="View">
      <file name="org-netbeans-core-actions-HTMLViewAction.instance_hidden"/>
      <file name="org-netbeans-core-actions-LogAction.instance_hidden"/>
      <file name="org-openide-actions-CustomizeAction.instance_hidden"/>
    </folder>
    <folder name="Window">
      <file name="GroupsMenuAction.instance_hidden"/>
      <file name="org-netbeans-core-actions-NextViewCallbackAction.instance_hidden"/>
      <file name="org-netbeans-core-actions-PreviousViewCallbackAction.instance_hidden"/>
      <file name="org-netbeans-core-windows-actions-CloneDocumentAction.instance_hidden"/>
      <file name="org-netbeans-core-windows-actions-CloseAllButThisAction.instance_hidden"/>
      <file name="org-netbeans-core-windows-actions-CloseAllDocumentsAction.instance_hidden"/>
      <file name="org-netbeans-core-windows-actions-CloseModeAction.instance_hidden"/>
      <file name="org-netbeans-core-windows-actions-CollapseTabGroupAction.instance_hidden"/>
      <file name="org-netbeans-core-windows-actions-DockModeAction.instance_hidden"/>
      <file name="org-netbeans-core-windows-actions-DockWindowAction.instance_hidden"/>
      <file name="org-netbeans-core-windows-actions-DocumentsAction.instance_hidden"/>
      <file name="org-netbeans-core-windows-actions-GlobalPropertiesAction.instance_hidden"/>
      <file name="org-netbeans-core-windows-actions-MinimizeModeAction.instance_hidden"/>
      <file name="org-netbeans-core-windows-actions-MoveModeAction.instance_hidden"/>
      <file name="org-netbeans-core-windows-actions-MoveWindowAction.instance_hidden"/>
      <file name="org-netbeans-core-windows-actions-MoveWindowLeftAction.instance_hidden"/>
      <file name="org-netbeans-core-windows-actions-MoveWindowRightAction.instance_hidden"/>
      <file name="org-netbeans-core-windows-actions-NewTabGroupAction.instance_hidden"/>
      <file name="org-netbeans-core-windows-actions-RecentDocumentListAction.instance_hidden"/>
      <file name="org-netbeans-core-windows-actions-RecentViewListAction.instance_hidden"/>
      <file name="org-netbeans-core-windows-actions-ReloadWindowsAction.instance_hidden"/>
      <file name="org-netbeans-core-windows-actions-ResizeModeAction.instance_hidden"/>
      <file name="org-netbeans-core-windows-actions-SaveWindowsAction.instance_hidden"/>
      <file name="org-netbeans-core-windows-actions-ShowEditorOnlyAction.instance_hidden"/>
      <file name="org-netbeans-core-windows-actions-SwitchRoleKeepDocumentsAction.instance_hidden"/>
      <file name="org-netbeans-core-windows-actions-SwitchToRecentDocumentAction.instance_hidden"/>
      <file name="org-netbeans-core-windows-actions-ToggleFullScreenAction.instance_hidden"/>
      <file name="org-netbeans-core-windows-actions-ToolbarsListAction.instance_hidden"/>
      <file name="org-netbeans-core-windows-actions-UndockModeAction.instance_hidden"/>
      <file name="org-netbeans-core-windows-actions-UndockWindowAction.instance_hidden"/>
      <file name="org-netbeans-modules-progress-ui-ProgressListAction.instance_hidden"/>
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
    <!-- The platform holds a profile only through its keys, so it would not notice changes to an empty one. -->
    <folder name="NetBeans">
      <attr name="displayName" bundlevalue="org.vitrine.branding.Bundle#Keymaps/NetBeans"/>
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
      <file name="D-COMMA.shadow">
        <attr name="originalFile" stringvalue="Actions/Window/org-netbeans-modules-options-OptionsWindowAction.instance"/>
      </file>
      <file name="D-W.shadow">
        <attr name="originalFile" stringvalue="Actions/Window/org-netbeans-core-windows-actions-CloseWindowAction.instance"/>
      </file>
    </folder>
  </folder>
  <folder name="OptionsDialog">
    <file name="Advanced_hidden"/>
    <file name="Advanced.instance_hidden"/>
    <file name="Appearance_hidden"/>
    <file name="Appearance.instance_hidden"/>
    <folder name="Keywords">
      <file name="org.netbeans.core.ui.options.filetypes.FileAssociationsPanel_hidden"/>
      <file name="org.netbeans.core.ui.options.general.WebBrowsersOptionsPanel_hidden"/>
      <file name="org.netbeans.core.windows.options.LafPanel_hidden"/>
      <file name="org.netbeans.core.windows.options.TabsPanel_hidden"/>
      <file name="org.netbeans.core.windows.options.WinSysPanel_hidden"/>
      <file name="org.netbeans.swing.laf.flatlaf.FlatLafOptionsPanel_hidden"/>
    </folder>
  </folder>
  <file name="OptionsExport_hidden"/>
  <folder name="LookAndFeel">
    <file name="FlatLaf.properties" url="FlatLaf.properties"/>
    <file name="FlatDarkLaf.properties" url="FlatDarkLaf.properties"/>
    <file name="FlatLightLaf.properties" url="FlatLightLaf.properties"/>
  </folder>
  <!-- The launcher's options name this as the status line. StatusWithoutLine shows messages and progress instead. -->
  <folder name="Vitrine">
    <file name="NoStatusLine.instance">
      <attr name="instanceCreate" methodvalue="javax.swing.Box.createHorizontalBox"/>
    </file>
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
