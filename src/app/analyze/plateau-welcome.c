#include "plateau-welcome.h"

#include "plateau-examples.h"
#include "plateau-gallery.h"
#include "plateau-i18n.h"
#include "widgets/plateau-page.h"
#include "widgets/plateau-paragraph.h"
#include "widgets/plateau-widgets.h"

/* Both are a little less than they come to, so that no card in view is left out. */
#define HEIGHT_ABOVE 220 /* the header bar, the editor and the greeting */
#define ROW_HEIGHT 68

struct _PlateauWelcome
{
  PlateauView parent_instance;

  PlateauGallery *gallery;
  int n_cards;
  guint fill_source;
};

G_DEFINE_FINAL_TYPE (PlateauWelcome, plateau_welcome, PLATEAU_TYPE_VIEW)

static void
on_chosen (GtkWidget *card, const PlateauExample *example)
{
  g_autofree char *text = plateau_example_to_text (example);

  plateau_show_schedule (card, text, &(PlateauRules){ 0 });
  if (example->is_run)
    gtk_widget_activate_action (card, "win.page", "s", "simulate");
}

/* The card speaks for its words, and takes their clicks. */
static GtkWidget *
words_new (const char *text)
{
  PlateauParagraph *words =
      g_object_new (PLATEAU_TYPE_PARAGRAPH, "focusable", FALSE, "can-target", FALSE, NULL);

  plateau_paragraph_set_text (words, "", text);
  return GTK_WIDGET (words);
}

static GtkWidget *
card_new (const PlateauExample *example)
{
  GtkBox *words =
      g_object_new (GTK_TYPE_BOX, "orientation", GTK_ORIENTATION_VERTICAL, "spacing", 2, NULL);
  GtkWidget *card = g_object_new (GTK_TYPE_BUTTON, "child", words, "css-classes",
                                  (const char *[]){ "example", NULL }, NULL);
  GtkWidget *lesson = words_new (_(example->lesson));

  gtk_widget_add_css_class (lesson, "meaning");
  gtk_box_append (words, words_new (_(example->title)));
  gtk_box_append (words, lesson);
  plateau_set_name (card, _(example->title));
  gtk_accessible_update_property (GTK_ACCESSIBLE (card), GTK_ACCESSIBLE_PROPERTY_DESCRIPTION,
                                  _(example->lesson), -1);
  g_signal_connect (card, "clicked", G_CALLBACK (on_chosen), (gpointer) example);
  return card;
}

static void
fill (PlateauWelcome *self, int n_wanted)
{
  int n_examples;
  const PlateauExample *examples = plateau_get_examples (&n_examples);

  while (self->n_cards < MIN (n_wanted, n_examples))
    gtk_widget_set_parent (card_new (&examples[self->n_cards++]), GTK_WIDGET (self->gallery));
}

static void
fill_all (gpointer self)
{
  PLATEAU_WELCOME (self)->fill_source = 0;
  fill (self, G_MAXINT);
}

/* The first frame has only the cards that it can show. A window's default size follows its real
 * one, unless it fills the screen. */
static void
plateau_welcome_map (GtkWidget *widget)
{
  PlateauWelcome *self = PLATEAU_WELCOME (widget);
  GtkWindow *window = GTK_WINDOW (gtk_widget_get_root (widget));
  int width, height;

  gtk_window_get_default_size (window, &width, &height);
  fill (self, gtk_window_is_maximized (window) || gtk_window_is_fullscreen (window)
                  ? G_MAXINT
                  : plateau_gallery_count_columns (self->gallery, width) *
                        ((height - HEIGHT_ABOVE) / ROW_HEIGHT + 1));

  GTK_WIDGET_CLASS (plateau_welcome_parent_class)->map (widget);
}

/* The others follow at once, for the keyboard and for screen readers. */
static void
plateau_welcome_snapshot (GtkWidget *widget, GtkSnapshot *snapshot)
{
  PlateauWelcome *self = PLATEAU_WELCOME (widget);
  int n_examples;

  GTK_WIDGET_CLASS (plateau_welcome_parent_class)->snapshot (widget, snapshot);
  plateau_get_examples (&n_examples);
  if (self->n_cards < n_examples && self->fill_source == 0)
    self->fill_source = g_idle_add_once (fill_all, self);
}

static void
plateau_welcome_dispose (GObject *object)
{
  g_clear_handle_id (&PLATEAU_WELCOME (object)->fill_source, g_source_remove);

  G_OBJECT_CLASS (plateau_welcome_parent_class)->dispose (object);
}

static void
plateau_welcome_class_init (PlateauWelcomeClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  G_OBJECT_CLASS (klass)->dispose = plateau_welcome_dispose;
  widget_class->map = plateau_welcome_map;
  widget_class->snapshot = plateau_welcome_snapshot;

  g_type_ensure (PLATEAU_TYPE_GALLERY);
  gtk_widget_class_set_template_from_resource (widget_class,
                                               PLATEAU_APP_PATH "/ui/plateau-welcome.ui");
  gtk_widget_class_bind_template_child (widget_class, PlateauWelcome, gallery);
}

static void
plateau_welcome_init (PlateauWelcome *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));

  /* The gallery takes the width of a column from it. */
  fill (self, 1);
}
