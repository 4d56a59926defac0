#include "plateau-export-form.h"

#include "plateau-export-switches.h"
#include "plateau-i18n.h"
#include "widgets/plateau-widgets.h"

#define USUAL_WIDTH_MM 160

struct _PlateauExportForm
{
  AdwBin parent_instance;

  AdwComboRow *figure_row;
  AdwComboRow *format_row;
  AdwComboRow *paper_row;
  GtkEditable *title_row;
  GtkWidget *cycle_row;
  GtkWidget *dpi_row;
  GtkWidget *limit_row;
  GtkWidget *width_row;
  GtkSwitch *limit_switch;
  GtkAdjustment *cycle;
  GtkAdjustment *dpi;
  GtkAdjustment *width;
  AdwPreferencesGroup *main_group;
  AdwPreferencesGroup *content_group;
  AdwPreferencesGroup *parts_group;
  AdwPreferencesGroup *output_group;
  GtkWidget *rows[PLATEAU_N_EXPORT_SWITCHES];
  GtkSwitch *toggles[PLATEAU_N_EXPORT_SWITCHES];

  int first_figure;      /* of those that are offered */
  PlateauExport *export; /* NULL while the controls are being set */
};

G_DEFINE_FINAL_TYPE (PlateauExportForm, plateau_export_form, ADW_TYPE_BIN)

static guint changed_signal;

static void
show_rows (PlateauExportForm *self)
{
  const PlateauExportOptions *options = &self->export->options;
  gboolean has_pages =
      !options->slide && (options->format == PLATEAU_FORMAT_PDF ||
                          (options->format == PLATEAU_FORMAT_LATEX && options->standalone));
  gboolean wraps = options->format != PLATEAU_FORMAT_DOT && !plateau_export_is_slide (options) &&
                   !(has_pages && plateau_export_is_paged (options));

  for (gsize i = 0; i < PLATEAU_N_EXPORT_SWITCHES; i++)
    gtk_widget_set_visible (
        self->rows[i], plateau_export_switch_applies (&plateau_export_switches[i], self->export));
  gtk_widget_set_visible (self->cycle_row,
                          (plateau_figure_kind_get (options->figure)->flags & PLATEAU_KIND_CYCLE) &&
                              self->export->result->repair->n_cycles > 1);
  gtk_widget_set_visible (GTK_WIDGET (self->parts_group),
                          plateau_export_has (options, PLATEAU_KIND_CLASSES));
  gtk_widget_set_visible (GTK_WIDGET (self->paper_row), has_pages);
  gtk_widget_set_visible (self->dpi_row, options->format == PLATEAU_FORMAT_PNG);
  gtk_widget_set_visible (self->limit_row, wraps);
  gtk_widget_set_visible (self->width_row, wraps && options->width > 0);
}

/* Makes the list of @row end, or not, with the choice at @position. */
static void
offer_last (AdwComboRow *row, guint position, const char *label, gboolean offered)
{
  GtkStringList *list = GTK_STRING_LIST (adw_combo_row_get_model (row));
  gboolean present = g_list_model_get_n_items (G_LIST_MODEL (list)) > position;

  if (present && !offered && adw_combo_row_get_selected (row) == position)
    adw_combo_row_set_selected (row, 0);
  if (present && !offered)
    gtk_string_list_remove (list, position);
  else if (!present && offered)
    gtk_string_list_append (list, label);
}

/* DOT is for graphs only, and a worked solution is never cropped. */
static void
show_choices (PlateauExportForm *self, const PlateauExportOptions *options)
{
  PlateauFigureKindFlags flags = plateau_figure_kind_get (options->figure)->flags;
  gboolean may_crop = !(flags & PLATEAU_KIND_PAGED);

  offer_last (self->format_row, PLATEAU_FORMAT_DOT,
              plateau_export_format_get_label (PLATEAU_FORMAT_DOT),
              (flags & PLATEAU_KIND_GRAPH) != 0);
  offer_last (self->paper_row, PLATEAU_PAPER_LETTER + 1, C_("paper size", "Cropped"), may_crop);
  adw_combo_row_set_selected (
      self->paper_row, may_crop && !options->paged ? PLATEAU_PAPER_LETTER + 1 : options->paper);
}

