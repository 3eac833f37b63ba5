<?xml version="1.0" encoding="UTF-8"?>
<!DOCTYPE filesystem PUBLIC "-//NetBeans//DTD Filesystem 1.2//EN" "http://www.netbeans.org/dtds/filesystem-1_2.dtd">
<!-- Our own actions and windows are registered by their annotations. This hides what only an IDE needs, entry by entry,
     so that the folders stay open to plugins. -->
<filesystem>
  <folder name="Menu">
    <folder name="File">
      <file name="org-netbeans-modules-print-action-PageSetupAction.shadow_hidden"><attr name="weight" intvalue="100"/></file>
      <file name="org-netbeans-modules-print-action-PrintAction.shadow_hidden"><attr name="weight" intvalue="100"/></file>
      <file name="org-openide-actions-PageSetupAction.shadow_hidden"><attr name="weight" intvalue="100"/></file>
      <file name="org-openide-actions-PrintAction.shadow_hidden"><attr name="weight" intvalue="100"/></file>
      <file name="org-openide-actions-SaveAction.shadow_hidden"><attr name="weight" intvalue="100"/></file>
      <file name="org-openide-actions-SaveAllAction.shadow_hidden"><attr name="weight" intvalue="100"/></file>
      <file name="org-openide-actions-SaveAsAction.shadow_hidden"><attr name="weight" intvalue="100"/></file>
    </folder>
    <folder name="Edit">
      <file name="org-openide-actions-DeleteAction.shadow_hidden"><attr name="weight" intvalue="100"/></file>
      <file name="org-openide-actions-FindAction.shadow_hidden"><attr name="weight" intvalue="100"/></file>
      <file name="org-openide-actions-ReplaceAction.shadow_hidden"><attr name="weight" intvalue="100"/></file>
    </folder>
    <folder name="View">
      <file name="org-netbeans-core-actions-LogAction.shadow_hidden"><attr name="weight" intvalue="100"/></file>
      <file name="org-netbeans-core-multiview-EditorsAction.instance_hidden"><attr name="weight" intvalue="100"/></file>
      <file name="org-netbeans-core-multiview-SplitAction.instance_hidden"><attr name="weight" intvalue="100"/></file>
    </folder>
    <file name="GoTo_hidden"><attr name="weight" intvalue="100"/></file>
    <folder name="Study">
      <attr name="displayName" bundlevalue="org.nonstat.desktop.Bundle#layer.study"/>
      <attr name="position" intvalue="650"/>
    </folder>
    <folder name="Tools">
      <file name="org-openide-actions-ToolsAction.shadow_hidden"><attr name="weight" intvalue="100"/></file>
      <file name="org-netbeans-modules-templates-actions-TemplatesAction.shadow_hidden"><attr name="weight" intvalue="100"/></file>
    </folder>
    <folder name="Window">
      <file name="Tools_hidden"><attr name="weight" intvalue="100"/></file>
      <file name="Web_hidden"><attr name="weight" intvalue="100"/></file>
      <file name="GroupsMenuAction.shadow_hidden"><attr name="weight" intvalue="100"/></file>
      <file name="org-netbeans-core-io-ui-IOWindowAction.shadow_hidden"><attr name="weight" intvalue="100"/></file>
    </folder>
    <folder name="Help">
      <file name="shortcuts.xml_hidden"><attr name="weight" intvalue="100"/></file>
      <file name="org-netbeans-modules-autoupdate-ui-actions-CheckForUpdatesAction.shadow_hidden"><attr name="weight" intvalue="100"/></file>
      <file name="org-netbeans-core-actions-AboutAction.shadow_hidden"><attr name="weight" intvalue="100"/></file>
    </folder>
  </folder>
  <folder name="Toolbars">
    <file name="Standard.xml" url="toolbars.xml"><attr name="weight" intvalue="100"/></file>
    <folder name="File">
      <file name="org-openide-actions-SaveAllAction.shadow_hidden"><attr name="weight" intvalue="100"/></file>
    </folder>
    <folder name="Studies">
      <attr name="displayName" bundlevalue="org.nonstat.desktop.Bundle#layer.studies"/>
      <attr name="position" intvalue="150"/>
    </folder>
    <folder name="Search">
      <attr name="displayName" bundlevalue="org.nonstat.desktop.Bundle#layer.search"/>
      <attr name="position" intvalue="160"/>
    </folder>
    <file name="Clipboard_hidden"><attr name="weight" intvalue="100"/></file>
    <file name="UndoRedo_hidden"><attr name="weight" intvalue="100"/></file>
    <file name="Memory_hidden"><attr name="weight" intvalue="100"/></file>
    <file name="QuickSearch_hidden"><attr name="weight" intvalue="100"/></file>
  </folder>
  <folder name="Shortcuts">
    <file name="D-I.shadow">
      <attr name="originalFile" stringvalue="Actions/File/org-nonstat-desktop-import.instance"/>
      <attr name="weight" intvalue="100"/>
    </file>
    <file name="D-Z.shadow">
      <attr name="originalFile" stringvalue="Actions/Edit/org-openide-actions-UndoAction.instance"/>
      <attr name="weight" intvalue="100"/>
    </file>
    <file name="D-Y.shadow">
      <attr name="originalFile" stringvalue="Actions/Edit/org-openide-actions-RedoAction.instance"/>
      <attr name="weight" intvalue="100"/>
    </file>
    <file name="DS-Z.shadow">
      <attr name="originalFile" stringvalue="Actions/Edit/org-openide-actions-RedoAction.instance"/>
      <attr name="weight" intvalue="100"/>
    </file>
    <file name="D-Q.shadow">
      <attr name="originalFile" stringvalue="Actions/System/org-netbeans-core-actions-SystemExit.instance"/>
      <attr name="weight" intvalue="100"/>
    </file>
    <file name="D-W.shadow">
      <attr name="originalFile" stringvalue="Actions/Window/org-netbeans-core-windows-actions-CloseWindowAction.instance"/>
      <attr name="weight" intvalue="100"/>
    </file>
    <file name="D-0.shadow">
      <attr name="originalFile" stringvalue="Actions/Window/org-netbeans-core-windows-actions-SwitchToRecentDocumentAction.instance"/>
      <attr name="weight" intvalue="100"/>
    </file>
    <file name="D-4.shadow_hidden"><attr name="weight" intvalue="100"/></file>
    <file name="DOS-P.shadow_hidden"><attr name="weight" intvalue="100"/></file>
    <file name="AS-Y.shadow_hidden"><attr name="weight" intvalue="100"/></file>
  </folder>
  <folder name="OptionsDialog">
    <file name="General.instance_hidden"><attr name="weight" intvalue="100"/></file>
    <file name="Advanced.instance_hidden"><attr name="weight" intvalue="100"/></file>
    <file name="Appearance.instance_hidden"><attr name="weight" intvalue="100"/></file>
  </folder>
  <folder name="Windows2">
    <folder name="Modes">
      <file name="explorer.wsmode" url="explorer.wsmode"><attr name="weight" intvalue="100"/></file>
      <file name="help.wsmode" url="help.wsmode"/>
    </folder>
  </folder>
</filesystem>
