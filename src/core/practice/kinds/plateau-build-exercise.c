/* Build a Schedule. */

#include "plateau-arranging.h"
#include "plateau-i18n.h"

static void
make (PlateauExercise *self, PlateauRandom *random)
{
  static const PlateauAim aims[] = {
    { PLATEAU_LEVEL_EASY, "csr", "serial" },      { PLATEAU_LEVEL_EASY, "2pl", "serial" },
    { PLATEAU_LEVEL_EASY, NULL, "csr" },          { PLATEAU_LEVEL_MEDIUM, "csr", "2pl" },
    { PLATEAU_LEVEL_MEDIUM, "vsr", "csr" },       { PLATEAU_LEVEL_MEDIUM, "2pl", "ts-mono,serial" },
    { PLATEAU_LEVEL_HARD, "ts-mono", "2pl" },     { PLATEAU_LEVEL_HARD, "ts-thomas", "csr" },
    { PLATEAU_LEVEL_HARD, "csr", "2pl,ts-mono" }, { 0 },
  };

  plateau_pose_arrangement (self, aims, FALSE, random);
}

const PlateauExerciseType plateau_build_exercise = {
  "build",
  N_ ("Build a Schedule"),
  { { 18, "building", N_ ("Building Schedules"), "nesting" } },
  0,
  make,
  .vary = plateau_vary_arrangement,
  .has_ages = TRUE,
};
