#include "plateau-lesson-figure.h"

#include "locking/plateau-describe.h"
#include "locking/plateau-reason.h"
#include "plateau-i18n.h"
#include "plateau-settings.h"
#include "plateau-table-figure.h"
#include "practice/plateau-exercise.h"
#include "practice/plateau-lesson-picture.h"
#include "reader/plateau-reader.h"
#include "widgets/plateau-canvas.h"
#include "widgets/plateau-widgets.h"
#include "widgets/plateau-wrap-box.h"

#define MAX_CHARACTERS 400

struct _PlateauLessonFigure
{
  AdwBin parent_instance;

  const PlateauLesson *lesson;
  const PlateauLessonExample *example;
  PlateauRules rules;
  PlateauReading *reading; /* the last that could be read, for any picture but the table */
  PlateauResult *result;   /* of the last text that could be read */
  PlateauArgument *argument;
  PlateauGrid *grid;

  GtkWidget *choices;
  GtkEditable *entry;
  GtkWidget *verdict;
  PlateauCanvas *table;
  PlateauCanvas *legend;
  PlateauCanvas *picture;
};

G_DEFINE_FINAL_TYPE (PlateauLessonFigure, plateau_lesson_figure, ADW_TYPE_BIN)

static PlateauFigure *
build_legend (gpointer data, double width)
{
  PlateauLessonFigure *self = data;

  return self->grid != NULL ? plateau_legend_figure_new (self->grid, TRUE, width) : NULL;
}

static PlateauFigure *
build_picture (gpointer data, double width)
{
  PlateauLessonFigure *self = data;
  g_autofree char *markup = NULL;

  return self->reading != NULL ? plateau_lesson_draw (self->lesson, self->example,
                                                      self->reading->entries, width, &markup)
                               : NULL;
}

static void
show_picture (PlateauLessonFigure *self, const PlateauReading *reading)
{
  g_autofree char *markup = NULL;

  g_clear_pointer (&self->reading, plateau_reading_unref);
  self->reading = plateau_reading_ref (reading);
  plateau_figure_unref (
      plateau_lesson_draw (self->lesson, self->example, reading->entries, G_MAXINT, &markup));
  gtk_label_set_markup (GTK_LABEL (self->verdict), markup);
  plateau_canvas_rebuild (self->picture);
}

static void
show_result (PlateauLessonFigure *self, const PlateauSchedule *schedule)
{
  g_autoptr (PlateauTableMetrics) metrics = NULL;
  g_autoptr (PlateauFigure) figure = NULL;
  g_autofree char *reason = NULL;
  g_autofree char *markup = NULL;

  g_clear_pointer (&self->result, plateau_result_unref);
  g_clear_pointer (&self->grid, plateau_grid_free);
  self->result =
      plateau_analyze_placing (schedule, &self->rules, plateau_settings_get_placement (), NULL);
  g_clear_pointer (&self->argument, plateau_argument_free);
  self->argument = plateau_argument_new (self->result);
  self->grid = self->result->member
                   ? plateau_grid_new (
                         self->result,
                         self->lesson->plateaus ? PLATEAU_GRID_PLATEAUS | PLATEAU_GRID_EARLY : 0)
                   : plateau_grid_new_argued (self->result, NULL, self->argument);
  self->grid->flags |= plateau_settings_get_colors ();
  plateau_grid_choose_curves (self->grid, self->lesson->counts ? PLATEAU_MAX_CURVES : 0);
  metrics = plateau_table_metrics_new (self->grid, TRUE);
  figure = plateau_table_wrap (metrics, 0, NULL);
  plateau_canvas_set_figure (self->table, figure);
  plateau_canvas_rebuild (self->legend);

  /* The reason for a yes speaks of plateaus, which the first lessons have not come to. */
  reason = self->result->member && !self->lesson->plateaus ? g_strdup ("")
                                                           : plateau_explain (self->result);
  markup = g_markup_printf_escaped ("<b>%s %s.</b> %s", self->result->member ? "✓" : "✗",
                                    plateau_get_verdict (self->rules.policy, self->result->member),
                                    reason);
  gtk_label_set_markup (GTK_LABEL (self->verdict), markup);
}

static void
on_typed (PlateauLessonFigure *self)
{
  g_autoptr (PlateauReading) reading = plateau_read (gtk_editable_get_text (self->entry), -1);
  const char *problem = reading->error != NULL ? reading->error->text : NULL;

  if (problem == NULL && reading->entries[0].schedule->n_operations == 0)
    problem = _("Type some operations, such as r1(x) w2(x).");
  else if (problem == NULL &&
           reading->entries[0].schedule->n_operations > PLATEAU_MAX_PRACTICE_OPERATIONS)
    problem = _("This is too long for the guide. Open it in Analyze.");

  plateau_set_css_class (self->table, "stale", problem != NULL);
  plateau_set_css_class (self->picture, "stale", problem != NULL);
  if (problem != NULL)
    gtk_label_set_text (GTK_LABEL (self->verdict), problem);
  else if (self->lesson->picture != PLATEAU_LESSON_TABLE)
    show_picture (self, reading);
  else
    show_result (self, reading->entries[0].schedule);
}

