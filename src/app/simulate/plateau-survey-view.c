#include "plateau-survey-view.h"

#include "plateau-i18n.h"
#include "runs/plateau-survey-figure.h"
#include "widgets/plateau-paragraph.h"
#include "widgets/plateau-widgets.h"

struct _PlateauSurveyView
{
  PlateauRunPart parent_instance;

  PlateauCanvas *canvas;
  PlateauParagraph *note;
  PlateauSurvey *survey; /* the one that is shown */
};

G_DEFINE_FINAL_TYPE (PlateauSurveyView, plateau_survey_view, PLATEAU_TYPE_RUN_PART)

static PlateauFigure *
build_figure (gpointer data, double width)
{
  PlateauSurveyView *self = data;

  return self->survey != NULL
             ? plateau_survey_figure_new (
                   self->survey, plateau_view_get_trace (self)->arrivals->rules.protocol, width)
             : NULL;
}

static char *
on_describe (PlateauSurveyView *self, int id, gboolean in_full)
{
  return g_strconcat (plateau_option_get_value_label (PLATEAU_OPTION_PROTOCOL, id), ". ",
                      self->survey->rows[id].summary, in_full ? "\n\n" : NULL,
                      plateau_option_get_value_meaning (PLATEAU_OPTION_PROTOCOL, id), NULL);
}

static void
on_pointed (PlateauSurveyView *self, int id)
{
  g_autoptr (PlateauFigure) overlay = plateau_figure_new ();

  if (id >= 0)
    plateau_figure_add_box (
        overlay, (PlateauPen){ .fill = PLATEAU_INK_TEXT, .tint = 0.06 },
        plateau_figure_find_target (plateau_canvas_get_figure (self->canvas), id)->box, 0);
  plateau_canvas_set_overlay (self->canvas, overlay);
  gtk_widget_set_cursor_from_name (GTK_WIDGET (self->canvas), id >= 0 ? "pointer" : NULL);
}

static void
on_activated (PlateauSurveyView *self, int id)
{
  if (id < 0)
    return;
  plateau_simulation_set_comparing (plateau_view_get_simulation (self), FALSE);
  plateau_document_set_option (plateau_view_get_document (self), PLATEAU_OPTION_PROTOCOL, id);
  gtk_widget_activate_action (GTK_WIDGET (self), "page.focus", "s", "timeline");
}

static void
on_released (PlateauSurveyView *self, int n_presses, double x, double y)
{
  on_activated (self, plateau_canvas_pick (self->canvas, x, y));
}

static void
plateau_survey_view_changed (PlateauRunPart *part)
{
  PlateauSurveyView *self = PLATEAU_SURVEY_VIEW (part);
  const PlateauSurvey *survey = plateau_simulation_get_survey (plateau_view_get_simulation (self));
  g_autofree char *note = NULL;

  if (survey == NULL || survey == self->survey)
    return;
  g_clear_pointer (&self->survey, plateau_survey_unref);
  self->survey = plateau_survey_ref (survey);
  plateau_canvas_rebuild (self->canvas);
  plateau_canvas_set_cursor (self->canvas, plateau_view_get_trace (self)->arrivals->rules.protocol);
  note = g_strjoin (" ", _("Click a row to watch its run."), survey->note, NULL);
  plateau_paragraph_set_text (self->note, "", note);
}

static gboolean
plateau_survey_view_grab_focus (GtkWidget *widget)
{
  return gtk_widget_grab_focus (GTK_WIDGET (PLATEAU_SURVEY_VIEW (widget)->canvas));
}

static void
plateau_survey_view_finalize (GObject *object)
{
  g_clear_pointer (&PLATEAU_SURVEY_VIEW (object)->survey, plateau_survey_unref);

  G_OBJECT_CLASS (plateau_survey_view_parent_class)->finalize (object);
}

static void
plateau_survey_view_class_init (PlateauSurveyViewClass *klass)
{
  G_OBJECT_CLASS (klass)->finalize = plateau_survey_view_finalize;
  GTK_WIDGET_CLASS (klass)->grab_focus = plateau_survey_view_grab_focus;
  PLATEAU_RUN_PART_CLASS (klass)->changed = plateau_survey_view_changed;
}

static void
plateau_survey_view_init (PlateauSurveyView *self)
{
  GtkBox *box = GTK_BOX (gtk_box_new (GTK_ORIENTATION_VERTICAL, 6));
  GtkGesture *click = gtk_gesture_click_new ();

  self->canvas = PLATEAU_CANVAS (plateau_canvas_new ());
  self->note = g_object_new (PLATEAU_TYPE_PARAGRAPH, "css-classes",
                             (const char *[]){ "meaning", NULL }, NULL);
  plateau_canvas_set_figure_func (self->canvas, build_figure, self);
  plateau_set_name (self->canvas, _("Protocols Compared"));
  g_signal_connect_swapped (self->canvas, "describe", G_CALLBACK (on_describe), self);
  g_signal_connect_swapped (self->canvas, "pointed", G_CALLBACK (on_pointed), self);
  g_signal_connect_swapped (self->canvas, "activated", G_CALLBACK (on_activated), self);
  g_signal_connect_swapped (click, "released", G_CALLBACK (on_released), self);
  gtk_widget_add_controller (GTK_WIDGET (self->canvas), GTK_EVENT_CONTROLLER (click));
  gtk_box_append (box, GTK_WIDGET (self->canvas));
  gtk_box_append (box, GTK_WIDGET (self->note));
  gtk_widget_add_css_class (GTK_WIDGET (self), "padded");
  adw_bin_set_child (ADW_BIN (self), GTK_WIDGET (box));
}
