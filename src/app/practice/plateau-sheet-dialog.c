#include "plateau-sheet-dialog.h"

#include "export/plateau-export-file.h"
#include "locking/plateau-describe.h"
#include "plateau-i18n.h"
#include "plateau-io.h"
#include "plateau-job.h"
#include "practice/plateau-sheet.h"
#include "widgets/plateau-widgets.h"

#define PLATEAU_TYPE_SHEET_DIALOG (plateau_sheet_dialog_get_type ())
G_DECLARE_FINAL_TYPE (PlateauSheetDialog, plateau_sheet_dialog, PLATEAU, SHEET_DIALOG, AdwWindow)

struct _PlateauSheetDialog
{
  AdwWindow parent_instance;

  PlateauRules rules;
  PlateauJob *job;

  GtkWidget *export_button;
  GtkLabel *rules_label;
  AdwComboRow *kind_row;
  AdwComboRow *level_row;
  GtkSpinButton *count_spin;
  GtkSpinButton *number_spin;
  AdwComboRow *parts_row;
  GtkSwitch *codes_switch;
  AdwComboRow *format_row;
  AdwComboRow *paper_row;
};

G_DEFINE_FINAL_TYPE (PlateauSheetDialog, plateau_sheet_dialog, ADW_TYPE_WINDOW)

typedef struct
{
  PlateauSheet sheet;
  GFile *file;
  GError *error;
} Order;

GListModel *
plateau_list_kind_names (void)
{
  /* Translators: exercises of every kind */
  GtkStringList *names = gtk_string_list_new ((const char *[]){ _("All Kinds"), NULL });

  for (int kind = 0; kind < plateau_exercise_kind_get_count (); kind++)
    gtk_string_list_append (names, plateau_exercise_kind_get_label (kind));
  return G_LIST_MODEL (names);
}

GListModel *
plateau_list_level_names (void)
{
  GtkStringList *names = gtk_string_list_new (NULL);

  for (int level = 0; level < PLATEAU_N_LEVELS; level++)
    gtk_string_list_append (names, plateau_level_get_label (level));
  return G_LIST_MODEL (names);
}

static PlateauSheet
get_sheet (PlateauSheetDialog *self)
{
  guint kind = adw_combo_row_get_selected (self->kind_row);

  gtk_spin_button_update (self->number_spin);
  gtk_spin_button_update (self->count_spin);
  return (PlateauSheet){
    .number = gtk_spin_button_get_value_as_int (self->number_spin),
    .count = gtk_spin_button_get_value_as_int (self->count_spin),
    .kind = (int) kind - 1,
    .level = adw_combo_row_get_selected (self->level_row),
    .rules = self->rules,
    .parts = adw_combo_row_get_selected (self->parts_row),
    .codes = gtk_switch_get_active (self->codes_switch),
    .format = adw_combo_row_get_selected (self->format_row) == 0 ? PLATEAU_FORMAT_PDF
                                                                 : PLATEAU_FORMAT_LATEX,
    .paper = adw_combo_row_get_selected (self->paper_row),
  };
}

static void
free_order (gpointer data)
{
  g_object_unref (((Order *) data)->file);
  g_clear_error (&((Order *) data)->error);
  g_free (data);
}

static void
write_sheet (gpointer data, PlateauProgress *progress)
{
  Order *order = data;
  g_autoptr (GBytes) bytes = plateau_sheet_export (&order->sheet, progress, &order->error);

  if (bytes != NULL && !plateau_progress_is_cancelled (progress))
    plateau_write_gfile (order->file, bytes, &order->error);
}

/* The dialog stays, since the other part of the same sheet is often wanted next. */
static void
on_written (gpointer owner, gpointer order)
{
  PlateauSheetDialog *self = owner;
  const GError *error = ((Order *) order)->error;

  gtk_widget_set_sensitive (self->export_button, TRUE);
  if (error != NULL)
    plateau_alert (self, _("Could Not Export"), error->message);
  else
    plateau_toast (self, _("The sheet was exported"));
  free_order (order);
}

