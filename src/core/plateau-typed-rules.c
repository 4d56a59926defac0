#include "plateau-typed-rules.h"

#include "plateau-error.h"
#include "plateau-i18n.h"
#include "plateau-tree.h"

#include <stdlib.h>
#include <string.h>

char *
plateau_tidy_timeout (const char *text, GError **error)
{
  gint64 number;

  if (g_ascii_string_to_signed (text, 10, 1, PLATEAU_MAX_TIMEOUT, &number, NULL))
    return g_strdup_printf ("%d", (int) number);
  g_set_error (error, PLATEAU_ERROR, PLATEAU_ERROR_INVALID,
               _("“%1$s” is not a timeout. Give a number of arrivals from 1 to %2$d."), text,
                  PLATEAU_MAX_TIMEOUT);
  return NULL;
}

/* T1=200, or as sheets write it: TS(T1) = 200. */
char *
plateau_tidy_timestamps (const char *text, GError **error)
{
  g_autoptr (GRegex) pair = g_regex_new (
      "\\G\\s*(?:TS\\()?T?_?([0-9]{1,9})\\)?\\s*=\\s*0*([1-9][0-9]{0,8})(?![0-9])\\s*(?:[,;]|\\.$)?\\s*",
      G_REGEX_CASELESS, 0, NULL);
  g_autoptr (GHashTable) transactions = g_hash_table_new (NULL, NULL);
  g_autoptr (GHashTable) stamps = g_hash_table_new (NULL, NULL);
  g_autoptr (GString) tidy = g_string_new (NULL);
  g_autoptr (GMatchInfo) match = NULL;
  int end = 0;

  for (g_regex_match (pair, text, 0, &match); g_match_info_matches (match);
       g_match_info_next (match, NULL))
    {
      guint numbers[2] = { 0 };
      int start;

      for (int i = 0; i < 2 && g_match_info_fetch_pos (match, i + 1, &start, NULL); i++)
        numbers[i] = strtoul (text + start, NULL, 10);
      if (!g_hash_table_add (transactions, GUINT_TO_POINTER (numbers[0])) ||
          !g_hash_table_add (stamps, GUINT_TO_POINTER (numbers[1])))
        {
          g_set_error (
              error, PLATEAU_ERROR, PLATEAU_ERROR_INVALID,
              _("“T%1$u=%2$u” repeats a transaction or a timestamp. Each transaction needs one of its own."),
                 numbers[0], numbers[1]);
          return NULL;
        }
      g_string_append_printf (tidy, "%sT%u=%u", tidy->len > 0 ? "," : "", numbers[0], numbers[1]);
      g_match_info_fetch_pos (match, 0, NULL, &end);
    }

  if (end > 0 && text[end] == '\0')
    return g_string_free (g_steal_pointer (&tidy), FALSE);
  g_set_error (error, PLATEAU_ERROR, PLATEAU_ERROR_INVALID,
               _("“%s” gives no timestamp. Write them as in T1=200,T2=150, from 1 up."),
                  text + end);
  return NULL;
}

int
plateau_find_timestamp (const char *tidy, guint number, int index)
{
  long largest = 0;

  for (char *p = (char *) tidy; *p != '\0'; p += *p == ',')
    {
      guint transaction = strtoul (p + 1, &p, 10);
      long stamp = strtol (p + 1, &p, 10);

      if (transaction == number)
        return stamp;
      largest = MAX (largest, stamp);
    }
  return largest + 1 + index;
}

char *
plateau_tidy_escalation (const char *text, GError **error)
{
  gint64 number;

  if (g_ascii_string_to_signed (text, 10, 1, PLATEAU_MAX_TREE_NODES, &number, NULL))
    return g_strdup_printf ("%d", (int) number);
  g_set_error (error, PLATEAU_ERROR, PLATEAU_ERROR_INVALID,
               _("“%1$s” is not a number of locks. Give one from 1 to %2$d, or “never”."), text,
                  PLATEAU_MAX_TREE_NODES);
  return NULL;
}

