/* Exports make bytes and touch no file. They can run on any thread. Where @progress is cancelled
 * they fail, like everything here, with NULL and an error. */

#pragma once

#include "plateau-export-options.h"
#include "plateau-handout.h"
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
} PlateauExport;

/* A copy owns all but its progress, so that the document can change while a worker runs. */
PlateauExport *plateau_export_copy (const PlateauExport *self);
void plateau_export_free (PlateauExport *self);

/* Makes a copy an export of the timeline of @trace, whose state is that after @n_events.
 */
void plateau_export_set_run (PlateauExport *self, const PlateauTrace *trace, int n_events);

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
  PLATEAU_KIND_RUN = 1 << 9, /* it shows a scheduler's run, and adds its own schedule line */
} PlateauFigureKindFlags;

typedef struct
{
  const char *id;
  const char *label; /* marked with N_() */
  PlateauFigureKindFlags flags;

  /* Adds the figure's blocks. The title and the schedule line are there already. */
  gboolean (*add) (PlateauHandout *handout, const PlateauExport *export, GError **error);
} PlateauFigureKind;

/* Returns NULL past the last kind. The first is the table. */
const PlateauFigureKind *plateau_figure_kind_get (int index);

/* Returns the index of the kind with this id, or -1. */
int plateau_figure_kind_find (const char *id);

/* Whether the export goes on pages: by choice, or by the kind of its figure. */
gboolean plateau_export_is_paged (const PlateauExportOptions *options);

/* Returns: (transfer full) (nullable): the figure that the options ask for, in no format yet */
PlateauHandout *plateau_export_compose (const PlateauExport *export, GError **error);

/* @options: only the format, and the options from monochrome on, count here
 * @note: (out) (optional) (transfer full): something that the user should know, or %NULL
 * Returns: (transfer full) (nullable): the contents of the file */
GBytes *plateau_export_handout (const PlateauHandout *handout,
                                const PlateauExportOptions *options,
                                PlateauProgress *progress,
                                char **note,
                                GError **error);

/* Both steps at once. */
GBytes *plateau_export (const PlateauExport *export, char **note, GError **error);

/* Whether the figure is one of a run. */
static inline gboolean
plateau_export_is_run (const PlateauExportOptions *options)
{
  return (plateau_figure_kind_get (options->figure)->flags & PLATEAU_KIND_RUN) != 0;
}

G_DEFINE_AUTOPTR_CLEANUP_FUNC (PlateauExport, plateau_export_free)
