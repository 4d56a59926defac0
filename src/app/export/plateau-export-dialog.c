#include "plateau-export-dialog.h"

#include "plateau-export-file.h"
#include "plateau-export-form.h"
#include "plateau-export-preview.h"
#include "plateau-i18n.h"
#include "plateau-io.h"
#include "plateau-print.h"
#include "widgets/plateau-widgets.h"

#define USUAL_WIDTH 1000
#define USUAL_HEIGHT 700
#define NARROW_WIDTH 700 /* below this, the preview goes above the options */
#define FORM_WIDTH 360

struct _PlateauExportDialog
{
  AdwWindow parent_instance;

  GtkWidget *panes;
  PlateauExportPreview *preview;
  PlateauExportForm *form;
  GtkSpinner *spinner;

  PlateauExport *export;
  char *name;
  PlateauJob *job; /* a file or the clipboard's contents being made */
};

G_DEFINE_FINAL_TYPE (PlateauExportDialog, plateau_export_dialog, ADW_TYPE_WINDOW)

static PlateauExportOptions last_options;
static gboolean has_last_options;

static void
update_actions (PlateauExportDialog *self)
{
  gboolean ready = self->job == NULL && !plateau_export_preview_has_failed (self->preview);

  gtk_widget_action_set_enabled (GTK_WIDGET (self), "export.save", ready);
  gtk_widget_action_set_enabled (GTK_WIDGET (self), "export.copy", ready);
  gtk_spinner_set_spinning (self->spinner, self->job != NULL);
}

static void
on_options_changed (PlateauExportDialog *self)
{
  /* An exercise has a width of its own. */
  double width = self->export->exercise != NULL ? last_options.width : self->export->options.width;

  last_options = self->export->options;
  last_options.width = width;
  has_last_options = TRUE;
  plateau_export_preview_show (self->preview, self->export);
}

static void
on_resized (PlateauExportDialog *self)
{
  int width, height;
  gboolean narrow;

  gtk_window_get_default_size (GTK_WINDOW (self), &width, &height);
  narrow = width < NARROW_WIDTH;
  gtk_orientable_set_orientation (GTK_ORIENTABLE (self->panes),
                                  narrow ? GTK_ORIENTATION_VERTICAL : GTK_ORIENTATION_HORIZONTAL);
  gtk_widget_set_size_request (GTK_WIDGET (self->form), narrow ? -1 : FORM_WIDTH, -1);
}

/* The dialog closes on success, so the news goes to the window behind it. */
static void
report_file (PlateauExportDialog *self, const PlateauDelivery *delivery)
{
  GtkWindow *parent = gtk_window_get_transient_for (GTK_WINDOW (self));
  g_autofree char *name = plateau_name_file (delivery->file);
  /* Translators: %s is the name of a file */
  g_autofree char *news = g_strdup_printf (delivery->error != NULL ? _("Could Not Export “%s”")
                                                                   : _("Exported “%s”"), name);

  if (delivery->error != NULL)
    {
      plateau_alert (self, news, delivery->error->message);
      return;
    }
  if (parent != NULL)
    plateau_toast (parent, delivery->note != NULL ? delivery->note : news);
  gtk_window_destroy (GTK_WINDOW (self));
}

static void
on_made (gpointer owner, gpointer output)
{
  g_autoptr (PlateauDelivery) delivery = output;

  update_actions (owner);
  if (delivery->file != NULL)
    report_file (owner, delivery);
  else
    plateau_delivery_copy (delivery, owner);
}

/* A format that holds one page gets the slide that is on show. */
static void
start (PlateauExportDialog *self, PlateauExport *export, GFile *file)
{
  static const PlateauJobType type = { plateau_delivery_make, on_made, plateau_delivery_free };

  if (plateau_export_format_is_single (export->options.format) &&
      plateau_export_is_slide (&self->export->options))
    export->options.page = plateau_export_preview_get_page (self->preview) + 1;
  plateau_job_start (&self->job, &type, self, plateau_delivery_new (export, file));
  update_actions (self);
}

/* A file that the user names table.pdf must be a PDF, whichever format was chosen before. */
static void
on_file_chosen (GtkWindow *window, GFile *file)
{
  PlateauExportDialog *self = PLATEAU_EXPORT_DIALOG (window);
  PlateauExport *export = plateau_export_copy (self->export);
  g_autofree char *name = g_file_get_basename (file);
  int format = strchr (name, '.') != NULL ? plateau_export_format_find (name) : -1;

  if (format >= 0)
    export->options.format = format;
  start (self, export, file);
}

static void
on_save (GtkWidget *widget, const char *action, GVariant *parameter)
{
  PlateauExportDialog *self = PLATEAU_EXPORT_DIALOG (widget);
  g_autofree char *name = g_strconcat (
      self->name, "-", plateau_figure_kind_get (self->export->options.figure)->id, NULL);

  plateau_export_choose_file (GTK_WINDOW (self), name, self->export->options.format,
                              on_file_chosen);
}

