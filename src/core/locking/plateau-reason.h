/* The verdict and its reason, in plain words. Strings are plain text, translated, and the caller's
 * to free. */

#pragma once

#include "plateau-result.h"

/* "In 2PL", "Not in strict 2PL" and so on, without a full stop. The string is static. */
const char *plateau_get_verdict (PlateauPolicy policy, gboolean member);

/* The same about locks that a person wrote, for the caller to free. */
char *plateau_dup_lock_verdict (PlateauPolicy policy, gboolean right);

/* Whole sentences: the first cycle for a non-member, the order of the plateaus for a member. */
char *plateau_explain (const PlateauResult *result);

/* The same for any cycle of the repair. */
char *plateau_explain_cycle (const PlateauResult *result, const PlateauCycle *cycle);

/* Where two reads of the cycle conflict, a static sentence on the rule at work; else %NULL. */
const char *plateau_find_mode_note (const PlateauGraph *graph, const PlateauCycle *cycle);

/* A removable conflict always has one transaction's use of a resource amid two of another's. */
typedef struct
{
  int from;
  int amid;
  int until;
} PlateauOverlap;

PlateauOverlap plateau_find_overlap (const PlateauGraph *graph, PlateauInequality arc);
