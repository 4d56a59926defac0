/* The writes of each resource, and which of them a read sees. */

#include "plateau-engine-private.h"

static const PlateauLink *
get_link (const PlateauEngine *self, int link)
{
  return &g_array_index (self->links, PlateauLink, link - 1);
}

static void
add_link (PlateauEngine *self, int *newest, int write, int commit)
{
  *newest = g_array_append_vals (self->links, &(PlateauLink){ write, commit, *newest }, 1)->len;
}

gboolean
plateau_engine_stands (const PlateauEngine *self, int write)
{
  const PlateauRunner *writer =
      &self->runners[plateau_trace_get_event (self->trace, write - 1)->transaction];

  return writer->life != PLATEAU_LIFE_ABORTED && writer->start != 0 && write >= writer->start;
}

static int
find_standing (PlateauEngine *self, int resource)
{
  int *newest = &self->written[resource];

  while (*newest != 0 && !plateau_engine_stands (self, get_link (self, *newest)->write))
    *newest = get_link (self, *newest)->older;
  return *newest != 0 ? get_link (self, *newest)->write : 0;
}

static int
sight (PlateauEngine *self, int write)
{
  if (write != 0)
    g_array_append_vals (self->trace->sightings,
                         &(PlateauSighting){ self->trace->events->len, write - 1 }, 1);
  return write;
}

/* In a tree, it sees the last write to each leaf, which may be one of a node above that. */
static int
find_latest (PlateauEngine *self, int resource)
{
  const PlateauResource *resources = self->arrivals->resources;
  int latest = 0;

  for (int leaf = resource, previous = 0; leaf < resources[resource].end; leaf++)
    {
      int seen = 0;

      for (int i = resources[leaf].end == leaf + 1 ? leaf : -1; i >= 0; i = resources[i].parent)
        {
          int write = find_standing (self, i);

          seen = MAX (seen, write);
        }
      if (seen != previous)
        previous = sight (self, seen);
      latest = MAX (latest, seen);
    }
  return latest;
}

static int
find_committed (const PlateauEngine *self, int resource, int before)
{
  int link = self->committed[resource];

  while (link != 0 && get_link (self, link)->commit >= before)
    link = get_link (self, link)->older;
  return link != 0 ? get_link (self, link)->write : 0;
}

static int
find_version (const PlateauEngine *self, PlateauEvent *event)
{
  const PlateauVersion *version = self->stamps->resources[event->resource].newest;

  while (version->write.value > self->runners[event->transaction].age ||
         (version->write.cause != 0 && !plateau_engine_stands (self, version->write.cause)))
    version = version->older;
  event->rival = version->write.value;
  return version->write.cause;
}

void
plateau_engine_access (PlateauEngine *self, PlateauEvent *event)
{
  const PlateauArrival *arrival = &self->arrivals->arrivals[event->arrival];
  PlateauSight kind = self->arrivals->traits.sight;
  PlateauFootprint *use = &self->uses[arrival->slot];
  int now = self->trace->events->len + 1;

  if (arrival->kind == PLATEAU_WRITE)
    {
      add_link (self, &self->written[arrival->resource], use->write = now, 0);
      return;
    }

  use->read = now;
  if (kind == PLATEAU_SIGHT_LATEST)
    event->source = find_latest (self, arrival->resource);
  else if (kind == PLATEAU_SIGHT_TIMESTAMP)
    event->source = sight (self, find_version (self, event));
  else
    event->source = sight (
        self, use->write != 0 ? use->write
                              : find_committed (self, arrival->resource,
                                                kind == PLATEAU_SIGHT_SNAPSHOT
                                                    ? self->runners[arrival->transaction].start
                                                    : now));
  self->trace->sources[event->arrival] = plateau_trace_get_writer (self->trace, event);
}

void
plateau_engine_publish (PlateauEngine *self, int transaction)
{
  const GPtrArray *own = self->table->own[transaction];

  for (guint i = 0; i < own->len; i++)
    {
      const PlateauSlot *slot = own->pdata[i];
      int write = self->uses[slot - self->table->slots].write;

      if (write != 0)
        add_link (self, &self->committed[slot->resource], write, self->runners[transaction].end);
    }
}
