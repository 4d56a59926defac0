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

/* The same with locks in their colours, and a ring around the items at the indices @first and
 * @second, unless those are -1. */
void plateau_handout_add_locks (
    PlateauHandout *self, const PlateauItem *items, int n_items, int first, int second);

/* The schedule with a line to write on around each operation. */
void plateau_handout_add_gaps (PlateauHandout *self, const PlateauSchedule *schedule);

/* A paragraph. Like a verdict and a cell, it gets subscripts where it has T1 or r1(x). */
void plateau_handout_add_text (PlateauHandout *self, const char *text);
void plateau_handout_add_markup (PlateauHandout *self, const char *markup);

/* The table of locks, in as many bands as it needs. Takes @grid. */
void plateau_handout_add_grid (PlateauHandout *self, PlateauGrid *grid, gboolean legend);

/* A table of words. @cells has the markup of each cell, row by row, and is taken; it must free its
 * elements. The first row is the header. Cells wrap, and pages break between rows. */
void plateau_handout_add_table (PlateauHandout *self, int n_columns, GPtrArray *cells);

/* The same; but where the handout is tight, a narrow one is folded, to stand beside itself. */
void plateau_handout_add_foldable_table (PlateauHandout *self, int n_columns, GPtrArray *cells);

/* The same with lines between the columns. Its empty cells are to be filled in if @is_form. */
void plateau_handout_add_ruled_table (PlateauHandout *self,
                                      int n_columns,
                                      GPtrArray *cells,
                                      gboolean is_form);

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

/* The same for a table of locks, whose large signs bear more shrinking, and for a figure that is
 * read as text, which keeps the text's size. */
void plateau_handout_add_drawn_table (PlateauHandout *self,
                                      PlateauDrawFunc draw,
                                      gpointer data,
                                      GDestroyNotify destroy);
void plateau_handout_add_drawn_text (PlateauHandout *self,
                                     gboolean is_legend,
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

/* Starts a step: a page that is like those of the other steps, so that nothing jumps. */
void plateau_handout_begin_step (PlateauHandout *self);

/* While it is bare, headings, verdicts and paragraphs are dropped as they are added. */
void plateau_handout_set_bare (PlateauHandout *self, gboolean bare);

/* Asks for smaller type and less room between lines. */
void plateau_handout_set_tight (PlateauHandout *self);

/* What the user should know of how it was put together: whole lines, or nothing. */
const char *plateau_handout_get_notes (const PlateauHandout *self);

/* Moves the blocks of @other, which it takes, to the end. */
void plateau_handout_append (PlateauHandout *self, PlateauHandout *other);

/* Lets a sentence stand in for a graph that is too large for the paper, which is else an error. */
void plateau_handout_allow_omissions (PlateauHandout *self);

/* Returns FALSE, with an error, once @progress is cancelled. */
gboolean plateau_export_go_on (PlateauProgress *progress, GError **error);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (PlateauHandout, plateau_handout_free)
