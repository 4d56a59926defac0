#include "plateau-cli.h"
#include "plateau-i18n.h"
#include "plateau-write.h"

#include <sys/ioctl.h>
#include <unistd.h>

#define DEFAULT_WIDTH 100

JsonBuilder *
plateau_cli_begin_json (const PlateauCliInput *input)
{
  JsonBuilder *builder = json_builder_begin_object (json_builder_new ());
  g_autofree char *text = plateau_schedule_to_string (input->schedule);

  plateau_cli_add_string (builder, "schedule", text);
  if (input->label != NULL)
    plateau_cli_add_string (builder, "label", input->label);
  if (input->label != NULL && input->entry != NULL && input->entry->title != NULL)
    plateau_cli_add_string (builder, "title", input->entry->title);
  return builder;
}

void
plateau_cli_print_json (JsonBuilder *builder)
{
  g_autoptr (JsonNode) root = json_builder_get_root (json_builder_end_object (builder));
  g_autofree char *text = json_to_string (root, FALSE);

  puts (text);
}

void
plateau_cli_add_string (JsonBuilder *builder, const char *key, const char *value)
{
  json_builder_set_member_name (builder, key);
  if (value != NULL)
    json_builder_add_string_value (builder, value);
  else
    json_builder_add_null_value (builder);
}

void
plateau_cli_add_boolean (JsonBuilder *builder, const char *key, gboolean value)
{
  json_builder_add_boolean_value (json_builder_set_member_name (builder, key), value);
}

void
plateau_cli_add_int (JsonBuilder *builder, const char *key, gint64 value)
{
  json_builder_add_int_value (json_builder_set_member_name (builder, key), value);
}

int
plateau_cli_get_width (void)
{
  struct winsize size;

  return ioctl (STDOUT_FILENO, TIOCGWINSZ, &size) == 0 && size.ws_col > 0 ? size.ws_col
                                                                          : DEFAULT_WIDTH;
}

void
plateau_cli_print_paragraph (const char *text)
{
  g_auto (GStrv) words = g_strsplit (text, " ", -1);
  glong width = isatty (STDOUT_FILENO) ? MIN (plateau_cli_get_width (), DEFAULT_WIDTH) : G_MAXINT;
  glong used = 0;

  for (int i = 0; words[i] != NULL; i++)
    {
      glong length = g_utf8_strlen (words[i], -1);
      gboolean fits = used + 1 + length <= width;

      printf ("%s%s", i == 0 ? "" : fits ? " " : "\n", words[i]);
      used = i > 0 && fits ? used + 1 + length : length;
    }
  putchar ('\n');
}

void
plateau_cli_complain (const char *message)
{
  fprintf (stderr, "plateau-cli: %s\n", message);
}

gboolean
plateau_cli_parse_number (const char *name,
                          const char *value,
                          guint64 least,
                          guint64 most,
                          guint64 *number,
                          GError **error)
{
  g_autofree char *shown = g_utf8_make_valid (value, -1);
  g_autofree char *low = g_strdup_printf ("%" G_GUINT64_FORMAT, least);
  g_autofree char *high = g_strdup_printf ("%" G_GUINT64_FORMAT, most);

  if (g_ascii_string_to_unsigned (value, 10, least, most, number, NULL))
    return TRUE;
  g_set_error (error, G_OPTION_ERROR, G_OPTION_ERROR_BAD_VALUE,
               /* Translators: %1$s is an option, such as --count */
               _("%1$s takes a whole number from %2$s to %3$s, not “%4$s”."), name, low, high,
                  shown);
  return FALSE;
}

gboolean
plateau_cli_write_output (const char *path, GBytes *bytes, GError **error)
{
  g_autoptr (GError) cause = NULL;
  g_autofree char *name = g_filename_display_name (path);
  gsize length;
  const char *contents = g_bytes_get_data (bytes, &length);

  if (g_str_equal (path, "-"))
    fwrite (contents, 1, length, stdout);
  else if (!plateau_write_file (path, contents, length, &cause))
    /* Translators: a file's name, then the cause */
    g_set_error (error, PLATEAU_ERROR, PLATEAU_ERROR_FAILED,
                 _("Could not write “%1$s”: %2$s"), name, cause->message);
  return cause == NULL;
}

gboolean
plateau_cli_refuse (GError **error, const char *message)
{
  g_set_error_literal (error, G_OPTION_ERROR, G_OPTION_ERROR_FAILED, message);
  return FALSE;
}

gboolean
plateau_cli_refuse_value (GError **error, const char *flag, const char *value, const char *choices)
{
  g_autofree char *shown = g_utf8_make_valid (value, -1);

  /* Translators: %2$s is an option such as --paper, and %3$s lists its values: "a4, letter" */
  g_set_error (error, G_OPTION_ERROR, G_OPTION_ERROR_BAD_VALUE,
               _("“%1$s” is not a value of %2$s, which takes %3$s."), shown, flag, choices);
  return FALSE;
}
