/* A mock exam as it is stored. docs/practice.md has the format. */

#pragma once

#include "practice/plateau-random.h"
#include "practice/plateau-response.h"

#define PLATEAU_N_QUESTIONS 8

/* It owns what it points to. Without an exam, there are no exercises. */
typedef struct
{
  PlateauExercise *exercises[PLATEAU_N_QUESTIONS];
  GPtrArray *responses[PLATEAU_N_QUESTIONS]; /* or NULL */
  int n_done[PLATEAU_N_QUESTIONS];
  int current;
  int limit; /* in seconds; 0 without a clock */
  int elapsed;
  gboolean is_handed_in;
} PlateauExamRecord;

/* A paper of different kinds, of which the first is placing locks. */
void plateau_exam_record_draw (PlateauExamRecord *self,
                               PlateauLevel level,
                               const PlateauRules *rules,
                               PlateauRandom *random);

/* No file is no exam, and no error. A file of a newer version is a %PLATEAU_ERROR_VERSION, and
 * stays; a damaged one is set aside. */
gboolean plateau_exam_record_load (PlateauExamRecord *self, const char *path, GError **error);

/* No exam removes the file. */
gboolean plateau_exam_record_save (const PlateauExamRecord *self, const char *path, GError **error);
void plateau_exam_record_clear (PlateauExamRecord *self);