static void
on_changed (PlateauExportForm *self)
{
  PlateauExport *export = g_steal_pointer (&self->export);
  PlateauExportOptions *options;
  guint paper = adw_combo_row_get_selected (self->paper_row);

  if (export == NULL)
    return;

  g_free ((char *) export->title);
  export->title = g_strdup (gtk_editable_get_text (self->title_row));

  options = &export->options;
  if (paper <= PLATEAU_PAPER_LETTER)
    options->paper = paper;
  if (!(plateau_figure_kind_get (options->figure)->flags & PLATEAU_KIND_PAGED))
    options->paged = paper <= PLATEAU_PAPER_LETTER;
  if (options->figure != self->first_figure + (int) adw_combo_row_get_selected (self->figure_row))
    options->step = 0;
  options->figure = self->first_figure + adw_combo_row_get_selected (self->figure_row);
  show_choices (self, options);

  options->format = adw_combo_row_get_selected (self->format_row);
  options->cycle = gtk_adjustment_get_value (self->cycle);
  options->dpi = gtk_adjustment_get_value (self->dpi);
  options->width = gtk_switch_get_active (self->limit_switch)
                       ? gtk_adjustment_get_value (self->width)
                       : PLATEAU_NO_WIDTH_LIMIT;
  for (gsize i = 0; i < PLATEAU_N_EXPORT_SWITCHES; i++)
    G_STRUCT_MEMBER (gboolean, options, plateau_export_switches[i].field) =
        gtk_switch_get_active (self->toggles[i]);

  self->export = export;
  show_rows (self);
  g_signal_emit (self, changed_signal, 0);
}

static void
add_switch (PlateauExportForm *self, gsize index, const PlateauExportOptions *options)
{
  GtkWidget *toggle = g_object_new (
      GTK_TYPE_SWITCH, "valign", GTK_ALIGN_CENTER, "active",
      G_STRUCT_MEMBER (gboolean, options, plateau_export_switches[index].field), NULL);
  GtkWidget *row = g_object_new (ADW_TYPE_ACTION_ROW, "title",
                                 _(plateau_export_switches[index].title), "subtitle",
                                    plateau_export_switches[index].subtitle != NULL
                                    ? _(plateau_export_switches[index].subtitle) : "",
                                         "activatable-widget", toggle, NULL);
  AdwPreferencesGroup *groups[] = { self->main_group, self->content_group, self->parts_group,
                                    self->output_group };

  plateau_set_name (toggle, _(plateau_export_switches[index].title));
  adw_action_row_add_suffix (ADW_ACTION_ROW (row), toggle);
  adw_preferences_group_add (groups[plateau_export_switches[index].group], row);
  g_signal_connect_swapped (toggle, "notify::active", G_CALLBACK (on_changed), self);
  self->rows[index] = row;
  self->toggles[index] = GTK_SWITCH (toggle);
}

static void
fill_lists (PlateauExportForm *self, gboolean has_exercise)
{
  g_autoptr (GtkStringList) figures = gtk_string_list_new (NULL);
  g_autoptr (GtkStringList) formats = gtk_string_list_new (NULL);
  g_autoptr (GtkStringList) papers =
      gtk_string_list_new ((const char *[]){ "A4", C_("paper size", "Letter"), NULL });

  self->first_figure = has_exercise ? plateau_figure_kind_find ("exercise") : 0;
  for (int i = self->first_figure;
       plateau_figure_kind_get (i) != NULL &&
       (has_exercise || !(plateau_figure_kind_get (i)->flags & PLATEAU_KIND_EXERCISE));
       i++)
    gtk_string_list_append (figures, _(plateau_figure_kind_get (i)->label));
  for (PlateauExportFormat format = 0; format < PLATEAU_N_FORMATS; format++)
    gtk_string_list_append (formats, plateau_export_format_get_label (format));
  adw_combo_row_set_model (self->figure_row, G_LIST_MODEL (figures));
  adw_combo_row_set_model (self->format_row, G_LIST_MODEL (formats));
  adw_combo_row_set_model (self->paper_row, G_LIST_MODEL (papers));
}

