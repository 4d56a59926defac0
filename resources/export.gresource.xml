<?xml version="1.0" encoding="UTF-8"?>
<gresources>
  <gresource prefix="@APP_PATH@/ui">
    <file>plateau-export-dialog.ui</file>
    <file>plateau-export-form.ui</file>
    <file>plateau-export-preview.ui</file>
  </gresource>
</gresources>
