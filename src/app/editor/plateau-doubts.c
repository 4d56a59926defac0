#include "plateau-doubts.h"

#include "plateau-edits.h"
#include "plateau-i18n.h"
#include "plateau-tree.h"
#include "widgets/plateau-paragraph.h"
#include "widgets/plateau-widgets.h"

#define MAX_ROWS 6

typedef struct
{
  GtkWidget *box; /* NULL until it is first needed */
  PlateauParagraph *text;
  GtkButton *remedy;
  int note;
} Row;

struct _PlateauDoubts
{
  PlateauView parent_instance;

  Row rows[MAX_ROWS];
  gboolean uses_locks;
};

G_DEFINE_FINAL_TYPE (PlateauDoubts, plateau_doubts, PLATEAU_TYPE_VIEW)

static void
on_remedy (GtkWidget *button, const Row *row)
{
  PlateauDocument *document =
      plateau_view_get_document (gtk_widget_get_ancestor (button, PLATEAU_TYPE_DOUBTS));
  const PlateauReading *reading = plateau_document_get_reading (document);
  g_autoptr (GError) error = NULL;

  if (row->note >= 0 && row->note < reading->n_notes &&
      !plateau_edit_remedy (document, &reading->notes[row->note], &error))
    plateau_toast (button, error->message);
}

static void
build_row (PlateauDoubts *self, Row *row)
{
  GtkImage *sign =
      g_object_new (GTK_TYPE_IMAGE, "accessible-role", GTK_ACCESSIBLE_ROLE_PRESENTATION, NULL);

  row->box = g_object_new (GTK_TYPE_BOX, "spacing", 10, "css-classes",
                           (const char *[]){ "doubt", "compact", NULL }, NULL);
  row->text =
      g_object_new (PLATEAU_TYPE_PARAGRAPH, "hexpand", TRUE, "valign", GTK_ALIGN_CENTER, NULL);
  row->remedy = g_object_new (GTK_TYPE_BUTTON, "valign", GTK_ALIGN_CENTER, NULL);
  plateau_show_sign (sign, PLATEAU_SIGN_WARNING);
  g_signal_connect (row->remedy, "clicked", G_CALLBACK (on_remedy), row);
  gtk_box_append (GTK_BOX (row->box), GTK_WIDGET (sign));
  gtk_box_append (GTK_BOX (row->box), GTK_WIDGET (row->text));
  gtk_box_append (GTK_BOX (row->box), GTK_WIDGET (row->remedy));
  gtk_box_append (GTK_BOX (adw_bin_get_child (ADW_BIN (self))), row->box);
}

static void
show_note (PlateauDoubts *self, Row *row, const PlateauMessage *note)
{
  g_autofree char *place =
      note->line > 0 ? g_strdup_printf (_("Line %d:"), note->line) : g_strdup ("");

  if (row->box == NULL)
    build_row (self, row);
  plateau_paragraph_set_text (row->text, place, note->text);
  gtk_button_set_label (row->remedy,
                        note->remedy == PLATEAU_REMEDY_JOIN ? _("Read as One Schedule")
                                                            : _("Read as Separate Schedules"));
  gtk_widget_set_visible (GTK_WIDGET (row->remedy), note->remedy != PLATEAU_REMEDY_NONE);
  gtk_widget_set_visible (row->box, TRUE);
}

/* While an operation is half typed, nothing comes or goes, so that the window holds still. */
static void
plateau_doubts_edited (PlateauView *view)
{
  PlateauDoubts *self = PLATEAU_DOUBTS (view);
  PlateauDocument *document = plateau_view_get_document (self);
  const PlateauReading *reading = plateau_document_get_reading (document);
  g_autofree char *warning = NULL;
  Row *row = self->rows;

  gtk_widget_set_sensitive (adw_bin_get_child (ADW_BIN (self)), reading->error == NULL);
  if (reading->error != NULL)
    return;
  if (!self->uses_locks &&
      (warning = plateau_rules_warn_of_tree (plateau_document_get_rules (document),
                                             plateau_document_get_schedule (document))) != NULL)
    {
      row->note = -1;
      show_note (self, row++, &(PlateauMessage){ .text = warning });
    }
  for (int i = 0; i < reading->n_notes && row < self->rows + MAX_ROWS; i++)
    if (reading->notes[i].kind == PLATEAU_NOTE_ASSUMED &&
        !(self->uses_locks && reading->notes[i].is_about_locks) &&
        plateau_note_concerns (&reading->notes[i], plateau_document_get_pick (document)))
      {
        row->note = i;
        show_note (self, row++, &reading->notes[i]);
      }
  for (; row < self->rows + MAX_ROWS && row->box != NULL; row++)
    gtk_widget_set_visible (row->box, FALSE);
}

static void
plateau_doubts_class_init (PlateauDoubtsClass *klass)
{
  PLATEAU_VIEW_CLASS (klass)->edited = plateau_doubts_edited;
}

static void
plateau_doubts_init (PlateauDoubts *self)
{
  adw_bin_set_child (ADW_BIN (self), gtk_box_new (GTK_ORIENTATION_VERTICAL, 0));
}

GtkWidget *
plateau_doubts_new (gboolean uses_locks)
{
  PlateauDoubts *self = g_object_new (PLATEAU_TYPE_DOUBTS, NULL);

  self->uses_locks = uses_locks;
  return GTK_WIDGET (self);
}