static void
on_choice (PlateauLessonFigure *self, GtkWidget *button)
{
  const PlateauLessonExample *example = g_object_get_data (G_OBJECT (button), "example");

  self->example = example;
  self->rules = plateau_lesson_example_get_rules (example);
  gtk_editable_set_text (self->entry, example->schedule);
  on_typed (self);
}

static char *
on_describe (PlateauLessonFigure *self, int id, gboolean in_full)
{
  if (self->result == NULL)
    return NULL;
  if (plateau_table_find_curve (id) >= 0)
    return g_strdup_printf (_("The locks that T%u holds over time."),
                               self->grid->curves[plateau_table_find_curve (id)]);
  return in_full ? plateau_describe_node (self->result->graph, id)
                 : plateau_describe_node_briefly (self->result, id);
}

void
plateau_lesson_figure_set_lesson (PlateauLessonFigure *self, const PlateauLesson *lesson)
{
  gboolean has_table = lesson->picture == PLATEAU_LESSON_TABLE;
  GtkWidget *first = NULL;

  self->lesson = lesson;
  g_clear_pointer (&self->reading, plateau_reading_unref);
  gtk_widget_set_visible (gtk_widget_get_parent (GTK_WIDGET (self->table)), has_table);
  gtk_widget_set_visible (GTK_WIDGET (self->legend), has_table);
  gtk_widget_set_visible (GTK_WIDGET (self->picture), !has_table);
  plateau_remove_children (self->choices);
  for (const PlateauLessonExample *example = lesson->examples; example->label != NULL; example++)
    {
      GtkWidget *button = g_object_new (GTK_TYPE_TOGGLE_BUTTON, "label",
                                        _(example->label), "active", first == NULL, "group", first,
                                           "has-frame", FALSE, NULL);

      g_object_set_data (G_OBJECT (button), "example", (gpointer) example);
      g_signal_connect_swapped (button, "clicked", G_CALLBACK (on_choice), self);
      gtk_widget_set_parent (button, self->choices);
      first = first != NULL ? first : button;
    }
  on_choice (self, first);
}

const char *
plateau_lesson_figure_get_text (PlateauLessonFigure *self)
{
  return gtk_editable_get_text (self->entry);
}

const PlateauRules *
plateau_lesson_figure_get_rules (PlateauLessonFigure *self)
{
  return &self->rules;
}

static void
plateau_lesson_figure_dispose (GObject *object)
{
  PlateauLessonFigure *self = PLATEAU_LESSON_FIGURE (object);

  g_clear_pointer (&self->result, plateau_result_unref);
  g_clear_pointer (&self->grid, plateau_grid_free);
  g_clear_pointer (&self->argument, plateau_argument_free);
  g_clear_pointer (&self->reading, plateau_reading_unref);

  G_OBJECT_CLASS (plateau_lesson_figure_parent_class)->dispose (object);
}

static void
plateau_lesson_figure_class_init (PlateauLessonFigureClass *klass)
{
  G_OBJECT_CLASS (klass)->dispose = plateau_lesson_figure_dispose;
}

static void
plateau_lesson_figure_init (PlateauLessonFigure *self)
{
  GtkBox *box = g_object_new (GTK_TYPE_BOX, "orientation", GTK_ORIENTATION_VERTICAL, "spacing", 6,
                              "margin-start", 10, "margin-end", 10, "margin-top", 10,
                              "margin-bottom", 10, NULL);

  self->choices = plateau_wrap_box_new (4);
  self->entry =
      g_object_new (GTK_TYPE_ENTRY, "max-length", MAX_CHARACTERS, "primary-icon-name",
                    "document-edit-symbolic", "primary-icon-activatable", FALSE, "tooltip-text",
                    _("Change the schedule, and the table follows"), NULL);
  self->verdict = plateau_label_new ("", NULL);
  self->table = PLATEAU_CANVAS (plateau_canvas_new ());
  self->legend = PLATEAU_CANVAS (plateau_canvas_new ());
  self->picture = PLATEAU_CANVAS (plateau_canvas_new ());
  plateau_set_name (self->picture, _("Picture of the lesson"));
  plateau_canvas_set_figure_func (self->picture, build_picture, self);
  plateau_set_name (self->entry, _("Schedule of the lesson"));
  plateau_set_name (self->table, _("Table of locks"));
  plateau_set_name (self->legend, _("Legend"));
  plateau_canvas_set_fit (self->table, 0.7, 1);
  plateau_canvas_set_figure_func (self->legend, build_legend, self);
  g_signal_connect_swapped (self->entry, "changed", G_CALLBACK (on_typed), self);
  g_signal_connect_swapped (self->table, "describe", G_CALLBACK (on_describe), self);

  gtk_box_append (box, self->choices);
  gtk_box_append (box, GTK_WIDGET (self->entry));
  gtk_box_append (box, g_object_new (GTK_TYPE_SCROLLED_WINDOW, "child", self->table,
                                     "propagate-natural-height", TRUE, NULL));
  gtk_box_append (box, GTK_WIDGET (self->legend));
  gtk_box_append (box, GTK_WIDGET (self->picture));
  gtk_box_append (box, self->verdict);
  adw_bin_set_child (ADW_BIN (self), GTK_WIDGET (box));
}
