#include "plateau-export-switches.h"

#include "plateau-i18n.h"

#define FIELD(name) G_STRUCT_OFFSET (PlateauExportOptions, name)
#define FORMAT(name) (1u << PLATEAU_FORMAT_##name)
#define PART(title, name)                                                                         \
  {                                                                                               \
    PLATEAU_SWITCHES_PARTS, title, NULL, FIELD (parts[PLATEAU_PART_##name]), PLATEAU_KIND_CLASSES \
  }

const PlateauExportSwitch plateau_export_switches[] = {
  { PLATEAU_SWITCHES_MAIN, N_ ("Standalone Document"),
    N_ ("Otherwise a snippet for your own document"), FIELD (standalone), 0, FORMAT (LATEX) },
  { PLATEAU_SWITCHES_MAIN, N_ ("Fit to 16:9 Slides"), NULL, FIELD (slide), 0, ~FORMAT (DOT) },
  { PLATEAU_SWITCHES_MAIN, N_ ("Step by Step"), N_ ("A page or an overlay for each step"),
    FIELD (steps), PLATEAU_KIND_STEPS, ~FORMAT (DOT) },
  { PLATEAU_SWITCHES_MAIN, N_ ("For a Dark Background"), NULL, FIELD (dark) },
  { PLATEAU_SWITCHES_MAIN, N_ ("All Schedules"), NULL, FIELD (all) },
  { PLATEAU_SWITCHES_CONTENT, N_ ("Blank Form"), N_ ("A form to fill in, for an exam sheet"),
    FIELD (blank), PLATEAU_KIND_BLANK },
  { PLATEAU_SWITCHES_CONTENT, N_ ("Figure Only"), NULL, FIELD (bare) },
  { PLATEAU_SWITCHES_CONTENT, N_ ("Schedule Line"), NULL, FIELD (schedule) },
  { PLATEAU_SWITCHES_CONTENT, N_ ("Legend"), NULL, FIELD (legend), PLATEAU_KIND_LEGEND,
    ~FORMAT (DOT) },
  { PLATEAU_SWITCHES_CONTENT, N_ ("Culprits"), NULL, FIELD (culprits), PLATEAU_KIND_CULPRITS },
  { PLATEAU_SWITCHES_CONTENT, N_ ("Plateaus"), NULL, FIELD (plateaus), PLATEAU_KIND_PLATEAUS },
  { PLATEAU_SWITCHES_CONTENT, N_ ("Lock Bars"), NULL, FIELD (bars), PLATEAU_KIND_BARS },
  { PLATEAU_SWITCHES_CONTENT, N_ ("Curves of the Locks Held"), NULL, FIELD (curves),
    PLATEAU_KIND_CURVES },
  { PLATEAU_SWITCHES_CONTENT, N_ ("Dim the Other Transactions"), NULL, FIELD (dims),
    PLATEAU_KIND_BARS },
  { PLATEAU_SWITCHES_CONTENT, N_ ("Implied Arrows"), NULL, FIELD (all_arcs),
    PLATEAU_KIND_ALL_ARCS },
  PART (N_ ("Reason"), REASON),
  PART (N_ ("Cycle"), CYCLE),
  PART (N_ ("Table"), TABLE),
  { PLATEAU_SWITCHES_PARTS, N_ ("Other Classes"), NULL, FIELD (classes), PLATEAU_KIND_CLASSES },
  PART (N_ ("Table of Classes"), CLASSES),
  PART (N_ ("Nested Classes"), NESTING),
  PART (N_ ("Anomalies"), ANOMALIES),
  PART (N_ ("Conflict Graph"), CONFLICT_GRAPH),
  PART (N_ ("View Serializability"), VIEW),
  PART (N_ ("All Timestamp Traces"), TIMESTAMPS),
  { PLATEAU_SWITCHES_OUTPUT, N_ ("Transparent Background"), NULL, FIELD (transparent), 0,
    FORMAT (PNG) | FORMAT (SVG) | FORMAT (PDF) },
  { PLATEAU_SWITCHES_OUTPUT, N_ ("Black and White"), NULL, FIELD (monochrome) },
  { PLATEAU_SWITCHES_OUTPUT, N_ ("Color by Kind of Lock"), NULL, FIELD (paper_colors),
    PLATEAU_KIND_BARS },
};

/* Whether another option, or the schedule, leaves it nothing to do. */
static gboolean
is_overruled (glong field, const PlateauExport *export)
{
  const PlateauExportOptions *options = &export->options;
  gboolean is_papers_table =
      plateau_export_has (options, PLATEAU_KIND_PLATEAUS) && !options->bars && !options->steps;

  if (field == FIELD (all))
    return export->reading == NULL || export->reading->n_entries < 2 ||
           plateau_export_has (options, PLATEAU_KIND_TEXT);
  if (field == FIELD (schedule) || field == FIELD (legend))
    return options->bare;
  if (field == FIELD (culprits))
    return export->result->member && !options->all;
  if (field == FIELD (paper_colors))
    return options->monochrome || is_papers_table;
  if (field == FIELD (dims))
    return options->followed < 0 || is_papers_table;
  return field >= FIELD (parts[PLATEAU_PART_CLASSES]) &&
         field <= FIELD (parts[PLATEAU_N_PARTS - 1]) && !options->classes;
}

gboolean
plateau_export_switch_applies (const PlateauExportSwitch *self, const PlateauExport *export)
{
  const PlateauExportOptions *options = &export->options;
  PlateauFigureKindFlags flags = plateau_figure_kind_get (options->figure)->flags;

  if (options->blank && (flags & PLATEAU_KIND_BLANK))
    flags = PLATEAU_KIND_BLANK;
  if ((flags & PLATEAU_KIND_EXERCISE) && self->group == PLATEAU_SWITCHES_CONTENT)
    return FALSE;
  return (self->kind == 0 || (flags & self->kind)) &&
         (self->formats == 0 || (self->formats & 1u << options->format)) &&
         !is_overruled (self->field, export);
}
