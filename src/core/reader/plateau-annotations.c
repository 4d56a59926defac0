#include "plateau-annotations.h"

#include "plateau-i18n.h"
#include "plateau-spellings.h"

#include <string.h>

#define LONGEST_KEY 16
#define LONGEST_PREAMBLE 300

static const struct
{
  const char *open;
  const char *close;
} blocks[] = { { "/*", "*/" }, { "<!--", "-->" } };

gsize
plateau_find_line_end (const char *text, gsize at, gsize limit)
{
  while (at < limit && plateau_line_end_length (text + at) == 0)
    at++;
  return at;
}

/* Steps over spaces, tabs, no-break spaces and byte-order marks. */
static const char *
skip_blanks (const char *p)
{
  for (;;)
    if (*p == ' ' || *p == '\t')
      p++;
    else if (p[0] == '\xc2' && p[1] == '\xa0')
      p += 2;
    else if (p[0] == '\xef' && p[1] == '\xbb' && p[2] == '\xbf')
      p += 3;
    else
      return p;
}

gboolean
plateau_has_blank_line (const char *text, gsize from, gsize to)
{
  while ((from = plateau_find_line_end (text, from, to)) < to)
    {
      from = skip_blanks (text + from + plateau_line_end_length (text + from)) - text;
      if (from < to && plateau_line_end_length (text + from) > 0)
        return TRUE;
    }
  return FALSE;
}

static PlateauSpan
trim (const char *text, gsize start, gsize end)
{
  start = MIN ((gsize) (skip_blanks (text + start) - text), end);
  while (end > start && (text[end - 1] == ' ' || text[end - 1] == '\t'))
    end--;
  return (PlateauSpan){ start, end };
}

static gsize
count_letters (const char *p)
{
  gsize n = 0;

  while (n <= LONGEST_KEY && g_ascii_isalpha (p[n]))
    n++;
  return n;
}

/* update-locks */
static gsize
count_key (const char *p)
{
  gsize n = count_letters (p);

  return p[n] == '-' ? n + 1 + count_letters (p + n + 1) : n;
}

/* #N/A, #REF! or #DIV/0! in a row's first cell must not hide the rest of the row. */
static gboolean
is_spreadsheet_error (const char *p)
{
  gsize n = strspn (p, "ABCDEFGHIJKLMNOPQRSTUVWXYZ/0");

  n += p[n] == '!' || p[n] == '?';
  return n >= 3 && p[n] != '\0' && strchr (",;\t", p[n]) != NULL &&
         (strchr ("!?", p[n - 1]) != NULL || p[1] == '/');
}

gboolean
plateau_opens_typst_table (const char *p)
{
  return (g_str_has_prefix (p, "table(") || g_str_has_prefix (p, "tablex(") ||
          g_str_has_prefix (p, "grid(")) &&
         g_strstr_len (p, LONGEST_PREAMBLE, "columns:") != NULL;
}

/* #table(, or #figure(table( */
static gboolean
leads_to_typst_table (const char *p)
{
  for (int i = 0;
       i < 2 * LONGEST_KEY &&
       (g_ascii_islower (p[i]) || (i > 0 && p[i] != '\0' && strchr ("()[, #", p[i]) != NULL));
       i++)
    if (plateau_opens_typst_table (p + i))
      return TRUE;
  return FALSE;
}

/* "#" also heads a column of steps, and numbers things, as in "Schedule #2". */
static gboolean
hash_is_comment (const char *text, const char *p, gboolean starts_line)
{
  const char *next = skip_blanks (p + 1);

  if (is_spreadsheet_error (p + 1) || leads_to_typst_table (p + 1))
    return FALSE;
  if (!starts_line && (p[-1] == '&' || p[-1] == '\\'))
    return FALSE;
  if (!starts_line && g_ascii_isdigit (p[1]))
    return !(p - text >= 2 && p[-1] == ' ' && g_ascii_isalpha (p[-2]));
  if (!starts_line)
    return *next != '|';
  if (*next == '|' || *next == ',' || *next == ';')
    next = skip_blanks (next + 1);
  else if (p[1] != '\t')
    return TRUE;
  return !(next[0] == 'T' && g_ascii_isdigit (next[1]));
}