static void
on_copy (GtkWidget *widget, const char *action, GVariant *parameter)
{
  start (PLATEAU_EXPORT_DIALOG (widget),
         plateau_export_copy (PLATEAU_EXPORT_DIALOG (widget)->export), NULL);
}

static void
on_print (GtkWidget *widget, const char *action, GVariant *parameter)
{
  plateau_print (GTK_WINDOW (widget), plateau_export_copy (PLATEAU_EXPORT_DIALOG (widget)->export));
}

static void
plateau_export_dialog_unrealize (GtkWidget *widget)
{
  plateau_job_cancel (&PLATEAU_EXPORT_DIALOG (widget)->job);
  GTK_WIDGET_CLASS (plateau_export_dialog_parent_class)->unrealize (widget);
}

static void
plateau_export_dialog_finalize (GObject *object)
{
  PlateauExportDialog *self = PLATEAU_EXPORT_DIALOG (object);

  g_clear_pointer (&self->export, plateau_export_free);
  g_free (self->name);
  G_OBJECT_CLASS (plateau_export_dialog_parent_class)->finalize (object);
}

static void
plateau_export_dialog_class_init (PlateauExportDialogClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  G_OBJECT_CLASS (klass)->finalize = plateau_export_dialog_finalize;
  widget_class->unrealize = plateau_export_dialog_unrealize;

  gtk_widget_class_install_action (widget_class, "export.save", NULL, on_save);
  gtk_widget_class_install_action (widget_class, "export.copy", NULL, on_copy);
  gtk_widget_class_install_action (widget_class, "export.print", NULL, on_print);
  gtk_widget_class_add_binding_action (widget_class, GDK_KEY_Escape, 0, "window.close", NULL);
  gtk_widget_class_add_binding_action (widget_class, GDK_KEY_s, GDK_CONTROL_MASK, "export.save",
                                       NULL);
  gtk_widget_class_add_binding_action (widget_class, GDK_KEY_p, GDK_CONTROL_MASK, "export.print",
                                       NULL);

  g_type_ensure (PLATEAU_TYPE_EXPORT_FORM);
  g_type_ensure (PLATEAU_TYPE_EXPORT_PREVIEW);
  gtk_widget_class_set_template_from_resource (widget_class,
                                               PLATEAU_APP_PATH "/ui/plateau-export-dialog.ui");
  gtk_widget_class_bind_template_child (widget_class, PlateauExportDialog, panes);
  gtk_widget_class_bind_template_child (widget_class, PlateauExportDialog, preview);
  gtk_widget_class_bind_template_child (widget_class, PlateauExportDialog, form);
  gtk_widget_class_bind_template_child (widget_class, PlateauExportDialog, spinner);
  gtk_widget_class_bind_template_callback (widget_class, on_options_changed);
  gtk_widget_class_bind_template_callback (widget_class, update_actions);
}

static void
plateau_export_dialog_init (PlateauExportDialog *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
  g_signal_connect (self, "notify::default-width", G_CALLBACK (on_resized), NULL);
}

GtkWindow *
plateau_export_dialog_new (GtkWindow *parent, PlateauExport *export, const char *name)
{
  PlateauExportDialog *self =
      g_object_new (PLATEAU_TYPE_EXPORT_DIALOG, "transient-for", parent, NULL);
  int width = gtk_widget_get_width (GTK_WIDGET (parent));
  int height = gtk_widget_get_height (GTK_WIDGET (parent));
  PlateauExportOptions shown = export->options;

  self->export = export;
  self->name = g_strdup (name);
  if (has_last_options)
    export->options = last_options;
  else if (g_str_equal (gtk_paper_size_get_default (), GTK_PAPER_NAME_LETTER))
    export->options.paper = PLATEAU_PAPER_LETTER;

  /* The figure is the one that the window shows, whatever was exported last. */
  export->options.figure = shown.figure;
  export->options.step = shown.step;
  export->options.asked = shown.asked;
  export->options.bars = shown.bars;
  export->options.paper_colors = shown.paper_colors;
  export->options.dims = shown.dims;
  export->options.followed = shown.followed;
  if (export->exercise != NULL)
    export->options.width = shown.width;

  gtk_window_set_default_size (GTK_WINDOW (self), MIN (USUAL_WIDTH, width - 24),
                               MIN (USUAL_HEIGHT, height - 24));
  plateau_export_form_edit (self->form, export);
  gtk_window_set_focus (GTK_WINDOW (self), gtk_window_get_default_widget (GTK_WINDOW (self)));
  return GTK_WINDOW (self);
}
