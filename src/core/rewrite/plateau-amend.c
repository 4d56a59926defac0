/* Adds what a text left unsaid: where its schedules part, and the rules that one has of its own. */

#include "plateau-i18n.h"
#include "plateau-rewrite-private.h"
#include "plateau-rewrite.h"
#include "reader/plateau-annotations.h"

#include <string.h>

static const PlateauSource *
get_source (const PlateauReading *reading, int entry)
{
  return &g_array_index (((const PlateauFullReading *) reading)->sources, PlateauSource, entry);
}

/* Returns: (transfer full): who does something to what, in all schedules one after the other */
static char *
list_items (const PlateauReading *reading)
{
  GString *text = g_string_new (NULL);

  for (int i = 0; i < reading->n_entries; i++)
    for (int k = 0; k < reading->entries[i].n_items; k++)
      g_string_append_printf (text, "%u%s ", reading->entries[i].items[k].transaction,
                              reading->entries[i].items[k].resource != NULL
                                  ? reading->entries[i].items[k].resource
                                  : "");
  return g_string_free (text, FALSE);
}

/* Returns: (transfer full) (nullable): the reading of @text, if it has the items of @old in
 * @n_entries schedules */
static PlateauReading *
read_back (const char *text, const PlateauReading *old, int n_entries)
{
  g_autoptr (PlateauReading) new = plateau_read_under (text, -1, old->was_told_of_update_locks);
  g_autofree char *before = list_items (old);
  g_autofree char *after = list_items (new);

  return new->n_entries == n_entries &&g_ascii_strcasecmp (before, after) == 0
             ? g_steal_pointer (&new)
             : NULL;
}

/* The first of S1, S2, … from @number on that is no label yet. */
static int
find_free_label (const PlateauReading *reading, int number)
{
  for (int i = 0; i < reading->n_entries; i++)
    {
      const char *label = reading->entries[i].label;

      if (label != NULL && *label == 'S' && strlen (label) < 8)
        number = MAX (number, (int) g_ascii_strtoll (label + 1, NULL, 10) + 1);
    }
  return number;
}

/* A label joins the lines after it without a doubt, so every later schedule gets one too. */
static PlateauReading *
part_from (const PlateauReading *reading, int first)
{
  g_autoptr (GString) text = g_string_new (reading->text);
  gsize length = text->len;
  int number = find_free_label (reading, first + 1);
  int n_entries = reading->n_entries;

  for (int i = first; i < reading->n_entries; i++)
    {
      const PlateauEntry *entry = &reading->entries[i];
      const GArray *partings = get_source (reading, i)->partings;
      int n = partings != NULL ? (int) partings->len : 0;

      for (int k = entry->extent.start < entry->span.start; k <= n; k++)
        {
          g_autofree char *label = g_strdup_printf ("S%d: ", number++);
          gsize at = k > 0 ? g_array_index (partings, gsize, k - 1) : entry->span.start;

          g_string_insert (text, at + text->len - length, label);
        }
      n_entries += n;
    }
  return n_entries > reading->n_entries ? read_back (text->str, reading, n_entries) : NULL;
}

char *
plateau_rewrite_remedy (const PlateauReading *reading, const PlateauMessage *note)
{
  g_autoptr (PlateauReading) new = NULL;

  if (note->remedy == PLATEAU_REMEDY_JOIN)
    {
      g_autoptr (GString) text = g_string_new (reading->text);

      g_string_insert (text, note->span.start, "(continued) ");
      new = read_back (text->str, reading, reading->n_entries - 1);
    }
  else if (note->remedy == PLATEAU_REMEDY_PART)
    new = part_from (reading, note->entry);
  return new != NULL ? g_strdup (new->text) : NULL;
}

PlateauReading *
plateau_read_apart (const PlateauReading *reading)
{
  return part_from (reading, 0);
}

const char *
plateau_tell_parting (void)
{
  return _("Each line that can be a schedule by itself is taken as one. To join a line to the one before, start it with “(continued)”.");
}

/* A line counts with the line end before it. */
static gboolean
is_in_rule_line (const PlateauReading *reading, int entry, gsize at)
{
  const PlateauSpan *lines = get_source (reading, entry)->rule_lines;

  for (PlateauOption option = 0; option < PLATEAU_N_SETTINGS; option++)
    if (lines[option].end > at &&
        lines[option].start <= at + plateau_line_end_length (reading->text + at))
      return TRUE;
  return FALSE;
}

/* The lines go below the schedule's last, in place of those that it had. */
static char *
write_rules (const PlateauReading *reading, int entry, const PlateauRules *rules, guint stated)
{
  gsize length = strlen (reading->text);
  gsize place = plateau_find_line_end (reading->text, reading->entries[entry].extent.end, length);
  const char *line_end = strstr (reading->text, "\r\n") != NULL ? "\r\n" : "\n";
  g_autoptr (GString) text = g_string_new (NULL);
  g_autoptr (PlateauReading) new = NULL;
  PlateauRules wanted = { 0 };

  for (gsize at = 0; at <= length; at++)
    {
      for (PlateauOption option = 0; at == place && option < PLATEAU_N_SETTINGS; option++)
        if (stated & 1u << option)
          g_string_append_printf (
              text, "%swith %s: %s", line_end, plateau_option_get_id (option),
              plateau_option_get_value_id (option, plateau_rules_get (rules, option)));
      if (at < length && !is_in_rule_line (reading, entry, at))
        g_string_append_c (text, reading->text[at]);
    }

  plateau_rules_merge (&wanted, rules, stated);
  new = read_back (text->str, reading, reading->n_entries);
  return new != NULL &&new->entries[entry].stated ==
                 stated &&plateau_rules_equal (&new->entries[entry].rules, &wanted)
             ? g_strdup (new->text)
             : NULL;
}

/* Where schedules share a line, each must first get its own. */
char *
plateau_rewrite_own_rules (const PlateauReading *reading,
                           int entry,
                           const PlateauRules *rules,
                           guint stated)
{
  char *text = write_rules (reading, entry, rules, stated);
  g_autofree char *apart = NULL;
  g_autoptr (PlateauReading) plain = NULL;

  if (text != NULL)
    return text;
  apart = plateau_restate_items ((const PlateauFullReading *) reading, -1, NULL, 0,
                                 PLATEAU_RESTATE_ALL);
  plain = read_back (apart, reading, reading->n_entries);
  return plain != NULL ? write_rules (plain, entry, rules, stated) : NULL;
}
