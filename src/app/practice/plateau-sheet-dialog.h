/* Exports a sheet of exercises and its answer key. */

#pragma once

#include "practice/plateau-topic.h"

#include <gtk/gtk.h>

/* @task may be PLATEAU_ANY_TASK. */
void plateau_sheet_dialog_present (GtkWindow *parent,
                                   PlateauTask task,
                                   PlateauLevel level,
                                   const PlateauRules *rules);

/* Both return (transfer full) the choices of a drop-down. The kinds start with the mixture, so a
 * task is one less than its place. */
GListModel *plateau_list_task_names (void);
GListModel *plateau_list_level_names (void);
