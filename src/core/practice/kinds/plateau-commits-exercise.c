/* Place the Commits. */

#include "plateau-arranging.h"
#include "plateau-i18n.h"

static void
make (PlateauExercise *self, PlateauRandom *random)
{
  static const PlateauAim aims[] = {
    { PLATEAU_LEVEL_EASY, "recoverable", "aca" },
    { PLATEAU_LEVEL_EASY, "aca", "strict" },
    { PLATEAU_LEVEL_MEDIUM, "recoverable", "aca" },
    { PLATEAU_LEVEL_MEDIUM, "aca", "strict" },
    { PLATEAU_LEVEL_MEDIUM, "strict", "rigorous" },
    { PLATEAU_LEVEL_HARD, "aca,cocsr", "strict" },
    { 0 },
  };

  plateau_pose_arrangement (self, aims, TRUE, random);
}

const PlateauExerciseType plateau_commits_exercise = {
  "commits",
  N_ ("Place the Commits"),
  { { 16, "commits", N_ ("Placing Commits"), "recovery" } },
  0,
  make,
  .vary = plateau_vary_arrangement,
};
