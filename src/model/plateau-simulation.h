/* The run of a schedule that keeps changing, and the step of it that is being looked at.
 *
 * Signals:
 *   changed  there is a new run, or it is no longer the text's
 *   stepped  another step is shown, or playing starts or stops; also follows each new run */

#pragma once

#include "plateau-document.h"
#include "schedulers/plateau-survey.h"

#define PLATEAU_TYPE_SIMULATION (plateau_simulation_get_type ())
G_DECLARE_FINAL_TYPE (PlateauSimulation, plateau_simulation, PLATEAU, SIMULATION, GObject)

PlateauSimulation *plateau_simulation_new (void);

/* Runs the picked schedule, unless that is done. While the text has an error the last run stays. */
void plateau_simulation_follow (PlateauSimulation *self, PlateauDocument *document);

/* Shows the run as it would be with the item at @from moved to @to. Equal ones end the preview. */
void plateau_simulation_preview (PlateauSimulation *self, int from, int to);

/* Returns: (transfer none) (nullable): the last run; %NULL before the first */
const PlateauTrace *plateau_simulation_get_trace (PlateauSimulation *self);

/* Whether that is the run of the text as it is now. */
gboolean plateau_simulation_get_current (PlateauSimulation *self);

/* A bit for each option that would change the run. */
guint plateau_simulation_get_decisive (PlateauSimulation *self);

/* While it compares, every run comes with those of all protocols; but not one of written locks. */
gboolean plateau_simulation_get_comparing (PlateauSimulation *self);
void plateau_simulation_set_comparing (PlateauSimulation *self, gboolean comparing);

/* Returns: (transfer none) (nullable): those runs, while it compares and once they are there */
const PlateauSurvey *plateau_simulation_get_survey (PlateauSimulation *self);

/* How many events are shown. A new run shows all. Setting it stops the playing. */
int plateau_simulation_get_step (PlateauSimulation *self);
void plateau_simulation_set_step (PlateauSimulation *self, int step);

/* From the end, playing starts over. */
gboolean plateau_simulation_get_playing (PlateauSimulation *self);
void plateau_simulation_set_playing (PlateauSimulation *self, gboolean playing);