/* Not in "10%", "x % 2" or LaTeX's "\%", but after "c1" and after the "\\" that ends a row. */
static gboolean
percent_is_comment (const char *text, const char *p)
{
  const char *number = p;

  if (p[-1] == '\\')
    return p - text >= 2 && p[-2] == '\\';
  if (g_ascii_isdigit (p[1 + (p[1] == ' ')]) &&
      g_ascii_isalpha (p[p - text >= 2 && p[-1] == ' ' ? -2 : -1]))
    return FALSE;
  while (number > text && g_ascii_isdigit (number[-1]))
    number--;
  return number == p || (number > text && (g_ascii_isalpha (number[-1]) || number[-1] == '_'));
}

/* "--" is also a dash between operations, so within a line it takes prose to make a comment. */
static gboolean
dashes_are_comment (const char *p, gboolean starts_line)
{
  const PlateauSpelling *word;
  gsize n;

  if (p[1] != '-' || p[2] != ' ' || !(starts_line || p[-1] == ' ' || p[-1] == '\t'))
    return FALSE;
  p += 3;
  n = count_letters (p);
  if (starts_line)
    return g_ascii_isalnum (*p) || (guchar) *p > 127;
  if (*p == 'T' && g_ascii_isdigit (p[1]))
    return p[1 + strspn (p + 1, "0123456789")] == ' ';

  word = plateau_find_spelling (p, n);
  return n > 1 && (word == NULL || !plateau_spelling_is_verb (word));
}

/* The length of the mark at @p that comments out the rest of its line, or 0. */
static gsize
line_comment_mark (const char *text, const char *p, gboolean starts_line)
{
  switch (*p)
    {
    case '#':
      return hash_is_comment (text, p, starts_line) ? strspn (p, "#") : 0;
    case '%':
      return starts_line || percent_is_comment (text, p);
    case '/':
      return p[1] == '/' ? 2 : 0;
    case '-':
      return dashes_are_comment (p, starts_line) ? 2 : 0;
    default:
      return 0;
    }
}

/* "r1(" or "W_2[" */
static gboolean
opens_operation (const char *p)
{
  gsize length =
      *p != '\0' && strchr ("rwRW", *p) != NULL ? strspn (p + 1, "_{}0123456789₀₁₂₃₄₅₆₇₈₉") : 0;

  return length > 0 && (p[1 + length] == '(' || p[1 + length] == '[');
}

/* Whether two operations stand in @span. */
static gboolean
has_operations (const char *text, PlateauSpan span)
{
  int n = 0;

  for (const char *p = text + span.start; p < text + span.end && n < 2; p++)
    n += !g_ascii_isalpha (p[-1]) && opens_operation (p);
  return n == 2;
}

/* Whether the next line that is not blank has operations, and no word outside their brackets. */
static gboolean
has_schedule_below (const char *p)
{
  int depth = 0;

  p += strspn (p, " \t\r\n`$");
  if (!opens_operation (p))
    return FALSE;
  for (; *p != '\0' && *p != '#' && plateau_line_end_length (p) == 0; p++)
    {
      depth += (*p == '(' || *p == '[') - (*p == ')' || *p == ']');
      if (depth == 0 && g_ascii_isalpha (p[0]) && g_ascii_isalpha (p[1]))
        return FALSE;
    }
  return TRUE;
}

/* A heading may hold the schedule; but with one right below, it only names or quotes another. */
static void
find_heading (const char *text, PlateauAnnotation *annotation)
{
  const char *title = text + annotation->value.start;
  const PlateauSpelling *word = plateau_find_spelling (title, count_letters (title));

  if (annotation->value.start == annotation->value.end || title[-1] == '#' ||
      strchr ("#-=~", *title) != NULL || (word != NULL && word->role == PLATEAU_ROLE_STEP))
    return;
  annotation->kind = PLATEAU_ANNOTATION_HEADING;
  if (!has_operations (text, annotation->value))
    return;
  annotation->hides_operations = has_schedule_below (text + annotation->span.end);
  if (!annotation->hides_operations)
    annotation->span.end = annotation->value.end = annotation->value.start;
}

