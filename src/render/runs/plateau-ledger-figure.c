#include "plateau-ledger-figure.h"

#include <math.h>

#define ROW 25
#define TAG 20
#define GAP 4
#define INDENT 14
#define NODE 24
#define LEVEL_GAP 16

static PlateauInk
get_ink (gint64 owner)
{
  return owner != PLATEAU_NO_OWNER ? plateau_ink_for_transaction (owner) : PLATEAU_INK_DIM;
}

static const PlateauTag *
get_tag (const GArray *cell, guint index)
{
  return &g_array_index (cell, PlateauTag, index);
}

static double
measure_tag (const PlateauTag *tag)
{
  return ceil (plateau_font_measure (PLATEAU_FONT_SMALL, tag->text)) +
         (tag->kind != PLATEAU_TAG_WORD ? 10 : 0);
}

static void
add_tag (PlateauFigure *figure, const PlateauTag *tag, double x, double y)
{
  PlateauRect box = { x, y, measure_tag (tag), TAG };
  PlateauInk ink = get_ink (tag->owner);

  if (tag->kind != PLATEAU_TAG_WORD)
    plateau_figure_add_box (
        figure,
        tag->kind == PLATEAU_TAG_FIRM
            ? (PlateauPen){ ink, ink, 1, 0.15 }
            : (PlateauPen){ ink, .width = 1, .dashed = tag->kind == PLATEAU_TAG_PENDING },
        box, 5);
  plateau_figure_add_text (figure, PLATEAU_FONT_SMALL,
                           tag->kind == PLATEAU_TAG_UNDONE ? PLATEAU_INK_DIM : PLATEAU_INK_TEXT,
                           x + box.width / 2, y + 14.5, 0.5, tag->text);
  if (tag->kind == PLATEAU_TAG_UNDONE)
    plateau_figure_add_line (figure, (PlateauPen){ ink, .width = 1 }, x + 1, y + TAG - 2,
                             x + box.width - 1, y + 2);
}

/* Returns the bottom of the tags, which wrap within @room. */
static double
add_cell (PlateauFigure *figure, const GArray *cell, PlateauRect room)
{
  PlateauPoint at = { room.x, room.y + 3 };

  for (guint i = 0; i < cell->len; i++)
    {
      if (i > 0 && at.x + measure_tag (get_tag (cell, i)) > room.x + room.width)
        at = (PlateauPoint){ room.x, at.y + ROW - 2 };
      add_tag (figure, get_tag (cell, i), at.x, at.y);
      at.x += measure_tag (get_tag (cell, i)) + GAP;
    }
  return at.y + TAG + 2;
}

static PlateauFont
get_font (const PlateauLedgerRow *row)
{
  return row->owner != PLATEAU_NO_OWNER ? PLATEAU_FONT_BOLD : PLATEAU_FONT_MATH;
}

/* Columns share @width equally, but each has room for its heading and its widest tag. */
static void
place_columns (const PlateauLedger *ledger, double width, double *xs)
{
  int n = g_strv_length ((GStrv) ledger->headings);

  for (guint i = 0; i < ledger->rows->len; i++)
    {
      const PlateauLedgerRow *row = plateau_ledger_get_row (ledger, i);

      xs[0] =
          MAX (xs[0], row->depth * INDENT + plateau_font_measure (get_font (row), row->name) + 12);
    }
  for (int column = 0; column < n; column++)
    {
      double least =
          MAX ((width - xs[column]) / (n - column) - GAP,
               plateau_font_measure (PLATEAU_FONT_SMALL, ledger->headings[column]) + GAP);

      for (guint i = 0; i < ledger->rows->len; i++)
        for (guint k = 0; k < plateau_ledger_get_row (ledger, i)->cells[column]->len; k++)
          least = MAX (
              least, measure_tag (get_tag (plateau_ledger_get_row (ledger, i)->cells[column], k)));
      xs[column + 1] = xs[column] + least + GAP;
    }
  xs[PLATEAU_MAX_LEDGER_COLUMNS] = MAX (width, xs[n]);
}

