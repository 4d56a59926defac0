#include "plateau-graph-figure.h"
#include "plateau-handout-private.h"
#include "plateau-i18n.h"
#include "plateau-subscripts.h"

#define LINE_CHARS 100

/* Control characters have no place in XML or TeX, so they become spaces. */
static char *
clean_text (const char *text, glong max_chars)
{
  g_autofree char *valid = g_utf8_make_valid (text, -1);
  GString *clean = g_string_new (NULL);
  const char *p = valid;

  for (glong n = 0; *p != '\0' && n < max_chars; p = g_utf8_next_char (p), n++)
    {
      gunichar c = g_utf8_get_char (p);

      g_string_append_unichar (
          clean, (g_unichar_iscntrl (c) && c != '\n') || c == 0xfffe || c == 0xffff ? ' ' : c);
    }
  if (*p != '\0')
    g_string_append (clean, "…");
  return g_string_free (clean, FALSE);
}

static void
clear_block (gpointer data)
{
  PlateauBlock *block = data;

  g_clear_pointer (&block->items, g_array_unref);
  g_clear_pointer (&block->grid, plateau_grid_free);
  g_clear_pointer (&block->cells, g_ptr_array_unref);
  g_clear_pointer (&block->result, plateau_result_unref);
  g_clear_pointer (&block->arcs, g_array_unref);
  g_clear_pointer (&block->diagram, plateau_diagram_free);
  if (block->destroy != NULL)
    block->destroy (block->data);
}

PlateauHandout *
plateau_handout_new (const char *title)
{
  PlateauHandout *self = g_new0 (PlateauHandout, 1);
  g_autofree char *clean = title != NULL ? clean_text (title, PLATEAU_MAX_TITLE_CHARS) : NULL;

  self->strings = g_string_chunk_new (1024);
  self->title = clean != NULL ? g_string_chunk_insert (self->strings, clean) : NULL;
  self->blocks = g_array_new (FALSE, FALSE, sizeof (PlateauBlock));
  g_array_set_clear_func (self->blocks, clear_block);
  self->notes = g_string_new (NULL);
  return self;
}

void
plateau_handout_free (PlateauHandout *self)
{
  g_array_unref (self->blocks);
  g_string_chunk_free (self->strings);
  g_slist_free_full (self->parts, (GDestroyNotify) plateau_handout_free);
  g_string_free (self->notes, TRUE);
  g_free (self);
}

static void
add (PlateauHandout *self, PlateauBlock block)
{
  gboolean is_prose = block.kind == PLATEAU_BLOCK_VERDICT || block.kind == PLATEAU_BLOCK_PARAGRAPH;
  g_autofree char *markup =
      is_prose ? plateau_subscripts_in_markup (block.markup) : g_strdup (block.markup);

  if (self->is_bare && (is_prose || block.kind == PLATEAU_BLOCK_HEADING))
    return;
  if (markup != NULL)
    block.markup = g_string_chunk_insert (self->strings, markup);
  g_array_append_val (self->blocks, block);
}

static PlateauBlock *
get_last (const PlateauHandout *self)
{
  return &g_array_index (self->blocks, PlateauBlock, self->blocks->len - 1);
}

static void
add_words (PlateauHandout *self, PlateauBlock block, const char *text)
{
  g_autofree char *clean = clean_text (text, block.keep ? PLATEAU_MAX_TITLE_CHARS : G_MAXLONG);
  g_autofree char *markup = g_markup_escape_text (clean, -1);

  block.markup = markup;
  add (self, block);
}

void
plateau_handout_add_title (PlateauHandout *self, const char *text)
{
  add_words (self, (PlateauBlock){ PLATEAU_BLOCK_TITLE, .keep = TRUE }, text);
}

void
plateau_handout_add_heading (PlateauHandout *self, const char *text)
{
  add_words (self, (PlateauBlock){ PLATEAU_BLOCK_HEADING, .keep = TRUE }, text);
}

