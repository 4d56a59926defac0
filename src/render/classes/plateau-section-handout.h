/* A section of evidence as the blocks of a handout. */

#pragma once

#include "classes/plateau-section.h"
#include "export/plateau-handout.h"

/* @text may be NULL or empty, and then adds nothing. */
void plateau_handout_add_optional_text (PlateauHandout *handout, const char *text);
void plateau_handout_add_subheading (PlateauHandout *handout, const char *text);

/* The rows and the note: under the section's title, or without it. */
void plateau_handout_add_section (PlateauHandout *handout, const PlateauSection *section);
void plateau_handout_add_rows (PlateauHandout *handout, const PlateauSection *section);

/* The headings, and the first @n_given cells of each row. */
void plateau_handout_add_section_form (PlateauHandout *handout,
                                       const PlateauSection *section,
                                       guint n_given);

/* The rows of @trace that are not those of @other, which has as many rows and the same columns. */
void plateau_handout_add_differences (PlateauHandout *handout,
                                      const PlateauSection *trace,
                                      const PlateauSection *other);
