#include "plateau-export-options.h"

static const struct
{
  const char *id;
  const char *label;
  const char *mime_type;
} formats[PLATEAU_N_FORMATS] = {
  { "png", "PNG", "image/png" },         { "pdf", "PDF", "application/pdf" },
  { "svg", "SVG", "image/svg+xml" },     { "tex", "LaTeX", "text/x-tex" },
  { "dot", "DOT", "text/vnd.graphviz" },
};

const char *
plateau_export_format_get_id (PlateauExportFormat format)
{
  return formats[format].id;
}

const char *
plateau_export_format_get_label (PlateauExportFormat format)
{
  return formats[format].label;
}

const char *
plateau_export_format_get_mime_type (PlateauExportFormat format)
{
  return formats[format].mime_type;
}

int
plateau_export_format_find (const char *name)
{
  const char *dot = strrchr (name, '.');
  const char *id = dot != NULL ? dot + 1 : name;

  for (int format = 0; format < PLATEAU_N_FORMATS; format++)
    if (g_ascii_strcasecmp (id, formats[format].id) == 0 ||
        g_ascii_strcasecmp (id, formats[format].label) == 0)
      return format;
  return g_ascii_strcasecmp (id, "gv") == 0 ? PLATEAU_FORMAT_DOT : -1;
}

void
plateau_paper_get_size (PlateauPaper paper, double *width, double *height)
{
  *width = paper == PLATEAU_PAPER_A4 ? 210 : 215.9;
  *height = paper == PLATEAU_PAPER_A4 ? 297 : 279.4;
}
