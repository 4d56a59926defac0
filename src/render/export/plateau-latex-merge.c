#include "plateau-latex-merge.h"

typedef struct
{
  char *text;
  guint first; /* the sources that have it */
  guint last;
  guint place;
} Line;

static void
line_free (gpointer line)
{
  g_free (((Line *) line)->text);
  g_free (line);
}

/* A line goes on from the source before where that keeps the order, and else is a new one. */
static void
add_source (GQueue *lines, const char *source, guint number)
{
  g_auto (GStrv) texts = g_strsplit (source, "\n", -1);
  g_autoptr (GHashTable) open = g_hash_table_new (g_str_hash, g_str_equal);
  GList *cursor = NULL;
  guint place = lines->length, reached = 0;

  for (GList *link = lines->tail; link != NULL; link = link->prev)
    {
      Line *line = link->data;

      line->place = place--;
      if (line->last + 1 == number)
        g_hash_table_insert (open, line->text, link);
    }
  for (int i = 0; texts[i] != NULL && texts[i + 1] != NULL; i++)
    {
      GList *link = g_hash_table_lookup (open, texts[i]);

      if (link != NULL && ((Line *) link->data)->place > reached)
        {
          cursor = link;
          reached = ((Line *) link->data)->place;
          ((Line *) link->data)->last = number;
          continue;
        }
      g_queue_insert_after (
          lines, cursor, g_memdup2 (&(Line){ g_strdup (texts[i]), number, number }, sizeof (Line)));
      cursor = cursor != NULL ? cursor->next : lines->head;
    }
}

static gboolean
go_together (const GList *a, const GList *b)
{
  return a != NULL && b != NULL && ((Line *) a->data)->first == ((Line *) b->data)->first &&
         ((Line *) a->data)->last == ((Line *) b->data)->last;
}

void
plateau_latex_merge (GString *out, const GPtrArray *sources, const char *counter)
{
  GQueue lines = G_QUEUE_INIT;

  for (guint i = 0; i < sources->len; i++)
    add_source (&lines, sources->pdata[i], i + 1);
  for (GList *link = lines.head; link != NULL; link = link->next)
    {
      const Line *line = link->data;
      gboolean starts = line->first > 1, ends = line->last < sources->len;

      if (starts && !go_together (link->prev, link))
        g_string_append_printf (out, "\\ifnum%s>%u\n", counter, line->first - 1);
      if (ends && !go_together (link->prev, link))
        g_string_append_printf (out, "\\ifnum%s<%u\n", counter, line->last + 1);
      g_string_append_printf (out, "%s\n", line->text);
      if ((starts || ends) && !go_together (link, link->next))
        g_string_append (out, starts && ends ? "\\fi\\fi\n" : "\\fi\n");
    }
  g_queue_clear_full (&lines, line_free);
}
