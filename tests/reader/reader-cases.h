/* The cases of data/notations.txt. */

#pragma once

#include <glib.h>

typedef struct
{
  char *name;
  char *text;
  GStrv expected; /* its "==> " lines */
} TestCase;

/* Returns: (transfer full) (element-type TestCase) */
GPtrArray *test_load_cases (void);

/* Returns: (transfer full): the content of a file in data/ */
char *test_load_data (const char *name);
