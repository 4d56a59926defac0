/* The steps of a figure share most of their lines, and TeX's memory does not hold a copy for each.
 */

#pragma once

#include <glib.h>

/* Appends a text that gives each of @sources, where the macro @counter is its number, from 1. */
void plateau_latex_merge (GString *out, const GPtrArray *sources, const char *counter);
