/* Marks a student's answer to the question of where the locks go in a schedule. */

#pragma once

#include "plateau-schedule.h"

typedef enum
{
  PLATEAU_GRADE_RIGHT,
  PLATEAU_GRADE_WRONG,
  PLATEAU_GRADE_UNREADABLE, /* it has no one answer, so a person has to look */
} PlateauGrade;

/* "right", "wrong" or "unreadable"; never translated. */
const char *plateau_grade_get_id (PlateauGrade grade);

/* @text: the operations of @schedule with locks written in, or a line that says "impossible"
 * @message: (out) (transfer full): why, in translated sentences
 * Only @rules count, whatever @text states. */
PlateauGrade plateau_submission_mark (const char *text,
                                      const PlateauSchedule *schedule,
                                      const PlateauRules *rules,
                                      char **message);