void
plateau_handout_add_verdict (PlateauHandout *self, gboolean yes, const char *text)
{
  add_words (self, (PlateauBlock){ PLATEAU_BLOCK_VERDICT, .keep = TRUE, .yes = yes }, text);
}

void
plateau_handout_add_text (PlateauHandout *self, const char *text)
{
  add_words (self, (PlateauBlock){ PLATEAU_BLOCK_PARAGRAPH }, text);
}

void
plateau_handout_add_markup (PlateauHandout *self, const char *markup)
{
  add (self, (PlateauBlock){ PLATEAU_BLOCK_PARAGRAPH, .markup = markup });
}

void
plateau_handout_add_items (PlateauHandout *self, const PlateauItem *items, int n_items)
{
  GArray *copy = g_array_sized_new (FALSE, FALSE, sizeof (PlateauItem), n_items);

  for (int i = 0; i < n_items; i++)
    {
      PlateauItem item = items[i];

      if (item.resource != NULL)
        item.resource = g_string_chunk_insert_const (self->strings, item.resource);
      g_array_append_val (copy, item);
    }
  add (self, (PlateauBlock){ PLATEAU_BLOCK_ITEMS, .keep = TRUE, .items = copy });
}

void
plateau_handout_add_schedule (PlateauHandout *self, const PlateauSchedule *schedule)
{
  g_autoptr (GArray) items = plateau_schedule_list_items (schedule);

  plateau_handout_add_items (self, (PlateauItem *) items->data, items->len);
}

void
plateau_handout_add_locks (
    PlateauHandout *self, const PlateauItem *items, int n_items, int first, int second)
{
  plateau_handout_add_items (self, items, n_items);
  get_last (self)->style = PLATEAU_STYLE_LOCKS;
  get_last (self)->keep = FALSE;
  get_last (self)->ringed[0] = first + 1;
  get_last (self)->ringed[1] = second + 1;
}

void
plateau_handout_add_gaps (PlateauHandout *self, const PlateauSchedule *schedule)
{
  plateau_handout_add_schedule (self, schedule);
  get_last (self)->style = PLATEAU_STYLE_FORM;
  get_last (self)->keep = FALSE;
}

PlateauInk
plateau_block_get_ink (const PlateauBlock *self, guint index)
{
  PlateauKind kind = g_array_index (self->items, PlateauItem, index).kind;

  if (self->style != PLATEAU_STYLE_LOCKS || !plateau_kind_is_request (kind))
    return PLATEAU_INK_TEXT;
  return plateau_kind_is_unlock (kind)                            ? PLATEAU_INK_DIM
         : plateau_kind_get_mode (kind) == PLATEAU_MODE_EXCLUSIVE ? PLATEAU_INK_EXCLUSIVE
                                                                  : PLATEAU_INK_SHARED;
}

void
plateau_handout_add_grid (PlateauHandout *self, PlateauGrid *grid, gboolean legend)
{
  add (self, (PlateauBlock){ PLATEAU_BLOCK_GRID, .grid = grid, .legend = legend });
}

void
plateau_handout_add_table (PlateauHandout *self, int n_columns, GPtrArray *cells)
{
  g_return_if_fail (n_columns > 0 && cells->len > 0 && cells->len % n_columns == 0);

  for (guint i = 0; i < cells->len; i++)
    {
      g_autofree char *plain = cells->pdata[i];

      cells->pdata[i] = plateau_subscripts_in_markup (plain);
    }
  add (self, (PlateauBlock){ PLATEAU_BLOCK_TABLE, .n_columns = n_columns, .cells = cells });
}

void
plateau_handout_add_ruled_table (PlateauHandout *self,
                                 int n_columns,
                                 GPtrArray *cells,
                                 gboolean is_form)
{
  plateau_handout_add_table (self, n_columns, cells);
  get_last (self)->style = is_form ? PLATEAU_STYLE_FORM : PLATEAU_STYLE_RULED;
}

