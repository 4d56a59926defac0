#include "plateau-waits-figure.h"

#include "locking/plateau-describe.h"
#include "locking/plateau-matrix.h"
#include "plateau-i18n.h"

#define MAX_FIXED_NODES 10
#define MAX_NODES 12
#define MAX_WAITS 100000 /* each waiter of a long queue waits for all ahead of it */

typedef struct
{
  gboolean has_ended;
  gboolean has_arcs;
  gboolean is_shown;
  guint node;
} Vertex;

typedef struct
{
  GArray *waits;    /* of PlateauWait */
  Vertex *vertices; /* by transaction, like the next */
  int *components;
  int n_shown;
} Graph;

static int *
find_components (const GArray *waits, int n_transactions)
{
  g_autoptr (PlateauMatrix) arcs = plateau_matrix_new (n_transactions);
  g_autoptr (PlateauMatrix) transposed = plateau_matrix_new (n_transactions);

  for (guint i = 0; i < waits->len; i++)
    {
      const PlateauWait *wait = &g_array_index (waits, PlateauWait, i);

      plateau_matrix_add (arcs, wait->waiter, wait->other);
      plateau_matrix_add (transposed, wait->other, wait->waiter);
    }
  return plateau_matrix_find_components (arcs, transposed);
}

static gboolean
is_on_cycle (const Graph *graph, const PlateauWait *wait)
{
  return graph->components[wait->waiter] == graph->components[wait->other];
}

static void
find_ends (Graph *graph, const PlateauTrace *trace, int n_events)
{
  for (int i = 0; i < n_events; i++)
    {
      const PlateauEvent *event = plateau_trace_get_event (trace, i);

      if (event->kind == PLATEAU_EVENT_ABORT ||
          (event->kind == PLATEAU_EVENT_RUN &&
           (event->arrival < 0 || trace->arrivals->arrivals[event->arrival].resource < 0)))
        graph->vertices[event->transaction].has_ended = TRUE;
      else if (event->kind == PLATEAU_EVENT_RESTART)
        graph->vertices[event->transaction].has_ended = FALSE;
    }
}

/* Takes both ends of each arc, on a cycle or off one, while there is room. */
static void
choose_nodes (Graph *graph, gboolean on_cycle)
{
  for (guint i = 0; i < graph->waits->len; i++)
    {
      const PlateauWait *wait = &g_array_index (graph->waits, PlateauWait, i);
      Vertex *waiter = &graph->vertices[wait->waiter];
      Vertex *other = &graph->vertices[wait->other];
      int n_shown = graph->n_shown + !waiter->is_shown + !other->is_shown;

      waiter->has_arcs = other->has_arcs = TRUE;
      if (is_on_cycle (graph, wait) == on_cycle && n_shown <= MAX_NODES)
        {
          waiter->is_shown = other->is_shown = TRUE;
          graph->n_shown = n_shown;
        }
    }
}

static void
add_arcs (PlateauRing *ring, const Graph *graph, const PlateauArrivals *arrivals)
{
  for (guint i = 0; i < graph->waits->len; i++)
    {
      const PlateauWait *wait = &g_array_index (graph->waits, PlateauWait, i);
      const Vertex *waiter = &graph->vertices[wait->waiter];
      const Vertex *other = &graph->vertices[wait->other];

      if (waiter->is_shown && other->is_shown)
        g_array_append_vals (ring->arcs,
                             &(PlateauRingArc){ waiter->node, other->node,
                                                g_strdup (arrivals->resources[wait->resource].name),
                                                wait->is_queued, is_on_cycle (graph, wait) },
                             1);
    }
  for (guint i = 0; i < ring->arcs->len && ring->arcs->len > PLATEAU_MAX_LABELLED_ARCS; i++)
    if (!plateau_ring_get_arc (ring, i)->is_faulty)
      g_clear_pointer (&g_array_index (ring->arcs, PlateauRingArc, i).label, g_free);
}

