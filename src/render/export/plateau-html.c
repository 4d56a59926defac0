#include "plateau-html.h"

#include "plateau-export.h"
#include "plateau-handout-private.h"
#include "plateau-i18n.h"

#include <string.h>

#define PICTURE_WIDTH_MM 220
#define PICTURE_SCALE 2

/* Templates and filters give these a meaning. To one for emoticons, (y) is a raised thumb. */
#define SIGNS "({}\\~$@"

static void
append_escaped (GString *html, const char *text, const char *signs)
{
  g_autofree char *valid = g_utf8_make_valid (text, -1);

  for (const char *p = valid; *p != '\0'; p = g_utf8_next_char (p))
    {
      gunichar c = g_utf8_get_char (p);

      if (strchr (signs, *p) != NULL)
        g_string_append_printf (html, "&#%u;", c);
      else
        g_string_append_unichar (html,
                                 g_unichar_iscntrl (c) || c == 0xfffe || c == 0xffff ? ' ' : c);
    }
}

void
plateau_html_append_text (GString *html, const char *text)
{
  append_escaped (html, text, SIGNS "&<>\"");
}

/* The tags that a handout's markup has are HTML's too. */
static void
append_element (GString *html, const char *tag, const char *markup)
{
  g_string_append_printf (html, "<%s>", tag);
  append_escaped (html, markup, SIGNS);
  g_string_append_printf (html, "</%s>\n", tag);
}

static void
append_items (GString *html, const GArray *items)
{
  g_string_append (html, "<p>");
  for (guint i = 0; i < items->len; i++)
    {
      const PlateauItem *item = &g_array_index (items, PlateauItem, i);

      g_string_append_printf (html, "%s%s<sub>%u</sub>", i > 0 ? " " : "",
                              plateau_kind_get_symbol (item->kind), item->transaction);
      if (item->resource == NULL)
        continue;
      plateau_html_append_text (g_string_append (html, "(<i>"), item->resource);
      g_string_append (html, "</i>)");
    }
  g_string_append (html, "</p>\n");
}

static void
append_table (GString *html, const PlateauBlock *block)
{
  g_string_append (html, "<table cellpadding=\"4\">\n");
  for (int i = 0; i < (int) block->cells->len; i++)
    {
      g_string_append (html, i % block->n_columns == 0 ? "<tr>\n" : "");
      append_element (html, i < block->n_columns ? "th" : "td", block->cells->pdata[i]);
      g_string_append (html, (i + 1) % block->n_columns == 0 ? "</tr>\n" : "");
    }
  g_string_append (html, "</table>\n");
}

static gboolean
append_picture (GString *html,
                const PlateauBlock *block,
                gboolean monochrome,
                const char *folder,
                GPtrArray *pictures,
                GError **error)
{
  g_autoptr (GArray) blocks = g_array_new (FALSE, FALSE, sizeof (PlateauBlock));
  g_autoptr (PlateauHandout) empty = plateau_handout_new (NULL);
  PlateauExportOptions options = PLATEAU_EXPORT_OPTIONS_INIT;
  PlateauHandout alone = *empty;
  GBytes *png;
  guint32 width;

  alone.blocks = g_array_append_vals (blocks, block, 1);
  options.monochrome = monochrome;
  options.width = PICTURE_WIDTH_MM;
  options.dpi = 96 * PICTURE_SCALE;
  if ((png = plateau_export_handout (&alone, &options, NULL, NULL, error)) == NULL)
    return FALSE;

  /* A PNG's width follows its signature, and the length and the type of its first chunk. */
  memcpy (&width, (const char *) g_bytes_get_data (png, NULL) + 16, sizeof width);
  g_string_append_printf (html, "<p><img src=\"%s%u.png\" width=\"%u\" class=\"img-fluid\" alt=\"",
                          folder, pictures->len, GUINT32_FROM_BE (width) / PICTURE_SCALE);
  plateau_html_append_text (html, block->kind == PLATEAU_BLOCK_GRID ? _("Table") : _("Figure"));
  g_string_append (html, "\"></p>\n");
  g_ptr_array_add (pictures, png);
  return TRUE;
}

gboolean
plateau_html_append (GString *html,
                     const PlateauHandout *handout,
                     gboolean monochrome,
                     const char *folder,
                     GPtrArray *pictures,
                     GError **error)
{
  for (guint i = 0; i < handout->blocks->len; i++)
    {
      const PlateauBlock *block = plateau_handout_get_block (handout, i);

      if (block->markup != NULL)
        append_element (html, block->kind == PLATEAU_BLOCK_PARAGRAPH ? "p" : "h5", block->markup);
      else if (block->kind == PLATEAU_BLOCK_ITEMS)
        append_items (html, block->items);
      else if (block->kind == PLATEAU_BLOCK_TABLE)
        append_table (html, block);
      else if (block->kind != PLATEAU_BLOCK_SPACE && block->kind != PLATEAU_BLOCK_PAGE_BREAK &&
               !append_picture (html, block, monochrome, folder, pictures, error))
        return FALSE;
    }
  return TRUE;
}
