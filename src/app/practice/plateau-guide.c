/* The guide: a window with a list of lessons, each with a figure that follows what is typed. */

#include "plateau-guide.h"

#include "plateau-i18n.h"
#include "plateau-lesson-figure.h"
#include "widgets/plateau-page.h"
#include "widgets/plateau-widgets.h"

#define PLATEAU_TYPE_GUIDE (plateau_guide_get_type ())
G_DECLARE_FINAL_TYPE (PlateauGuide, plateau_guide, PLATEAU, GUIDE, AdwWindow)

struct _PlateauGuide
{
  AdwWindow parent_instance;

  int index;

  AdwLeaflet *leaflet;
  GtkListBox *lessons;
  AdwWindowTitle *title;
  GtkScrolledWindow *scroller;
  GtkLabel *text;
  PlateauLessonFigure *figure;
  GtkLabel *afterword;
};

G_DEFINE_FINAL_TYPE (PlateauGuide, plateau_guide, ADW_TYPE_WINDOW)

static void
show_lesson (PlateauGuide *self, int index)
{
  const PlateauLesson *lesson = plateau_lesson_get (index);
  g_autofree char *place =
      g_strdup_printf (_("Lesson %1$d of %2$d"), index + 1, plateau_lesson_get_count ());

  self->index = index;
  adw_window_title_set_title (self->title, _(lesson->title));
  adw_window_title_set_subtitle (self->title, place);
  gtk_label_set_markup (self->text, _(lesson->text));
  gtk_label_set_text (self->afterword, _(lesson->afterword));
  plateau_lesson_figure_set_lesson (self->figure, lesson);
  gtk_adjustment_set_value (gtk_scrolled_window_get_vadjustment (self->scroller), 0);
  gtk_widget_action_set_enabled (GTK_WIDGET (self), "guide.next",
                                 index + 1 < plateau_lesson_get_count ());
}

static void
on_row_selected (PlateauGuide *self, GtkListBoxRow *row)
{
  graphene_rect_t box;

  if (row == NULL)
    return;
  show_lesson (self, gtk_list_box_row_get_index (row));
  if (gtk_widget_get_mapped (GTK_WIDGET (row)) &&
      gtk_widget_compute_bounds (GTK_WIDGET (row), GTK_WIDGET (self->lessons), &box))
    gtk_adjustment_clamp_page (gtk_list_box_get_adjustment (self->lessons), box.origin.y,
                               box.origin.y + box.size.height + 12);
}

static void
on_row_activated (PlateauGuide *self)
{
  adw_leaflet_navigate (self->leaflet, ADW_NAVIGATION_DIRECTION_FORWARD);
}

/* The guide steps aside for what it opens, and comes back at the same lesson. */
static void
try_it (PlateauGuide *self, gboolean exercise)
{
  GtkWindow *window = gtk_window_get_transient_for (GTK_WINDOW (self));
  g_autofree char *action = g_strdup_printf ("practice.lesson(%d)", self->index);

  gtk_widget_hide (GTK_WIDGET (self));
  if (exercise)
    gtk_widget_activate_action (GTK_WIDGET (window), "win.page-action", "s", action);
  else
    plateau_show_schedule (window, plateau_lesson_figure_get_text (self->figure),
                           plateau_lesson_figure_get_rules (self->figure));
}

static void
on_action (GtkWidget *widget, const char *action, GVariant *parameter)
{
  PlateauGuide *self = PLATEAU_GUIDE (widget);

  if (g_str_equal (action, "guide.next"))
    gtk_list_box_select_row (self->lessons,
                             gtk_list_box_get_row_at_index (self->lessons, self->index + 1));
  else if (g_str_equal (action, "guide.back"))
    adw_leaflet_navigate (self->leaflet, ADW_NAVIGATION_DIRECTION_BACK);
  else
    try_it (self, g_str_equal (action, "guide.exercise"));
}

static void
plateau_guide_class_init (PlateauGuideClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  g_type_ensure (PLATEAU_TYPE_LESSON_FIGURE);
  gtk_widget_class_set_template_from_resource (widget_class,
                                               PLATEAU_APP_PATH "/ui/plateau-guide.ui");
  gtk_widget_class_bind_template_child (widget_class, PlateauGuide, leaflet);
  gtk_widget_class_bind_template_child (widget_class, PlateauGuide, lessons);
  gtk_widget_class_bind_template_child (widget_class, PlateauGuide, title);
  gtk_widget_class_bind_template_child (widget_class, PlateauGuide, scroller);
  gtk_widget_class_bind_template_child (widget_class, PlateauGuide, text);
  gtk_widget_class_bind_template_child (widget_class, PlateauGuide, figure);
  gtk_widget_class_bind_template_child (widget_class, PlateauGuide, afterword);
  gtk_widget_class_bind_template_callback (widget_class, on_row_selected);
  gtk_widget_class_bind_template_callback (widget_class, on_row_activated);

  gtk_widget_class_install_action (widget_class, "guide.next", NULL, on_action);
  gtk_widget_class_install_action (widget_class, "guide.back", NULL, on_action);
  gtk_widget_class_install_action (widget_class, "guide.edit", NULL, on_action);
  gtk_widget_class_install_action (widget_class, "guide.exercise", NULL, on_action);
  gtk_widget_class_add_binding_action (widget_class, GDK_KEY_Escape, 0, "window.close", NULL);
  gtk_widget_class_add_binding_action (widget_class, GDK_KEY_w, GDK_CONTROL_MASK, "window.close",
                                       NULL);
}

static void
plateau_guide_init (PlateauGuide *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));

  for (int i = 0; i < plateau_lesson_get_count (); i++)
    {
      GtkWidget *row =
          g_object_new (GTK_TYPE_LIST_BOX_ROW, "child",
                        plateau_label_new (_(plateau_lesson_get (i)->title), NULL), NULL);

      plateau_set_name (row, _(plateau_lesson_get (i)->title));
      gtk_list_box_append (self->lessons, row);
    }
  gtk_list_box_select_row (self->lessons, gtk_list_box_get_row_at_index (self->lessons, 0));
}

/* Each window has one guide, which is only hidden when it is closed. */
void
plateau_guide_present (GtkWindow *parent, int lesson)
{
  PlateauGuide *self = g_object_get_data (G_OBJECT (parent), "guide");

  if (self == NULL)
    {
      self = g_object_new (PLATEAU_TYPE_GUIDE, "transient-for", parent, NULL);
      g_object_set_data (G_OBJECT (parent), "guide", self);
    }
  if (lesson >= 0)
    {
      gtk_list_box_select_row (self->lessons,
                               gtk_list_box_get_row_at_index (self->lessons, lesson));
      on_row_activated (self);
    }
  gtk_window_present (GTK_WINDOW (self));
  gtk_widget_grab_focus (GTK_WIDGET (gtk_list_box_get_selected_row (self->lessons)));
}
