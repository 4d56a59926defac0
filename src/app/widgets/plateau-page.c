#include "plateau-page.h"

G_DEFINE_ABSTRACT_TYPE (PlateauPage, plateau_page, PLATEAU_TYPE_VIEW)

void
plateau_show_schedule (gpointer widget, const char *text, const PlateauRules *rules)
{
  gtk_widget_activate_action (widget, "win.show-schedule", "(s@a{ss})", text,
                              plateau_rules_to_variant (rules));
}

static gboolean
can_undo (PlateauPage *self, gboolean redo)
{
  return (redo ? plateau_document_can_redo
               : plateau_document_can_undo) (plateau_view_get_document (self));
}

static void
undo (PlateauPage *self, gboolean redo)
{
  (redo ? plateau_document_redo : plateau_document_undo) (plateau_view_get_document (self));
}

/* What is exported is never the answer to an earlier text. */
static PlateauExport *
new_export (PlateauPage *self)
{
  PlateauDocument *document = plateau_view_get_document (self);
  const PlateauReading *reading = plateau_document_get_reading (document);
  PlateauExport table = { plateau_workspace_get_current_result (plateau_view_get_workspace (self)),
                          plateau_reading_get_title (reading,
                                                     plateau_document_get_entry (document)),
                          PLATEAU_EXPORT_OPTIONS_INIT,
                          .entry = plateau_document_get_entry (document),
                          .reading = reading,
                          .shared_rules = *plateau_document_get_shared_rules (document) };

  return table.result != NULL ? plateau_export_copy (&table) : NULL;
}

static void
plateau_page_class_init (PlateauPageClass *klass)
{
  klass->can_undo = can_undo;
  klass->undo = undo;
  klass->new_export = new_export;
  g_signal_new ("changed", PLATEAU_TYPE_PAGE, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL, G_TYPE_NONE,
                0);
}

static void
plateau_page_init (PlateauPage *self)
{
}