static gboolean
find_comment (PlateauAnnotationIter *iter, PlateauAnnotation *annotation)
{
  const char *p = iter->text + iter->at;
  gsize mark = line_comment_mark (iter->text, p, !iter->in_line);

  if (mark > 0)
    {
      annotation->kind = PLATEAU_ANNOTATION_COMMENT;
      annotation->span.end = plateau_find_line_end (iter->text, iter->at, iter->length);
      annotation->value = trim (iter->text, iter->at + mark, annotation->span.end);
      if (*p == '#' && mark > 1 && !iter->in_line && !iter->is_first_format)
        find_heading (iter->text, annotation);
      return TRUE;
    }

  for (gsize i = 0; i < G_N_ELEMENTS (blocks); i++)
    if (*p == *blocks[i].open && g_str_has_prefix (p, blocks[i].open))
      {
        const char *inside = p + strlen (blocks[i].open);
        const char *close = inside;

        while (!iter->never_closes[i] &&
               !(*close == *blocks[i].close && g_str_has_prefix (close, blocks[i].close)))
          iter->never_closes[i] = *close++ == '\0';
        annotation->kind =
            iter->never_closes[i] ? PLATEAU_ANNOTATION_UNCLOSED : PLATEAU_ANNOTATION_BLOCK;
        annotation->span.end =
            (iter->never_closes[i] ? inside : close + strlen (blocks[i].close)) - iter->text;
        return TRUE;
      }
  return FALSE;
}

static gboolean
equals (const char *p, gsize length, const char *word)
{
  return g_ascii_tolower (*p) == *word && strlen (word) == length &&
         g_ascii_strncasecmp (p, word, length) == 0;
}

static gboolean
is_misspelling (const char *key, gsize length, const char *value, PlateauOption option)
{
  const char *id = plateau_option_get_id (option);

  if (g_ascii_tolower (*key) != *id || ABS ((int) strlen (id) - (int) length) > 2)
    return FALSE;
  for (int i = 0; i < plateau_option_get_n_values (option); i++)
    if (equals (value, strspn (value, "abcdefghijklmnopqrstuvwxyzPL2-"),
                plateau_option_get_value_id (option, i)))
      return TRUE;
  return FALSE;
}

static gboolean
is_one_word (const char *value)
{
  const char *end = value;

  while (g_ascii_isalnum (*end) || *end == '-')
    end++;
  end = end > value ? skip_blanks (end) : NULL;
  return end != NULL && (*end == '\0' || *end == '#' || plateau_line_end_length (end) > 0);
}

/* "yes", or a transaction such as the T2 of "Victim: T2". */
static gboolean
is_verdict (const char *value)
{
  gsize length = count_letters (value);
  const PlateauSpelling *word = plateau_find_spelling (value, length);

  return word != NULL && value[length] != '-' &&
         (word->role == PLATEAU_ROLE_VERDICT || word->role == PLATEAU_ROLE_TRANSACTION);
}

/* Whether @value is one of the option's but for its blanks and hyphens, as "wait die" is. */
static gboolean
spells_value (const char *value, PlateauOption option)
{
  for (int i = 0; i < plateau_option_get_n_values (option); i++)
    {
      const char *id = plateau_option_get_value_id (option, i);
      const char *p = value;

      while (*id == '-' ? *p == ' ' || *p == '_' || *p == '-'
                        : *id != '\0' && g_ascii_tolower (*p) == *id)
        {
          id++;
          p++;
        }
      p = skip_blanks (p + (*p == '.'));
      if (*id == '\0' && (*p == '\0' || *p == '#' || plateau_line_end_length (p) > 0))
        return TRUE;
    }
  return FALSE;
}

