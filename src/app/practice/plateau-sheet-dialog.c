#include "plateau-sheet-dialog.h"

#include "export/plateau-export-file.h"
#include "export/plateau-export-preview.h"
#include "locking/plateau-describe.h"
#include "plateau-i18n.h"
#include "plateau-sheet-order.h"
#include "widgets/plateau-widgets.h"

#define USUAL_WIDTH 1060
#define USUAL_HEIGHT 760
#define NARROW_WIDTH 760 /* below this, the preview goes above the form */
#define FORM_WIDTH 420
#define USUAL_COUNT 8

#define PLATEAU_TYPE_SHEET_DIALOG (plateau_sheet_dialog_get_type ())
G_DECLARE_FINAL_TYPE (PlateauSheetDialog, plateau_sheet_dialog, PLATEAU, SHEET_DIALOG, AdwWindow)

struct _PlateauSheetDialog
{
  AdwWindow parent_instance;

  PlateauRules rules;        /* of the schedule on show, which generated exercises follow */
  PlateauRules shared_rules; /* of the document, which they follow beside its schedules */
  PlateauReading *reading;   /* NULL until all controls are set */
  PlateauJob *preview_job;
  PlateauJob *file_job;
  gboolean has_failed;

  GtkWidget *export_button;
  GtkSpinner *spinner;
  GtkWidget *panes;
  PlateauExportPreview *preview;
  GtkWidget *form;
  GtkSwitch *own_switch;
  AdwComboRow *asked_row;
  GtkSpinButton *count_spin;
  AdwComboRow *kind_row;
  AdwComboRow *level_row;
  GtkSpinButton *groups_spin;
  GtkSpinButton *number_spin;
  GtkLabel *rules_label;
  GtkEditable *title_row;
  AdwComboRow *parts_row;
  GtkSwitch *codes_switch;
  GtkSwitch *name_switch;
  GtkSpinButton *points_spin;
  GtkSpinButton *lines_spin;
  AdwComboRow *format_row;
  AdwComboRow *paper_row;
  GtkSwitch *monochrome_switch;
};

G_DEFINE_FINAL_TYPE (PlateauSheetDialog, plateau_sheet_dialog, ADW_TYPE_WINDOW)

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

/* The kind at this place among those that can be asked of the user's schedules, or -1. */
static PlateauExerciseKind
get_own_kind (guint place)
{
  for (PlateauExerciseKind kind = 0; kind < plateau_exercise_kind_get_count (); kind++)
    if (plateau_exercise_kind_adopts (kind) && place-- == 0)
      return kind;
  return -1;
}

static PlateauSheet
get_sheet (PlateauSheetDialog *self)
{
  gboolean has_own = gtk_switch_get_active (self->own_switch);

  return (PlateauSheet){
    .number = gtk_spin_button_get_value_as_int (self->number_spin),
    .count = gtk_spin_button_get_value_as_int (self->count_spin),
    .kind = (int) adw_combo_row_get_selected (self->kind_row) - 1,
    .level = adw_combo_row_get_selected (self->level_row),
    .rules = has_own ? self->shared_rules : self->rules,
    .reading = has_own ? self->reading : NULL,
    .asked = { get_own_kind (adw_combo_row_get_selected (self->asked_row)) },
    .n_asked = 1,
    .points = { gtk_spin_button_get_value (self->points_spin) },
    .n_points = 1,
    .n_groups = gtk_spin_button_get_value_as_int (self->groups_spin),
    .title = gtk_editable_get_text (self->title_row),
    .has_name_field = gtk_switch_get_active (self->name_switch),
    .n_lines = gtk_spin_button_get_value_as_int (self->lines_spin),
    .parts = adw_combo_row_get_selected (self->parts_row),
    .codes = gtk_switch_get_active (self->codes_switch),
    .monochrome = gtk_switch_get_active (self->monochrome_switch),
    .format = adw_combo_row_get_selected (self->format_row),
    .paper = adw_combo_row_get_selected (self->paper_row),
  };
}

