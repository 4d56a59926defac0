/* Puts the committed versions of each resource in order, and each read among them. */

#include "plateau-judgement.h"

typedef struct
{
  int resource;
  int rank; /* of its version; then the place of that version's write, and a read after the write */
  int place;
  gboolean reads;
  int event;
} Access;

static int
compare_accesses (gconstpointer a, gconstpointer b)
{
  const Access *p = a;
  const Access *q = b;

  if (p->resource != q->resource)
    return p->resource - q->resource;
  if (p->rank != q->rank)
    return p->rank < q->rank ? -1 : 1;
  return p->place != q->place ? p->place - q->place : p->reads - q->reads;
}

/* Versions follow each other as they are written, as they commit, or by their timestamps. */
static Access
place_access (const PlateauTrace *trace, const int *commits, int index, gboolean reads)
{
  const PlateauEvent *event = plateau_trace_get_event (trace, index);
  int write = reads ? event->source - 1 : index;

  switch (trace->arrivals->traits.sight)
    {
    case PLATEAU_SIGHT_LATEST:
      return (Access){ .place = index, reads, index };
    case PLATEAU_SIGHT_TIMESTAMP:
      return (Access){ .rank = reads ? event->rival : event->timestamp, write, reads, index };
    default:
      return (Access){ .rank = write >= 0 ? commits[write] : -1, write, reads, index };
    }
}

/* An operation on a node of a tree is one on each leaf below it. */
static GArray *
list_accesses (const PlateauTrace *trace, const int *commits)
{
  const PlateauResource *resources = trace->arrivals->resources;
  GArray *accesses = g_array_new (FALSE, FALSE, sizeof (Access));

  for (guint i = 0; i < trace->events->len; i++)
    {
      const PlateauEvent *event = plateau_trace_get_event (trace, i);
      int kind = plateau_trace_get_run (trace, event);
      Access access;

      if (commits[i] < 0 || (kind != PLATEAU_READ && kind != PLATEAU_WRITE))
        continue;
      access = place_access (trace, commits, i, kind == PLATEAU_READ);
      for (access.resource = event->resource; access.resource < resources[event->resource].end;
           access.resource++)
        if (resources[access.resource].end == access.resource + 1)
          g_array_append_val (accesses, access);
    }
  g_array_sort (accesses, compare_accesses);
  return accesses;
}

static void
depend (GArray *dependencies, const PlateauTrace *trace, const Access *earlier, const Access *later)
{
  const PlateauEvent *from = plateau_trace_get_event (trace, earlier->event);
  const PlateauEvent *to = plateau_trace_get_event (trace, later->event);

  /* Of two nodes that overlap, the lower has the higher index. */
  PlateauDependency dependency = { from->transaction, to->transaction,
                                   earlier->reads ? PLATEAU_DEPENDS_READ_WRITE
                                   : later->reads ? PLATEAU_DEPENDS_WRITE_READ
                                                  : PLATEAU_DEPENDS_WRITE_WRITE,
                                   MAX (from->resource, to->resource),
                                   earlier->reads ? earlier->event
                                   : later->reads ? later->event
                                                  : -1 };

  if (dependency.earlier != dependency.later)
    g_array_append_val (dependencies, dependency);
}

static int
compare_dependencies (gconstpointer a, gconstpointer b)
{
  const PlateauDependency *p = a;
  const PlateauDependency *q = b;

  return p->earlier != q->earlier ? p->earlier - q->earlier : p->later - q->later;
}

GArray *
plateau_list_dependencies (const PlateauTrace *trace, const int *commits)
{
  g_autoptr (GArray) list = list_accesses (trace, commits);
  const Access *accesses = (Access *) list->data;
  GArray *dependencies = g_array_new (FALSE, FALSE, sizeof (PlateauDependency));

  /* From @first on are the last write of the resource, if there is one, and the reads of it. */
  for (guint i = 0, first = 0; i < list->len; i++)
    {
      if (accesses[i].resource != accesses[first].resource)
        first = i;
      for (guint k = first; k < i && (!accesses[i].reads || !accesses[k].reads); k++)
        depend (dependencies, trace, &accesses[k], &accesses[i]);
      if (!accesses[i].reads)
        first = i;
    }
  g_array_sort (dependencies, compare_dependencies);
  return dependencies;
}
