<?xml version="1.0" encoding="UTF-8"?>
<gresources>
  <gresource prefix="@APP_PATH@/ui">
    <file preprocess="xml-stripblanks">plateau-class-page.ui</file>
    <file preprocess="xml-stripblanks">plateau-class-row.ui</file>
    <file preprocess="xml-stripblanks">plateau-classes-view.ui</file>
    <file preprocess="xml-stripblanks">plateau-evidence-figure.ui</file>
    <file preprocess="xml-stripblanks">plateau-section-view.ui</file>
  </gresource>
</gresources>