static void
draw_table (PlateauFigure *figure, const PlateauLedger *ledger, double width)
{
  PlateauPen rule = { PLATEAU_INK_RULE, .width = 1 };
  double xs[PLATEAU_MAX_LEDGER_COLUMNS + 1] = { 0 };
  double parents[PLATEAU_MAX_TREE_DEPTH] = { 0 }; /* by depth, the top of the last row */
  double y = ledger->headings[0] != NULL ? 18 : 0;

  place_columns (ledger, width, xs);
  figure->width = xs[PLATEAU_MAX_LEDGER_COLUMNS];
  for (int column = 0; ledger->headings[column] != NULL; column++)
    plateau_figure_add_text (figure, PLATEAU_FONT_SMALL, PLATEAU_INK_DIM, xs[column], 13, 0,
                             ledger->headings[column]);

  for (guint i = 0; i < ledger->rows->len; i++)
    {
      const PlateauLedgerRow *row = plateau_ledger_get_row (ledger, i);
      double x = 2 + row->depth * INDENT;
      double bottom = y + ROW;

      plateau_figure_add_line (figure, rule, ledger->is_tree ? xs[0] : 0, y + 0.5, figure->width,
                               y + 0.5);
      if (row->depth > 0)
        plateau_figure_add_path (figure, (PlateauPen){ PLATEAU_INK_DIM, .width = 1 },
                                 (PlateauPoint[]){ { x - 9.5, parents[row->depth - 1] + 22 },
                                                   { x - 9.5, y + 13.5 },
                                                   { x - 2, y + 13.5 } },
                                 3);
      parents[row->depth] = y;
      plateau_figure_add_text (figure, get_font (row),
                               row->owner != PLATEAU_NO_OWNER ? get_ink (row->owner)
                                                              : PLATEAU_INK_TEXT,
                               x, y + 18, 0, row->name);
      for (int column = 0; ledger->headings[column] != NULL; column++)
        {
          double end = add_cell (figure, row->cells[column],
                                 (PlateauRect){ xs[column], y, xs[column + 1] - xs[column] - GAP });

          bottom = MAX (bottom, end);
        }
      plateau_figure_add_target (figure, i, (PlateauRect){ 0, y, figure->width, bottom - y });
      y = bottom;
    }
  figure->height = y;
}

/* A node is its name, over a pile of its locks. */
typedef struct
{
  double own; /* widths: of the node, and of all below it side by side */
  double below;
  double x; /* the middle */
  double bottom;
  int parent;
} Node;

/* Returns: (transfer full): the nodes, and after them one that has the roots below it */
static Node *
measure_nodes (const PlateauLedger *ledger, double *heights)
{
  int n = ledger->rows->len;
  Node *nodes = g_new0 (Node, n + 1);
  int last[PLATEAU_MAX_TREE_DEPTH] = { 0 };

  for (int i = 0; i < n; i++)
    {
      const PlateauLedgerRow *row = plateau_ledger_get_row (ledger, i);

      nodes[i] =
          (Node){ MAX (NODE, ceil (plateau_font_measure (PLATEAU_FONT_MATH, row->name)) + 14),
                  .parent = row->depth > 0 ? last[row->depth - 1] : n };
      last[row->depth] = i;
      heights[row->depth] =
          MAX (heights[row->depth], NODE + (row->cells[0]->len + row->cells[1]->len) * (TAG + 2));
      for (int column = 0; column < 2; column++)
        for (guint k = 0; k < row->cells[column]->len; k++)
          nodes[i].own = MAX (nodes[i].own, measure_tag (get_tag (row->cells[column], k)));
    }

  /* With room for the commonest lock, the nodes stay put from step to step. */
  for (int i = n - 1; i >= 0; i--)
    {
      if (ledger->headings[0] != NULL)
        nodes[i].own =
            MAX (nodes[i].own,
                 measure_tag (&(PlateauTag){ (char *) (nodes[i].below > 0 ? "T0 SIX" : "T0 X") }));
      nodes[nodes[i].parent].below += MAX (nodes[i].own + GAP, nodes[i].below);
    }
  return nodes;
}

