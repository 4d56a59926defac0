#include "plateau-text-layout.h"

struct _PlateauTextLayout
{
  GtkLayoutManager parent_instance;

  int width; /* 0 before the first allocation */
  guint source;
};

G_DEFINE_FINAL_TYPE (PlateauTextLayout, plateau_text_layout, GTK_TYPE_LAYOUT_MANAGER)

static int
measure_height (GtkWidget *child, int width)
{
  int least, height;

  gtk_widget_measure (child, GTK_ORIENTATION_HORIZONTAL, -1, &least, NULL, NULL, NULL);
  gtk_widget_measure (child, GTK_ORIENTATION_VERTICAL, MAX (least, width), NULL, &height, NULL,
                      NULL);
  return height;
}

static void
plateau_text_layout_measure (GtkLayoutManager *manager,
                             GtkWidget *widget,
                             GtkOrientation orientation,
                             int for_size,
                             int *minimum,
                             int *natural,
                             int *minimum_baseline,
                             int *natural_baseline)
{
  int width = PLATEAU_TEXT_LAYOUT (manager)->width;

  if (orientation == GTK_ORIENTATION_HORIZONTAL)
    gtk_widget_measure (gtk_widget_get_first_child (widget), orientation, -1, minimum, NULL, NULL,
                        NULL);
  else
    *minimum = measure_height (
        gtk_widget_get_first_child (widget),
        width > 0 ? width : gtk_widget_get_width (GTK_WIDGET (gtk_widget_get_root (widget))));
  *natural = *minimum;
}

static void
catch_up (gpointer data)
{
  PLATEAU_TEXT_LAYOUT (data)->source = 0;
  gtk_layout_manager_layout_changed (data);
}

static void
plateau_text_layout_allocate (
    GtkLayoutManager *manager, GtkWidget *widget, int width, int height, int baseline)
{
  PlateauTextLayout *self = PLATEAU_TEXT_LAYOUT (manager);
  GtkWidget *child = gtk_widget_get_first_child (widget);
  int needed = measure_height (child, width);

  if (width != self->width && needed != height && self->source == 0)
    self->source = g_idle_add_once (catch_up, self);
  self->width = width;
  gtk_widget_allocate (child, width, MAX (height, needed), -1, NULL);
}

static GtkSizeRequestMode
plateau_text_layout_get_request_mode (GtkLayoutManager *manager, GtkWidget *widget)
{
  return GTK_SIZE_REQUEST_CONSTANT_SIZE;
}

static void
plateau_text_layout_dispose (GObject *object)
{
  g_clear_handle_id (&PLATEAU_TEXT_LAYOUT (object)->source, g_source_remove);

  G_OBJECT_CLASS (plateau_text_layout_parent_class)->dispose (object);
}

static void
plateau_text_layout_class_init (PlateauTextLayoutClass *klass)
{
  GtkLayoutManagerClass *layout_class = GTK_LAYOUT_MANAGER_CLASS (klass);

  G_OBJECT_CLASS (klass)->dispose = plateau_text_layout_dispose;
  layout_class->allocate = plateau_text_layout_allocate;
  layout_class->get_request_mode = plateau_text_layout_get_request_mode;
  layout_class->measure = plateau_text_layout_measure;
}

static void
plateau_text_layout_init (PlateauTextLayout *self)
{
}
