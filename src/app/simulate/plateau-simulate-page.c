#include "config.h"

#include "plateau-simulate-page.h"

#include "editor/plateau-doubts.h"
#include "plateau-player.h"
#include "plateau-run-result.h"
#include "plateau-run-rules.h"
#include "plateau-run-view.h"
#include "plateau-survey-view.h"
#include "widgets/plateau-paragraph.h"
#include "widgets/plateau-widgets.h"

struct _PlateauSimulatePage
{
  PlateauEditorPage parent_instance;

  PlateauEditorBand *band;
  PlateauParagraph *error;
  GtkStack *stack;
  GtkWidget *empty;
  GtkWidget *content;
  GtkBox *parts;
  GtkWidget *rules;
  GtkWidget *view;
  GtkWidget *survey; /* NULL until it is first wanted */
  GtkWidget *player;
};

G_DEFINE_FINAL_TYPE (PlateauSimulatePage, plateau_simulate_page, PLATEAU_TYPE_EDITOR_PAGE)

static void
on_changed (PlateauSimulatePage *self)
{
  const PlateauTrace *trace = plateau_view_get_trace (self);
  gboolean compares = plateau_simulation_get_survey (plateau_view_get_simulation (self)) != NULL;
  gboolean has_run = trace != NULL && trace->events->len > 0;
  gboolean is_current = plateau_simulation_get_current (plateau_view_get_simulation (self));
  gboolean is_coming =
      !is_current && plateau_document_get_reading (plateau_view_get_document (self))->error == NULL;

  plateau_stack_show (self->stack, has_run ? self->content : self->empty);
  gtk_widget_set_visible (self->empty, !has_run && !is_coming);
  if (compares && self->survey == NULL)
    gtk_box_append (self->parts, self->survey = g_object_new (PLATEAU_TYPE_SURVEY_VIEW, NULL));
  if (self->survey != NULL)
    gtk_widget_set_visible (self->survey, compares);
  gtk_widget_set_visible (self->view, !compares);
  gtk_widget_set_visible (self->player, has_run && !compares);
  plateau_set_css_class (self->content, "stale", !is_current);
  g_signal_emit_by_name (self, "changed");
}

static void
plateau_simulate_page_edited (PlateauView *view)
{
  PlateauSimulatePage *self = PLATEAU_SIMULATE_PAGE (view);
  const PlateauMessage *error =
      plateau_document_get_reading (plateau_view_get_document (self))->error;

  gtk_widget_set_visible (GTK_WIDGET (self->error), error != NULL);
  if (error != NULL)
    plateau_paragraph_set_message (self->error, error);
  plateau_simulation_follow (plateau_view_get_simulation (view), plateau_view_get_document (view));
}

static void
plateau_simulate_page_bind (PlateauView *view)
{
  PLATEAU_VIEW_CLASS (plateau_simulate_page_parent_class)->bind (view);
  g_signal_connect_object (plateau_view_get_simulation (view), "changed", G_CALLBACK (on_changed),
                           view, G_CONNECT_SWAPPED);
  on_changed (PLATEAU_SIMULATE_PAGE (view));
}

static void
on_step (GtkWidget *widget, const char *action, GVariant *by)
{
  gint64 step = (gint64) plateau_view_get_step (widget) + g_variant_get_int32 (by);

  plateau_simulation_set_step (plateau_view_get_simulation (widget), (int) MIN (step, G_MAXINT));
}

static void
on_play (GtkWidget *widget, const char *action, GVariant *parameter)
{
  PlateauSimulation *simulation = plateau_view_get_simulation (widget);

  plateau_simulation_set_playing (simulation, !plateau_simulation_get_playing (simulation));
}

static void
on_preview (GtkWidget *widget, const char *action, GVariant *times)
{
  const PlateauEntry *entry = plateau_document_get_entry (plateau_view_get_document (widget));
  int from, to;

  g_variant_get (times, "(ii)", &from, &to);
  if (entry != NULL)
    plateau_simulation_preview (plateau_view_get_simulation (widget),
                                plateau_entry_find_time (entry, from),
                                plateau_entry_find_time (entry, to));
}

