<?xml version="1.0" encoding="UTF-8"?>
<!DOCTYPE filesystem PUBLIC "-//NetBeans//DTD Filesystem 1.2//EN" "http://www.netbeans.org/dtds/filesystem-1_2.dtd">
<!-- The platform's menus, toolbars and shortcuts are those of an IDE. Ours take their place. -->
<filesystem>
  <folder name="Menu">
    <file name="File_hidden"><attr name="weight" intvalue="100"/></file>
    <file name="Edit_hidden"><attr name="weight" intvalue="100"/></file>
    <file name="View_hidden"><attr name="weight" intvalue="100"/></file>
    <file name="GoTo_hidden"><attr name="weight" intvalue="100"/></file>
    <file name="Source_hidden"><attr name="weight" intvalue="100"/></file>
    <file name="Refactoring_hidden"><attr name="weight" intvalue="100"/></file>
    <file name="BuildProject_hidden"><attr name="weight" intvalue="100"/></file>
    <file name="RunProject_hidden"><attr name="weight" intvalue="100"/></file>
    <file name="Versioning_hidden"><attr name="weight" intvalue="100"/></file>
    <file name="Tools_hidden"><attr name="weight" intvalue="100"/></file>
    <file name="Window_hidden"><attr name="weight" intvalue="100"/></file>
    <file name="Help_hidden"><attr name="weight" intvalue="100"/></file>
    <file name="nonstat-file.instance">
      <attr name="instanceCreate" methodvalue="org.nonstat.desktop.Menus.file"/>
      <attr name="position" intvalue="1"/>
    </file>
    <file name="nonstat-edit.instance">
      <attr name="instanceCreate" methodvalue="org.nonstat.desktop.Menus.edit"/>
      <attr name="position" intvalue="2"/>
    </file>
    <file name="nonstat-study.instance">
      <attr name="instanceCreate" methodvalue="org.nonstat.desktop.Menus.study"/>
      <attr name="position" intvalue="3"/>
    </file>
    <file name="nonstat-tools.instance">
      <attr name="instanceCreate" methodvalue="org.nonstat.desktop.Menus.tools"/>
      <attr name="position" intvalue="4"/>
    </file>
    <file name="nonstat-window.instance">
      <attr name="instanceCreate" methodvalue="org.nonstat.desktop.Menus.window"/>
      <attr name="position" intvalue="5"/>
    </file>
    <file name="nonstat-help.instance">
      <attr name="instanceCreate" methodvalue="org.nonstat.desktop.Menus.help"/>
      <attr name="position" intvalue="6"/>
    </file>
  </folder>
  <folder name="Toolbars">
    <file name="File_hidden"><attr name="weight" intvalue="100"/></file>
    <file name="Clipboard_hidden"><attr name="weight" intvalue="100"/></file>
    <file name="UndoRedo_hidden"><attr name="weight" intvalue="100"/></file>
    <file name="Memory_hidden"><attr name="weight" intvalue="100"/></file>
    <file name="QuickSearch_hidden"><attr name="weight" intvalue="100"/></file>
  </folder>
  <file name="Shortcuts_hidden"><attr name="weight" intvalue="100"/></file>
  <file name="Keymaps_hidden"><attr name="weight" intvalue="100"/></file>
  <folder name="Windows2">
    <folder name="Modes">
      <file name="explorer.wsmode" url="explorer.wsmode"><attr name="weight" intvalue="100"/></file>
      <file name="navigator.wsmode" url="navigator.wsmode"/>
    </folder>
  </folder>
</filesystem>
