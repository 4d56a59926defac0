/* The classes by their definitions, slowly, sharing no code with the deciders. */

#pragma once

#include "classes/plateau-evidence.h"
#include "test-schedules.h"

typedef struct
{
  const PlateauSchedule *schedule;
  PlateauRules rules;
  const char *id;
} TestCase;

/* Whether something holds of a serial order, given as each transaction's place in it. */
typedef gboolean (*TestOrderFunc) (const TestCase *test, const int *places, gconstpointer data);
typedef void (*TestCaseFunc) (const PlateauSchedule *schedule, const PlateauRules *rules);

/* Calls @func on seeded schedules of up to six transactions, under all sorts of rules. */
void test_for_random_cases (guint32 seed, int count, TestCaseFunc func);

/* Tries every permutation of the transactions that count. */
int test_count_orders (const TestCase *test, TestOrderFunc func, gconstpointer data);

/* Whether the order shows that the schedule is in "csr", "ocsr", "cocsr" or "vsr". */
gboolean test_is_equivalent (const TestCase *test, const int *places, gconstpointer unused);

/* Any class but the four of two-phase locking, which the tests of the core cover. */
gboolean test_is_member (const TestCase *test);

const PlateauOperation *test_at (const TestCase *test, int time);
gboolean test_counts (const TestCase *test, int transaction);
gboolean test_conflicts (const TestCase *test, int s, int t);
int test_get_end (const TestCase *test, int transaction);
int test_get_timestamp (const TestCase *test, int transaction);

/* The write that an operation follows among the transactions that count, or 0. */
int test_find_source (const TestCase *test, int resource, int before);

/* For a class of recovery, whether these two operations break its rule. */
gboolean test_offends (const TestCase *test, int s, int t);

/* For a class of timestamps, fills in what happens at each time from 1. */
void test_run_scheduler (const TestCase *test, PlateauFate *outcomes);