/* A sheet may well say "Deadlock: yes", "Protocol: two-phase locking" or "Initial: x = 5". */
static gboolean
is_setting (PlateauOption option, const char *value)
{
  gsize length = count_letters (value);
  gsize n_names = 0;

  if (option < PLATEAU_N_OPTIONS || spells_value (value, option))
    return TRUE;
  if (option == PLATEAU_OPTION_INITIAL)
    return length > 0 && strchr ("rwRW", *value) != NULL &&
           g_ascii_tolower (value[1 + (value[1] == '-' || value[1] == '_')]) == 't' &&
           *skip_blanks (value + strspn (value, "rwtsmRWTSM-_")) == '(';
  if (option != PLATEAU_OPTION_TREE)
    return is_one_word (value) && (option == PLATEAU_OPTION_PROTOCOL || !is_verdict (value));

  /* Its first bracket touches a name, or follows the first one. */
  while (value[n_names] != '\0' && strchr ("(#\r\n", value[n_names]) == NULL)
    n_names++;
  return n_names > 0 && value[n_names] == '(' &&
         (value[n_names - 1] != ' ' || memchr (value, ' ', n_names - 1) == NULL);
}

static gboolean
classify_key (const char *key, gsize length, const char *value, PlateauAnnotation *annotation)
{
  annotation->kind =
      equals (key, length, "title") ? PLATEAU_ANNOTATION_TITLE : PLATEAU_ANNOTATION_VERSION;
  if (annotation->kind == PLATEAU_ANNOTATION_TITLE || equals (key, length, "format"))
    return TRUE;

  annotation->kind = PLATEAU_ANNOTATION_RULE;
  for (annotation->option = 0; annotation->option < PLATEAU_N_SETTINGS; annotation->option++)
    if (equals (key, length, plateau_option_get_id (annotation->option)))
      return is_setting (annotation->option, value);

  annotation->kind = PLATEAU_ANNOTATION_MISSPELT;
  for (annotation->option = 0; annotation->option < PLATEAU_N_OPTIONS; annotation->option++)
    if (is_misspelling (key, length, value, annotation->option))
      return TRUE;
  return FALSE;
}

/* "With locks: sl1(x) …" is a label. */
static gboolean
is_own_rule (const PlateauAnnotation *annotation, const char *value)
{
  const char *end = value = skip_blanks (value);

  while (g_ascii_isalnum (*end) || *end == '-')
    end++;
  return annotation->kind == PLATEAU_ANNOTATION_MISSPELT ||
         (annotation->kind == PLATEAU_ANNOTATION_RULE && end > value &&
          (*end == '\0' || *end == '=' || g_ascii_isspace (*end) ||
           annotation->option == PLATEAU_OPTION_INITIAL ||
           annotation->option == PLATEAU_OPTION_TREE || plateau_line_end_length (end) > 0));
}

/* The first format had no such lines, so there they are prose unless Plateau could have written
 * them. */
static gboolean
is_older_prose (const PlateauAnnotationIter *iter,
                const PlateauAnnotation *annotation,
                gboolean is_own)
{
  gboolean is_new = is_own || (annotation->kind == PLATEAU_ANNOTATION_RULE &&
                               annotation->option >= PLATEAU_N_OPTIONS);

  return iter->is_first_format && is_new &&
         (!g_ascii_islower (iter->text[iter->at]) ||
          plateau_annotation_is_bad_rule (annotation, iter->text));
}

