/* Inequalities in the paper's notation, lined up on their signs. */

#include "locking/plateau-describe.h"
#include "plateau-glyph.h"
#include "plateau-graph-figure.h"
#include "plateau-slices.h"
#include "plateau-subscripts.h"

#define ROW_HEIGHT 35
#define BASELINE 23
#define SIGN_WIDTH 24
#define DAGGER_WIDTH 14
#define COLUMN_GAP 18
#define BADGE_WIDTH 30
#define MIN_REASON_WIDTH 220

/* The room on each side of the sign. */
typedef struct
{
  double left;
  double right;
} Sides;

/* Adds a node that starts at @x, and returns its width. Without a figure, it only measures. */
static double
add_node (
    PlateauFigure *figure, const PlateauGraph *graph, PlateauNode node, PlateauInk ink, double x)
{
  PlateauItem item = plateau_graph_get_item (graph, node);
  gboolean is_time = plateau_node_is_time (node);
  PlateauFont font = is_time ? PLATEAU_FONT_UPRIGHT : PLATEAU_FONT_MATH;
  g_autofree char *time = g_strdup_printf ("%d", plateau_node_get_time (node));
  const char *symbol = is_time ? time : plateau_node_kind_get_symbol (graph->kinds[node]);
  double width = plateau_font_measure (font, symbol);
  g_autofree char *below = NULL;
  g_autofree char *above = NULL;
  double below_width, above_width;

  if (figure != NULL)
    plateau_figure_add_text (figure, font, ink, x, BASELINE, 0, symbol);
  if (is_time)
    return width;

  below = g_strdup_printf ("%u", item.transaction);
  above = g_strdup_printf ("%s[%s]", item.resource, time);
  if (figure != NULL)
    {
      plateau_figure_add_text (figure, PLATEAU_FONT_SCRIPT, ink, x + width + 1, BASELINE + 6, 0,
                               below);
      plateau_figure_add_text (figure, PLATEAU_FONT_SCRIPT, ink, x + width + 2, BASELINE - 9, 0,
                               above);
    }
  below_width = plateau_font_measure (PLATEAU_FONT_SCRIPT, below);
  above_width = plateau_font_measure (PLATEAU_FONT_SCRIPT, above);
  return width + 2 + MAX (below_width, above_width);
}

static Sides
measure_sides (const PlateauBlock *block)
{
  Sides sides = { 0, 0 };

  for (guint i = 0; i < block->arcs->len; i++)
    {
      const PlateauDrawnArc *drawn = &g_array_index (block->arcs, PlateauDrawnArc, i);
      double left = add_node (NULL, block->result->graph, drawn->arc.before, PLATEAU_INK_NONE, 0);
      double right = add_node (NULL, block->result->graph, drawn->arc.after, PLATEAU_INK_NONE, 0);

      sides.left = MAX (sides.left, left);
      sides.right = MAX (sides.right, right + (drawn->removed ? DAGGER_WIDTH : 0));
    }
  return sides;
}

static void
add_inequality (PlateauFigure *row, const PlateauBlock *block, int index, Sides sides, double x)
{
  const PlateauDrawnArc *drawn = &g_array_index (block->arcs, PlateauDrawnArc, index);
  const PlateauGraph *graph = block->result->graph;
  PlateauInk ink = drawn->removed ? PLATEAU_INK_BAD : PLATEAU_INK_TEXT;
  double sign = x + sides.left;
  double end = sign + SIGN_WIDTH;

  add_node (row, graph, drawn->arc.before, ink,
            sign - add_node (NULL, graph, drawn->arc.before, ink, 0));
  plateau_figure_add_text (row, PLATEAU_FONT_UPRIGHT, ink, sign + SIGN_WIDTH / 2.0, BASELINE, 0.5,
                           "<");
  end += add_node (row, graph, drawn->arc.after, ink, end);
  if (drawn->removed)
    plateau_figure_add_text (row, PLATEAU_FONT_UPRIGHT, ink, end + DAGGER_WIDTH, BASELINE, 1, "†");
  row->width = sign + SIGN_WIDTH + sides.right;
  row->height = ROW_HEIGHT;
}

void
plateau_slice_inequalities (PlateauSlicer *self, const PlateauBlock *block)
{
  Sides sides = measure_sides (block);
  double pitch = sides.left + SIGN_WIDTH + sides.right + COLUMN_GAP;
  int n_columns = MAX (1, (int) ((self->text_width / self->grid_scale + COLUMN_GAP) / pitch));
  PlateauFigure *row = NULL;

  for (int i = 0; i < (int) block->arcs->len; i++)
    {
      if (i % n_columns == 0)
        plateau_slicer_add (self, row = plateau_figure_new (), i == 0 ? 4 : 0)->scale =
            self->grid_scale;
      add_inequality (row, block, i, sides, i % n_columns * pitch);
    }
}

/* A reason stands beside its inequality, or under it where there is no room. */
void
plateau_slice_cycle (PlateauSlicer *self, const PlateauBlock *block)
{
  Sides sides = measure_sides (block);
  PlateauPoint corner = { BADGE_WIDTH + sides.left + SIGN_WIDTH + sides.right + COLUMN_GAP, 8 };

  if (self->text_width - corner.x < MIN_REASON_WIDTH)
    corner = (PlateauPoint){ BADGE_WIDTH, ROW_HEIGHT };

  for (guint i = 0; i < block->arcs->len; i++)
    {
      const PlateauDrawnArc *drawn = &g_array_index (block->arcs, PlateauDrawnArc, i);
      g_autofree char *reason = plateau_describe_inequality (block->result->graph, drawn->arc);
      g_autofree char *plain = g_markup_escape_text (reason, -1);
      g_autofree char *markup = plateau_subscripts_in_markup (plain);
      PlateauFigure *row = plateau_figure_new ();

      plateau_glyph_add_badge (row, drawn->removed ? PLATEAU_INK_BAD : PLATEAU_INK_ACCENT, i + 1,
                               (PlateauPoint){ 11, ROW_HEIGHT / 2.0 });
      add_inequality (row, block, i, sides, BADGE_WIDTH);
      plateau_figure_add_words (row, PLATEAU_FONT_TEXT, corner, self->text_width - corner.x,
                                markup);
      plateau_slicer_add (self, row, self->is_tight ? 0 : 4)->keep = i == 0;
    }
}
