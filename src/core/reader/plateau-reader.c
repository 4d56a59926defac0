/* Checks the text, reads the lines of the file format, and hands the rest to the grammar. */

#include "plateau-reader.h"

#include "plateau-annotations.h"
#include "plateau-grammar.h"
#include "plateau-i18n.h"

#define LONGEST_CAPTION 60

typedef struct
{
  gboolean has_version;
  PlateauSpan rule_lines[PLATEAU_N_SETTINGS];
  gboolean has_own_rules;
  PlateauRules own_rules; /* of all schedules together */
} Settings;

static gboolean
parse_rule (PlateauFindings *found,
            const PlateauAnnotation *annotation,
            PlateauRules *rules,
            GError **error)
{
  g_autofree char *value =
      annotation->value.end - annotation->value.start > PLATEAU_MAX_NAME_CHARS &&
              plateau_option_get_example (annotation->option) == NULL
          ? g_strdup (plateau_findings_quote (found, annotation->value))
          : plateau_annotation_dup_value (annotation, found->text);

  return plateau_rules_parse (rules, annotation->option, value, error);
}

/* The last line for a rule counts, as it does when a file is opened. */
static gboolean
read_rule (PlateauFindings *found,
           const PlateauAnnotation *annotation,
           Settings *settings,
           GError **error)
{
  PlateauReading *reading = &found->reading->public;
  int before = plateau_rules_get (&reading->rules, annotation->option);

  if (!parse_rule (found, annotation, &reading->rules, error))
    return FALSE;
  if ((reading->stated & 1u << annotation->option) != 0 &&
      before != plateau_rules_get (&reading->rules, annotation->option))
    plateau_findings_note (found, PLATEAU_CAVEAT_REPEATED, settings->rule_lines[annotation->option],
                           NULL);
  reading->stated |= 1u << annotation->option;
  settings->rule_lines[annotation->option] = annotation->span;
  return TRUE;
}

/* After an operation, marks other than # may be meant as symbols; and #2 may number a step. */
static gboolean
may_hide_items (const char *text, const PlateauAnnotation *annotation)
{
  char mark = text[annotation->span.start];

  if (mark == '#' ? !g_ascii_isdigit (text[annotation->span.start + 1]) : annotation->starts_line)
    return FALSE;
  return mark == '-' || memchr (text + annotation->span.start, '(',
                                annotation->span.end - annotation->span.start) != NULL;
}

/* "# Lost update" reads like a title, and "# T2 reads too early." does not. */
static gboolean
is_caption (const char *text, const PlateauAnnotation *annotation)
{
  PlateauSpan words = annotation->value;
  gunichar first = g_utf8_get_char (text + words.start);

  return annotation->starts_line && text[annotation->span.start] == '#' &&
         words.end > words.start && words.end - words.start <= LONGEST_CAPTION &&
         g_unichar_isalnum (first) && !g_unichar_islower (first) && text[words.end - 1] != '.';
}