/* @is_cut: (out): whether transactions that have arcs are left out */
static PlateauRing *
make_ring (const PlateauTrace *trace, int n_events, gboolean *is_cut)
{
  int n = trace->arrivals->n_transactions;
  g_autoptr (PlateauLockTable) table = plateau_trace_replay (trace, n_events);
  g_autoptr (GArray) waits = plateau_lock_table_list_graph (table, MAX_WAITS);
  g_autofree int *components = find_components (waits, n);
  g_autofree Vertex *vertices = g_new0 (Vertex, n + 1);
  Graph graph = { waits, vertices, components };
  PlateauRing *ring = plateau_ring_new ();

  find_ends (&graph, trace, n_events);
  choose_nodes (&graph, TRUE);
  choose_nodes (&graph, FALSE);

  *is_cut = FALSE;
  for (int i = 0; i < n; i++)
    if (vertices[i].is_shown || n <= MAX_FIXED_NODES)
      {
        PlateauRingNode node = { trace->arrivals->transactions[i].number, vertices[i].has_ended };

        vertices[i].node = ring->nodes->len;
        g_array_append_val (ring->nodes, node);
      }
    else
      *is_cut |= vertices[i].has_arcs;
  add_arcs (ring, &graph, trace->arrivals);
  return ring;
}

PlateauRing *
plateau_waits_ring_new (const PlateauTrace *trace, int n_events)
{
  return make_ring (trace, n_events, &(gboolean){ FALSE });
}

PlateauFigure *
plateau_waits_figure_new (const PlateauTrace *trace, int n_events)
{
  g_autoptr (PlateauRing) ring = plateau_waits_ring_new (trace, n_events);
  const char *longest = "x";

  for (int i = 0; i < trace->arrivals->n_resources; i++)
    if (strlen (trace->arrivals->resources[i].name) > strlen (longest))
      longest = trace->arrivals->resources[i].name;
  ring->compact_label_width = plateau_font_measure (PLATEAU_FONT_MATH, longest) + 6;
  return plateau_ring_draw (ring);
}

char *
plateau_waits_get_legend (const PlateauTrace *trace, int n_events)
{
  gboolean solid = FALSE, dashed = FALSE, thick = FALSE, is_cut;
  g_autoptr (PlateauRing) ring = make_ring (trace, n_events, &is_cut);
  GString *text = g_string_new (ring->arcs->len == 0 ? _("Nobody waits.") : NULL);

  for (guint i = 0; i < ring->arcs->len; i++)
    {
      *(plateau_ring_get_arc (ring, i)->is_dashed ? &dashed : &solid) = TRUE;
      thick |= plateau_ring_get_arc (ring, i)->is_faulty;
    }

  if (solid)
    plateau_add_sentence (text,
                          g_strdup (_("An arc leads from a waiter to a holder of the lock.")));
  if (dashed)
    plateau_add_sentence (text,
                          g_strdup (_("A dashed arc leads to one that is ahead in the queue.")));
  if (thick)
    plateau_add_sentence (text, g_strdup (_("The thick arcs form a cycle.")));
  if (is_cut)
    plateau_add_sentence (text, g_strdup (_("There are more waits than the graph can show.")));
  else if (ring->arcs->len > 0 && (int) ring->nodes->len < trace->arrivals->n_transactions)
    plateau_add_sentence (text, g_strdup (_("Transactions without arcs are left out.")));
  return g_string_free (text, FALSE);
}

static guint
get_number (const PlateauRing *ring, guint node)
{
  return g_array_index (ring->nodes, PlateauRingNode, node).number;
}

char *
plateau_waits_describe (const PlateauRing *ring, int id)
{
  const PlateauRingArc *arc;

  if (id >= (int) ring->arcs->len)
    return g_strdup_printf ("T%u", get_number (ring, id - ring->arcs->len));
  arc = plateau_ring_get_arc (ring, id);
  return g_strdup_printf (arc->is_dashed ? _("T%1$u queues behind T%2$u")
                                         : _("T%1$u waits for T%2$u"),
                                              get_number (ring, arc->from),
                                              get_number (ring, arc->to));
}
