#include "plateau-canvas-private.h"

#include <math.h>

#define MANY_TARGETS 1000

G_DEFINE_FINAL_TYPE_WITH_CODE (PlateauCanvas,
                               plateau_canvas,
                               GTK_TYPE_WIDGET,
                               G_IMPLEMENT_INTERFACE (GTK_TYPE_SCROLLABLE, NULL))

enum
{
  PROP_0,
  PROP_HADJUSTMENT,
  PROP_VADJUSTMENT,
  PROP_HSCROLL_POLICY,
  PROP_VSCROLL_POLICY
};

/* What looks the same keeps its drawing, so that GTK need not paint it again. */
static void
replace_figure (PlateauCanvas *self, PlateauFigure *figure)
{
  if (figure == NULL || self->figure == NULL || !plateau_figure_looks_same (figure, self->figure))
    plateau_canvas_redraw (self);
  plateau_canvas_set_overlay (self, NULL);
  g_clear_pointer (&self->figure, plateau_figure_unref);
  self->figure = figure;
}

void
plateau_canvas_set_figure (PlateauCanvas *self, const PlateauFigure *figure)
{
  g_return_if_fail (PLATEAU_IS_CANVAS (self));

  replace_figure (self, figure != NULL ? plateau_figure_ref (figure) : NULL);
  self->pointed = PLATEAU_NO_TARGET;
  plateau_canvas_invalidate_items (self);
  gtk_widget_queue_resize (GTK_WIDGET (self));
}

void
plateau_canvas_set_overlay (PlateauCanvas *self, const PlateauFigure *overlay)
{
  PlateauFigure *kept =
      overlay != NULL && !plateau_figure_is_empty (overlay) ? plateau_figure_ref (overlay) : NULL;

  if (kept == NULL && self->overlay == NULL)
    return;
  g_clear_pointer (&self->overlay, plateau_figure_unref);
  self->overlay = kept;
  g_clear_pointer (&self->overlay_drawing, gsk_render_node_unref);
  gtk_widget_queue_draw (GTK_WIDGET (self));
}

const PlateauFigure *
plateau_canvas_get_figure (PlateauCanvas *self)
{
  return self->figure;
}

void
plateau_canvas_set_figure_func (PlateauCanvas *self, PlateauFigureFunc func, gpointer data)
{
  self->figure_func = func;
  self->figure_data = data;
}

static double
get_room (PlateauCanvas *self, int width)
{
  return MAX (1, width - 2 * PLATEAU_CANVAS_MARGIN (self)) / plateau_canvas_get_text_scale (self);
}

void
plateau_canvas_rebuild (PlateauCanvas *self)
{
  g_autoptr (PlateauFigure) figure = self->figure_func (self->figure_data, self->built_width);

  plateau_canvas_set_figure (self, figure);
  g_signal_emit_by_name (self, "rebuilt");
}

void
plateau_canvas_set_fit (PlateauCanvas *self, double min_zoom, double max_zoom)
{
  self->zoomable = TRUE;
  self->min_fit = min_zoom;
  self->max_fit = max_zoom;
  gtk_widget_queue_resize (GTK_WIDGET (self));
}

static GtkSizeRequestMode
plateau_canvas_get_request_mode (GtkWidget *widget)
{
  return GTK_SIZE_REQUEST_HEIGHT_FOR_WIDTH;
}

static void
plateau_canvas_measure (GtkWidget *widget,
                        GtkOrientation orientation,
                        int for_size,
                        int *minimum,
                        int *natural,
                        int *minimum_baseline,
                        int *natural_baseline)
{
  PlateauCanvas *self = PLATEAU_CANVAS (widget);
  gboolean scrolls = GTK_IS_SCROLLED_WINDOW (gtk_widget_get_parent (widget));
  g_autoptr (PlateauFigure) trial = NULL;
  const PlateauFigure *figure = self->figure;
  double zoom = plateau_canvas_get_text_scale (self);
  int margins = 2 * PLATEAU_CANVAS_MARGIN (self);

  *minimum = *natural = 0;
  if (figure == NULL)
    return;
  if (orientation == GTK_ORIENTATION_HORIZONTAL)
    {
      *natural = self->figure_func != NULL ? 0 : ceil (figure->width * zoom) + margins;
      return;
    }

  if (for_size >= 0 && self->figure_func != NULL && !scrolls &&
      get_room (self, for_size) != self->built_width)
    {
      trial = self->figure_func (self->figure_data, get_room (self, for_size));
      figure = trial;
    }
  else if (for_size > 0)
    zoom = MIN (zoom, plateau_canvas_find_fit (self, for_size, G_MAXINT));

  *natural = figure != NULL ? ceil (figure->height * zoom) + margins : 0;
  *minimum =
      scrolls || self->zoomable || (for_size < 0 && self->figure_func != NULL) ? 0 : *natural;
}

