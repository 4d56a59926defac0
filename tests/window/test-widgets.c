/* Every template builds, and the analysis's signals redo only the part that changed. */

#include "config.h"

#include "analyze/plateau-gallery.h"
#include "analyze/plateau-graph-view.h"
#include "analyze/plateau-table.h"
#include "editor/plateau-strip.h"
#include "plateau-examples.h"
#include "plateau-settings.h"
#include "plateau-windows.h"
#include "test-schedules.h"
#include "test-window.h"

static GtkApplication *application;

/* The compiler does not look into these files, so this is what holds them to the floor's GTK. */
static void
test_templates (void)
{
  g_auto (GStrv) names = g_resources_enumerate_children (PLATEAU_APP_PATH "/ui", 0, NULL);
  g_autoptr (GtkBuilder) builder = gtk_builder_new ();
  int n_built = 0;

  for (int i = 0; names[i] != NULL; i++)
    {
      g_autofree char *path = g_strconcat (PLATEAU_APP_PATH "/ui/", names[i], NULL);
      g_autoptr (GBytes) bytes = g_resources_lookup_data (path, 0, NULL);
      g_auto (GStrv) parts =
          g_regex_split_simple ("<template class=\"(\\w+)\"", g_bytes_get_data (bytes, NULL), 0, 0);
      GtkWidget *widget;

      if (parts[1] == NULL)
        continue;
      widget = g_object_new (gtk_builder_get_type_from_name (builder, parts[1]), NULL);
      g_assert_cmpstr (G_OBJECT_TYPE_NAME (widget), ==, parts[1]);
      if (GTK_IS_WINDOW (widget))
        gtk_window_destroy (GTK_WINDOW (widget));
      else
        g_object_unref (g_object_ref_sink (widget));
      n_built++;
    }
  g_assert_cmpint (n_built, >, 15);
}

/* They stand in a folder of GTK's, which a later version might stop reading. */
static void
test_icons (void)
{
  static const struct
  {
    const char *name;
    int size;
    int scale;
    const char *suffix;
  } icons[] = {
    { "plateau-analyze-symbolic", 16, 1, ".png" },
    { "plateau-analyze-symbolic", 16, 2, ".svg" },
    { "plateau-analyze-symbolic", 96, 1, ".svg" },
    { "plateau-guide-symbolic", 16, 1, ".svg" },
    { PLATEAU_APP_ID, 48, 1, ".png" },
    { PLATEAU_APP_ID, 128, 1, ".svg" },
  };

  for (gsize i = 0; i < G_N_ELEMENTS (icons); i++)
    {
      g_autoptr (GtkIconPaintable) icon = gtk_icon_theme_lookup_icon (
          gtk_icon_theme_get_for_display (gdk_display_get_default ()), icons[i].name, NULL,
          icons[i].size, icons[i].scale, GTK_TEXT_DIR_LTR, 0);
      g_autoptr (GFile) file = gtk_icon_paintable_get_file (icon);
      g_autofree char *name = g_file_get_basename (file);

      g_assert_true (g_str_has_prefix (name, icons[i].name));
      g_assert_true (g_str_has_suffix (name, icons[i].suffix));
    }
}

static int
count_cards (GtkWidget *gallery)
{
  g_autoptr (GListModel) cards = gtk_widget_observe_children (gallery);

  return g_list_model_get_n_items (cards);
}

static void
test_cards_out_of_view (void)
{
  PlateauWindow *window;
  GtkWidget *gallery, *last;
  graphene_rect_t bounds;
  int n_examples;

  plateau_get_examples (&n_examples);
  g_settings_set_int (plateau_settings_get (), "window-width", 500);
  g_settings_set_int (plateau_settings_get (), "window-height", 500);
  window = plateau_windows_add (application, NULL);
  gallery = test_find_widget (window, PLATEAU_TYPE_GALLERY);
  last = gtk_widget_get_last_child (gallery);
  g_assert_cmpint (count_cards (gallery), <, n_examples);

  while (count_cards (gallery) < n_examples)
    g_main_context_iteration (NULL, TRUE);
  g_assert_true (gtk_widget_compute_bounds (last, GTK_WIDGET (window), &bounds));
  g_assert_cmpfloat (bounds.origin.y + bounds.size.height, >=, 500);

  gtk_window_destroy (GTK_WINDOW (window));
  g_settings_reset (plateau_settings_get (), "window-width");
  g_settings_reset (plateau_settings_get (), "window-height");
}

static const PlateauFigure *
get_figure (PlateauWindow *window, GType view)
{
  return plateau_canvas_get_figure (
      test_find_widget (test_find_shown (window, view), PLATEAU_TYPE_CANVAS));
}

static void
show (PlateauWindow *window, const char *text, const char *rules_text)
{
  PlateauRules rules = test_rules (rules_text);

  plateau_document_reset (plateau_workspace_get_document (plateau_window_get_workspace (window)),
                          text, &rules);
  test_window_settle (window);
}

/* Waits a while for the figure to be another. */
static gboolean
changes (PlateauWindow *window, GType view, const PlateauFigure *figure, gboolean expected)
{
  for (int tries = 0; tries < (expected ? 300 : 3); tries++)
    {
      test_run_for (50);
      if (get_figure (window, view) != figure)
        return TRUE;
    }
  return FALSE;
}

