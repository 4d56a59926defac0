/* The transactions and resources that the editor offers: those that the schedule uses or the user
 * has added; and T1 to T3, x, y and z, as far as they fit on one page with those. */

#pragma once

#include "plateau-schedule.h"

#define PLATEAU_NAMES_PAGE 6

typedef struct
{
  GArray *transactions; /* of guint, rising */
  GPtrArray *resources; /* in natural order */
} PlateauNames;

/* Either may be %NULL; with neither, the result is empty. */
PlateauNames *plateau_names_new (const PlateauSchedule *schedule, const PlateauNames *added);
void plateau_names_free (PlateauNames *self);

/* Each returns the index of the name. One that is there already, in any case, is not added. */
int plateau_names_add_transaction (PlateauNames *self, guint number);
int plateau_names_add_resource (PlateauNames *self, const char *name);

/* One that is not there yet. The caller frees the name. */
guint plateau_names_suggest_transaction (const PlateauNames *self);
char *plateau_names_suggest_resource (const PlateauNames *self);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (PlateauNames, plateau_names_free)