static gboolean
read_annotation (PlateauFindings *found,
                 const PlateauAnnotation *annotation,
                 Settings *settings,
                 GError **error)
{
  PlateauReading *reading = &found->reading->public;

  switch (annotation->kind)
    {
    case PLATEAU_ANNOTATION_VERSION:
      if (!settings->has_version)
        return settings->has_version =
                   plateau_annotation_check_version (annotation, found->text, error);
      plateau_findings_note (found, PLATEAU_CAVEAT_REPEATED, annotation->span, NULL);
      return TRUE;
    case PLATEAU_ANNOTATION_TITLE:
      if (annotation->value.end > annotation->value.start)
        g_array_append_val (found->captions, annotation->value);
      if (reading->title != NULL && found->is_first_format)
        plateau_findings_note (found, PLATEAU_CAVEAT_REPEATED, annotation->span, NULL);
      else if (reading->title == NULL && annotation->value.end > annotation->value.start)
        reading->title = plateau_annotation_dup_value (annotation, found->text);
      return TRUE;
    case PLATEAU_ANNOTATION_RULE:
      return read_rule (found, annotation, settings, error);
    case PLATEAU_ANNOTATION_OWN_RULE:
      settings->has_own_rules = TRUE;
      return parse_rule (found, annotation, &settings->own_rules, error);
    case PLATEAU_ANNOTATION_HEADING:
      if (annotation->hides_operations)
        plateau_findings_note (found, PLATEAU_CAVEAT_COMMENT, annotation->span, NULL);
      if (annotation->value.end > annotation->value.start)
        g_array_append_val (found->captions, annotation->value);
      return TRUE;
    case PLATEAU_ANNOTATION_MISSPELT:
      g_set_error (error, PLATEAU_ERROR, PLATEAU_ERROR_SYNTAX,
                   /* Translators: %s names a rule, such as "policy" */
                   _("There is no rule of this name. Did you mean “%s”?"),
                      plateau_option_get_id (annotation->option));
      return FALSE;
    case PLATEAU_ANNOTATION_UNCLOSED:
      g_set_error_literal (
          error, PLATEAU_ERROR, PLATEAU_ERROR_SYNTAX,
          _("This comment is not closed. Close it, or start each of its lines with #."));
      return FALSE;
    case PLATEAU_ANNOTATION_COMMENT:
      if (may_hide_items (found->text, annotation))
        plateau_findings_note (found, PLATEAU_CAVEAT_COMMENT, annotation->span, NULL);
      else if (is_caption (found->text, annotation))
        g_array_append_val (found->captions, annotation->value);
      return TRUE;
    default:
      return TRUE;
    }
}

static gboolean
read_annotations (PlateauFindings *found, gsize length, Settings *settings)
{
  PlateauAnnotationIter iter = { found->text, length };
  g_autoptr (GError) error = NULL;
  PlateauAnnotation annotation;

  while (plateau_annotation_next (&iter, &annotation))
    {
      gboolean is_rule = annotation.kind == PLATEAU_ANNOTATION_RULE ||
                         annotation.kind == PLATEAU_ANNOTATION_OWN_RULE;

      found->is_first_format = iter.is_first_format;
      if (!read_annotation (found, &annotation, settings, &error))
        return plateau_findings_fail (found,
                                      is_rule && annotation.value.end > annotation.value.start
                                          ? annotation.value
                                          : annotation.span,
                                      error->code, "%s", error->message);
      if (annotation.kind == PLATEAU_ANNOTATION_COMMENT ||
          annotation.kind == PLATEAU_ANNOTATION_BLOCK)
        g_array_append_val (found->reading->skipped, annotation.span);
    }
  return TRUE;
}

/* Such a line goes with the schedule above it; but with the one below, if a title stands between.
 */
static void
give_own_rules (PlateauFindings *found, gsize length)
{
  PlateauEntry *entries = (PlateauEntry *) found->entries->data;
  PlateauAnnotationIter iter = { found->text, length };
  PlateauAnnotation annotation;
  gsize title = 0;
  guint at = 0;

  found->reading->public.version = PLATEAU_FORMAT_VERSION;
  while (plateau_annotation_next (&iter, &annotation))
    if (annotation.kind == PLATEAU_ANNOTATION_TITLE ||
        annotation.kind == PLATEAU_ANNOTATION_HEADING)
      title = annotation.span.start;
    else if (annotation.kind == PLATEAU_ANNOTATION_OWN_RULE)
      {
        while (at + 1 < found->entries->len &&
               (entries[at + 1].extent.start <= annotation.span.start ||
                title > entries[at].extent.end))
          at++;
        parse_rule (found, &annotation, &entries[at].rules, NULL);
        entries[at].stated |= 1u << annotation.option;
        g_array_index (found->reading->sources, PlateauSource, at).rule_lines[annotation.option] =
            annotation.span;
      }
}