static void
test_only_what_changed (gconstpointer is_graph)
{
  static const struct
  {
    const char *text;
    const char *rules;
    gboolean table;
    gboolean graph;
  } edits[] = {
    { "w1(x) r1(x) r1(x) w2(x)", "aborted=count", FALSE, FALSE },
    { "w1(x) w1(x) r1(x) w2(x)", "", TRUE, FALSE },
    { "w1(x) w1(x) r1(x) w2(x)", "anticipation=off", TRUE, TRUE },
    { "w1(x) w2(x) r1(x)", "", TRUE, TRUE },
  };
  GType view = is_graph ? PLATEAU_TYPE_GRAPH_VIEW : PLATEAU_TYPE_TABLE;
  PlateauWindow *window = test_window_new (application);

  show (window, "w1(x) r1(x) r1(x) w2(x)", "");
  gtk_widget_activate_action (plateau_window_show_page (window, "analyze"), "answer.show", "s",
                              is_graph ? "method" : "2pl");
  test_show_tab (window, 2);
  g_assert_true (changes (window, view, NULL, TRUE));

  for (gsize i = 0; i < G_N_ELEMENTS (edits); i++)
    {
      g_autoptr (PlateauFigure) figure = plateau_figure_ref (get_figure (window, view));
      gboolean expected = is_graph ? edits[i].graph : edits[i].table;

      show (window, edits[i].text, edits[i].rules);
      g_assert_cmpint (changes (window, view, figure, expected), ==, expected);
    }
  gtk_window_destroy (GTK_WINDOW (window));
}

static void
test_a_drawing_for_a_hidden_view (void)
{
  PlateauWindow *window = test_window_new (application);
  GtkWidget *page = plateau_window_show_page (window, "analyze");
  GtkWidget *view;

  show (window, "r1(x)", "");
  gtk_widget_activate_action (page, "answer.show", "s", "method");
  test_show_tab (window, 2);
  view = test_find_shown (window, PLATEAU_TYPE_GRAPH_VIEW);
  test_show_tab (window, 0);
  show (window, S1, "");

  /* The next result is there before the drawing of this one. */
  test_show_tab (window, 2);
  test_show_tab (window, 0);
  show (window, S2 " r4(y)", "");
  test_run_for (300);
  g_assert_nonnull (plateau_canvas_get_figure (test_find_widget (view, PLATEAU_TYPE_CANVAS)));
  gtk_window_destroy (GTK_WINDOW (window));
}

static void
test_a_large_figure_follows_the_width (void)
{
  PlateauWindow *window = test_window_new (application);
  g_autoptr (GString) text = g_string_new (NULL);
  GtkWidget *canvas;

  for (int i = 0; i < 1100; i++)
    g_string_append (text, " r1(x)");
  show (window, text->str, "");
  canvas = test_find_widget (plateau_window_show_page (window, "simulate"), PLATEAU_TYPE_CANVAS);
  test_window_settle (window);
  test_window_settle (window);
  test_run_for (100);
  g_assert_nonnull (gtk_widget_get_ancestor (canvas, PLATEAU_TYPE_STRIP));
  g_assert_cmpfloat (get_figure (window, PLATEAU_TYPE_STRIP)->width, ==,
                     gtk_widget_get_width (canvas));
  gtk_window_destroy (GTK_WINDOW (window));
}

static void
test_text_replaced_by_its_like_keeps_its_colours (void)
{
  PlateauWindow *window = test_window_new (application);
  GtkTextBuffer *buffer;
  GtkTextIter start;

  show (window, S1, "");
  buffer = gtk_text_view_get_buffer (test_find_shown (window, GTK_TYPE_TEXT_VIEW));
  gtk_text_buffer_begin_user_action (buffer);
  gtk_text_buffer_set_text (buffer, S1, -1);
  gtk_text_buffer_end_user_action (buffer);
  gtk_text_buffer_get_start_iter (buffer, &start);
  g_assert_true (gtk_text_iter_starts_tag (&start, NULL));
  gtk_window_destroy (GTK_WINDOW (window));
}

int
main (int argc, char **argv)
{
  g_setenv ("GTK_A11Y", "none", FALSE);
  g_test_init (&argc, &argv, NULL);
  application = test_application_start ();
  g_test_add_func ("/widgets/templates", test_templates);
  g_test_add_func ("/widgets/icons", test_icons);
  g_test_add_func ("/widgets/cards-out-of-view", test_cards_out_of_view);
  g_test_add_data_func ("/widgets/only-what-changed/table", NULL, test_only_what_changed);
  g_test_add_data_func ("/widgets/only-what-changed/graph", "graph", test_only_what_changed);
  g_test_add_func ("/widgets/a-drawing-for-a-hidden-view", test_a_drawing_for_a_hidden_view);
  g_test_add_func ("/widgets/a-large-figure-follows-the-width",
                   test_a_large_figure_follows_the_width);
  g_test_add_func ("/widgets/text-replaced-by-its-like-keeps-its-colours",
                   test_text_replaced_by_its_like_keeps_its_colours);
  return g_test_run ();
}
