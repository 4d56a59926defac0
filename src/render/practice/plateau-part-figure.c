#include "plateau-part-figure.h"

#include "plateau-i18n.h"
#include "plateau-ring.h"
#include "plateau-table-figure.h"
#include "runs/plateau-ledger-figure.h"

#define GAP 14
#define SIDE_GAP 32
#define NODE_WIDTH 44
#define NODE_HEIGHT 32
#define NODE_PITCH 66

static PlateauTarget *
get_target (PlateauFigure *figure, guint index)
{
  return &g_array_index (figure->targets, PlateauTarget, index);
}

/* Takes @other, and puts it under what is there. */
static void
stack (PlateauFigure *figure, PlateauFigure *other, gboolean centres)
{
  plateau_figure_place (figure, other, centres ? MAX (0, figure->width - other->width) / 2 : 0,
                        figure->height + (figure->height > 0 && other->height > 0) * GAP);
  plateau_figure_unref (other);
}

static void
add_arc (PlateauRing *ring, const PlateauWork *work, int from, int to)
{
  const PlateauPart *part = work->part;
  const PlateauDemand *demand = plateau_part_find_demand (part, from, to);
  int place = plateau_response_find (work->response, from);
  PlateauRingArc arc = { plateau_response_find (part->members, from),
                         plateau_response_find (part->members, to) };

  if (demand != NULL && (part->shows_graph || work->is_settled))
    arc.label = g_strdup (demand->resource);
  if (part->form == PLATEAU_FORM_CYCLE)
    arc.is_faulty = place >= 0 &&
                    plateau_response_get (work->response, (place + 1) % work->response->len) == to;
  else if (part->form == PLATEAU_FORM_ARCS)
    arc.is_faulty = work->feedback != NULL && work->feedback->kind == PLATEAU_FEEDBACK_WRONG &&
                    work->feedback->index == PLATEAU_ARC (from, to);
  g_array_append_val (ring->arcs, arc);
}

/* The nodes keep their places whatever the arcs are, and come first among the targets. */
static PlateauFigure *
draw_graph (const PlateauWork *work)
{
  const PlateauPart *part = work->part;
  gboolean is_drawn = part->form == PLATEAU_FORM_ARCS;
  gboolean is_touched = part->form == PLATEAU_FORM_ORDER || part->form == PLATEAU_FORM_CYCLE;
  g_autoptr (PlateauRing) ring = plateau_ring_new ();
  g_autoptr (PlateauFigure) empty = NULL;
  g_autoptr (PlateauFigure) full = NULL;
  PlateauFigure *figure = plateau_figure_new ();
  PlateauRect anchor, first;

  for (guint i = 0; i < part->members->len; i++)
    g_array_append_vals (ring->nodes,
                         &(PlateauRingNode){ plateau_exercise_get_number (
                             work->exercise, plateau_response_get (part->members, i)) },
                         1);
  empty = plateau_ring_draw (ring);
  anchor = plateau_ring_get_box (ring, empty, 0);
  for (guint i = 0; is_drawn && i < work->response->len; i++)
    add_arc (ring, work, plateau_response_get (work->response, i) / PLATEAU_ARC_BASE,
             plateau_response_get (work->response, i) % PLATEAU_ARC_BASE);
  for (guint i = 0; !is_drawn && i < part->demands->len; i++)
    add_arc (ring, work, plateau_part_get_demand (part, i)->from,
             plateau_part_get_demand (part, i)->to);
  full = plateau_ring_draw (ring);
  first = plateau_ring_get_box (ring, full, 0);

  plateau_figure_place (figure, full, MAX (0, GAP + anchor.x - first.x), 0);
  figure->width = MAX (figure->width, empty->width + 2 * GAP);
  for (guint i = 0; i < part->members->len && (is_drawn || is_touched); i++)
    {
      int member = plateau_response_get (part->members, i);
      PlateauRect box = get_target (figure, ring->arcs->len + i)->box;

      if (member == work->picked)
        plateau_figure_add_box (figure, (PlateauPen){ .stroke = PLATEAU_INK_ACCENT, .width = 3 },
                                plateau_rect_grow (box, 3), 14);
      plateau_figure_add_target (figure, member + is_touched * PLATEAU_NODE_TARGETS, box);
    }
  for (guint i = 0; is_drawn && i < ring->arcs->len; i++)
    plateau_figure_add_target (figure,
                               PLATEAU_ARC_TARGETS + plateau_response_get (work->response, i),
                               plateau_rect_grow (get_target (figure, i)->box, 3));
  g_array_remove_range (figure->targets, 0, full->targets->len);
  return figure;
}