/* Handlers of "rebuilt" run inside the layout, which does what they ask for before it ends.
 * gtk_widget_queue_allocate() would be enough, but GTK 4.8 can lose it beside a text view. */
void
plateau_canvas_queue_allocate (PlateauCanvas *self)
{
  if (!self->allocating)
    gtk_widget_queue_resize (GTK_WIDGET (self));
}

static void
queue_resize (gpointer data)
{
  PLATEAU_CANVAS (data)->resize_source = 0;
  gtk_widget_queue_resize (data);
}

/* The owner of a hidden canvas may be out of date, so that waits for its next layout. */
static void
rebuild_later (gpointer data)
{
  PlateauCanvas *self = data;

  self->rebuild_source = 0;
  if (gtk_widget_get_mapped (data))
    {
      self->built_width = get_room (self, gtk_widget_get_width (data));
      plateau_canvas_rebuild (self);
    }
  else
    gtk_widget_queue_resize (data);
}

/* Laying such a figure out for a new width would hold up the frame, and in a scrolled window
 * nothing else waits for it. */
static gboolean
can_wait (PlateauCanvas *self)
{
  return self->figure != NULL && self->figure->targets->len > MANY_TARGETS && !self->zoomable &&
         GTK_IS_SCROLLED_WINDOW (gtk_widget_get_parent (GTK_WIDGET (self)));
}

static void
rebuild_in_layout (PlateauCanvas *self, int width, int height)
{
  double old_height = self->figure != NULL ? self->figure->height : 0;

  self->built_width = get_room (self, width);
  self->built_height = height;
  replace_figure (self, self->figure_func (self->figure_data, self->built_width));
  g_signal_emit_by_name (self, "rebuilt");

  /* A scrolled window measures its child before it knows the width. */
  if (self->figure != NULL && self->figure->height != old_height && self->resize_source == 0)
    self->resize_source = g_idle_add_once (queue_resize, self);
}

static void
plateau_canvas_size_allocate (GtkWidget *widget, int width, int height, int baseline)
{
  PlateauCanvas *self = PLATEAU_CANVAS (widget);

  self->allocating = TRUE;
  if (self->figure_func != NULL && width > 0 &&
      (get_room (self, width) != self->built_width ||
       (self->zoomable && height != self->built_height)))
    {
      if (!can_wait (self))
        rebuild_in_layout (self, width, height);
      else if (self->rebuild_source == 0)
        self->rebuild_source = g_idle_add_once (rebuild_later, self);
    }
  plateau_canvas_configure (self);
  plateau_canvas_allocate_items (self);
  self->allocating = FALSE;
}

static void
on_scrolled (PlateauCanvas *self)
{
  plateau_canvas_redraw (self);
  plateau_canvas_allocate_items (self);
}

static void
set_adjustment (PlateauCanvas *self, GtkOrientation orientation, GtkAdjustment *adjustment)
{
  GtkAdjustment **slot = &self->adjustments[orientation];

  if (*slot != NULL)
    g_signal_handlers_disconnect_by_data (*slot, self);
  g_clear_object (slot);
  *slot =
      g_object_ref_sink (adjustment != NULL ? adjustment : gtk_adjustment_new (0, 0, 0, 0, 0, 0));
  g_signal_connect_object (*slot, "value-changed", G_CALLBACK (on_scrolled), self,
                           G_CONNECT_SWAPPED);
}

static void
plateau_canvas_set_property (GObject *object, guint id, const GValue *value, GParamSpec *pspec)
{
  if (id == PROP_HADJUSTMENT || id == PROP_VADJUSTMENT)
    set_adjustment (PLATEAU_CANVAS (object), id - PROP_HADJUSTMENT, g_value_get_object (value));
}

static void
plateau_canvas_get_property (GObject *object, guint id, GValue *value, GParamSpec *pspec)
{
  if (id == PROP_HADJUSTMENT || id == PROP_VADJUSTMENT)
    g_value_set_object (value, PLATEAU_CANVAS (object)->adjustments[id - PROP_HADJUSTMENT]);
  else
    g_value_set_enum (value, GTK_SCROLL_NATURAL);
}

