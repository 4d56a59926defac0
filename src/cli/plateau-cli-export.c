#include "plateau-cli-export-files.h"
#include "plateau-cli.h"
#include "plateau-i18n.h"

static PlateauExportOptions options = PLATEAU_EXPORT_OPTIONS_INIT;
static gboolean no_title, no_schedule, no_legend, no_culprits, no_plateaus, no_classes, no_curves;
static char **outputs, **parts;
static char *output, *format, *figure, *title, *width, *paper, *dpi, *scale, *cycle, *step, *page,
    *class, *follow;

static const GOptionEntry entries[] = {
  { "output", 'o', 0, G_OPTION_ARG_FILENAME_ARRAY, &outputs,
    N_ ("The file to write: .png, .pdf, .svg, .tex or .dot; - for standard output"), N_ ("FILE") },
  { "format", 0, 0, G_OPTION_ARG_FILENAME, &format,
    N_ ("The format, if the file’s name does not tell: png, pdf, svg, tex or dot"), N_ ("VALUE") },
  { "figure", 0, 0, G_OPTION_ARG_FILENAME, &figure,
    N_ ("The figure: table, graph, inequalities, cycle, solution, explanation, method, written, locks, columns, classes, summary, conflict-graph, view, "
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
  { "parts", 0, 0, G_OPTION_ARG_FILENAME_ARRAY, &parts,
    N_ ("The parts of the worked solution, with commas: reason, cycle, table, classes, nesting, anomalies, conflict-graph, view or timestamps"),
    N_ ("VALUE") },
  { "blank", 0, 0, G_OPTION_ARG_NONE, &options.blank, N_ ("A form to fill in, for an exam sheet") },
  { "bare", 0, 0, G_OPTION_ARG_NONE, &options.bare,
    N_ ("The figure alone, with no words around it") },
  { "slide", 0, 0, G_OPTION_ARG_NONE, &options.slide, N_ ("Fit the figure to 16:9 slides") },
  { "steps", 0, 0, G_OPTION_ARG_NONE, &options.steps, N_ ("A page or an overlay for each step") },
  { "step", 0, 0, G_OPTION_ARG_FILENAME, &step, N_ ("Show just this step, from 1"), N_ ("N") },
  { "page", 0, 0, G_OPTION_ARG_FILENAME, &page, N_ ("Write just this slide or page, from 1"),
    N_ ("N") },
  { "class", 0, 0, G_OPTION_ARG_FILENAME, &class,
    N_ ("The class to explain, in place of the policy"), N_ ("CLASS") },
  { "bars", 0, 0, G_OPTION_ARG_NONE, &options.bars,
    N_ ("Draw a bar for as long as each lock is held") },
  { "follow", 0, 0, G_OPTION_ARG_FILENAME, &follow,
    N_ ("Dim all transactions but this one, such as T2"), N_ ("VALUE") },
  { "no-curves", 0, 0, G_OPTION_ARG_NONE, &no_curves,
    N_ ("Leave out the curves of the locks held") },
  { "paper-colors", 0, 0, G_OPTION_ARG_NONE, &options.paper_colors,
    N_ ("Let colors tell the kind of lock, and not the transaction") },
  { "dark", 0, 0, G_OPTION_ARG_NONE, &options.dark, N_ ("Use colors for a dark background") },
  { "all-arcs", 0, 0, G_OPTION_ARG_NONE, &options.all_arcs,
    N_ ("Also draw the arcs that others imply") },
  { "cycle", 0, 0, G_OPTION_ARG_FILENAME, &cycle, N_ ("Which cycle to show, from 1"), N_ ("N") },
  { "black-and-white", 0, 0, G_OPTION_ARG_NONE, &options.monochrome, N_ ("Use no colors") },
  { "width", 0, 0, G_OPTION_ARG_FILENAME, &width,
    N_ ("Wrap at this width, such as 16cm, 120mm, 6in, 345pt or 800px; or none"), N_ ("LENGTH") },
  { "paper", 0, 0, G_OPTION_ARG_FILENAME, &paper,
    N_ ("Put a PDF or a LaTeX document on pages: a4 or letter"), N_ ("VALUE") },
  { "dpi", 0, 0, G_OPTION_ARG_FILENAME, &dpi, N_ ("The resolution of a PNG"), N_ ("N") },
  { "scale", 0, 0, G_OPTION_ARG_FILENAME, &scale,
    N_ ("The resolution of a PNG, as a multiple of 96 dpi"), N_ ("N") },
  { "transparent", 0, 0, G_OPTION_ARG_NONE, &options.transparent,
    N_ ("Give an image no background") },
  { "standalone", 0, 0, G_OPTION_ARG_NONE, &options.standalone,
    N_ ("Write a whole LaTeX document, not a snippet") },
  PLATEAU_CLI_PLACEMENT_ENTRY,
  G_OPTION_ENTRY_NULL,
};

static gboolean
parse_format (GError **error)
{
  int found = format != NULL ? plateau_export_format_find (format) : -1;

  if (outputs == NULL)
    return plateau_cli_refuse (error, _("Name the file to write with -o, as in: -o table.pdf"));
  output = plateau_cli_take_last ("--output", outputs);
  if (format != NULL && found < 0)
    return plateau_cli_refuse_value (error, "--format", format, "png, pdf, svg, tex, dot");
  if (format == NULL && strchr (output, '.') != NULL)
    found = plateau_export_format_find (output);
  if (found < 0)
    return plateau_cli_refuse (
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
                      : parts != NULL                      ? "solution"
                      : class != NULL                      ? "explanation"
                      : cycle != NULL                      ? "cycle"
                                                           : "table";
  const PlateauFigureKind *kind;

  for (int i = 0; !((kind = plateau_figure_kind_get (i))->flags & PLATEAU_KIND_EXERCISE); i++)
    g_string_append_printf (ids, "%s%s", i > 0 ? ", " : "", kind->id);
  options.figure = plateau_figure_kind_find (figure != NULL ? figure : usual);
  if ((kind = plateau_figure_kind_get (options.figure)) == NULL ||
      kind->flags & PLATEAU_KIND_EXERCISE)
    return plateau_cli_refuse_value (error, "--figure", figure, ids->str);

  if (plateau_cli_all_protocols && !g_str_equal (kind->id, "protocols"))
    return plateau_cli_refuse (error, _("--protocol=all goes only with --figure=protocols."));

  /* Other options that do not apply are passed over, but an exam sheet must not get the answer. */
  if (options.blank && !(kind->flags & PLATEAU_KIND_BLANK))
    return plateau_cli_refuse (error, _("Only a table, a trace or a graph can be blank."));
  if (options.format == PLATEAU_FORMAT_DOT && !(kind->flags & PLATEAU_KIND_GRAPH))
    return plateau_cli_refuse (error, _("Only a graph can be exported as DOT."));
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
         plateau_cli_refuse_value (error, flag, text, range);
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
  if (g_ascii_strcasecmp (width, "none") == 0)
    {
      options.width = PLATEAU_NO_WIDTH_LIMIT;
      return TRUE;
    }
  return (options.width >= PLATEAU_MIN_WIDTH_MM && options.width <= PLATEAU_MAX_WIDTH_MM) ||
         plateau_cli_refuse_value (error, "--width", width,
                                   G_STRINGIFY (PLATEAU_MIN_WIDTH_MM) "mm–" G_STRINGIFY (
                                       PLATEAU_MAX_WIDTH_MM) "mm (mm, cm, in, pt, px), none");
}

static gboolean
parse_sizes (GError **error)
{
  double factor = PLATEAU_EXPORT_OPTIONS_INIT.dpi / 96;

  if (dpi != NULL && scale != NULL)
    return plateau_cli_refuse (error, _("Give either --dpi or --scale, not both."));
  if (!parse_number ("--scale", scale, PLATEAU_MIN_DPI / 96.0, PLATEAU_MAX_DPI / 96.0, &factor,
                     error))
    return FALSE;
  options.dpi = 96 * factor;

  if (options.slide && paper != NULL)
    return plateau_cli_refuse (error, _("Give either --slide or --paper, not both."));
  options.paged = paper != NULL;
  if (paper != NULL && g_ascii_strcasecmp (paper, "letter") == 0)
    options.paper = PLATEAU_PAPER_LETTER;
  else if (paper != NULL && g_ascii_strcasecmp (paper, "a4") != 0)
    return plateau_cli_refuse_value (error, "--paper", paper, "a4, letter");

  return parse_number ("--dpi", dpi, PLATEAU_MIN_DPI, PLATEAU_MAX_DPI, &options.dpi, error) &&
         (width == NULL || parse_width (error));
}

static gboolean
parse_count (const char *flag, const char *text, int most, int *count, GError **error)
{
  g_autofree char *range = g_strdup_printf ("1–%d", most);
  gint64 number = *count;

  if (text != NULL && !g_ascii_string_to_signed (text, 10, 1, most, &number, NULL))
    return plateau_cli_refuse_value (error, flag, text, range);
  *count = number;
  return TRUE;
}

static gboolean
parse_class (GError **error)
{
  g_autoptr (GString) ids = g_string_new (NULL);

  for (int i = 0; i < plateau_class_get_count (); i++)
    g_string_append_printf (ids, "%s%s", i > 0 ? ", " : "", plateau_class_get (i)->id);
  options.asked = plateau_class_find (class);
  return options.asked != NULL || plateau_cli_refuse_value (error, "--class", class, ids->str);
}

static gboolean
parse_follow (GError **error)
{
  options.dims = TRUE;
  return g_ascii_string_to_signed (follow + (g_ascii_toupper (*follow) == 'T'), 10, 0, G_MAXUINT,
                                   &options.followed, NULL) ||
         plateau_cli_refuse_value (error, "--follow", follow, "T1, T2, …");
}

static gboolean
parse_parts (GError **error)
{
  static const char *const ids[PLATEAU_N_PARTS + 1] = { "reason",         "cycle",   "table",
                                                        "classes",        "nesting", "anomalies",
                                                        "conflict-graph", "view",    "timestamps" };
  g_autofree char *choices = g_strjoinv (", ", (GStrv) ids);
  g_autofree char *list = g_strjoinv (",", parts);
  g_auto (GStrv) wanted = g_strsplit (list, ",", -1);

  for (int i = 0; wanted[i] != NULL; i++)
    if (!g_strv_contains (ids, g_strstrip (wanted[i])))
      return plateau_cli_refuse_value (error, "--parts", wanted[i], choices);
  for (PlateauSolutionPart part = 0; part < PLATEAU_N_PARTS; part++)
    options.parts[part] = g_strv_contains ((const char *const *) wanted, ids[part]);
  return TRUE;
}

static gboolean
prepare (GError **error)
{
  if (options.steps && step != NULL)
    return plateau_cli_refuse (error, _("Give either --steps or --step, not both."));
  options.title = !no_title;
  options.schedule = !no_schedule;
  options.legend = !no_legend;
  options.culprits = !no_culprits;
  options.plateaus = !no_plateaus;
  options.classes = !no_classes;
  options.curves = !no_curves;
  return parse_count ("--cycle", cycle, PLATEAU_MAX_STEPS, &options.cycle, error) &&
         parse_count ("--step", step, G_MAXINT, &options.step, error) &&
         parse_count ("--page", page, PLATEAU_MAX_PAGES, &options.page, error) &&
         parse_format (error) && parse_figure (error) && parse_sizes (error) &&
         (class == NULL || parse_class (error)) && (follow == NULL || parse_follow (error)) &&
         (parts == NULL || parse_parts (error));
}

static gboolean
wants_locks (void)
{
  return plateau_export_has (&options, PLATEAU_KIND_WRITTEN);
}

static gboolean
takes_text (void)
{
  return plateau_export_has (&options, PLATEAU_KIND_TEXT);
}

static PlateauExit
run (const PlateauCliInput *input, GError **error)
{
  g_autoptr (PlateauResult) result =
      plateau_analyze_placing (input->schedule, &input->rules, plateau_cli_placement, NULL);
  PlateauExport export = { result,
                           title != NULL ? title : input->title,
                           options,
                           .entry = input->entry,
                           .reading = input->reading,
                           .shared_rules = input->reading->rules,
                           .forced = input->flagged };
  g_autoptr (GError) cause = NULL;

  export.options.all = input->label != NULL;
  plateau_rules_merge (&export.shared_rules, &input->flag_rules, input->flagged);
  if (plateau_cli_write_export (&export, output, &cause))
    return PLATEAU_EXIT_YES;

  /* No place in the text is at fault. */
  g_set_error_literal (error, PLATEAU_ERROR, PLATEAU_ERROR_FAILED, cause->message);
  return PLATEAU_EXIT_ERROR;
}

const PlateauCliCommand plateau_cli_export = {
  .name = "export",
  .summary = N_ ("Write a figure or a worked solution as PNG, PDF, SVG, LaTeX or DOT"),
  .flags = PLATEAU_CLI_NO_BATCH | PLATEAU_CLI_ALL_AT_ONCE | PLATEAU_CLI_NO_JSON |
           PLATEAU_CLI_SCHEDULES_IT,
  .entries = entries,
  .prepare = prepare,
  .takes_text = takes_text,
  .wants_locks = wants_locks,
  .run = run,
};
