/* What the benchmarks share: seeded inputs, clocks, and one way to report. */

#pragma once

#include "plateau-schedule.h"

typedef enum
{
  TEST_SHAPE_VIOLATOR, /* operations drawn at random: nearly every pair of transactions clashes */
  TEST_SHAPE_MEMBER,   /* a serial schedule, shuffled as far as 2PL allows */
} TestShape;

PlateauSchedule *test_shape_new (
    GRand *rand, TestShape shape, int n_operations, int n_transactions, int n_resources);
const char *test_shape_get_name (TestShape shape);

/* Milliseconds of processor time, of the whole process and of this thread. */
double test_process_time (void);
double test_thread_time (void);

/* @fraction is from 0 to 1. @samples holds doubles, and is sorted. */
double test_percentile (GArray *samples, double fraction);

/* Prints one line, which ends in "met" or "MISSED". */
void test_report (const char *what, double value, const char *unit, double at_most);
