/* The blocks of a handout as LaTeX paragraphs and aligned mathematics. */

#include "locking/plateau-describe.h"
#include "plateau-graph-figure.h"
#include "plateau-latex-private.h"
#include "plateau-strips.h"
#include "plateau-subscripts.h"

#include <math.h>

#define ITEMS_PER_LINE 8 /* of the source */
#define MAX_ROWS 16      /* of one piece of mathematics, so that pages can break */
#define MAX_STEPS 8
#define ROW_HEIGHT 1.7
#define MIN_TABLE_SCALE 0.65 /* a table with arrows shrinks this far before it wraps */
#define MIN_REASON_WIDTH 14
#define BLANK "\\rule{0pt}{2em}\\rule[-0.3em]{6em}{0.4pt}"

void
plateau_latex_begin_box (PlateauLatex *self, double padding)
{
  self->needs |= PLATEAU_NEEDS_ADJUSTBOX;
  g_string_append (self->body, "\\begin{adjustbox}{");
  if (padding >= 0.01)
    plateau_latex_add_number (g_string_append (self->body, "margin=0pt 0pt "), padding, "em 0pt, ");
  g_string_append (self->body, "max width=\\linewidth}\n");
}

void
plateau_latex_end_box (PlateauLatex *self, double height)
{
  g_string_append (self->body, "\\end{adjustbox}\\par\n");
  self->height += height + 1;
}

static void
add_words (PlateauLatex *self, const char *before, const char *markup, const char *after)
{
  g_autofree char *text = plateau_strip_markup (markup);

  g_string_append (self->body, before);
  plateau_latex_add_markup (self, self->body, markup);
  g_string_append_printf (self->body, "%s\n", after);
  self->height += 1.5 * ceil (plateau_latex_measure (text) / self->width) + 1;
}

static void
add_verdict (PlateauLatex *self, const PlateauBlock *block)
{
  g_autofree char *before = g_strdup_printf (
      "{\\leavevmode\\bfseries\\color{%s}",
      plateau_latex_use_ink (self, block->yes ? PLATEAU_INK_GOOD : PLATEAU_INK_BAD));

  add_words (self, before, block->markup, "\\par}");
}

/* Mathematics never breaks, so an item that is wider than the line is set as text. */
static void
add_item (PlateauLatex *self, const PlateauBlock *block, guint index)
{
  const PlateauItem *item = &g_array_index (block->items, PlateauItem, index);
  double name = item->resource != NULL ? plateau_latex_measure (item->resource) : 0;
  gboolean is_long = name > MIN (self->width / 2, 15);
  gboolean is_ringed = plateau_block_rings (block, index) && !is_long;
  const char *symbol = plateau_kind_get_symbol (item->kind);

  g_string_append_printf (self->body, symbol[1] != '\0' ? "$%s\\mathit{%s}" : "$%s%s",
                          is_ringed ? "\\plateauculprit{" : "", symbol);
  plateau_latex_add_subscript (self->body, item->transaction);
  if (is_long)
    plateau_latex_add_text (self, g_string_append (self->body, "$(\\textit{"), item->resource);
  else if (item->resource != NULL)
    plateau_latex_add_name (self, g_string_append_c (self->body, '('), item->resource);
  g_string_append_printf (self->body, "%s%s", item->resource == NULL || is_long ? "" : ")",
                          is_long     ? "})"
                          : is_ringed ? "}$"
                                      : "$");
  self->needs |= is_ringed ? PLATEAU_NEEDS_RING : 0;
  self->height += 1.3 * (name + (block->style == PLATEAU_STYLE_FORM ? 18 : 3)) / self->width;
}

static void
add_items (PlateauLatex *self, const PlateauBlock *block)
{
  gboolean is_form = block->style == PLATEAU_STYLE_FORM;

  for (guint i = 0; i < block->items->len; i++)
    {
      PlateauInk ink = plateau_block_get_ink (block, i);

      g_string_append_printf (self->body, "%s%s",
                              i == 0                               ? ""
                              : is_form || i % ITEMS_PER_LINE == 0 ? "\n"
                                                                   : " ",
                              is_form ? BLANK "~" : "");
      if (ink != PLATEAU_INK_TEXT)
        g_string_append_printf (self->body, "\\textcolor{%s}{", plateau_latex_use_ink (self, ink));
      add_item (self, block, i);
      g_string_append (self->body, ink != PLATEAU_INK_TEXT ? "}" : "");
    }
  g_string_append (self->body, is_form ? "\n" BLANK "\\par\n" : "\\par\n");
}

