/* The mock exam, as all windows share it. Every change is saved, by the writer.
 *
 * Signals:
 *   changed  it has begun or ended, another question is on show, or one has been worked on
 *   ticked   a second has passed on its clock */

#pragma once

#include "plateau-attempt.h"
#include "plateau-exam-file.h"

typedef enum
{
  PLATEAU_EXAM_BUSY, /* it is being read or drawn */
  PLATEAU_EXAM_NONE,
  PLATEAU_EXAM_RUNNING,
  PLATEAU_EXAM_MARKED,
} PlateauExamStage;

#define PLATEAU_TYPE_EXAM (plateau_exam_get_type ())
G_DECLARE_FINAL_TYPE (PlateauExam, plateau_exam, PLATEAU, EXAM, GObject)

/* Returns: (transfer full): an exam that starts to read the file at @path; or the user's own */
PlateauExam *plateau_exam_new (const char *path, PlateauTracker *tracker);
PlateauExam *plateau_exam_dup_default (void);

PlateauExamStage plateau_exam_get_stage (PlateauExam *self);

/* Returns: (nullable): what went wrong with the file, in words for the student */
const char *plateau_exam_get_notice (PlateauExam *self);

/* @limit is in seconds, or 0 for no clock. */
void plateau_exam_begin (
    PlateauExam *self, PlateauLevel level, const PlateauRules *rules, int limit, guint32 seed);

/* The rest is for one that is running or marked. */
PlateauAttempt *plateau_exam_get_attempt (PlateauExam *self, int question);
int plateau_exam_get_current (PlateauExam *self);
void plateau_exam_turn_to (PlateauExam *self, int question);

/* To the next question that is open, if there is one; or once it is marked, to the next. */
void plateau_exam_go_on (PlateauExam *self);

/* The clock runs while any window watches. Each call with TRUE is undone by one with FALSE. */
void plateau_exam_watch (PlateauExam *self, gboolean watches);

/* Lets time pass, as the clock does. When it is up, the exam is handed in. */
void plateau_exam_spend (PlateauExam *self, int seconds);

/* The seconds that are left, or -1 without a clock. */
int plateau_exam_get_time_left (PlateauExam *self);

/* Marks it. Each question that was worked on counts toward progress. */
void plateau_exam_hand_in (PlateauExam *self);

/* One point for each question, shared among its parts. */
double plateau_exam_get_points (PlateauExam *self);

/* That of the question with the fewest points; of equals, the one that has gone worst in practice.
 * Returns -1 if all are right. */
PlateauTopic plateau_exam_find_weakest (PlateauExam *self);

void plateau_exam_close (PlateauExam *self);