static void
plateau_canvas_system_setting_changed (GtkWidget *widget, GtkSystemSetting setting)
{
  GTK_WIDGET_CLASS (plateau_canvas_parent_class)->system_setting_changed (widget, setting);
  plateau_canvas_redraw (PLATEAU_CANVAS (widget));
  gtk_widget_queue_resize (widget);
}

static void
plateau_canvas_dispose (GObject *object)
{
  PlateauCanvas *self = PLATEAU_CANVAS (object);

  self->figure_func = NULL;
  g_clear_handle_id (&self->resize_source, g_source_remove);
  g_clear_handle_id (&self->rebuild_source, g_source_remove);
  plateau_canvas_clear_items (self);
  replace_figure (self, NULL);

  G_OBJECT_CLASS (plateau_canvas_parent_class)->dispose (object);
}

static void
plateau_canvas_finalize (GObject *object)
{
  PlateauCanvas *self = PLATEAU_CANVAS (object);

  g_ptr_array_unref (self->items);
  g_array_unref (self->to_reveal);
  g_object_unref (self->adjustments[GTK_ORIENTATION_HORIZONTAL]);
  g_object_unref (self->adjustments[GTK_ORIENTATION_VERTICAL]);

  G_OBJECT_CLASS (plateau_canvas_parent_class)->finalize (object);
}

static gboolean
take_first_text (GSignalInvocationHint *hint, GValue *result, const GValue *text, gpointer data)
{
  g_value_copy (text, result);
  return g_value_get_string (text) == NULL;
}

static void
plateau_canvas_class_init (PlateauCanvasClass *klass)
{
  static const char *const target_signals[] = { "pointed", "chosen", "activated",
                                                "menu-requested" };
  GObjectClass *object_class = G_OBJECT_CLASS (klass);
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);
  GType type = G_TYPE_FROM_CLASS (klass);

  object_class->dispose = plateau_canvas_dispose;
  object_class->finalize = plateau_canvas_finalize;
  object_class->get_property = plateau_canvas_get_property;
  object_class->set_property = plateau_canvas_set_property;
  widget_class->focus = plateau_canvas_focus;
  widget_class->get_request_mode = plateau_canvas_get_request_mode;
  widget_class->grab_focus = plateau_canvas_grab_focus;
  widget_class->measure = plateau_canvas_measure;
  widget_class->size_allocate = plateau_canvas_size_allocate;
  widget_class->snapshot = plateau_canvas_snapshot;
  widget_class->system_setting_changed = plateau_canvas_system_setting_changed;

  g_object_class_override_property (object_class, PROP_HADJUSTMENT, "hadjustment");
  g_object_class_override_property (object_class, PROP_VADJUSTMENT, "vadjustment");
  g_object_class_override_property (object_class, PROP_HSCROLL_POLICY, "hscroll-policy");
  g_object_class_override_property (object_class, PROP_VSCROLL_POLICY, "vscroll-policy");

  for (gsize i = 0; i < G_N_ELEMENTS (target_signals); i++)
    g_signal_new (target_signals[i], type, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL, G_TYPE_NONE, 1,
                  G_TYPE_INT);
  g_signal_new ("describe", type, G_SIGNAL_RUN_LAST, 0, take_first_text, NULL, NULL, G_TYPE_STRING,
                2, G_TYPE_INT, G_TYPE_BOOLEAN);
  g_signal_new ("rebuilt", type, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL, G_TYPE_NONE, 0);

  gtk_widget_class_set_css_name (widget_class, "canvas");
  gtk_widget_class_set_accessible_role (widget_class, GTK_ACCESSIBLE_ROLE_LIST);
}

static void
plateau_canvas_init (PlateauCanvas *self)
{
  self->items = g_ptr_array_new ();
  self->to_reveal = g_array_new (FALSE, FALSE, sizeof (PlateauRect));
  self->built_width = 600.5; /* a guess, which no real width equals */
  self->zoom = self->min_fit = self->max_fit = 1;
  self->pointed = self->cursor = PLATEAU_NO_TARGET;
  set_adjustment (self, GTK_ORIENTATION_HORIZONTAL, NULL);
  set_adjustment (self, GTK_ORIENTATION_VERTICAL, NULL);

  gtk_widget_set_overflow (GTK_WIDGET (self), GTK_OVERFLOW_HIDDEN);
  plateau_canvas_init_input (self);
  g_signal_connect_object (adw_style_manager_get_default (), "notify",
                           G_CALLBACK (plateau_canvas_redraw), self, G_CONNECT_SWAPPED);
}

GtkWidget *
plateau_canvas_new (void)
{
  return g_object_new (PLATEAU_TYPE_CANVAS, NULL);
}