static void
update_state (PlateauSheetDialog *self)
{
  gtk_widget_set_sensitive (self->export_button, self->file_job == NULL && !self->has_failed);
  gtk_spinner_set_spinning (self->spinner, self->file_job != NULL || self->preview_job != NULL);
}

static void
on_laid_out (gpointer owner, gpointer output)
{
  PlateauSheetDialog *self = owner;
  g_autoptr (PlateauSheetOrder) order = output;

  self->has_failed = order->error != NULL;
  plateau_export_preview_show_pages (
      self->preview, g_steal_pointer (&order->pages),
      order->sheet->format == PLATEAU_SHEET_MOODLE
      ? _("Moodle gets these exercises as questions, with the key as their feedback.")
           : plateau_sheet_tell_parting (order->sheet),
           order->error);
  update_state (self);
}

static void
set_row_sensitive (gpointer control, gboolean sensitive)
{
  gtk_widget_set_sensitive (gtk_widget_get_ancestor (control, GTK_TYPE_LIST_BOX_ROW), sensitive);
}

static void
on_changed (PlateauSheetDialog *self)
{
  static const PlateauJobType type = { plateau_sheet_order_make, on_laid_out,
                                       plateau_sheet_order_free };
  gpointer for_paper[] = { self->parts_row, self->name_switch, self->lines_spin, self->paper_row };
  g_autofree char *described = NULL;
  PlateauSheet sheet;

  if (self->reading == NULL)
    return;
  sheet = get_sheet (self);
  described = plateau_describe_rules (&sheet.rules);
  gtk_label_set_text (self->rules_label, described);
  set_row_sensitive (self->kind_row, sheet.count > 0);
  set_row_sensitive (self->level_row, sheet.count > 0);
  for (gsize i = 0; i < G_N_ELEMENTS (for_paper); i++)
    set_row_sensitive (for_paper[i], sheet.format != PLATEAU_SHEET_MOODLE);

  self->has_failed = FALSE;
  plateau_job_start (&self->preview_job, &type, self, plateau_sheet_order_new (&sheet, NULL));
  update_state (self);
}

/* The dialog stays, since the other part of the same sheet is often wanted next. */
static void
on_written (gpointer owner, gpointer output)
{
  g_autoptr (PlateauSheetOrder) order = output;

  update_state (owner);
  if (order->error != NULL)
    plateau_alert (owner, _("Could Not Export"), order->error->message);
  else
    plateau_toast (owner, order->note != NULL ? order->note : _("The sheet was exported"));
}

/* A file that the user names exam.tex must be LaTeX, whichever format was chosen before. */
static void
on_file_chosen (GtkWindow *window, GFile *file)
{
  static const PlateauJobType type = { plateau_sheet_order_make, on_written,
                                       plateau_sheet_order_free };
  PlateauSheetDialog *self = PLATEAU_SHEET_DIALOG (window);
  PlateauSheet sheet = get_sheet (self);
  g_autofree char *name = g_file_get_basename (file);
  int format = strchr (name, '.') != NULL ? plateau_sheet_format_find (name) : -1;

  if (format >= 0)
    sheet.format = format;
  plateau_job_start (&self->file_job, &type, self, plateau_sheet_order_new (&sheet, file));
  update_state (self);
}

/* What was typed into a spin button counts, even if the focus has not left it. */
static void
on_export (PlateauSheetDialog *self)
{
  GtkSpinButton *spins[] = { self->count_spin, self->groups_spin, self->number_spin,
                             self->points_spin, self->lines_spin };
  g_autofree char *name = NULL;
  PlateauSheet sheet;

  for (gsize i = 0; i < G_N_ELEMENTS (spins); i++)
    gtk_spin_button_update (spins[i]);
  sheet = get_sheet (self);
  name = plateau_sheet_dup_title (&sheet, sheet.parts == PLATEAU_SHEET_KEY &&
                                              sheet.format != PLATEAU_SHEET_MOODLE);
  plateau_export_choose_file_of_type (
      GTK_WINDOW (self), name, plateau_sheet_format_get_id (sheet.format),
      plateau_sheet_format_get_label (sheet.format), on_file_chosen);
}

