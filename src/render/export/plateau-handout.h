/* A handout is what an export says, before it has a format: a sequence of blocks. It is laid out
 * once for images and pages (plateau-pages.h), and written once for LaTeX (plateau-latex.h).
 *
 * Strings are copied. "Text" is plain. "Markup" is Pango markup in which the caller has escaped
 * users' text; LaTeX heeds its <i>, <b>, <u>, <s>, <sub> and <sup>, and drops other tags. */

#pragma once

#include "plateau-diagram.h"
#include "plateau-grid.h"

/* A longer title or heading ends in an ellipsis. */
#define PLATEAU_MAX_TITLE_CHARS 500

typedef struct _PlateauHandout PlateauHandout;

/* @title (nullable) goes into the file's metadata only. */
PlateauHandout *plateau_handout_new (const char *title);
void plateau_handout_free (PlateauHandout *self);

/* Titles, headings, verdicts and schedule lines stay on the page of what follows them. */
void plateau_handout_add_title (PlateauHandout *self, const char *text);
void plateau_handout_add_heading (PlateauHandout *self, const char *text);
void plateau_handout_add_verdict (PlateauHandout *self, gboolean yes, const char *text);
void plateau_handout_add_schedule (PlateauHandout *self, const PlateauSchedule *schedule);
void plateau_handout_add_items (PlateauHandout *self, const PlateauItem *items, int n_items);

/* A paragraph. */
void plateau_handout_add_text (PlateauHandout *self, const char *text);
void plateau_handout_add_markup (PlateauHandout *self, const char *markup);

/* The table of locks, in as many bands as it needs. Takes @grid. */
void plateau_handout_add_grid (PlateauHandout *self, PlateauGrid *grid, gboolean legend);

/* A table of words. @cells has the markup of each cell, row by row, and is taken; it must free its
 * elements. The first row is the header. Cells wrap, and pages break between rows. */
void plateau_handout_add_table (PlateauHandout *self, int n_columns, GPtrArray *cells);

/* Inequalities in aligned columns. With @mark, those that the repair removed stand out. */
void plateau_handout_add_inequalities (PlateauHandout *self,
                                       const PlateauResult *result,
                                       const PlateauInequality *arcs,
                                       int n_arcs,
                                       gboolean mark);

/* The cycle of removal number @index, from 0: each inequality with its reason. */
void plateau_handout_add_cycle (PlateauHandout *self,
                                const PlateauResult *result,
                                int index,
                                gboolean mark);

/* A graph. Takes @diagram. */
void plateau_handout_add_diagram (PlateauHandout *self, PlateauDiagram *diagram);

/* A figure that is made for the width that it gets, in pixels, and is cut where pages end. The
 * handout frees @data. */
typedef PlateauFigure *(*PlateauDrawFunc) (gconstpointer data, double width);
void plateau_handout_add_drawing (PlateauHandout *self,
                                  PlateauDrawFunc draw,
                                  gpointer data,
                                  GDestroyNotify destroy);

/* Blank room, such as for an answer. */
void plateau_handout_add_space (PlateauHandout *self, double millimetres);
void plateau_handout_add_page_break (PlateauHandout *self);

/* Starts a new page, from which they are counted anew. In a copy, no page ends within a paragraph.
 */
void plateau_handout_begin_copy (PlateauHandout *self);

/* Asks that the block added last stay on the page where the next one starts. */
void plateau_handout_keep_with_next (PlateauHandout *self);

/* Lets a sentence stand in for a graph that is too large for the paper, which is else an error. */
void plateau_handout_allow_omissions (PlateauHandout *self);

/* Returns FALSE, with an error, once @progress is cancelled. */
gboolean plateau_export_go_on (PlateauProgress *progress, GError **error);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (PlateauHandout, plateau_handout_free)