/* Whether a validation stands among operations, or alone on its line. */
static gboolean
has_validations (const PlateauToken *first)
{
  gboolean follows_item = FALSE;
  PlateauPhrase phrase;

  for (const PlateauToken *token = first; token->type != PLATEAU_TOKEN_END; token++)
    if (token->type == '\n')
      follows_item = FALSE;
    else if (token->type == PLATEAU_TOKEN_WORD && g_ascii_tolower (*token->text) != 'v')
      follows_item |= plateau_token_is_verb (token) && token[1].type != PLATEAU_TOKEN_WORD;
    else if (plateau_parse_phrase (token, PLATEAU_NO_NUMBER, &phrase) &&
             phrase.kind == PLATEAU_VALIDATE &&
             (follows_item ||
              ((token == first || token[-1].type == '\n') &&
               plateau_token_ends_line (plateau_tokens_skip_one (phrase.end, ";,")))))
      return TRUE;
  return FALSE;
}

static gboolean
read_schedules (PlateauFindings *found, gsize length, const Settings *settings)
{
  const PlateauReading *reading = &found->reading->public;
  gsize stop;
  g_autoptr (GArray) tokens =
      plateau_tokenize (found->text, length, found->reading->strings, &stop);
  gboolean read;

  found->has_update_locks = settings->own_rules.update_locks != PLATEAU_UPDATE_LOCKS_OFF ||
                            (reading->stated & 1u << PLATEAU_OPTION_UPDATE_LOCKS
                                 ? reading->rules.update_locks != PLATEAU_UPDATE_LOCKS_OFF
                                 : reading->was_told_of_update_locks);
  found->has_validations = has_validations ((const PlateauToken *) tokens->data);
  read = plateau_read_lines (found, (const PlateauToken *) tokens->data);

  if (stop < length && (read || reading->error_code != PLATEAU_ERROR_LIMIT))
    return plateau_findings_fail_too_much (found, (PlateauSpan){ stop, length });
  return read;
}

/* A newer format may allow what this one does not, so its version outranks any other error. */
static void
prefer_version_error (PlateauFindings *found, gsize length)
{
  PlateauAnnotationIter iter = { found->text, length };
  g_autoptr (GError) error = NULL;
  PlateauAnnotation annotation;

  while (plateau_annotation_next (&iter, &annotation))
    if (annotation.kind == PLATEAU_ANNOTATION_VERSION)
      {
        if (!plateau_annotation_check_version (&annotation, found->text, &error) &&
            error->code == PLATEAU_ERROR_VERSION)
          plateau_findings_fail (found, annotation.span, error->code, "%s", error->message);
        return;
      }
}

static gboolean
check_text (PlateauFindings *found, gsize length, gsize valid_length)
{
  const char *limit = found->text + PLATEAU_MAX_TEXT_BYTES;

  if (length > PLATEAU_MAX_TEXT_BYTES)
    return plateau_findings_fail (
        found,
        (PlateauSpan){ g_utf8_find_prev_char (found->text, limit + 1) - found->text,
                       strlen (found->text) },
        PLATEAU_ERROR_LIMIT, _("The text is too long: the limit is 1 MiB."));
  if (valid_length < length)
    return plateau_findings_fail (
        found,
        (PlateauSpan){ valid_length, g_utf8_next_char (found->text + valid_length) - found->text },
        PLATEAU_ERROR_ENCODING,
        _("This is not a character of UTF-8 text. Remove it, or save the text as UTF-8."));
  return TRUE;
}

static void
clear_results (PlateauFullReading *self)
{
  PlateauReading *reading = &self->public;

  for (int i = 0; i < reading->n_entries; i++)
    plateau_entry_clear (&reading->entries[i], &g_array_index (self->sources, PlateauSource, i));
  for (int i = 0; i < reading->n_notes; i++)
    g_free (reading->notes[i].text);
  g_clear_pointer (&reading->entries, g_free);
  g_clear_pointer (&reading->notes, g_free);
  reading->n_entries = reading->n_notes = 0;
}

PlateauReading *
plateau_read (const char *text, gssize length)
{
  return plateau_read_under (text, length, FALSE);
}