static void
on_file_chosen (GtkWindow *window, GFile *file)
{
  static const PlateauJobType type = { write_sheet, on_written, free_order };
  PlateauSheetDialog *self = PLATEAU_SHEET_DIALOG (window);

  gtk_widget_set_sensitive (self->export_button, FALSE);
  plateau_job_start (&self->job, &type, self,
                     g_memdup2 (&(Order){ get_sheet (self), g_object_ref (file) }, sizeof (Order)));
}

static void
on_export (PlateauSheetDialog *self)
{
  PlateauSheet sheet = get_sheet (self);
  g_autofree char *name =
      g_strdup_printf (sheet.parts == PLATEAU_SHEET_KEY ? _("Answer Key to Sheet %u")
                                                        : _("Exercise Sheet %u"), sheet.number);

  plateau_export_choose_file (GTK_WINDOW (self), name, sheet.format, on_file_chosen);
}

static void
plateau_sheet_dialog_dispose (GObject *object)
{
  plateau_job_cancel (&PLATEAU_SHEET_DIALOG (object)->job);

  G_OBJECT_CLASS (plateau_sheet_dialog_parent_class)->dispose (object);
}

static void
plateau_sheet_dialog_class_init (PlateauSheetDialogClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  G_OBJECT_CLASS (klass)->dispose = plateau_sheet_dialog_dispose;
  gtk_widget_class_set_template_from_resource (widget_class,
                                               PLATEAU_APP_PATH "/ui/plateau-sheet-dialog.ui");
  gtk_widget_class_bind_template_child (widget_class, PlateauSheetDialog, export_button);
  gtk_widget_class_bind_template_child (widget_class, PlateauSheetDialog, rules_label);
  gtk_widget_class_bind_template_child (widget_class, PlateauSheetDialog, kind_row);
  gtk_widget_class_bind_template_child (widget_class, PlateauSheetDialog, level_row);
  gtk_widget_class_bind_template_child (widget_class, PlateauSheetDialog, count_spin);
  gtk_widget_class_bind_template_child (widget_class, PlateauSheetDialog, number_spin);
  gtk_widget_class_bind_template_child (widget_class, PlateauSheetDialog, parts_row);
  gtk_widget_class_bind_template_child (widget_class, PlateauSheetDialog, codes_switch);
  gtk_widget_class_bind_template_child (widget_class, PlateauSheetDialog, format_row);
  gtk_widget_class_bind_template_child (widget_class, PlateauSheetDialog, paper_row);
  gtk_widget_class_bind_template_callback (widget_class, on_export);
  gtk_widget_class_add_binding_action (widget_class, GDK_KEY_Escape, 0, "window.close", NULL);
}

static void
plateau_sheet_dialog_init (PlateauSheetDialog *self)
{
  g_autoptr (GListModel) kinds = plateau_list_kind_names ();
  g_autoptr (GListModel) levels = plateau_list_level_names ();

  gtk_widget_init_template (GTK_WIDGET (self));
  adw_combo_row_set_model (self->kind_row, kinds);
  adw_combo_row_set_model (self->level_row, levels);
  adw_combo_row_set_selected (self->paper_row,
                              g_str_equal (gtk_paper_size_get_default (), GTK_PAPER_NAME_LETTER)
                                  ? PLATEAU_PAPER_LETTER
                                  : PLATEAU_PAPER_A4);
  gtk_spin_button_set_range (self->count_spin, 1, PLATEAU_MAX_SHEET_EXERCISES);
  gtk_spin_button_set_value (self->number_spin, g_random_int_range (1000, 10000));
}

void
plateau_sheet_dialog_present (GtkWindow *parent,
                              PlateauExerciseKind kind,
                              PlateauLevel level,
                              const PlateauRules *rules)
{
  PlateauSheetDialog *self =
      g_object_new (PLATEAU_TYPE_SHEET_DIALOG, "transient-for", parent, NULL);
  g_autofree char *described = plateau_describe_rules (rules);

  self->rules = *rules;
  gtk_label_set_text (self->rules_label, described);
  adw_combo_row_set_selected (self->kind_row, kind + 1);
  adw_combo_row_set_selected (self->level_row, level);
  gtk_window_present (GTK_WINDOW (self));
}
