#include "plateau-paragraph.h"

#include "plateau-i18n.h"
#include "plateau-widgets.h"

#define MIN_WIDTH 150

struct _PlateauParagraph
{
  GtkWidget parent_instance;

  PangoLayout *layout;
  int line_width; /* of the text on one line, or -1 until that is measured */
  int line_height;
};

G_DEFINE_FINAL_TYPE (PlateauParagraph, plateau_paragraph, GTK_TYPE_WIDGET)

static void
forget_size (PlateauParagraph *self)
{
  self->line_width = -1;
  gtk_widget_queue_resize (GTK_WIDGET (self));
}

/* Pango shapes the text again for each width, so one that needs no wrapping is given none. */
static void
wrap (PlateauParagraph *self, int width)
{
  pango_layout_set_width (
      self->layout, width < self->line_width || self->line_width < 0 ? width * PANGO_SCALE : -1);
}

void
plateau_paragraph_set_text (PlateauParagraph *self, const char *lead, const char *rest)
{
  g_autofree char *text = g_strconcat (lead, *lead != '\0' ? " " : "", rest, NULL);
  g_autoptr (PangoAttrList) attributes = pango_attr_list_new ();
  PangoAttribute *bold;

  if (g_str_equal (text, pango_layout_get_text (self->layout)))
    return;

  bold = pango_attr_weight_new (PANGO_WEIGHT_BOLD);
  bold->end_index = strlen (lead);
  pango_attr_list_insert (attributes, bold);
  pango_layout_set_text (self->layout, text, -1);
  pango_layout_set_attributes (self->layout, attributes);
  plateau_set_name (self, text);
  forget_size (self);
}

void
plateau_paragraph_set_message (PlateauParagraph *self, const PlateauMessage *message)
{
  g_autofree char *place =
      g_strdup_printf (_("Line %1$d, column %2$d:"), message->line, message->column);

  plateau_paragraph_set_text (self, place, message->text);
}

void
plateau_paragraph_set_markup (PlateauParagraph *self, const char *markup)
{
  pango_layout_set_markup (self->layout, markup, -1);
  plateau_set_name (self, pango_layout_get_text (self->layout));
  forget_size (self);
}

static void
plateau_paragraph_measure (GtkWidget *widget,
                           GtkOrientation orientation,
                           int for_size,
                           int *minimum,
                           int *natural,
                           int *minimum_baseline,
                           int *natural_baseline)
{
  PlateauParagraph *self = PLATEAU_PARAGRAPH (widget);

  *minimum = MIN_WIDTH;
  if (orientation == GTK_ORIENTATION_VERTICAL)
    {
      if (self->line_width < 0)
        {
          pango_layout_set_width (self->layout, -1);
          pango_layout_get_pixel_size (self->layout, &self->line_width, &self->line_height);
        }
      *minimum = self->line_height;
      if (for_size >= 0 && for_size < self->line_width)
        {
          wrap (self, for_size);
          pango_layout_get_pixel_size (self->layout, NULL, minimum);
        }
    }
  *natural = *minimum;
}

static GtkSizeRequestMode
plateau_paragraph_get_request_mode (GtkWidget *widget)
{
  return GTK_SIZE_REQUEST_HEIGHT_FOR_WIDTH;
}

static void
plateau_paragraph_snapshot (GtkWidget *widget, GtkSnapshot *snapshot)
{
  PangoLayout *layout = PLATEAU_PARAGRAPH (widget)->layout;

  wrap (PLATEAU_PARAGRAPH (widget), gtk_widget_get_width (widget));
  gtk_snapshot_render_layout (snapshot, gtk_widget_get_style_context (widget), 0, 0, layout);
}

/* The font may have changed. */
static void
plateau_paragraph_system_setting_changed (GtkWidget *widget, GtkSystemSetting setting)
{
  GTK_WIDGET_CLASS (plateau_paragraph_parent_class)->system_setting_changed (widget, setting);
  forget_size (PLATEAU_PARAGRAPH (widget));
}

static void
plateau_paragraph_css_changed (GtkWidget *widget, GtkCssStyleChange *change)
{
  GTK_WIDGET_CLASS (plateau_paragraph_parent_class)->css_changed (widget, change);
  PLATEAU_PARAGRAPH (widget)->line_width = -1;
}

static gboolean
copy (GtkWidget *widget, GVariant *arguments, gpointer data)
{
  plateau_copy_text (widget, pango_layout_get_text (PLATEAU_PARAGRAPH (widget)->layout));
  return TRUE;
}

static void
plateau_paragraph_finalize (GObject *object)
{
  g_object_unref (PLATEAU_PARAGRAPH (object)->layout);

  G_OBJECT_CLASS (plateau_paragraph_parent_class)->finalize (object);
}

static void
plateau_paragraph_class_init (PlateauParagraphClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  G_OBJECT_CLASS (klass)->finalize = plateau_paragraph_finalize;
  widget_class->get_request_mode = plateau_paragraph_get_request_mode;
  widget_class->css_changed = plateau_paragraph_css_changed;
  widget_class->measure = plateau_paragraph_measure;
  widget_class->snapshot = plateau_paragraph_snapshot;
  widget_class->system_setting_changed = plateau_paragraph_system_setting_changed;

  gtk_widget_class_add_binding (widget_class, GDK_KEY_c, GDK_CONTROL_MASK, copy, NULL);
  gtk_widget_class_set_accessible_role (widget_class, GTK_ACCESSIBLE_ROLE_LABEL);
  gtk_widget_class_set_css_name (widget_class, "paragraph");
}

static void
plateau_paragraph_init (PlateauParagraph *self)
{
  GtkGesture *click = gtk_gesture_click_new ();

  self->layout = gtk_widget_create_pango_layout (GTK_WIDGET (self), NULL);
  self->line_width = -1;
  pango_layout_set_wrap (self->layout, PANGO_WRAP_WORD_CHAR);
  gtk_widget_set_focusable (GTK_WIDGET (self), TRUE);
  g_signal_connect_swapped (click, "pressed", G_CALLBACK (gtk_widget_grab_focus), self);
  gtk_widget_add_controller (GTK_WIDGET (self), GTK_EVENT_CONTROLLER (click));
}
