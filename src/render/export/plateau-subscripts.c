#include "plateau-subscripts.h"

#include "plateau-figure-private.h"

#define UNWRAPPED 100000

/* An item with a resource; an end with its time; a transaction. None is part of a longer name. */
#define NOTATION                                                                      \
  "(?<![\\w&#-]|\\(<i>)(?|([rw]|[sx]?[lu]|ul|isl|ixl|sixl)(\\d+)\\(([^()<>\\s]+)\\)|" \
  "([cav])(\\d+)(?=\\[\\d+\\]|(?:</[bi]>)?$)|(T)(\\d+)(?!\\w|-[A-Z0-9]))"

static gboolean
replace (const GMatchInfo *match, GString *out, gpointer data)
{
  g_auto (GStrv) parts = g_match_info_fetch_all (match);

  g_string_append_printf (out, *parts[1] == 'T' ? "%s<sub>%s</sub>" : "<i>%s</i><sub>%s</sub>",
                          parts[1], parts[2]);
  if (parts[3] != NULL)
    g_string_append_printf (out, "(<i>%s</i>)", parts[3]);
  return FALSE;
}

char *
plateau_subscripts_in_markup (const char *markup)
{
  static GRegex *notation;
  char *set;

  if (g_once_init_enter (&notation))
    g_once_init_leave (&notation, g_regex_new (NOTATION, 0, 0, NULL));
  set = g_regex_replace_eval (notation, markup, -1, 0, 0, replace, NULL, NULL);
  return set != NULL ? set : g_strdup (markup);
}

static void
set_subscripts (PlateauFigure *figure, PlateauShape *shape)
{
  gboolean is_line = shape->size == 0;
  g_autofree char *plain =
      is_line ? g_markup_escape_text (shape->text, -1) : g_strdup (shape->text);
  g_autofree char *markup = plateau_subscripts_in_markup (plain);
  int width;

  if (g_str_equal (markup, plain))
    return;
  if (is_line)
    {
      shape->size = UNWRAPPED;
      pango_layout_get_size (plateau_font_get_layout (shape->font, markup, UNWRAPPED), &width,
                             NULL);
      g_array_index (figure->points, PlateauPoint, shape->first_point).x +=
          shape->align *
          (plateau_font_measure (shape->font, shape->text) - pango_units_to_double (width));
    }
  shape->text = g_string_chunk_insert (figure->strings, markup);
}

/* The serif fonts are for the names of resources, which stay as they are. */
PlateauFigure *
plateau_subscripts_in_figure (const PlateauFigure *figure)
{
  PlateauFigure *copy = plateau_figure_new ();

  plateau_figure_place (copy, figure, 0, 0);
  copy->frozen_width = figure->frozen_width;
  copy->frozen_height = figure->frozen_height;
  for (guint i = 0; i < copy->shapes->len; i++)
    {
      PlateauShape *shape = &g_array_index (copy->shapes, PlateauShape, i);

      if (shape->text != NULL && shape->font < PLATEAU_FONT_MATH &&
          strpbrk (shape->text, "T([") != NULL)
        set_subscripts (copy, shape);
    }
  return copy;
}
