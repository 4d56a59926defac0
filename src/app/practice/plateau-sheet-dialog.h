/* Exports a sheet of exercises and its answer key, with a preview. */

#pragma once

#include "plateau-document.h"
#include "practice/plateau-topic.h"

#include <gtk/gtk.h>

/* @kind may be PLATEAU_ANY_EXERCISE. The rules and the schedules are those that @document has now.
 */
void plateau_sheet_dialog_present (GtkWindow *parent,
                                   PlateauExerciseKind kind,
                                   PlateauLevel level,
                                   PlateauDocument *document);

/* Both return (transfer full) the choices of a drop-down. The kinds start with the mixture, so a
 * kind is one less than its place. */
GListModel *plateau_list_kind_names (void);
GListModel *plateau_list_level_names (void);
