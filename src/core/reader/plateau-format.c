#include "config.h"

#include "plateau-error.h"
#include "plateau-format.h"

#include <glib/gi18n-lib.h>
#include <string.h>

char *
plateau_format_split (const char *text, PlateauRules *rules, GError **error)
{
  g_autoptr (GString) body = g_string_new (NULL);
  gboolean versioned = FALSE;

  for (const char *p = text; *p != '\0';)
    {
      gsize n = strcspn (p, "\n");
      g_autofree char *line = g_strndup (p, n);
      g_auto (GStrv) parts = g_strsplit (line, ":", 2);
      int option = n > 0 && parts[1] != NULL ? plateau_option_find (parts[0]) : -1;

      n += p[n] == '\n';
      if (!versioned && g_str_has_prefix (line, "format:"))
        {
          versioned = TRUE;
          if (g_ascii_strtoull (parts[1], NULL, 10) > PLATEAU_FORMAT_VERSION)
            {
              g_set_error_literal (error, PLATEAU_ERROR, PLATEAU_ERROR_VERSION,
                                   _("This file needs a newer Plateau."));
              return NULL;
            }
        }
      else if (option < 0 || !plateau_rules_parse (rules, option, g_strstrip (parts[1]), NULL))
        g_string_append_len (body, p, n);
      p += n;
    }
  return g_strdup (body->str);
}

char *
plateau_format_join (const char *body, const PlateauRules *rules)
{
  GString *text = g_string_new (NULL);

  g_string_append_printf (text, "format: %d\n", PLATEAU_FORMAT_VERSION);
  for (int option = 0; option < PLATEAU_N_OPTIONS; option++)
    g_string_append_printf (
        text, "%s: %s\n", plateau_option_get_id (option),
        plateau_option_get_value_id (option, plateau_rules_get (rules, option)));
  g_string_append (text, body);
  return g_string_free (text, FALSE);
}
