/* Checks the text, reads the lines of the file format, and hands the rest to the grammar. */

#include "config.h"

#include "plateau-asides.h"
#include "plateau-grammar.h"

#include <glib/gi18n-lib.h>

typedef struct
{
  gboolean has_version;
  PlateauSpan rule_lines[PLATEAU_N_OPTIONS];
} Settings;

/* The last line for a rule counts, as it does when a file is opened. */
static gboolean
read_rule (PlateauDraft *draft, const PlateauAside *aside, Settings *settings, GError **error)
{
  PlateauReading *reading = &draft->reading->public;
  g_autofree char *value = NULL;
  int before = plateau_rules_get (&reading->rules, aside->option);

  value = aside->value.end - aside->value.start > PLATEAU_MAX_NAME_CHARS
              ? g_strdup (plateau_draft_quote (draft, aside->value))
              : plateau_aside_dup_value (aside, draft->text);
  if (!plateau_rules_parse (&reading->rules, aside->option, value, error))
    return FALSE;
  if ((reading->stated & 1u << aside->option) != 0 &&
      before != plateau_rules_get (&reading->rules, aside->option))
    plateau_draft_note (draft, PLATEAU_TOPIC_REPEATED, settings->rule_lines[aside->option], NULL);
  reading->stated |= 1u << aside->option;
  settings->rule_lines[aside->option] = aside->span;
  return TRUE;
}

/* After an operation, marks other than # may be meant as symbols; and #2 may number a step. */
static gboolean
may_hide_items (const char *text, const PlateauAside *aside)
{
  char mark = text[aside->span.start];

  if (mark == '#' ? !g_ascii_isdigit (text[aside->span.start + 1]) : aside->starts_line)
    return FALSE;
  return mark == '-' ||
         memchr (text + aside->span.start, '(', aside->span.end - aside->span.start) != NULL;
}

static gboolean
read_aside (PlateauDraft *draft, const PlateauAside *aside, Settings *settings, GError **error)
{
  PlateauReading *reading = &draft->reading->public;

  switch (aside->kind)
    {
    case PLATEAU_ASIDE_VERSION:
      if (!settings->has_version)
        return settings->has_version = plateau_aside_check_version (aside, draft->text, error);
      plateau_draft_note (draft, PLATEAU_TOPIC_REPEATED, aside->span, NULL);
      return TRUE;
    case PLATEAU_ASIDE_TITLE:
      if (reading->title != NULL)
        plateau_draft_note (draft, PLATEAU_TOPIC_REPEATED, aside->span, NULL);
      else if (aside->value.end > aside->value.start)
        reading->title = plateau_aside_dup_value (aside, draft->text);
      return TRUE;
    case PLATEAU_ASIDE_RULE:
      return read_rule (draft, aside, settings, error);
    case PLATEAU_ASIDE_MISSPELT:
      g_set_error (error, PLATEAU_ERROR, PLATEAU_ERROR_SYNTAX,
                   /* Translators: %s names a rule, such as "policy" */
                   _("There is no rule of this name. Did you mean “%s”?"),
                      plateau_option_get_id (aside->option));
      return FALSE;
    case PLATEAU_ASIDE_UNCLOSED:
      g_set_error_literal (
          error, PLATEAU_ERROR, PLATEAU_ERROR_SYNTAX,
          _("This comment is not closed. Close it, or start each of its lines with #."));
      return FALSE;
    case PLATEAU_ASIDE_COMMENT:
      if (may_hide_items (draft->text, aside))
        plateau_draft_note (draft, PLATEAU_TOPIC_COMMENT, aside->span, NULL);
      return TRUE;
    default:
      return TRUE;
    }
}

static gboolean
read_asides (PlateauDraft *draft, gsize length)
{
  PlateauAsideIter iter = { draft->text, length };
  g_autoptr (GError) error = NULL;
  Settings settings = { FALSE };
  PlateauAside aside;

  while (plateau_aside_next (&iter, &aside))
    if (!read_aside (draft, &aside, &settings, &error))
      return plateau_draft_fail (
          draft,
          aside.kind == PLATEAU_ASIDE_RULE && aside.value.end > aside.value.start ? aside.value
                                                                                  : aside.span,
          error->code, "%s", error->message);
  return TRUE;
}

static gboolean
read_schedules (PlateauDraft *draft, gsize length)
{
  const PlateauReading *reading = &draft->reading->public;
  gsize stop;
  g_autoptr (GArray) tokens =
      plateau_tokenize (draft->text, length, draft->reading->strings, &stop);
  gboolean read = plateau_read_lines (draft, (const PlateauToken *) tokens->data);

  if (stop < length && (read || reading->error_code != PLATEAU_ERROR_LIMIT))
    return plateau_draft_fail_too_much (draft, (PlateauSpan){ stop, length });
  return read;
}

