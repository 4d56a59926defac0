/* Exports make bytes and touch no file. They can run on any thread. Where @progress is cancelled
 * they fail, like everything here, with NULL and an error. */

#pragma once

#include "plateau-export-options.h"
#include "plateau-pages.h"
#include "practice/plateau-exercise.h"
#include "reader/plateau-reader.h"
#include "schedulers/plateau-survey.h"

/* What is exported. It borrows what it points to, unless it is a copy. */
typedef struct
{
  const PlateauResult *result;
  const char *title; /* or NULL */
  PlateauExportOptions options;
  PlateauProgress *progress; /* or NULL */

  /* For the figures of a run. With neither a trace nor an entry, the result's schedule is run. */
  const PlateauTrace *trace;
  int n_events;
  const PlateauEntry *entry;
  const PlateauReading *reading; /* the owner of @entry, which a copy needs */

  /* For the other schedules of @reading: the rules that they share, and the bits (1 << option) of
   * those that hold whatever a schedule states. */
  PlateauRules shared_rules;
  guint forced;

  const PlateauExercise *exercise; /* or NULL; the result is then its own */
} PlateauExport;

/* A copy owns all but its progress, so that the document can change while a worker runs. */
PlateauExport *plateau_export_copy (const PlateauExport *self);
void plateau_export_free (PlateauExport *self);

/* Makes a copy an export of the timeline of @trace, whose state is that after @n_events.
 */
void plateau_export_set_run (PlateauExport *self, const PlateauTrace *trace, int n_events);

/* Returns: (transfer container) (nullable): the items of @entry, if it had to be made from the
 * schedule */
GArray *plateau_export_get_entry (const PlateauExport *self, PlateauEntry *entry);

/* The rules of the schedule at this index of the reading. */
PlateauRules plateau_export_get_rules (const PlateauExport *self, int index);

/* Returns: (transfer full) (nullable): another analysis, with the locks placed as in the result */
PlateauResult *plateau_export_analyze (const PlateauExport *self,
                                       const PlateauSchedule *schedule,
                                       const PlateauRules *rules,
                                       GError **error);

/* Returns: (transfer full) (nullable): the analysis under the policy that is asked, if any */
PlateauResult *plateau_export_dup_asked (const PlateauExport *self, GError **error);

/* Returns: (transfer full): the run that was set, or a new one under the result's rules */
PlateauTrace *plateau_export_dup_run (const PlateauExport *self);

/* Returns: (transfer full) (nullable): the runs of all protocols under the result's rules */
PlateauSurvey *plateau_export_dup_survey (const PlateauExport *self, GError **error);

/* Which options bear on a kind of figure, and what it can become. */
typedef enum
{
  PLATEAU_KIND_LEGEND = 1 << 0,
  PLATEAU_KIND_CULPRITS = 1 << 1,
  PLATEAU_KIND_PLATEAUS = 1 << 2,
  PLATEAU_KIND_BLANK = 1 << 3,
  PLATEAU_KIND_ALL_ARCS = 1 << 4,
  PLATEAU_KIND_CYCLE = 1 << 5,
  PLATEAU_KIND_GRAPH = 1 << 6, /* it adds a diagram, so it can be DOT */
  PLATEAU_KIND_PAGED = 1 << 7, /* it always goes on pages, where the format has them */
  PLATEAU_KIND_CLASSES = 1 << 8,
  PLATEAU_KIND_RUN = 1 << 9,           /* it shows a scheduler's run */
  PLATEAU_KIND_OWN_SCHEDULE = 1 << 10, /* it adds the schedule line itself, where that belongs */
  PLATEAU_KIND_WRITTEN = 1 << 11,      /* it heeds the locks that are written in the text */
  PLATEAU_KIND_STEPS = 1 << 12,
  PLATEAU_KIND_BARS = 1 << 13,
  PLATEAU_KIND_CURVES = 1 << 14,
  PLATEAU_KIND_TEXT = 1 << 15,     /* it is about all schedules of the text at once */
  PLATEAU_KIND_EXERCISE = 1 << 16, /* these come last, and are all that an exercise has */
} PlateauFigureKindFlags;

typedef struct
{
  const char *id;
  const char *label; /* marked with N_() */
  PlateauFigureKindFlags flags;

  /* Adds the figure's blocks. The title is there already, and as a rule the schedule line. */
  gboolean (*add) (PlateauHandout *handout, const PlateauExport *export, GError **error);
} PlateauFigureKind;

/* Returns NULL past the last kind. The first is the table. */
const PlateauFigureKind *plateau_figure_kind_get (int index);

/* Returns the index of the kind with this id, or -1. */
int plateau_figure_kind_find (const char *id);

static inline gboolean
plateau_export_has (const PlateauExportOptions *options, PlateauFigureKindFlags flags)
{
  return (plateau_figure_kind_get (options->figure)->flags & flags) != 0;
}

/* For the kinds. The first adds the schedule line, if that is wanted. The second gives those of @n
 * steps that are wanted, from 0, and fails where there is no such step or too many. */
void plateau_export_add_schedule (const PlateauExport *self, PlateauHandout *handout);
gboolean plateau_export_choose_steps (
    const PlateauExport *self, int n, int *first, int *end, GError **error);
void plateau_export_begin_step (const PlateauExport *self, PlateauHandout *handout);

/* Whether the export goes on slides: by choice, or because it has steps and no paper. */
gboolean plateau_export_is_slide (const PlateauExportOptions *options);

/* Whether the export goes on paper: by choice, or by the kind of its figure. */
gboolean plateau_export_is_paged (const PlateauExportOptions *options);

/* Returns: (transfer full) (nullable): the figure that the options ask for, in no format yet */
PlateauHandout *plateau_export_compose (const PlateauExport *export, GError **error);

/* Returns: (transfer full) (nullable): the pages of an image. For LaTeX, they are a likeness. */
PlateauPages *plateau_export_lay_out (const PlateauHandout *handout,
                                      const PlateauExportOptions *options,
                                      PlateauProgress *progress,
                                      GError **error);

/* @options: only the format, the steps, and the options from monochrome on, count here
 * @note: (out) (optional) (transfer full): something that the user should know, or %NULL
 * Returns: (transfer full) (nullable): the contents of the file */
GBytes *plateau_export_handout (const PlateauHandout *handout,
                                const PlateauExportOptions *options,
                                PlateauProgress *progress,
                                char **note,
                                GError **error);

/* The same for an image whose @pages are laid out already. */
GBytes *plateau_export_page (const PlateauHandout *handout,
                             const PlateauPages *pages,
                             const PlateauExportOptions *options,
                             PlateauProgress *progress,
                             char **note,
                             GError **error);

/* Both steps at once. */
GBytes *plateau_export (const PlateauExport *export, char **note, GError **error);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (PlateauExport, plateau_export_free)