/* A title takes the rest of its line. Other values end where a comment starts. */
static gboolean
find_setting (PlateauAnnotationIter *iter, PlateauAnnotation *annotation)
{
  const char *line = iter->text + iter->at;
  gboolean is_own = equals (line, count_letters (line), "with");
  const char *key = is_own ? skip_blanks (line + strlen ("with")) : line;
  gsize length = count_key (key);
  const char *colon = skip_blanks (key + length);
  gsize start = colon + 1 - iter->text;
  gsize end;

  if (length < 4 || (*colon != ':' && *colon != '=') ||
      !classify_key (key, length, skip_blanks (colon + 1), annotation) ||
      (is_own && !is_own_rule (annotation, colon + 1)))
    return FALSE;
  if (is_own && annotation->kind == PLATEAU_ANNOTATION_RULE)
    annotation->kind = PLATEAU_ANNOTATION_OWN_RULE;

  end = plateau_find_line_end (iter->text, start, iter->length);
  for (gsize i = start; i < end && annotation->kind != PLATEAU_ANNOTATION_TITLE; i++)
    if (iter->text[i] == '#' || line_comment_mark (iter->text, iter->text + i, FALSE) > 0 ||
        g_str_has_prefix (iter->text + i, blocks[0].open) ||
        g_str_has_prefix (iter->text + i, blocks[1].open))
      end = i;
  annotation->value = trim (iter->text, start, end);
  annotation->span.end = end;
  iter->is_first_format |= annotation->kind == PLATEAU_ANNOTATION_VERSION &&
                           g_ascii_strtod (iter->text + annotation->value.start, NULL) == 1;
  return !is_older_prose (iter, annotation, is_own);
}

gboolean
plateau_annotation_next (PlateauAnnotationIter *iter, PlateauAnnotation *annotation)
{
  while (iter->at < iter->length)
    {
      const char *p = iter->in_line ? iter->text + iter->at : skip_blanks (iter->text + iter->at);
      gsize line_end = plateau_line_end_length (p);
      gboolean found = FALSE;

      iter->at = p - iter->text;
      if (line_end == 0 &&
          (!iter->in_line || *p == '#' || *p == '%' || *p == '/' || *p == '-' || *p == '<'))
        {
          *annotation =
              (PlateauAnnotation){ .span.start = iter->at, .starts_line = !iter->in_line };
          found = find_comment (iter, annotation) ||
                  (!iter->in_line && find_setting (iter, annotation));
        }
      iter->in_line = line_end == 0;
      iter->at = found ? annotation->span.end : iter->at + MAX (line_end, 1);
      if (found)
        return TRUE;
    }
  return FALSE;
}

char *
plateau_annotation_dup_value (const PlateauAnnotation *annotation, const char *text)
{
  return g_utf8_make_valid (text + annotation->value.start,
                            annotation->value.end - annotation->value.start);
}

gboolean
plateau_annotation_is_bad_rule (const PlateauAnnotation *annotation, const char *text)
{
  g_autofree char *value = NULL;

  if (annotation->kind != PLATEAU_ANNOTATION_RULE &&
      annotation->kind != PLATEAU_ANNOTATION_OWN_RULE)
    return annotation->kind == PLATEAU_ANNOTATION_MISSPELT;
  value = plateau_annotation_dup_value (annotation, text);
  return !plateau_rules_parse (&(PlateauRules){ 0 }, annotation->option, value, NULL);
}

gboolean
plateau_annotation_check_version (const PlateauAnnotation *annotation,
                                  const char *text,
                                  GError **error)
{
  g_autofree char *value = plateau_annotation_dup_value (annotation, text);
  double version = g_ascii_isdigit (*value) ? g_ascii_strtod (value, NULL) : 0;

  if (version > PLATEAU_FORMAT_VERSION)
    g_set_error (
        error, PLATEAU_ERROR, PLATEAU_ERROR_VERSION,
        _("This is in a newer format than format %d, the last that this Plateau can read. Open it with a newer Plateau."),
           PLATEAU_FORMAT_VERSION);
  else if (version < 1 || value[strspn (value, "0123456789.")] != '\0')
    g_set_error (
        error, PLATEAU_ERROR, PLATEAU_ERROR_INVALID,
        /* Translators: keep "format:" as it is */
        _("This is not a version of the file format. Write “format: %d”, or remove the line."),
           PLATEAU_FORMAT_VERSION);
  else
    return TRUE;
  return FALSE;
}
