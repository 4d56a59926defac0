#include "plateau-cli-export-files.h"

#include "plateau-cli.h"
#include "plateau-i18n.h"

static char *
name_page (const char *path, int page)
{
  const char *dot = strrchr (path, '.');

  if (dot == NULL || strchr (dot, G_DIR_SEPARATOR) != NULL)
    dot = path + strlen (path);
  return page == 1 ? g_strdup (path)
                   : g_strdup_printf ("%.*s-%d%s", (int) (dot - path), path, page, dot);
}

static gboolean
write_pages (const PlateauHandout *handout,
             const PlateauExportOptions *options,
             const char *path,
             char **note,
             GError **error)
{
  g_autoptr (PlateauPages) pages = plateau_export_lay_out (handout, options, NULL, error);
  PlateauExportOptions own = *options;

  if (pages == NULL)
    return FALSE;
  if (pages->n_pages > 1 && g_str_equal (path, "-"))
    {
      g_set_error (
          error, PLATEAU_ERROR, PLATEAU_ERROR_FAILED,
          _("The figure takes several slides (%d). Choose one with --page, or write them to files."),
             pages->n_pages);
      return FALSE;
    }
  for (own.page = 1; own.page <= pages->n_pages; own.page++)
    {
      g_autofree char *name = name_page (path, own.page);
      g_autoptr (GBytes) bytes =
          plateau_export_page (handout, pages, &own, NULL, own.page == 1 ? note : NULL, error);

      if (bytes == NULL || !plateau_cli_write_output (name, bytes, error))
        return FALSE;
    }
  if (pages->n_pages > 1)
    {
      g_autofree char *last = name_page (path, pages->n_pages);
      g_autofree char *shown = g_filename_display_name (last);
      g_autofree char *news =
          g_strdup_printf (_("Each slide has a file of its own, up to “%s”."), shown);

      plateau_cli_complain (news);
    }
  return TRUE;
}

gboolean
plateau_cli_write_export (const PlateauExport *export, const char *path, GError **error)
{
  const PlateauExportOptions *options = &export->options;
  g_autoptr (PlateauHandout) handout = plateau_export_compose (export, error);
  g_autoptr (GBytes) bytes = NULL;
  g_autofree char *note = NULL;
  g_auto (GStrv) lines = NULL;

  if (handout == NULL)
    return FALSE;
  if (plateau_export_format_is_single (options->format) && options->page == 0)
    {
      if (!write_pages (handout, options, path, &note, error))
        return FALSE;
    }
  else
    {
      bytes = plateau_export_handout (handout, options, NULL, &note, error);
      if (bytes == NULL || !plateau_cli_write_output (path, bytes, error))
        return FALSE;
    }

  lines = g_strsplit (note != NULL ? note : "", "\n", -1);
  for (int i = 0; lines[i] != NULL; i++)
    plateau_cli_complain (lines[i]);
  return TRUE;
}
