#include "export/plateau-export.h"
#include "plateau-cli.h"
#include "plateau-i18n.h"
#include "plateau-write.h"

static PlateauExportOptions options;
static gboolean no_title, no_schedule, no_legend, no_culprits, no_plateaus, no_classes;
static char **outputs;
static char *output, *format, *figure, *title, *width, *paper, *dpi, *scale, *cycle;

static const GOptionEntry entries[] = {
  { "output", 'o', 0, G_OPTION_ARG_FILENAME_ARRAY, &outputs,
    N_ ("The file to write: .png, .pdf, .svg, .tex or .dot; - for standard output"), N_ ("FILE") },
  { "format", 0, 0, G_OPTION_ARG_FILENAME, &format,
    N_ ("The format, if the file’s name does not tell: png, pdf, svg, tex or dot"), N_ ("VALUE") },
  { "figure", 0, 0, G_OPTION_ARG_FILENAME, &figure,
    N_ ("The figure: table, graph, inequalities, cycle, solution, classes, conflict-graph, view, "
        "timestamps, ts-mono, ts-thomas, ts-multi, run, waits-for, state or protocols"),
    N_ ("VALUE") },
  { "title", 0, 0, G_OPTION_ARG_FILENAME, &title, N_ ("A title in place of the schedule’s own"),
    N_ ("TEXT") },
  { "no-title", 0, 0, G_OPTION_ARG_NONE, &no_title, N_ ("Leave out the title") },
  { "no-schedule", 0, 0, G_OPTION_ARG_NONE, &no_schedule, N_ ("Leave out the schedule line") },
  { "no-legend", 0, 0, G_OPTION_ARG_NONE, &no_legend, N_ ("Leave out the legend") },
  { "no-culprits", 0, 0, G_OPTION_ARG_NONE, &no_culprits, N_ ("Do not mark the culprits") },
  { "no-plateaus", 0, 0, G_OPTION_ARG_NONE, &no_plateaus, N_ ("Leave out the plateaus") },
  { "no-classes", 0, 0, G_OPTION_ARG_NONE, &no_classes,
    N_ ("Leave the other classes out of the worked solution") },
  { "blank", 0, 0, G_OPTION_ARG_NONE, &options.blank,
    N_ ("A table with the operations only, for an exam sheet") },
  { "all-arcs", 0, 0, G_OPTION_ARG_NONE, &options.all_arcs,
    N_ ("Also draw the arcs that others imply") },
  { "cycle", 0, 0, G_OPTION_ARG_FILENAME, &cycle, N_ ("Which cycle to show, from 1"), N_ ("N") },
  { "black-and-white", 0, 0, G_OPTION_ARG_NONE, &options.monochrome, N_ ("Use no colors") },
  { "width", 0, 0, G_OPTION_ARG_FILENAME, &width,
    N_ ("Wrap at this width, such as 16cm, 120mm, 6in, 345pt or 800px"), N_ ("LENGTH") },
  { "paper", 0, 0, G_OPTION_ARG_FILENAME, &paper,
    N_ ("Put a PDF or a LaTeX document on pages: a4 or letter"), N_ ("VALUE") },
  { "dpi", 0, 0, G_OPTION_ARG_FILENAME, &dpi, N_ ("The resolution of a PNG"), N_ ("N") },
  { "scale", 0, 0, G_OPTION_ARG_FILENAME, &scale,
    N_ ("The resolution of a PNG, as a multiple of 96 dpi"), N_ ("N") },
  { "transparent", 0, 0, G_OPTION_ARG_NONE, &options.transparent,
    N_ ("Give a PNG or an SVG no background") },
  { "standalone", 0, 0, G_OPTION_ARG_NONE, &options.standalone,
    N_ ("Write a whole LaTeX document, not a snippet") },
  PLATEAU_CLI_PLACEMENT_ENTRY,
  G_OPTION_ENTRY_NULL,
};

static gboolean
refuse (GError **error, const char *message)
{
  g_set_error_literal (error, G_OPTION_ERROR, G_OPTION_ERROR_FAILED, message);
  return FALSE;
}