void
plateau_handout_add_foldable_table (PlateauHandout *self, int n_columns, GPtrArray *cells)
{
  g_autoptr (GPtrArray) whole = cells;
  int n_rows = cells->len / n_columns - 1;
  int n_chars = 0, n_folds, depth;
  GPtrArray *folded = g_ptr_array_new_with_free_func (g_free);

  for (int c = 0; c < n_columns; c++)
    {
      gsize longest = 0;

      for (guint i = c; i < cells->len; i += n_columns)
        longest = MAX (longest, strlen (cells->pdata[i]));
      n_chars += longest + 3;
    }
  n_folds = self->is_tight ? CLAMP (MIN (LINE_CHARS / MAX (1, n_chars), n_rows / 2), 1, 3) : 1;
  depth = (n_rows + n_folds - 1) / n_folds;
  n_folds = depth > 0 ? (n_rows + depth - 1) / depth : 1;

  for (int row = 0; row <= depth; row++)
    for (int c = 0; c < n_folds * n_columns; c++)
      {
        int from = row > 0 ? row + c / n_columns * depth : 0;

        g_ptr_array_add (
            folded,
            g_strdup (from <= n_rows ? whole->pdata[from * n_columns + c % n_columns] : ""));
      }
  plateau_handout_add_table (self, n_folds * n_columns, folded);
}

/* A form's last column is for words, unless its heading is a short name like the others. */
double
plateau_block_get_least_width (const PlateauBlock *self, int column)
{
  if (self->style == PLATEAU_STYLE_PLAIN || column == 0)
    return 0;
  if (self->style != PLATEAU_STYLE_FORM ||
      strpbrk (self->cells->pdata[column], "0123456789") != NULL)
    return 3.5;
  return self->n_columns > 6             ? 3.5
         : column == self->n_columns - 1 ? 15
         : self->n_columns == 3          ? 8
                                         : 3.5;
}

/* Adds a block of inequalities, and a footnote if any of them is marked. Takes @arcs. */
static void
add_arcs (PlateauHandout *self, PlateauBlockKind kind, const PlateauResult *result, GArray *arcs)
{
  gboolean marked = FALSE;

  for (guint i = 0; i < arcs->len; i++)
    marked |= g_array_index (arcs, PlateauDrawnArc, i).removed;
  add (self,
       (PlateauBlock){ kind, .keep = marked, .result = plateau_result_ref (result), .arcs = arcs });
  if (marked)
    /* Translators: a footnote; the dagger stands beside each inequality that was removed */
    plateau_handout_add_text (self, _("† Removed to break a cycle."));
}

void
plateau_handout_add_inequalities (PlateauHandout *self,
                                  const PlateauResult *result,
                                  const PlateauInequality *arcs,
                                  int n_arcs,
                                  gboolean mark)
{
  GArray *drawn = g_array_sized_new (FALSE, FALSE, sizeof (PlateauDrawnArc), n_arcs);

  for (int i = 0; i < n_arcs; i++)
    {
      gboolean kept = plateau_matrix_has (result->repair->arcs, arcs[i].before, arcs[i].after);

      g_array_append_vals (drawn, &(PlateauDrawnArc){ arcs[i], mark && !kept }, 1);
    }
  add_arcs (self, PLATEAU_BLOCK_INEQUALITIES, result, drawn);
}

/* A run of time points is told as one step, from its first to its last. */
void
plateau_handout_add_cycle (PlateauHandout *self,
                           const PlateauResult *result,
                           int index,
                           gboolean mark)
{
  const PlateauCycle *cycle = &result->repair->cycles[index];
  GArray *steps = g_array_new (FALSE, FALSE, sizeof (PlateauDrawnArc));
  gboolean after_time = FALSE;

  for (int i = 0; i < cycle->length; i++)
    {
      PlateauDrawnArc step = { plateau_cycle_get_told_arc (cycle, i),
                               mark && i == cycle->length - 1 };
      gboolean is_time = plateau_inequality_get_cause (step.arc) == PLATEAU_CAUSE_TIME;

      if (is_time && after_time)
        g_array_index (steps, PlateauDrawnArc, steps->len - 1).arc.after = step.arc.after;
      else
        g_array_append_val (steps, step);
      after_time = is_time;
    }
  add_arcs (self, PLATEAU_BLOCK_CYCLE, result, steps);
}

