#include "plateau-format.h"

#include "plateau-annotations.h"
#include "plateau-reader.h"

#include <string.h>

#define FIRST_FORMAT "format: 1\n"

static gboolean
reads_alike (const PlateauReading *a, const PlateauReading *b)
{
  gboolean is_alike = a->n_entries == b->n_entries && a->stated == b->stated;

  for (int i = 0; is_alike && i < a->n_entries; i++)
    is_alike = a->entries[i].stated == b->entries[i].stated &&
               plateau_entry_holds (&a->entries[i], b->entries[i].items, b->entries[i].n_items);
  return is_alike;
}

/* Whether @reading would be another in the first format. */
static gboolean
has_changed (const PlateauReading *reading)
{
  g_autofree char *text = g_strconcat (FIRST_FORMAT, reading->text, NULL);
  g_autoptr (PlateauReading) first = plateau_read (text, -1);

  return first->error == NULL && !reads_alike (first, reading);
}

char *
plateau_format_migrate (const char *body)
{
  g_autoptr (PlateauReading) reading = plateau_read (body, -1);

  return g_strconcat (has_changed (reading) ? FIRST_FORMAT : "", body, NULL);
}

/* Copies the text up to a lifted line. A comment on that line stays; else the whole line goes. */
static gsize
lift (GString *body, const char *text, gsize copied, PlateauSpan span)
{
  gsize line_end = plateau_line_end_length (text + span.end);

  if (line_end > 0 || text[span.end] == '\0')
    while (span.start > copied && (text[span.start - 1] == ' ' || text[span.start - 1] == '\t'))
      span.start--;
  g_string_append_len (body, text + copied, span.start - copied);
  return span.end + line_end;
}

char *
plateau_format_split (const char *text, PlateauRules *rules, GError **error)
{
  g_autoptr (GString) body = g_string_new (NULL);
  PlateauAnnotationIter iter = { text, strlen (text) };
  PlateauRules stated = *rules;
  gboolean has_version = FALSE;
  gboolean is_first = FALSE;
  PlateauAnnotation annotation;
  gsize copied = 0;

  while (plateau_annotation_next (&iter, &annotation))
    if (annotation.kind == PLATEAU_ANNOTATION_VERSION && !has_version)
      {
        g_autoptr (GError) problem = NULL;

        has_version = TRUE;
        is_first = iter.is_first_format;
        if (plateau_annotation_check_version (&annotation, text, &problem))
          copied = lift (body, text, copied, annotation.span);
        else if (problem->code == PLATEAU_ERROR_VERSION)
          {
            g_propagate_error (error, g_steal_pointer (&problem));
            return NULL;
          }
      }
    else if (annotation.kind == PLATEAU_ANNOTATION_RULE)
      {
        g_autofree char *value = plateau_annotation_dup_value (&annotation, text);

        if (plateau_rules_parse (&stated, annotation.option, value, NULL))
          copied = lift (body, text, copied, annotation.span);
      }

  *rules = stated;
  g_string_append (body, text + copied);
  return is_first ? plateau_format_migrate (body->str)
                  : g_string_free (g_steal_pointer (&body), FALSE);
}

static gboolean
has_own_rules (const PlateauReading *reading)
{
  for (int i = 0; i < reading->n_entries; i++)
    if (reading->entries[i].stated != 0)
      return TRUE;
  return FALSE;
}

/* Every rule of the analysis is written, so that the file means the same whatever rules its reader
 * last used. A scheduler's are not remembered, so their defaults can be left out. */
char *
plateau_format_join (const char *body, const PlateauRules *rules)
{
  const char *bare = body + (g_str_has_prefix (body, FIRST_FORMAT) ? strlen (FIRST_FORMAT) : 0);
  g_autoptr (PlateauReading) reading = plateau_read (bare, -1);
  PlateauRules general = plateau_rules_get_general (rules);
  gboolean is_general = plateau_rules_equal (rules, &general);
  gboolean is_new = has_changed (reading);
  gboolean is_migrated = is_new && bare != body && !has_own_rules (reading) && is_general;
  GString *text = g_string_new (NULL);

  g_string_append_printf (text, "format: %d\n",
                          is_migrated             ? 1
                          : is_new || !is_general ? PLATEAU_FORMAT_VERSION
                                                  : reading->version);
  for (int option = 0; option < PLATEAU_N_SETTINGS; option++)
    if (option < PLATEAU_N_OPTIONS || plateau_rules_get (rules, option) != 0)
      g_string_append_printf (
          text, "%s: %s\n", plateau_option_get_id (option),
          plateau_option_get_value_id (option, plateau_rules_get (rules, option)));
  g_string_append (text, is_migrated ? bare : body);
  return g_string_free (text, FALSE);
}
