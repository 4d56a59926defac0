/* Schedules made from polygraphs. Random operations seldom leave the search for a view-equivalent
 * order anything to do; these do. */

#pragma once

#include "test-schedules.h"

/* @reader reads from @writer, and @other must not come between them. */
typedef struct
{
  int writer, reader, other;
} TestChoice;

/* Three different transactions of @names. The writer is listed before the reader, so the reads
 * alone never form a cycle. */
TestChoice test_random_choice (GRand *rand, const int *names, int n_transactions);

/* Returns: (transfer full): the numbers from 1 that are below @n_transactions, shuffled */
int *test_random_names (GRand *rand, int n_transactions);

/* Each choice gets its own resource, which the transaction @n_transactions writes last. */
PlateauSchedule *
test_polygraph_schedule (const TestChoice *choices, int n_choices, int n_transactions);
