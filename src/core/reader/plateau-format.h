/* The .schedule file format, as docs/file-format.md describes it. */

#pragma once

#include "plateau-rules.h"

/* @rules: (inout): each rule that the text states is set here
 * Lifts the version and the rules out of a file's text. What is left is the body that the editor
 * shows: the title, the comments and the schedule, byte for byte, whether or not it parses. A line
 * that states a rule badly stays in the body, where the reader points at it.
 * Returns: (transfer full) (nullable): the body, or %NULL for a file of a newer version */
char *plateau_format_split (const char *text, PlateauRules *rules, GError **error);

/* For a body that was stored in the first format. One that would now be read in another way
 * keeps the line "format: 1", and so its meaning.
 * Returns: (transfer full): the body */
char *plateau_format_migrate (const char *body);

/* The file has the first version that reads it rightly.
 * Returns: (transfer full): the text of a file, which plateau_format_split() takes apart again */
char *plateau_format_join (const char *body, const PlateauRules *rules);