/* A newer format may allow what this one does not, so its version outranks any other error. */
static void
prefer_version_error (PlateauDraft *draft, gsize length)
{
  PlateauAsideIter iter = { draft->text, length };
  g_autoptr (GError) error = NULL;
  PlateauAside aside;

  while (plateau_aside_next (&iter, &aside))
    if (aside.kind == PLATEAU_ASIDE_VERSION)
      {
        if (!plateau_aside_check_version (&aside, draft->text, &error) &&
            error->code == PLATEAU_ERROR_VERSION)
          plateau_draft_fail (draft, aside.span, error->code, "%s", error->message);
        return;
      }
}

static gboolean
check_text (PlateauDraft *draft, gsize length, gsize valid_length)
{
  const char *limit = draft->text + PLATEAU_MAX_TEXT_BYTES;

  if (length > PLATEAU_MAX_TEXT_BYTES)
    return plateau_draft_fail (
        draft,
        (PlateauSpan){ g_utf8_find_prev_char (draft->text, limit + 1) - draft->text,
                       strlen (draft->text) },
        PLATEAU_ERROR_LIMIT, _("The text is too long: the limit is 1 MiB."));
  if (valid_length < length)
    return plateau_draft_fail (
        draft,
        (PlateauSpan){ valid_length, g_utf8_next_char (draft->text + valid_length) - draft->text },
        PLATEAU_ERROR_ENCODING,
        _("This is not a character of UTF-8 text. Remove it, or save the text as UTF-8."));
  return TRUE;
}

static void
clear_results (PlateauFullReading *self)
{
  PlateauReading *reading = &self->public;

  for (int i = 0; i < reading->n_entries; i++)
    {
      g_clear_pointer (&reading->entries[i].schedule, plateau_schedule_unref);
      g_free (reading->entries[i].label);
      g_free (reading->entries[i].items);
      g_free (reading->entries[i].item_spans);
      g_free (g_array_index (self->sources, PlateauSource, i).name_spans);
    }
  for (int i = 0; i < reading->n_notes; i++)
    g_free (reading->notes[i].text);
  g_clear_pointer (&reading->entries, g_free);
  g_clear_pointer (&reading->notes, g_free);
  reading->n_entries = reading->n_notes = 0;
}

PlateauReading *
plateau_read (const char *text, gssize length)
{
  PlateauFullReading *self = g_atomic_rc_box_new0 (PlateauFullReading);
  gsize size = length < 0 ? strlen (text) : (gsize) length;
  const char *valid_end = text;
  PlateauDraft draft;

  self->public.text = size == 0 ? g_strdup ("")
                      : g_utf8_validate_len (text, size, &valid_end)
                          ? g_strndup (text, size)
                          : g_utf8_make_valid (text, size);
  self->sources = g_array_new (FALSE, FALSE, sizeof (PlateauSource));
  self->remarks = g_array_new (FALSE, FALSE, sizeof (PlateauSpan));
  self->strings = g_string_chunk_new (256);
  self->title_remark = G_MAXSIZE;

  plateau_draft_init (&draft, self);
  if (check_text (&draft, size, size == 0 ? 0 : valid_end - text) && read_asides (&draft, size))
    read_schedules (&draft, size);
  else
    prefer_version_error (&draft, strlen (draft.text));
  plateau_draft_finish (&draft);

  if (self->public.error != NULL)
    {
      clear_results (self);
      if (self->title_remark != G_MAXSIZE)
        g_clear_pointer (&self->public.title, g_free);
    }
  return &self->public;
}

static void
clear_reading (gpointer data)
{
  PlateauFullReading *self = data;

  clear_results (self);
  if (self->public.error != NULL)
    g_free (self->public.error->text);
  g_free (self->public.error);
  g_free (self->public.title);
  g_free (self->public.text);
  g_array_unref (self->sources);
  g_array_unref (self->remarks);
  g_string_chunk_free (self->strings);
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
  g_autofree char *text = g_strdup_printf ("r1(%s)", name);
  g_autoptr (PlateauReading) reading = plateau_read (text, -1);

  if (reading->error == NULL && reading->entries[0].n_items == 1 &&
      g_strcmp0 (reading->entries[0].items[0].resource, name) == 0)
    return TRUE;
  if (reading->error != NULL && reading->error_code == PLATEAU_ERROR_LIMIT)
    g_set_error (error, PLATEAU_ERROR, PLATEAU_ERROR_LIMIT,
                 _("This name is too long: the limit is %d characters."), PLATEAU_MAX_NAME_CHARS);
  else
    g_set_error_literal (error, PLATEAU_ERROR, PLATEAU_ERROR_INVALID,
                         _("A name is a letter, then letters, digits or underscores."));
  return FALSE;
}