static void
add_node (PlateauFigure *figure, const PlateauWork *work, int transaction, PlateauRect box, int id)
{
  guint number = plateau_exercise_get_number (work->exercise, transaction);
  g_autofree char *name = g_strdup_printf ("T%u", number);
  PlateauInk ink = id < 0 ? PLATEAU_INK_FAINT : plateau_ink_for_transaction (number);

  plateau_figure_add_box (figure, (PlateauPen){ ink, ink, 1.5, 0.12 }, box, 11);
  plateau_figure_add_text (figure, PLATEAU_FONT_BOLD, id < 0 ? ink : PLATEAU_INK_TEXT,
                           box.x + box.width / 2, box.y + NODE_HEIGHT / 2.0 + 5, 0.5, name);
  if (id >= 0)
    plateau_figure_add_target (figure, id, box);
  if (id >= PLATEAU_PLACED_TARGETS && work->feedback != NULL &&
      work->feedback->kind == PLATEAU_FEEDBACK_WRONG && work->feedback->index == transaction)
    plateau_figure_add_box (figure, (PlateauPen){ .stroke = PLATEAU_INK_BAD, .width = 2.5 },
                            plateau_rect_grow (box, 3), 14);
}

/* The transactions to choose from, and under them the places. One that is placed stays a target in
 * both rows, so that the keyboard never loses its place. */
static PlateauFigure *
draw_sequence (const PlateauWork *work)
{
  const GArray *members = work->part->members;
  gboolean is_cycle = work->part->form == PLATEAU_FORM_CYCLE;
  const char *leads[] = { _("Transactions"), is_cycle ? _("Cycle") : _("Order") };
  double left = MAX (plateau_font_measure (PLATEAU_FONT_TEXT, leads[0]),
                     plateau_font_measure (PLATEAU_FONT_TEXT, leads[1])) +
                GAP;
  PlateauFigure *figure = plateau_figure_new ();
  guint n_placed = work->response->len;

  for (int row = 0; row < 2; row++)
    {
      PlateauRect box = { left, 4 + row * (NODE_HEIGHT + GAP), NODE_WIDTH, NODE_HEIGHT };

      plateau_figure_add_text (figure, PLATEAU_FONT_TEXT, PLATEAU_INK_DIM, 0, box.y + 21, 0,
                               leads[row]);
      for (guint i = 0; i < members->len + (row && is_cycle); i++, box.x += NODE_PITCH)
        {
          int member = row == 0       ? plateau_response_get (members, i)
                       : i < n_placed ? plateau_response_get (work->response, i)
                                      : -1;

          if (row == 1 && is_cycle && i > MAX (n_placed, 1))
            break;
          if (row == 1 && i > 0)
            plateau_figure_add_text (figure, PLATEAU_FONT_TEXT, PLATEAU_INK_DIM,
                                     box.x - (NODE_PITCH - NODE_WIDTH) / 2.0, box.y + 21, 0.5, "→");
          if (member >= 0)
            add_node (figure, work, member, box,
                      row == 1 ? member + PLATEAU_PLACED_TARGETS
                      : plateau_response_find (work->response, member) < 0 ? member
                                                                           : -1);
          else if (is_cycle && n_placed >= 2)
            add_node (figure, work, plateau_response_get (work->response, 0), box, -1);
          else
            plateau_figure_add_box (
                figure, (PlateauPen){ .stroke = PLATEAU_INK_DIM, .width = 1, .dashed = TRUE }, box,
                11);
          if (row == 0 && plateau_figure_find_target (figure, member) == NULL)
            plateau_figure_add_target (figure, member, box);
        }
    }
  figure->width = left + (members->len + is_cycle) * NODE_PITCH - (NODE_PITCH - NODE_WIDTH) + 4;
  figure->height = 2 * NODE_HEIGHT + GAP + 8;
  return figure;
}

static PlateauFigure *
draw_arrangement (const PlateauWork *work, double width)
{
  g_autoptr (GArray) items = plateau_part_arrange (work->part, work->response);
  PlateauFigure *figure = plateau_transaction_lanes_new (items, width);

  for (int place = 0; place < (int) items->len; place++)
    {
      PlateauRect box = get_target (figure, place)->box;
      gboolean is_end = plateau_kind_is_end (g_array_index (items, PlateauItem, place).kind);

      if (place == work->picked || (work->feedback != NULL && work->feedback->index == place))
        plateau_figure_add_box (figure, (PlateauPen){ .stroke = PLATEAU_INK_ACCENT, .width = 3 },
                                plateau_rect_grow (box, 1), is_end ? box.height : 7);
      else if (plateau_part_can_move (work->part, work->response, place))
        plateau_figure_add_box (
            figure,
            (PlateauPen){ .stroke = plateau_ink_for_transaction (
                              g_array_index (items, PlateauItem, place).transaction),
                          .width = 1.2 },
            box, is_end ? box.height : 6);
    }
  return figure;
}

