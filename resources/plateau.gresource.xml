<?xml version="1.0" encoding="UTF-8"?>
<gresources>
  <gresource prefix="@APP_PATH@">
    <file>style.css</file>
  </gresource>
  <!-- The icons stand where GTK looks anyway: see plateau_application_new(). The PNG files come
       from build-aux/render-icons. -->
  <gresource prefix="/org/gtk/libgtk/icons/16x16/actions">
    <file alias="plateau-analyze-symbolic.symbolic.png">icons/plateau-analyze-symbolic.symbolic.png</file>
    <file alias="plateau-export-symbolic.symbolic.png">icons/plateau-export-symbolic.symbolic.png</file>
    <file alias="plateau-no-symbolic.symbolic.png">icons/plateau-no-symbolic.symbolic.png</file>
    <file alias="plateau-practice-symbolic.symbolic.png">icons/plateau-practice-symbolic.symbolic.png</file>
    <file alias="plateau-simulate-symbolic.symbolic.png">icons/plateau-simulate-symbolic.symbolic.png</file>
    <file alias="plateau-yes-symbolic.symbolic.png">icons/plateau-yes-symbolic.symbolic.png</file>
  </gresource>
  <gresource prefix="/org/gtk/libgtk/icons/48x48/apps">
    <file alias="@APP_ID@.png">icons/app-48.png</file>
  </gresource>
  <gresource prefix="/org/gtk/libgtk/icons/scalable/actions">
    <file alias="plateau-analyze-symbolic.svg">icons/plateau-analyze-symbolic.svg</file>
    <file alias="plateau-export-symbolic.svg">icons/plateau-export-symbolic.svg</file>
    <file alias="plateau-guide-symbolic.svg">icons/plateau-guide-symbolic.svg</file>
    <file alias="plateau-no-symbolic.svg">icons/plateau-no-symbolic.svg</file>
    <file alias="plateau-practice-symbolic.svg">icons/plateau-practice-symbolic.svg</file>
    <file alias="plateau-simulate-symbolic.svg">icons/plateau-simulate-symbolic.svg</file>
    <file alias="plateau-progress-symbolic.svg">icons/plateau-progress-symbolic.svg</file>
    <file alias="plateau-yes-symbolic.svg">icons/plateau-yes-symbolic.svg</file>
  </gresource>
  <gresource prefix="/org/gtk/libgtk/icons/scalable/apps">
    <file alias="@APP_ID@.svg">app.svg</file>
    <file alias="@APP_ID@-symbolic.svg">app-symbolic.svg</file>
  </gresource>
  <gresource prefix="@APP_PATH@/ui">
    <file>plateau-analyze-page.ui</file>
    <file>plateau-class-page.ui</file>
    <file>plateau-class-row.ui</file>
    <file>plateau-classes-view.ui</file>
    <file>plateau-editor-band.ui</file>
    <file>plateau-evidence-figure.ui</file>
    <file>plateau-exam-bar.ui</file>
    <file>plateau-exercise-view.ui</file>
    <file>plateau-export-dialog.ui</file>
    <file>plateau-export-form.ui</file>
    <file>plateau-export-preview.ui</file>
    <file>plateau-guide.ui</file>
    <file>plateau-inequalities-view.ui</file>
    <file>plateau-menus.ui</file>
    <file>plateau-notes.ui</file>
    <file>plateau-order-view.ui</file>
    <file>plateau-practice-page.ui</file>
    <file>plateau-simulate-page.ui</file>
    <file>plateau-scores-dialog.ui</file>
    <file>plateau-section-view.ui</file>
    <file>plateau-sheet-dialog.ui</file>
    <file>plateau-shortcuts.ui</file>
    <file>plateau-text-editor.ui</file>
    <file>plateau-verdict.ui</file>
    <file>plateau-welcome.ui</file>
    <file>plateau-why-view.ui</file>
    <file>plateau-window.ui</file>
  </gresource>
</gresources>