static void
add_node (PlateauLatex *self, const PlateauGraph *graph, PlateauNode node)
{
  PlateauItem item = plateau_graph_get_item (graph, node);

  if (plateau_node_is_time (node))
    {
      g_string_append_printf (self->body, "%d", plateau_node_get_time (node));
      return;
    }
  g_string_append_printf (self->body, "\\mathit{%s}",
                          plateau_node_kind_get_symbol (graph->kinds[node]));
  plateau_latex_add_subscript (self->body, item.transaction);
  plateau_latex_add_name (self, g_string_append (self->body, "^{"), item.resource);
  g_string_append_printf (self->body, "[%d]}", plateau_node_get_time (node));
}

static double
measure_node (const PlateauGraph *graph, PlateauNode node)
{
  double digits = floor (log10 (plateau_node_get_time (node))) + 1;

  if (plateau_node_is_time (node))
    return 0.5 * digits;
  return 2.2 + 0.4 * digits +
         0.85 * plateau_latex_measure (plateau_graph_get_item (graph, node).resource);
}

/* The width of a column that holds all of the block's inequalities. */
static double
measure_inequalities (const PlateauBlock *block)
{
  double left = 0, right = 0;

  for (guint i = 0; i < block->arcs->len; i++)
    {
      const PlateauDrawnArc *drawn = &g_array_index (block->arcs, PlateauDrawnArc, i);

      left = fmax (left, measure_node (block->result->graph, drawn->arc.before));
      right = fmax (right, measure_node (block->result->graph, drawn->arc.after) +
                               (drawn->removed ? 0.8 : 0));
    }
  return left + 1.4 + right;
}

static void
add_inequality (PlateauLatex *self, const PlateauBlock *block, int index)
{
  const PlateauDrawnArc *drawn = &g_array_index (block->arcs, PlateauDrawnArc, index);
  g_autofree char *color =
      drawn->removed
          ? g_strdup_printf ("\\color{%s}", plateau_latex_use_ink (self, PLATEAU_INK_BAD))
          : g_strdup ("");

  g_string_append (self->body, color);
  add_node (self, block->result->graph, drawn->arc.before);
  g_string_append_printf (self->body, " &%s< ", color);
  add_node (self, block->result->graph, drawn->arc.after);
  if (drawn->removed)
    g_string_append (self->body, "\\,\\dagger");
  self->n_cells++;
}

static void
begin_aligned (PlateauLatex *self)
{
  self->needs |= PLATEAU_NEEDS_AMSMATH;
  plateau_latex_begin_box (self, 0);
  g_string_append (self->body, "$\\begin{aligned}\n  ");
}

static void
end_aligned (PlateauLatex *self, double height)
{
  g_string_append (self->body, "\n\\end{aligned}$\n");
  plateau_latex_end_box (self, height);
}

static void
add_inequalities (PlateauLatex *self, const PlateauBlock *block)
{
  int n = block->arcs->len;
  int n_columns = MAX (1, (int) ((self->width + 1) / (measure_inequalities (block) + 1)));

  for (int first = 0; first < n; first += MAX_ROWS * n_columns)
    {
      int count = MIN (n - first, MAX_ROWS * n_columns);

      begin_aligned (self);
      for (int i = 0; i < count; i++)
        {
          g_string_append (self->body, i == 0 ? "" : i % n_columns == 0 ? " \\\\\n  " : " & ");
          add_inequality (self, block, first + i);
        }
      end_aligned (self, ROW_HEIGHT * ceil ((double) count / n_columns));
    }
}

