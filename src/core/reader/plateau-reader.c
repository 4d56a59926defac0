#include "config.h"

#include "plateau-reader.h"

#include <glib/gi18n-lib.h>
#include <string.h>

static void
fail (PlateauReading *self, PlateauSpan span, PlateauError code, const char *text)
{
  self->error = g_new (PlateauMessage, 1);
  *self->error = (PlateauMessage){ span, 1, 1, g_strdup (text), .entry = -1 };
  self->error_code = code;
  for (const char *p = self->text; p < self->text + span.start; p = g_utf8_next_char (p))
    {
      self->error->line += *p == '\n';
      self->error->column = *p == '\n' ? 1 : self->error->column + 1;
    }
}

static const char *
read_item (const char *p, PlateauItem *item)
{
  for (int kind = 0; kind <= PLATEAU_EXCLUSIVE_UNLOCK; kind++)
    {
      gsize n = strlen (plateau_kind_get_symbol (kind));
      g_autofree char *name = NULL;
      char *end;

      if (g_ascii_strncasecmp (p, plateau_kind_get_symbol (kind), n) != 0 ||
          !g_ascii_isdigit (p[n]))
        continue;
      *item = (PlateauItem){ kind, g_ascii_strtoull (p + n, &end, 10) };
      if (plateau_kind_is_end (kind))
        return end;
      n = strcspn (end, ")");
      if (*end != '(' || end[n] != ')')
        return NULL;
      name = g_strndup (end + 1, n - 1);
      item->resource = g_intern_string (name);
      return plateau_check_name (name, NULL) ? end + n + 1 : NULL;
    }
  return NULL;
}

static const char *
read_setting (PlateauReading *self, const char *p)
{
  gsize n = strcspn (p, "\n");
  g_autofree char *line = g_strndup (p, n);
  g_auto (GStrv) parts = g_strsplit (line, ":", 2);
  int option = plateau_option_find (parts[0]);

  if (parts[1] == NULL)
    return NULL;
  if (g_str_equal (parts[0], "title") && self->title == NULL)
    self->title = g_strdup (g_strstrip (parts[1]));
  else if (option >= 0 && plateau_rules_parse (&self->rules, option, g_strstrip (parts[1]), NULL))
    self->stated |= 1u << option;
  else if (!g_str_equal (line, "format: 1"))
    return NULL;
  return p + n;
}

PlateauReading *
plateau_read (const char *text, gssize length)
{
  PlateauReading *self = g_atomic_rc_box_new0 (PlateauReading);
  GArray *items = g_array_new (FALSE, FALSE, sizeof (PlateauItem));
  GArray *spans = g_array_new (FALSE, FALSE, sizeof (PlateauSpan));
  PlateauEntry *entry = self->entries = g_new0 (PlateauEntry, 1);
  g_autoptr (GError) error = NULL;
  int bad;

  self->text = g_utf8_make_valid (text, length);
  for (const char *p = self->text, *end; *(p += strspn (p, " \t\r\n,;")) != '\0'; p = end)
    {
      PlateauSpan span = { p - self->text, g_utf8_next_char (p) - self->text };
      PlateauItem item;

      if (*p == '#')
        end = p + strcspn (p, "\n");
      else if ((end = read_item (p, &item)) != NULL)
        {
          span.end = end - self->text;
          g_array_append_val (items, item);
          g_array_append_val (spans, span);
          entry->has_locks |= !plateau_kind_is_operation (item.kind);
        }
      else if ((end = read_setting (self, p)) == NULL)
        {
          fail (self, span, PLATEAU_ERROR_SYNTAX, _("Expected an operation, such as r1(x)."));
          break;
        }
    }

  entry->n_items = items->len;
  entry->items = (PlateauItem *) g_array_free (items, FALSE);
  entry->item_spans = (PlateauSpan *) g_array_free (spans, FALSE);
  entry->is_plain = TRUE;
  entry->span.start = entry->span.end = strlen (self->text);
  if (entry->n_items > 0)
    entry->span =
        (PlateauSpan){ entry->item_spans[0].start, entry->item_spans[entry->n_items - 1].end };
  entry->schedule = plateau_schedule_new (entry->items, entry->n_items, &bad, &error);
  if (error != NULL && self->error == NULL)
    fail (self, entry->item_spans[bad], error->code, error->message);
  self->n_entries = self->error == NULL;
  return self;
}

static void
clear_reading (gpointer data)
{
  PlateauReading *self = data;

  if (self->error != NULL)
    g_free (self->error->text);
  g_clear_pointer (&self->entries->schedule, plateau_schedule_unref);
  g_free (self->entries->items);
  g_free (self->entries->item_spans);
  g_free (self->entries);
  g_free (self->error);
  g_free (self->title);
  g_free (self->text);
}

PlateauReading *
plateau_reading_ref (const PlateauReading *self)
{
  return g_atomic_rc_box_acquire ((gpointer) self);
}

void
plateau_reading_unref (PlateauReading *self)
{
  g_atomic_rc_box_release_full (self, clear_reading);
}

gboolean
plateau_check_name (const char *name, GError **error)
{
  gboolean valid = g_ascii_isalpha (*name) && strlen (name) <= PLATEAU_MAX_NAME_CHARS;

  for (const char *p = name; *p != '\0'; p++)
    valid = valid && (g_ascii_isalnum (*p) || *p == '_');
  if (!valid)
    g_set_error_literal (error, PLATEAU_ERROR, PLATEAU_ERROR_INVALID,
                         _("A name is a letter, then letters, digits or underscores."));
  return valid;
}