static void
on_resized (PlateauSheetDialog *self)
{
  int width, height;

  gtk_window_get_default_size (GTK_WINDOW (self), &width, &height);
  gtk_orientable_set_orientation (GTK_ORIENTABLE (self->panes), width < NARROW_WIDTH
                                                                    ? GTK_ORIENTATION_VERTICAL
                                                                    : GTK_ORIENTATION_HORIZONTAL);
  gtk_widget_set_size_request (self->form, width < NARROW_WIDTH ? -1 : FORM_WIDTH, -1);
}

static void
plateau_sheet_dialog_dispose (GObject *object)
{
  PlateauSheetDialog *self = PLATEAU_SHEET_DIALOG (object);

  g_clear_pointer (&self->reading, plateau_reading_unref);
  plateau_job_cancel (&self->preview_job);
  plateau_job_cancel (&self->file_job);

  G_OBJECT_CLASS (plateau_sheet_dialog_parent_class)->dispose (object);
}

static void
plateau_sheet_dialog_class_init (PlateauSheetDialogClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  G_OBJECT_CLASS (klass)->dispose = plateau_sheet_dialog_dispose;
  g_type_ensure (PLATEAU_TYPE_EXPORT_PREVIEW);
  gtk_widget_class_set_template_from_resource (widget_class,
                                               PLATEAU_APP_PATH "/ui/plateau-sheet-dialog.ui");
  gtk_widget_class_bind_template_child (widget_class, PlateauSheetDialog, export_button);
  gtk_widget_class_bind_template_child (widget_class, PlateauSheetDialog, spinner);
  gtk_widget_class_bind_template_child (widget_class, PlateauSheetDialog, panes);
  gtk_widget_class_bind_template_child (widget_class, PlateauSheetDialog, preview);
  gtk_widget_class_bind_template_child (widget_class, PlateauSheetDialog, form);
  gtk_widget_class_bind_template_child (widget_class, PlateauSheetDialog, own_switch);
  gtk_widget_class_bind_template_child (widget_class, PlateauSheetDialog, asked_row);
  gtk_widget_class_bind_template_child (widget_class, PlateauSheetDialog, count_spin);
  gtk_widget_class_bind_template_child (widget_class, PlateauSheetDialog, kind_row);
  gtk_widget_class_bind_template_child (widget_class, PlateauSheetDialog, level_row);
  gtk_widget_class_bind_template_child (widget_class, PlateauSheetDialog, groups_spin);
  gtk_widget_class_bind_template_child (widget_class, PlateauSheetDialog, number_spin);
  gtk_widget_class_bind_template_child (widget_class, PlateauSheetDialog, rules_label);
  gtk_widget_class_bind_template_child (widget_class, PlateauSheetDialog, title_row);
  gtk_widget_class_bind_template_child (widget_class, PlateauSheetDialog, parts_row);
  gtk_widget_class_bind_template_child (widget_class, PlateauSheetDialog, codes_switch);
  gtk_widget_class_bind_template_child (widget_class, PlateauSheetDialog, name_switch);
  gtk_widget_class_bind_template_child (widget_class, PlateauSheetDialog, points_spin);
  gtk_widget_class_bind_template_child (widget_class, PlateauSheetDialog, lines_spin);
  gtk_widget_class_bind_template_child (widget_class, PlateauSheetDialog, format_row);
  gtk_widget_class_bind_template_child (widget_class, PlateauSheetDialog, paper_row);
  gtk_widget_class_bind_template_child (widget_class, PlateauSheetDialog, monochrome_switch);
  gtk_widget_class_bind_template_callback (widget_class, on_changed);
  gtk_widget_class_bind_template_callback (widget_class, on_export);
  gtk_widget_class_add_binding_action (widget_class, GDK_KEY_Escape, 0, "window.close", NULL);
}

