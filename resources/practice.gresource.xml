<?xml version="1.0" encoding="UTF-8"?>
<gresources>
  <gresource prefix="@APP_PATH@/ui">
    <file preprocess="xml-stripblanks">plateau-exercise-view.ui</file>
    <file preprocess="xml-stripblanks">plateau-guide.ui</file>
    <file preprocess="xml-stripblanks">plateau-practice-page.ui</file>
    <file preprocess="xml-stripblanks">plateau-scores-dialog.ui</file>
    <file preprocess="xml-stripblanks">plateau-sheet-dialog.ui</file>
  </gresource>
  <gresource prefix="@APP_PATH@/icons/scalable/actions">
    <file alias="plateau-guide-symbolic.svg">icons/plateau-guide-symbolic.svg</file>
    <file alias="plateau-progress-symbolic.svg">icons/plateau-progress-symbolic.svg</file>
  </gresource>
</gresources>
