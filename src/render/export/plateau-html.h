/* A handout as a fragment of HTML. Words, schedules and tables are text; all else is a picture. */

#pragma once

#include "plateau-handout.h"

/* @folder: goes before the name of each picture, which is its index and ".png"
 * @pictures: (element-type GBytes): gets them
 * No character of a user's text means anything in HTML, and none that a template or a filter looks
 * for stands as itself. */
gboolean plateau_html_append (GString *html,
                              const PlateauHandout *handout,
                              gboolean monochrome,
                              const char *folder,
                              GPtrArray *pictures,
                              GError **error);

/* The same for plain text. */
void plateau_html_append_text (GString *html, const char *text);