char *
plateau_tidy_tree (const char *text, GError **error)
{
  g_autoptr (PlateauTree) tree = plateau_tree_parse (text, error);
  g_autofree char *line = tree != NULL ? plateau_tree_write (tree) : NULL;

  /* Without any bracket, its line in a file would be prose. */
  return line == NULL    ? NULL
         : *line == '\0' ? g_strdup ("none")
                         : g_strconcat (line, strchr (line, '(') == NULL ? "()" : "", NULL);
}

static char *
dup_initial_key (char kind, const char *resource)
{
  g_autofree char *key = plateau_name_dup_key (resource);

  return g_strdup_printf ("%c%s", kind, key);
}

/* rts(x)=7, or as sheets write it: RTM(x) = 7, RT(x) = 7, R-TS(x) = 7. */
char *
plateau_tidy_initial (const char *text, GError **error)
{
  g_autoptr (GRegex) pair = g_regex_new (
      "\\G\\s*([rw])[-_]?(?:ts|tm|t)\\s*\\(\\s*(\\w[\\w.']*)\\s*\\)\\s*=\\s*0*([0-9]{1,9})(?![0-9])\\s*(?:[,;]|\\.$)?\\s*",
      G_REGEX_CASELESS, 0, NULL);
  g_autoptr (GHashTable) seen = g_hash_table_new_full (g_str_hash, g_str_equal, g_free, NULL);
  g_autoptr (GString) tidy = g_string_new (NULL);
  g_autofree char *valid = g_utf8_make_valid (text, -1);
  g_autofree char *composed = g_utf8_normalize (valid, -1, G_NORMALIZE_ALL_COMPOSE);
  g_autoptr (GMatchInfo) match = NULL;
  int end = 0;

  for (g_regex_match (pair, composed, 0, &match); g_match_info_matches (match);
       g_match_info_next (match, NULL))
    {
      g_auto (GStrv) parts = g_match_info_fetch_all (match);
      char kind = g_ascii_tolower (*parts[1]);

      if (!g_hash_table_add (seen, dup_initial_key (kind, parts[2])))
        {
          g_set_error (error, PLATEAU_ERROR, PLATEAU_ERROR_INVALID,
                       _("“%1$cts(%2$s)” is given twice."), kind, parts[2]);
          return NULL;
        }
      g_string_append_printf (tidy, "%s%cts(%s)=%s", tidy->len > 0 ? "," : "", kind, parts[2],
                              parts[3]);
      g_match_info_fetch_pos (match, 0, NULL, &end);
    }

  if (end > 0 && composed[end] == '\0')
    return g_string_free (g_steal_pointer (&tidy), FALSE);
  g_set_error (error, PLATEAU_ERROR, PLATEAU_ERROR_INVALID,
               _("“%s” gives no initial timestamp. Write them as in rts(x)=7,wts(x)=5."),
                  composed + end);
  return NULL;
}

GHashTable *
plateau_index_initial (const char *tidy)
{
  GHashTable *index = g_hash_table_new_full (g_str_hash, g_str_equal, g_free, NULL);

  for (char *p = (char *) tidy; *p != '\0'; p += *p == ',')
    {
      const char *name = p + strlen ("rts(");
      g_autofree char *resource = g_strndup (name, strcspn (name, ")"));
      char *key = dup_initial_key (*p, resource);

      g_hash_table_insert (index, key, GINT_TO_POINTER (strtol (strchr (name, '=') + 1, &p, 10)));
    }
  return index;
}

int
plateau_find_initial (GHashTable *index, char kind, const char *resource, int fallback)
{
  g_autofree char *key = dup_initial_key (kind, resource);
  gpointer stamp;

  return g_hash_table_lookup_extended (index, key, NULL, &stamp) ? GPOINTER_TO_INT (stamp)
                                                                 : fallback;
}
