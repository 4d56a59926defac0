/* What every protocol makes of the same arrivals: immutable and reference-counted. */

#pragma once

#include "plateau-trace.h"

/* Of a longer output, a row keeps the start. */
#define PLATEAU_MAX_SURVEYED_ITEMS 60

typedef struct
{
  GArray *waiters; /* of guint, like the next: numbers, in the order of the events */
  GArray *victims; /* those that are aborted against their will */
  GArray *output;  /* of PlateauItem */
  gboolean is_cut;
  gboolean is_untouched; /* everything runs as it arrives */
  int like;              /* the first protocol that has this output */
  const char *anomaly;   /* translated; NULL if what committed is serializable */
  char *summary;         /* its result, in sentences */
} PlateauSurveyRow;

typedef struct
{
  PlateauSurveyRow rows[PLATEAU_N_PROTOCOLS];
  char *note; /* what a reader of the table has to know */
  GStringChunk *names;
} PlateauSurvey;

/* Fails for a text with written locks, which leave a protocol nothing to decide. */
gboolean plateau_survey_check (const PlateauEntry *entry, GError **error);

/* The arguments are those of plateau_simulate(), and the protocol of @rules is ignored. */
PlateauSurvey *plateau_survey_new (const PlateauEntry *entry,
                                   const PlateauItem *items,
                                   const PlateauRules *rules,
                                   PlateauProgress *progress);
PlateauSurvey *plateau_survey_ref (const PlateauSurvey *self);
void plateau_survey_unref (PlateauSurvey *self);

#define PLATEAU_N_SURVEY_COLUMNS 5
#define PLATEAU_SURVEY_OUTPUT_COLUMN 4

const char *plateau_survey_get_heading (int column);

/* Returns: (transfer full): a cell as plain text */
char *plateau_survey_dup_cell (const PlateauSurvey *self, PlateauProtocolId id, int column);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (PlateauSurvey, plateau_survey_unref)
