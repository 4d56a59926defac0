#include "plateau-verdict.h"

#include "plateau-i18n.h"
#include "widgets/plateau-paragraph.h"
#include "widgets/plateau-widgets.h"

#define PROGRESS_INTERVAL_MS 100

struct _PlateauVerdict
{
  PlateauView parent_instance;

  GtkImage *icon;
  PlateauParagraph *label;
  GtkProgressBar *progress;
  GtkButton *button;
  guint progress_source;
};

G_DEFINE_FINAL_TYPE (PlateauVerdict, plateau_verdict, PLATEAU_TYPE_VIEW)

static PlateauAnalysis *
get_analysis (PlateauVerdict *self)
{
  return plateau_workspace_get_analysis (plateau_view_get_workspace (self));
}

static void
show (PlateauVerdict *self, int sign, const char *lead, const char *text, const char *button)
{
  plateau_show_sign (self->icon, sign);
  plateau_paragraph_set_text (self->label, lead, text);
  gtk_widget_set_visible (GTK_WIDGET (self->button), button != NULL);
  if (button != NULL)
    gtk_button_set_label (self->button, button);
}

static gboolean
show_progress (gpointer data)
{
  PlateauVerdict *self = data;

  gtk_progress_bar_set_fraction (self->progress,
                                 plateau_analysis_get_progress (get_analysis (self)));
  return G_SOURCE_CONTINUE;
}

static void
update (PlateauView *view)
{
  PlateauVerdict *self = PLATEAU_VERDICT (view);
  const PlateauMessage *error =
      plateau_document_get_reading (plateau_view_get_document (self))->error;
  PlateauWorkspace *workspace = plateau_view_get_workspace (self);
  const PlateauReply *reply = plateau_workspace_get_reply (workspace);
  gboolean has_headline = plateau_workspace_get_aspect (workspace) == PLATEAU_ASPECT_ANSWER ||
                          plateau_workspace_get_aspect (workspace) == PLATEAU_ASPECT_WRITTEN;
  gboolean waiting = error == NULL && plateau_analysis_get_dimmed (get_analysis (self));
  gboolean working = waiting && plateau_analysis_get_busy (get_analysis (self));

  gtk_widget_set_visible (GTK_WIDGET (self->progress), working);
  g_clear_handle_id (&self->progress_source, g_source_remove);

  if (error != NULL)
    {
      plateau_show_sign (self->icon, PLATEAU_SIGN_WARNING);
      plateau_paragraph_set_message (self->label, error);
      gtk_widget_set_visible (GTK_WIDGET (self->button), FALSE);
    }
  else if (working)
    {
      show (self, PLATEAU_SIGN_WAITING, _("Analyzing…"), "", _("Stop"));
      self->progress_source = g_timeout_add (PROGRESS_INTERVAL_MS, show_progress, self);
    }
  else if (waiting)
    show (self, PLATEAU_SIGN_STOPPED, _("The analysis was stopped."), "", _("Start Again"));
  else if (reply == NULL)
    show (self, PLATEAU_SIGN_NONE, "", "", NULL);
  else if (plateau_analysis_get_current (get_analysis (self)))
    show (self, plateau_answer_from_boolean (reply->yes), reply->verdict,
          reply->argument->conclusion, NULL);
  gtk_widget_set_visible (adw_bin_get_child (ADW_BIN (self)),
                          has_headline || error != NULL || waiting);
}

static void
on_clicked (PlateauVerdict *self)
{
  if (plateau_analysis_get_busy (get_analysis (self)))
    plateau_analysis_cancel (get_analysis (self));
  else
    plateau_analysis_resume (get_analysis (self));
}

static void
plateau_verdict_bind (PlateauView *view)
{
  g_signal_connect_object (get_analysis (PLATEAU_VERDICT (view)), "notify",
                           G_CALLBACK (plateau_view_queue_refresh), view, G_CONNECT_SWAPPED);
}

static void
plateau_verdict_dispose (GObject *object)
{
  g_clear_handle_id (&PLATEAU_VERDICT (object)->progress_source, g_source_remove);

  G_OBJECT_CLASS (plateau_verdict_parent_class)->dispose (object);
}

static void
plateau_verdict_class_init (PlateauVerdictClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);
  PlateauViewClass *view_class = PLATEAU_VIEW_CLASS (klass);

  G_OBJECT_CLASS (klass)->dispose = plateau_verdict_dispose;
  view_class->bind = plateau_verdict_bind;
  view_class->edited = update;
  view_class->refresh = update;

  g_type_ensure (PLATEAU_TYPE_PARAGRAPH);
  gtk_widget_class_set_css_name (widget_class, "verdict");
  gtk_widget_class_set_template_from_resource (widget_class,
                                               PLATEAU_APP_PATH "/ui/plateau-verdict.ui");
  gtk_widget_class_bind_template_child (widget_class, PlateauVerdict, icon);
  gtk_widget_class_bind_template_child (widget_class, PlateauVerdict, label);
  gtk_widget_class_bind_template_child (widget_class, PlateauVerdict, progress);
  gtk_widget_class_bind_template_child (widget_class, PlateauVerdict, button);
  gtk_widget_class_bind_template_callback (widget_class, on_clicked);
}

static void
plateau_verdict_init (PlateauVerdict *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
}