void
plateau_export_form_edit (PlateauExportForm *self, PlateauExport *export)
{
  const PlateauExportOptions *options = &export->options;
  g_autofree char *title =
      export->title != NULL
          ? g_utf8_substring (export->title, 0,
                              MIN (g_utf8_strlen (export->title, -1), PLATEAU_MAX_TITLE_CHARS + 1))
          : g_strdup ("");

  gtk_editable_set_text (self->title_row, title);
  fill_lists (self, export->exercise != NULL);
  for (gsize i = 0; i < PLATEAU_N_EXPORT_SWITCHES; i++)
    add_switch (self, i, options);
  adw_combo_row_set_selected (self->figure_row, options->figure - self->first_figure);
  adw_combo_row_set_selected (self->format_row, options->format);
  show_choices (self, options);
  gtk_adjustment_configure (self->cycle, 1, 1, MAX (1, export->result->repair->n_cycles), 1, 10, 0);
  gtk_adjustment_configure (self->dpi, options->dpi, PLATEAU_MIN_DPI, PLATEAU_MAX_DPI, 48, 96, 0);
  gtk_adjustment_configure (self->width, options->width > 0 ? options->width : USUAL_WIDTH_MM,
                            PLATEAU_MIN_WIDTH_MM, PLATEAU_MAX_WIDTH_MM, 10, 50, 0);
  gtk_switch_set_active (self->limit_switch, options->width > 0);

  self->export = export;
  on_changed (self);
}

static void
plateau_export_form_dispose (GObject *object)
{
  PLATEAU_EXPORT_FORM (object)->export = NULL;
  G_OBJECT_CLASS (plateau_export_form_parent_class)->dispose (object);
}

static void
plateau_export_form_class_init (PlateauExportFormClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  G_OBJECT_CLASS (klass)->dispose = plateau_export_form_dispose;
  changed_signal = g_signal_new ("changed", G_TYPE_FROM_CLASS (klass), G_SIGNAL_RUN_LAST, 0, NULL,
                                 NULL, NULL, G_TYPE_NONE, 0);

  gtk_widget_class_set_template_from_resource (widget_class,
                                               PLATEAU_APP_PATH "/ui/plateau-export-form.ui");
  gtk_widget_class_bind_template_child (widget_class, PlateauExportForm, figure_row);
  gtk_widget_class_bind_template_child (widget_class, PlateauExportForm, format_row);
  gtk_widget_class_bind_template_child (widget_class, PlateauExportForm, paper_row);
  gtk_widget_class_bind_template_child (widget_class, PlateauExportForm, title_row);
  gtk_widget_class_bind_template_child (widget_class, PlateauExportForm, cycle_row);
  gtk_widget_class_bind_template_child (widget_class, PlateauExportForm, dpi_row);
  gtk_widget_class_bind_template_child (widget_class, PlateauExportForm, limit_row);
  gtk_widget_class_bind_template_child (widget_class, PlateauExportForm, width_row);
  gtk_widget_class_bind_template_child (widget_class, PlateauExportForm, limit_switch);
  gtk_widget_class_bind_template_child (widget_class, PlateauExportForm, cycle);
  gtk_widget_class_bind_template_child (widget_class, PlateauExportForm, dpi);
  gtk_widget_class_bind_template_child (widget_class, PlateauExportForm, width);
  gtk_widget_class_bind_template_child (widget_class, PlateauExportForm, main_group);
  gtk_widget_class_bind_template_child (widget_class, PlateauExportForm, content_group);
  gtk_widget_class_bind_template_child (widget_class, PlateauExportForm, parts_group);
  gtk_widget_class_bind_template_child (widget_class, PlateauExportForm, output_group);
  gtk_widget_class_bind_template_callback (widget_class, on_changed);
}

static void
plateau_export_form_init (PlateauExportForm *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
}
