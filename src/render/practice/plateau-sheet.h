/* A sheet of exercises: what is asked for, and the questions that come of it. */

#pragma once

#include "export/plateau-export-options.h"
#include "practice/plateau-scores.h"
#include "practice/plateau-variants.h"
#include "reader/plateau-reader.h"

#define PLATEAU_MAX_SHEET_EXERCISES 40 /* of the user's own, and as many generated ones */
#define PLATEAU_MAX_SHEET_NUMBER 999999
#define PLATEAU_MAX_SHEET_LINES 20
#define PLATEAU_MAX_SHEET_POINTS 1000
#define PLATEAU_USUAL_SHEET_LINES 3

typedef enum
{
  PLATEAU_SHEET_BOTH, /* the key starts on a page of its own */
  PLATEAU_SHEET_EXERCISES,
  PLATEAU_SHEET_KEY,
} PlateauSheetParts;

typedef enum
{
  PLATEAU_SHEET_PDF,
  PLATEAU_SHEET_LATEX,
  PLATEAU_SHEET_MOODLE,
  PLATEAU_N_SHEET_FORMATS,
} PlateauSheetFormat;

/* It borrows what it points to, unless it is a copy. */
typedef struct
{
  /* The generated exercises depend on these five alone. The number also settles the variants. */
  guint32 number;
  int count;
  PlateauExerciseKind kind; /* may be PLATEAU_ANY_EXERCISE */
  PlateauLevel level;
  PlateauRules rules;

  /* The user's own schedules come first. They have the rules above, but for a schedule's own. */
  const PlateauReading *reading; /* or NULL */
  guint forced;                  /* bit (1 << option) for each rule that overrides even those */

  /* Both lists start again where they run out. Without kinds, locks are to be placed. */
  PlateauExerciseKind asked[PLATEAU_MAX_SHEET_EXERCISES];
  int n_asked;
  double points[2 * PLATEAU_MAX_SHEET_EXERCISES];
  int n_points;

  int n_groups;      /* each gets its own variants; 0 is as 1 */
  int group;         /* just this one, from 1; or 0 */
  const char *title; /* without one, it has that of the user's text */
  gboolean has_name_field;
  int n_lines; /* for each answer that is written out */
  PlateauSheetParts parts;
  gboolean codes; /* whether students see the number and the codes; the key always has them */
  gboolean monochrome;
  PlateauSheetFormat format;
  PlateauPaper paper;
} PlateauSheet;

typedef struct
{
  int number;          /* from 1 */
  char *label;         /* of the user's schedule, or NULL */
  double points;       /* or 0 */
  GPtrArray *variants; /* of PlateauExercise: one for each group, and the first is the original */
} PlateauSheetTask;

PlateauSheet *plateau_sheet_copy (const PlateauSheet *self);
void plateau_sheet_free (PlateauSheet *self);

/* Generated exercises are on different schedules, with the kinds and the topics taking turns.
 * @place: (out) (optional): on failure, gets the line and the column of the user's schedule at
 * fault, if it is one Returns: (transfer full) (nullable) (element-type PlateauSheetTask): at least
 * one task */
GPtrArray *plateau_sheet_list_tasks (const PlateauSheet *self,
                                     PlateauProgress *progress,
                                     PlateauMessage *place,
                                     GError **error);

/* Where the reader doubts whether lines are one schedule or several, a sheet takes them for
 * several. Returns: (nullable): a static note that it does so here */
const char *plateau_sheet_tell_parting (const PlateauSheet *self);

/* Returns: (transfer full): the heading of the students' copy or of the key, which also names the
 * file. Only with the codes does a student see the number. */
char *plateau_sheet_dup_title (const PlateauSheet *self, gboolean key);

/* Returns: (transfer full): "Group A" for the group at index 0 */
char *plateau_sheet_name_group (int group);

/* Returns: (transfer full): its number, its label and its kind, and with @code that too */
char *plateau_sheet_task_dup_name (const PlateauSheetTask *self, int group, gboolean code);

static inline guint32
plateau_sheet_draw_number (void)
{
  return g_random_int_range (100000, PLATEAU_MAX_SHEET_NUMBER + 1);
}

static inline gboolean
plateau_sheet_has_group (const PlateauSheet *self, int group)
{
  return self->group == 0 || self->group == group + 1;
}

G_DEFINE_AUTOPTR_CLEANUP_FUNC (PlateauSheet, plateau_sheet_free)
