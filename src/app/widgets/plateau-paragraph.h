/* Wrapped text that changes at each keystroke. GtkLabel shapes its text four or more times for each
 * change, which takes half a frame; this shapes it once. It can be focused, for a screen reader to
 * read it, and Ctrl+C then copies all of it. */

#pragma once

#include "reader/plateau-reading.h"

#include <gtk/gtk.h>

#define PLATEAU_TYPE_PARAGRAPH (plateau_paragraph_get_type ())
G_DECLARE_FINAL_TYPE (PlateauParagraph, plateau_paragraph, PLATEAU, PARAGRAPH, GtkWidget)

/* Both are plain text; @lead comes first, in bold. */
void plateau_paragraph_set_text (PlateauParagraph *self, const char *lead, const char *rest);

/* Its line and column are the lead. */
void plateau_paragraph_set_message (PlateauParagraph *self, const PlateauMessage *message);

/* The caller escapes users' text. */
void plateau_paragraph_set_markup (PlateauParagraph *self, const char *markup);
