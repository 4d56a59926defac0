/* A scratch data folder. G_TEST_OPTION_ISOLATE_DIRS would do, but it leaks under the sanitizers. */

#pragma once

#include <glib.h>

/* Adds a test that starts with no user data folder. Call it before that folder is first asked for.
 */
void test_add_with_home (const char *path, GTestFunc func);