static void
add_node (PlateauFigure *figure, const PlateauLedgerRow *row, Node *node, double top)
{
  double width = MAX (NODE, ceil (plateau_font_measure (PLATEAU_FONT_MATH, row->name)) + 14);

  plateau_figure_add_box (figure, (PlateauPen){ PLATEAU_INK_DIM, PLATEAU_INK_SHADE, 1 },
                          (PlateauRect){ node->x - width / 2, top, width, NODE }, NODE / 2.0);
  plateau_figure_add_text (figure, PLATEAU_FONT_MATH, PLATEAU_INK_TEXT, node->x, top + 17, 0.5,
                           row->name);
  node->bottom = top + NODE;
  for (int column = 0; column < 2; column++)
    for (guint k = 0; k < row->cells[column]->len; k++, node->bottom += TAG + 2)
      add_tag (figure, get_tag (row->cells[column], k),
               node->x - measure_tag (get_tag (row->cells[column], k)) / 2, node->bottom + 2);
}

static gboolean
draw_tree (PlateauFigure *figure, const PlateauLedger *ledger, double width)
{
  double heights[PLATEAU_MAX_TREE_DEPTH] = { 0 };
  g_autofree Node *nodes = measure_nodes (ledger, heights);
  int n = ledger->rows->len;
  g_autofree double *lefts = g_new0 (double, n + 1); /* of the next child */
  double stretch = MIN (1.5, width / nodes[n].below);

  if (stretch < 1)
    return FALSE;
  lefts[n] = (width - stretch * nodes[n].below) / 2;
  for (int i = 0; i < n; i++)
    {
      const PlateauLedgerRow *row = plateau_ledger_get_row (ledger, i);
      const Node *parent = &nodes[nodes[i].parent];
      double span = stretch * MAX (nodes[i].own + GAP, nodes[i].below);
      double top = 4;

      for (int depth = 0; depth < row->depth; depth++)
        top += heights[depth] + LEVEL_GAP;
      nodes[i].x = lefts[nodes[i].parent] + span / 2;
      lefts[nodes[i].parent] += span;
      lefts[i] = nodes[i].x - stretch * nodes[i].below / 2;

      if (row->depth > 0)
        plateau_figure_add_path (figure, (PlateauPen){ PLATEAU_INK_DIM, .width = 1 },
                                 (PlateauPoint[]){ { parent->x, parent->bottom },
                                                   { parent->x, top - LEVEL_GAP / 2.0 },
                                                   { nodes[i].x, top - LEVEL_GAP / 2.0 },
                                                   { nodes[i].x, top } },
                                 4);
      add_node (figure, row, &nodes[i], top);
      plateau_figure_add_target (
          figure, i,
          (PlateauRect){ nodes[i].x - nodes[i].own / 2, top, nodes[i].own, nodes[i].bottom - top });
      figure->height = MAX (figure->height, nodes[i].bottom + 4);
    }
  figure->width = width;
  return TRUE;
}

double
plateau_ledger_measure (const PlateauLedger *ledger, double least)
{
  g_autofree Node *nodes =
      ledger->is_tree ? measure_nodes (ledger, (double[PLATEAU_MAX_TREE_DEPTH]){ 0 }) : NULL;

  return nodes != NULL ? MAX (least, nodes[ledger->rows->len].below) : least;
}

PlateauFigure *
plateau_ledger_figure_new (const PlateauLedger *ledger, double width)
{
  PlateauFigure *figure = plateau_figure_new ();

  if (!ledger->is_tree || ledger->rows->len == 0 || !draw_tree (figure, ledger, width))
    draw_table (figure, ledger, width);
  if (ledger->is_cut)
    {
      plateau_figure_add_text (figure, PLATEAU_FONT_TEXT, PLATEAU_INK_DIM, 0, figure->height + 12,
                               0, "…");
      figure->height += 18;
    }
  return figure;
}
