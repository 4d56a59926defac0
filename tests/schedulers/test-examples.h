/* Runs with known answers. */

#pragma once

#include "reader/plateau-reader.h"
#include "schedulers/plateau-narration.h"
#include "test-schedules.h"

typedef struct
{
  const char *rules;
  const char *arrivals;
  const char *output;
  const char *receptions; /* a letter for each arrival: done, waits, aborts, skipped or ignored */
} Example;

PlateauReading *read_under (const char *text, const PlateauRules *rules);
PlateauTrace *simulate (const char *rules_text, const char *text);

/* Takes @actual. */
void assert_text (char *actual, const char *expected);

/* @data is an array of Example, up to one without arrivals. */
void test_examples (gconstpointer data);