void
plateau_handout_add_diagram (PlateauHandout *self, PlateauDiagram *diagram)
{
  add (self, (PlateauBlock){ PLATEAU_BLOCK_DIAGRAM, .diagram = diagram });
}

void
plateau_handout_add_drawing (PlateauHandout *self,
                             PlateauDrawFunc draw,
                             gpointer data,
                             GDestroyNotify destroy)
{
  add (self,
       (PlateauBlock){ PLATEAU_BLOCK_DRAWING, .draw = draw, .data = data, .destroy = destroy });
}

void
plateau_handout_add_drawn_table (PlateauHandout *self,
                                 PlateauDrawFunc draw,
                                 gpointer data,
                                 GDestroyNotify destroy)
{
  plateau_handout_add_drawing (self, draw, data, destroy);
  get_last (self)->style = PLATEAU_STYLE_LOCKS;
}

void
plateau_handout_add_drawn_text (PlateauHandout *self,
                                gboolean is_legend,
                                PlateauDrawFunc draw,
                                gpointer data,
                                GDestroyNotify destroy)
{
  plateau_handout_add_drawing (self, draw, data, destroy);
  get_last (self)->style = PLATEAU_STYLE_TEXT;
  get_last (self)->legend = is_legend;
}

PlateauFigure *
plateau_block_draw (const PlateauBlock *self, double width)
{
  g_autoptr (PlateauFigure) figure = self->draw (self->data, width);

  return plateau_subscripts_in_figure (figure);
}

void
plateau_handout_add_space (PlateauHandout *self, double millimetres)
{
  add (self, (PlateauBlock){ PLATEAU_BLOCK_SPACE, .millimetres = millimetres });
}

void
plateau_handout_begin_copy (PlateauHandout *self)
{
  add (self, (PlateauBlock){ PLATEAU_BLOCK_PAGE_BREAK, .yes = TRUE });
}

void
plateau_handout_add_page_break (PlateauHandout *self)
{
  add (self, (PlateauBlock){ PLATEAU_BLOCK_PAGE_BREAK });
}

void
plateau_handout_keep_with_next (PlateauHandout *self)
{
  if (self->blocks->len > 0)
    get_last (self)->keep = TRUE;
}

void
plateau_handout_begin_step (PlateauHandout *self)
{
  if (self->has_steps)
    plateau_handout_add_page_break (self);
  self->has_steps = TRUE;
}

void
plateau_handout_set_bare (PlateauHandout *self, gboolean bare)
{
  self->is_bare = bare;
}

void
plateau_handout_set_tight (PlateauHandout *self)
{
  self->is_tight = TRUE;
}

const char *
plateau_handout_get_notes (const PlateauHandout *self)
{
  return self->notes->str;
}

void
plateau_handout_append (PlateauHandout *self, PlateauHandout *other)
{
  g_array_append_vals (self->blocks, other->blocks->data, other->blocks->len);
  g_array_set_clear_func (other->blocks, NULL);
  self->parts = g_slist_prepend (self->parts, other);
  self->may_omit |= other->may_omit;
  self->is_tight |= other->is_tight;
  self->has_steps |= other->has_steps;
}

void
plateau_handout_allow_omissions (PlateauHandout *self)
{
  self->may_omit = TRUE;
}

char *
plateau_strip_markup (const char *markup)
{
  char *text = NULL;

  return pango_parse_markup (markup, -1, 0, NULL, &text, NULL, NULL) ? text : g_strdup (markup);
}

gboolean
plateau_export_go_on (PlateauProgress *progress, GError **error)
{
  if (!plateau_progress_is_cancelled (progress))
    return TRUE;
  g_set_error_literal (error, PLATEAU_ERROR, PLATEAU_ERROR_FAILED, _("The export was canceled."));
  return FALSE;
}