static gboolean
refuse_value (GError **error, const char *flag, const char *value, const char *choices)
{
  g_autofree char *shown = g_utf8_make_valid (value, -1);

  /* Translators: %2$s is an option such as --paper, and %3$s lists its values: "a4, letter" */
  g_set_error (error, G_OPTION_ERROR, G_OPTION_ERROR_BAD_VALUE,
               _("“%1$s” is not a value of %2$s, which takes %3$s."), shown, flag, choices);
  return FALSE;
}

static gboolean
parse_format (GError **error)
{
  int found = format != NULL ? plateau_export_format_find (format) : -1;

  if (outputs == NULL)
    return refuse (error, _("Name the file to write with -o, as in: -o table.pdf"));
  if (!plateau_cli_check_once ("--output", outputs, error))
    return FALSE;
  output = outputs[0];
  if (format != NULL && found < 0)
    return refuse_value (error, "--format", format, "png, pdf, svg, tex, dot");
  if (format == NULL && strchr (output, '.') != NULL)
    found = plateau_export_format_find (output);
  if (found < 0)
    return refuse (
        error, _("End the file’s name with .png, .pdf, .svg, .tex or .dot, or give --format."));
  options.format = found;
  return TRUE;
}

static gboolean
parse_figure (GError **error)
{
  g_autoptr (GString) ids = g_string_new (NULL);
  const char *usual = options.format == PLATEAU_FORMAT_DOT ? "graph"
                      : plateau_cli_all_protocols          ? "protocols"
                      : cycle != NULL                      ? "cycle"
                                                           : "table";
  const PlateauFigureKind *kind;

  for (int i = 0; (kind = plateau_figure_kind_get (i)) != NULL; i++)
    g_string_append_printf (ids, "%s%s", i > 0 ? ", " : "", kind->id);
  options.figure = plateau_figure_kind_find (figure != NULL ? figure : usual);
  if ((kind = plateau_figure_kind_get (options.figure)) == NULL)
    return refuse_value (error, "--figure", figure, ids->str);

  if (plateau_cli_all_protocols && !g_str_equal (kind->id, "protocols"))
    return refuse (error, _("--protocol=all goes only with --figure=protocols."));

  /* Other options that do not apply are passed over, but an exam sheet must not get the answer. */
  if (options.blank && !(kind->flags & PLATEAU_KIND_BLANK))
    return refuse (error, _("Only the table can be blank."));
  if (options.format == PLATEAU_FORMAT_DOT && !(kind->flags & PLATEAU_KIND_GRAPH))
    return refuse (error, _("Only a graph can be exported as DOT."));
  return TRUE;
}

/* Leaves @number alone where the option was not given. */
static gboolean
parse_number (
    const char *flag, const char *text, double low, double high, double *number, GError **error)
{
  char ends[2][G_ASCII_DTOSTR_BUF_SIZE];
  g_autofree char *range = g_strconcat (g_ascii_dtostr (ends[0], sizeof ends[0], low), "–",
                                        g_ascii_dtostr (ends[1], sizeof ends[1], high), NULL);
  char *end;

  if (text == NULL)
    return TRUE;
  *number = g_ascii_strtod (text, &end);
  return (*end == '\0' && *number >= low && *number <= high) ||
         refuse_value (error, flag, text, range);
}

static gboolean
parse_width (GError **error)
{
  static const struct
  {
    const char *name;
    double millimetres;
  } units[] = { { "mm", 1 },         { "cm", 10 },     { "in", 25.4 }, { "pt", 25.4 / 72.27 },
                { "px", 25.4 / 96 }, { "", 25.4 / 96 } };
  char *unit;
  double number = g_ascii_strtod (width, &unit);

  for (gsize i = 0; i < G_N_ELEMENTS (units); i++)
    if (g_str_equal (unit, units[i].name))
      options.width = number * units[i].millimetres;
  return (options.width >= PLATEAU_MIN_WIDTH_MM && options.width <= PLATEAU_MAX_WIDTH_MM) ||
         refuse_value (error, "--width", width,
                       G_STRINGIFY (PLATEAU_MIN_WIDTH_MM) "mm–" G_STRINGIFY (
                           PLATEAU_MAX_WIDTH_MM) "mm (mm, cm, in, pt, px)");
}