static GtkWidget *
plateau_simulate_page_get_answer (PlateauEditorPage *page)
{
  PlateauSimulatePage *self = PLATEAU_SIMULATE_PAGE (page);

  return gtk_widget_get_visible (self->view) ? self->view : self->survey;
}

static PlateauExport *
plateau_simulate_page_new_export (PlateauPage *page)
{
  PlateauExport *export = NULL;

  if (plateau_simulation_get_current (plateau_view_get_simulation (page)))
    export = PLATEAU_PAGE_CLASS (plateau_simulate_page_parent_class)->new_export (page);
  if (export != NULL)
    plateau_export_set_run (export, plateau_view_get_trace (page), plateau_view_get_step (page));
  if (export != NULL && !gtk_widget_get_visible (PLATEAU_SIMULATE_PAGE (page)->view))
    export->options.figure = plateau_figure_kind_find ("protocols");
  return export;
}

static void
plateau_simulate_page_dispose (GObject *object)
{
  if (plateau_view_get_simulation (object) != NULL)
    g_signal_handlers_disconnect_by_data (plateau_view_get_simulation (object), object);

  G_OBJECT_CLASS (plateau_simulate_page_parent_class)->dispose (object);
}

static void
plateau_simulate_page_class_init (PlateauSimulatePageClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  G_OBJECT_CLASS (klass)->dispose = plateau_simulate_page_dispose;
  PLATEAU_EDITOR_PAGE_CLASS (klass)->get_answer = plateau_simulate_page_get_answer;
  PLATEAU_PAGE_CLASS (klass)->new_export = plateau_simulate_page_new_export;
  PLATEAU_VIEW_CLASS (klass)->bind = plateau_simulate_page_bind;
  PLATEAU_VIEW_CLASS (klass)->edited = plateau_simulate_page_edited;

  g_type_ensure (PLATEAU_TYPE_PARAGRAPH);
  g_type_ensure (PLATEAU_TYPE_PLAYER);
  g_type_ensure (PLATEAU_TYPE_RUN_RESULT);
  g_type_ensure (PLATEAU_TYPE_RUN_RULES);
  g_type_ensure (PLATEAU_TYPE_RUN_VIEW);
  gtk_widget_class_install_action (widget_class, "simulate.step", "i", on_step);
  gtk_widget_class_install_action (widget_class, "simulate.play", NULL, on_play);
  gtk_widget_class_install_action (widget_class, "page.preview-move", "(ii)", on_preview);
  gtk_widget_class_set_template_from_resource (widget_class,
                                               PLATEAU_APP_PATH "/ui/plateau-simulate-page.ui");
  gtk_widget_class_bind_template_child (widget_class, PlateauSimulatePage, band);
  gtk_widget_class_bind_template_child (widget_class, PlateauSimulatePage, error);
  gtk_widget_class_bind_template_child (widget_class, PlateauSimulatePage, stack);
  gtk_widget_class_bind_template_child (widget_class, PlateauSimulatePage, empty);
  gtk_widget_class_bind_template_child (widget_class, PlateauSimulatePage, content);
  gtk_widget_class_bind_template_child (widget_class, PlateauSimulatePage, parts);
  gtk_widget_class_bind_template_child (widget_class, PlateauSimulatePage, rules);
  gtk_widget_class_bind_template_child (widget_class, PlateauSimulatePage, view);
  gtk_widget_class_bind_template_child (widget_class, PlateauSimulatePage, player);
}

static void
plateau_simulate_page_init (PlateauSimulatePage *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
  plateau_editor_band_hide_rules (self->band);
  gtk_box_insert_child_after (self->parts, plateau_doubts_new (TRUE), self->rules);
}