/* A reason stands beside its inequality, or under it where there is no room. */
static void
add_cycle (PlateauLatex *self, const PlateauBlock *block)
{
  int n = block->arcs->len;
  double room = self->width - measure_inequalities (block) - 4.5;
  int n_steps = room >= MIN_REASON_WIDTH ? MAX_STEPS : 1;

  for (int i = 0; i < n; i++)
    {
      g_autofree char *words = plateau_describe_inequality (
          block->result->graph, g_array_index (block->arcs, PlateauDrawnArc, i).arc);
      g_autofree char *plain = g_markup_escape_text (words, -1);
      g_autofree char *reason = plateau_subscripts_in_markup (plain);

      if (i % n_steps == 0)
        begin_aligned (self);
      g_string_append_printf (self->body, "%s&%d. & ", i % n_steps == 0 ? "" : " \\\\\n  ", i + 1);
      add_inequality (self, block, i);
      if (n_steps > 1)
        {
          plateau_latex_add_number (g_string_append (self->body, "\n    && \\parbox[t]{"), room,
                                    "em}{\\raggedright ");
          plateau_latex_add_markup (self, self->body, reason);
          g_string_append (self->body, "\\strut}");
        }
      if ((i + 1) % n_steps == 0 || i == n - 1)
        end_aligned (self, 3 * ROW_HEIGHT * (i % n_steps + 1));
      if (n_steps == 1)
        {
          plateau_latex_add_markup (self, self->body, reason);
          g_string_append (self->body, "\\par\\smallskip\n");
        }
    }
}

static void
add_drawing (PlateauLatex *self, const PlateauBlock *block)
{
  g_autoptr (PlateauFigure) figure = plateau_block_draw (
      block, self->is_unwrapped && block->style != PLATEAU_STYLE_TEXT
                 ? PLATEAU_ENDLESS_WIDTH
                 : self->width / PLATEAU_FIGURE_EMS_PER_PIXEL /
                       (block->style == PLATEAU_STYLE_LOCKS ? MIN_TABLE_SCALE : 1));
  g_autoptr (GPtrArray) strips = plateau_figure_cut_strips (figure, 0, PLATEAU_STRIP_HEIGHT);

  for (guint i = 0; i < strips->len; i++)
    plateau_latex_add_figure (self, strips->pdata[i]);
}

void
plateau_latex_add_block (PlateauLatex *self, const PlateauBlock *block)
{
  switch (block->kind)
    {
    case PLATEAU_BLOCK_TITLE:
      add_words (self, "{\\Large\\bfseries ", block->markup, "\\par}");
      break;
    case PLATEAU_BLOCK_HEADING:
      add_words (self, "{\\bfseries ", block->markup, "\\par}");
      break;
    case PLATEAU_BLOCK_VERDICT:
      add_verdict (self, block);
      break;
    case PLATEAU_BLOCK_PARAGRAPH:
      /* A paragraph that stays with what follows must not break within itself either. */
      add_words (self, block->keep ? "{\\interlinepenalty=10000 " : "", block->markup,
                 block->keep ? "\\par}" : "\\par");
      break;
    case PLATEAU_BLOCK_ITEMS:
      add_items (self, block);
      break;
    case PLATEAU_BLOCK_GRID:
      plateau_latex_add_grid (self, block);
      break;
    case PLATEAU_BLOCK_TABLE:
      plateau_latex_add_table (self, block);
      break;
    case PLATEAU_BLOCK_INEQUALITIES:
      add_inequalities (self, block);
      break;
    case PLATEAU_BLOCK_CYCLE:
      add_cycle (self, block);
      break;
    case PLATEAU_BLOCK_DIAGRAM:
      plateau_latex_add_diagram (self, block->diagram);
      break;
    case PLATEAU_BLOCK_DRAWING:
      add_drawing (self, block);
      break;
    case PLATEAU_BLOCK_SPACE:
      plateau_latex_add_number (g_string_append (self->body, "\\vspace{"), block->millimetres,
                                "mm}\\allowbreak\n");
      self->height += block->millimetres * PLATEAU_EMS_PER_MM;
      break;
    default:
      g_string_append (self->body, block->yes
                                       ? "\\newpage\\setcounter{page}{1}\\interlinepenalty=10000\n"
                                       : "\\newpage\n");
      break;
    }
}