static gboolean
parse_sizes (GError **error)
{
  double factor = PLATEAU_EXPORT_OPTIONS_INIT.dpi / 96;

  if (dpi != NULL && scale != NULL)
    return refuse (error, _("Give either --dpi or --scale, not both."));
  if (!parse_number ("--scale", scale, PLATEAU_MIN_DPI / 96.0, PLATEAU_MAX_DPI / 96.0, &factor,
                     error))
    return FALSE;
  options.dpi = 96 * factor;

  options.paged = paper != NULL;
  if (paper != NULL && g_ascii_strcasecmp (paper, "letter") == 0)
    options.paper = PLATEAU_PAPER_LETTER;
  else if (paper != NULL && g_ascii_strcasecmp (paper, "a4") != 0)
    return refuse_value (error, "--paper", paper, "a4, letter");

  return parse_number ("--dpi", dpi, PLATEAU_MIN_DPI, PLATEAU_MAX_DPI, &options.dpi, error) &&
         (width == NULL || parse_width (error));
}

static gboolean
prepare (GError **error)
{
  gint64 number = 1;

  if (cycle != NULL && !g_ascii_string_to_signed (cycle, 10, 1, PLATEAU_MAX_STEPS, &number, NULL))
    return refuse_value (error, "--cycle", cycle, "1–" G_STRINGIFY (PLATEAU_MAX_STEPS));
  options.cycle = number;
  options.title = !no_title;
  options.schedule = !no_schedule;
  options.legend = !no_legend;
  options.culprits = !no_culprits;
  options.plateaus = !no_plateaus;
  options.classes = !no_classes;
  return parse_format (error) && parse_figure (error) && parse_sizes (error);
}

static gboolean
wants_locks (void)
{
  return plateau_export_is_run (&options);
}

static gboolean
write_output (GBytes *bytes, GError **error)
{
  g_autoptr (GError) cause = NULL;
  g_autofree char *name = g_filename_display_name (output);
  gsize length;
  const char *contents = g_bytes_get_data (bytes, &length);

  if (g_str_equal (output, "-"))
    fwrite (contents, 1, length, stdout);
  else if (!plateau_write_file (output, contents, length, &cause))
    /* Translators: a file's name, then the cause */
    g_set_error (error, PLATEAU_ERROR, PLATEAU_ERROR_FAILED,
                 _("Could not write “%1$s”: %2$s"), name, cause->message);
  return cause == NULL;
}

static PlateauExit
run (const PlateauCliInput *input, GError **error)
{
  g_autoptr (PlateauResult) result =
      plateau_analyze_placing (input->schedule, &input->rules, plateau_cli_placement, NULL);
  PlateauExport export = { result, title != NULL ? title : input->title, options,
                           .entry = input->entry };
  g_autofree char *note = NULL;
  g_autoptr (GError) cause = NULL;
  g_autoptr (GBytes) bytes = plateau_export (&export, &note, &cause);

  /* No place in the text is at fault. */
  if (bytes == NULL)
    g_set_error_literal (error, PLATEAU_ERROR, PLATEAU_ERROR_FAILED, cause->message);
  if (bytes == NULL || !write_output (bytes, error))
    return PLATEAU_EXIT_ERROR;
  if (note != NULL)
    plateau_cli_complain (note);
  return PLATEAU_EXIT_YES;
}

const PlateauCliCommand plateau_cli_export = {
  .name = "export",
  .summary = N_ ("Write a figure or a worked solution as PNG, PDF, SVG, LaTeX or DOT"),
  .flags = PLATEAU_CLI_NO_BATCH | PLATEAU_CLI_NO_JSON | PLATEAU_CLI_SCHEDULES_IT,
  .entries = entries,
  .prepare = prepare,
  .wants_locks = wants_locks,
  .run = run,
};