static PlateauFigure *
draw_form (const PlateauWork *work, double width)
{
  PlateauForm form = work->part->form;
  PlateauFigure *figure = plateau_figure_new ();

  if (form == PLATEAU_FORM_ARCS || work->part->shows_graph)
    stack (figure, draw_graph (work), TRUE);
  if (form == PLATEAU_FORM_BLANKS)
    stack (figure, plateau_blanks_figure_new (work, width), TRUE);
  else if (form == PLATEAU_FORM_ORDER || form == PLATEAU_FORM_CYCLE)
    stack (figure, draw_sequence (work), TRUE);
  else if (form == PLATEAU_FORM_ARRANGE)
    stack (figure, draw_arrangement (work, width), TRUE);
  return figure;
}

/* With @response, or with the widest lock on every node. */
static PlateauFigure *
draw_locks (const PlateauPart *part, const GArray *response, double width)
{
  g_autoptr (GArray) rows = g_array_new (FALSE, FALSE, sizeof (PlateauLedgerRow));
  g_autoptr (GPtrArray) cells = g_ptr_array_new_with_free_func ((GDestroyNotify) g_array_unref);
  g_autoptr (GPtrArray) texts = g_ptr_array_new_with_free_func (g_free);
  PlateauLedger tree = *part->tree;

  tree.rows = g_array_append_vals (rows, part->tree->rows->data, part->tree->rows->len);
  for (guint i = 0; part->locker != 0 && i < rows->len; i++)
    if (response == NULL || plateau_response_get (response, i) > 0)
      {
        GArray **held = g_array_index (rows, PlateauLedgerRow, i).cells;
        const char *mode = response != NULL
                               ? plateau_part_get_blank (part, i)
                                     ->options->pdata[plateau_response_get (response, i)]
                               : plateau_mode_get_letter (PLATEAU_MODE_SIX);
        PlateauTag tag = { g_strdup_printf ("T%u %s", part->locker, mode), part->locker };

        *held = g_array_append_vals (g_array_new (FALSE, FALSE, sizeof tag), (*held)->data,
                                     (*held)->len);
        g_ptr_array_add (cells, g_array_append_val (*held, tag));
        g_ptr_array_add (texts, tag.text);
      }
  return plateau_ledger_figure_new (&tree, MIN (width, plateau_ledger_measure (&tree, 0)));
}

/* It has room for any locks, so that choosing one does not move the blanks. */
static PlateauFigure *
draw_tree (const PlateauWork *work, double width)
{
  g_autoptr (PlateauFigure) full = draw_locks (work->part, NULL, width);
  g_autoptr (PlateauFigure) tree = draw_locks (work->part, work->response, width);
  PlateauFigure *figure = plateau_figure_new ();

  figure->width = full->width;
  figure->height = full->height;
  plateau_figure_place (figure, tree, MAX (0, full->width - tree->width) / 2, 0);
  for (guint i = 0; i < figure->targets->len; i++)
    get_target (figure, i)->id += PLATEAU_TREE_TARGETS;
  return figure;
}

static PlateauFigure *
draw_context (const PlateauWork *work, double width)
{
  const PlateauPart *part = work->part;
  g_autoptr (PlateauGrid) grid = NULL;
  PlateauFigure *figure;

  if (work->is_bare || part->form == PLATEAU_FORM_ARRANGE ||
      (part->tree == NULL && part->items == NULL))
    return plateau_figure_new ();
  if (part->tree != NULL)
    return draw_tree (work, width);

  if (!part->shows_lanes)
    {
      grid =
          part->ends_in_table && work->is_settled
              ? plateau_grid_new (work->exercise->result,
                                  PLATEAU_GRID_PLATEAUS | PLATEAU_GRID_EARLY)
              : plateau_grid_new_from_items ((PlateauItem *) part->items->data, part->items->len);
      grid->flags |= work->colors;
    }
  figure = grid != NULL ? plateau_table_figure_new (grid, width)
                        : plateau_transaction_lanes_new (part->items, width);
  g_array_set_size (figure->targets, 0);
  return figure;
}

/* The form goes beside what it is about, or under it: whichever is lower. Its targets come first.
 */
PlateauFigure *
plateau_part_figure_new (const PlateauWork *work, double width)
{
  g_autoptr (PlateauFigure) context = draw_context (work, width);
  g_autoptr (PlateauFigure) under = draw_form (work, width);
  double room = width - context->width - SIDE_GAP;
  g_autoptr (PlateauFigure) beside =
      context->width > 0 && room > 200 ? draw_form (work, room) : NULL;
  PlateauFigure *figure = plateau_figure_new ();
  double top = context->height + (context->height > 0 && under->height > 0) * GAP;
  double whole = MAX (context->width, under->width);

  if (beside != NULL && beside->width > 0 && beside->width <= room &&
      MAX (beside->height, context->height) <= top + under->height)
    {
      plateau_figure_place (figure, beside, context->width + SIDE_GAP, 0);
      plateau_figure_place (figure, context, 0, 0);
      return figure;
    }
  plateau_figure_place (figure, under, (whole - under->width) / 2, top);
  plateau_figure_place (figure, context, (whole - context->width) / 2, 0);
  return figure;
}