PlateauReading *
plateau_read_under (const char *text, gssize length, gboolean update_locks)
{
  PlateauFullReading *self = g_atomic_rc_box_new0 (PlateauFullReading);
  gsize size = length < 0 ? strlen (text) : (gsize) length;
  const char *valid_end = text;
  PlateauFindings found;
  Settings settings = { FALSE };

  self->public.text = size == 0 ? g_strdup ("")
                      : g_utf8_validate_len (text, size, &valid_end)
                          ? g_strndup (text, size)
                          : g_utf8_make_valid (text, size);
  self->sources = g_array_new (FALSE, FALSE, sizeof (PlateauSource));
  self->remarks = g_array_new (FALSE, FALSE, sizeof (PlateauSpan));
  self->strings = g_string_chunk_new (256);
  self->skipped = g_array_new (FALSE, FALSE, sizeof (PlateauSpan));
  self->title_remark = G_MAXSIZE;
  self->public.version = 1;
  self->public.was_told_of_update_locks = update_locks;

  plateau_findings_init (&found, self);
  if (!check_text (&found, size, size == 0 ? 0 : valid_end - text) ||
      !read_annotations (&found, size, &settings))
    prefer_version_error (&found, strlen (found.text));
  else if (read_schedules (&found, size, &settings) && settings.has_own_rules)
    give_own_rules (&found, size);
  plateau_findings_finish (&found);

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
  g_array_unref (self->skipped);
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
plateau_reading_is_doubtful (const PlateauReading *self, int entry)
{
  for (int i = 0; i < self->n_notes; i++)
    if (self->notes[i].kind == PLATEAU_NOTE_ASSUMED &&
        plateau_note_concerns (&self->notes[i], entry))
      return TRUE;
  return FALSE;
}

gboolean
plateau_entry_holds (const PlateauEntry *entry, const PlateauItem *items, int n_items)
{
  if (entry->n_items != n_items)
    return FALSE;
  for (int i = 0; i < n_items; i++)
    if (!plateau_items_equal (&entry->items[i], &items[i]))
      return FALSE;
  return TRUE;
}

gboolean
plateau_entry_needs_begins (const PlateauEntry *entry)
{
  g_autoptr (GHashTable) seen = g_hash_table_new (NULL, NULL);

  for (int i = 0, n = 0; i < entry->n_items && n < entry->n_starts; i++)
    if (g_hash_table_add (seen, GUINT_TO_POINTER (entry->items[i].transaction)) &&
        entry->items[i].transaction != entry->starts[n++])
      return TRUE;
  return FALSE;
}

const char *
plateau_reading_get_title (const PlateauReading *self, const PlateauEntry *entry)
{
  if (entry != NULL && entry->title != NULL)
    return entry->title;
  return self->n_entries > 0 && g_strcmp0 (self->entries->title, self->title) == 0 ? NULL
                                                                                   : self->title;
}

char *
plateau_reading_name_entry (const PlateauReading *self, int entry)
{
  const char *label = self->entries[entry].label;
  const char *title = self->entries[entry].title;

  if (label != NULL && title != NULL && !g_str_has_prefix (title, label))
    return g_strconcat (label, " – ", title, NULL);
  return title != NULL || label != NULL ? g_strdup (title != NULL ? title : label)
                                        : g_strdup_printf ("%d", entry + 1);
}

char *
plateau_reading_cite_entry (const PlateauReading *self, int entry)
{
  const char *label = self->entries[entry].label;
  const char *title = self->entries[entry].title;
  g_autofree char *number = g_strdup_printf ("%d", entry + 1);

  if (label != NULL && g_unichar_isupper (g_utf8_get_char (label)))
    return g_strdup (label);
  if (label == NULL && title != NULL)
    return g_strdup_printf (_("“%s”"), title);
  /* Translators: within a sentence; %s is a number or a letter */
  return g_strdup_printf (_("schedule %s"), label != NULL ? label : number);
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
    g_set_error_literal (
        error, PLATEAU_ERROR, PLATEAU_ERROR_INVALID,
        _("A name is a number, or a letter and then letters, digits or underscores."));
  return FALSE;
}