static void
set_spin (GtkSpinButton *spin, double least, double most, double step, double value)
{
  gtk_adjustment_configure (gtk_spin_button_get_adjustment (spin), value, least, most, step, step,
                            0);
  gtk_editable_set_width_chars (GTK_EDITABLE (spin), most > 9999 ? 6 : 4);
}

static void
plateau_sheet_dialog_init (PlateauSheetDialog *self)
{
  g_autoptr (GListModel) kinds = plateau_list_kind_names ();
  g_autoptr (GListModel) levels = plateau_list_level_names ();
  g_autoptr (GtkStringList) own_kinds = gtk_string_list_new (NULL);
  g_autoptr (GtkStringList) formats = gtk_string_list_new (NULL);

  for (guint i = 0; get_own_kind (i) >= 0; i++)
    gtk_string_list_append (own_kinds, plateau_exercise_kind_get_label (get_own_kind (i)));
  for (int format = 0; format < PLATEAU_N_SHEET_FORMATS; format++)
    gtk_string_list_append (formats, plateau_sheet_format_get_label (format));

  gtk_widget_init_template (GTK_WIDGET (self));
  adw_combo_row_set_model (self->asked_row, G_LIST_MODEL (own_kinds));
  adw_combo_row_set_model (self->kind_row, kinds);
  adw_combo_row_set_model (self->level_row, levels);
  adw_combo_row_set_model (self->format_row, G_LIST_MODEL (formats));
  adw_combo_row_set_selected (self->paper_row,
                              g_str_equal (gtk_paper_size_get_default (), GTK_PAPER_NAME_LETTER)
                                  ? PLATEAU_PAPER_LETTER
                                  : PLATEAU_PAPER_A4);
  set_spin (self->count_spin, 0, PLATEAU_MAX_SHEET_EXERCISES, 1, USUAL_COUNT);
  set_spin (self->groups_spin, 1, PLATEAU_MAX_VARIANTS, 1, 1);
  set_spin (self->number_spin, 1, PLATEAU_MAX_SHEET_NUMBER, 1, plateau_sheet_draw_number ());
  set_spin (self->points_spin, 0, PLATEAU_MAX_SHEET_POINTS, 0.5, 0);
  set_spin (self->lines_spin, 0, PLATEAU_MAX_SHEET_LINES, 1, PLATEAU_USUAL_SHEET_LINES);
  g_signal_connect (self, "notify::default-width", G_CALLBACK (on_resized), NULL);
}

void
plateau_sheet_dialog_present (GtkWindow *parent,
                              PlateauExerciseKind kind,
                              PlateauLevel level,
                              PlateauDocument *document)
{
  PlateauSheetDialog *self =
      g_object_new (PLATEAU_TYPE_SHEET_DIALOG, "transient-for", parent, NULL);
  const PlateauReading *reading = plateau_document_get_reading (document);
  gboolean has_own = reading->n_entries > 0 && reading->entries[0].n_items > 0;

  set_row_sensitive (self->own_switch, has_own);
  adw_combo_row_set_selected (self->kind_row, kind + 1);
  adw_combo_row_set_selected (self->level_row, level);
  self->rules = *plateau_document_get_rules (document);
  self->shared_rules = *plateau_document_get_shared_rules (document);
  self->reading = plateau_reading_ref (reading);
  on_changed (self);

  gtk_window_set_default_size (
      GTK_WINDOW (self), MIN (USUAL_WIDTH, gtk_widget_get_width (GTK_WIDGET (parent)) - 24),
      MIN (USUAL_HEIGHT, gtk_widget_get_height (GTK_WIDGET (parent)) - 24));
  gtk_window_set_focus (GTK_WINDOW (self), self->export_button);
  gtk_window_present (GTK_WINDOW (self));
}
