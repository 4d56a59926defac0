/* The values of rules that are typed rather than chosen. */

#pragma once

#include <glib.h>

#define PLATEAU_MAX_TIMEOUT 1000

/* Returns: (transfer full) (nullable): the value as it is stored, such as "T1=200,T2=150" */
char *plateau_tidy_timestamps (const char *text, GError **error);
char *plateau_tidy_timeout (const char *text, GError **error);
char *plateau_tidy_initial (const char *text, GError **error);
char *plateau_tidy_tree (const char *text, GError **error);
char *plateau_tidy_escalation (const char *text, GError **error);

/* @tidy comes from plateau_tidy_timestamps(). See plateau_rules_get_timestamp(). */
int plateau_find_timestamp (const char *tidy, guint number, int index);

/* Returns: (transfer full): the values of plateau_tidy_initial(), for plateau_find_initial() */
GHashTable *plateau_index_initial (const char *tidy);

/* @kind is 'r' or 'w'. Returns @fallback where none is given. */
int plateau_find_initial (GHashTable *index, char kind, const char *resource, int fallback);
