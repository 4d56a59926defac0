#include "plateau-stamps.h"

#include "plateau-typed-rules.h"

static void
insert (PlateauStamps *self, PlateauVersion **link, PlateauStamp write, PlateauStamp read)
{
  *self->spare = (PlateauVersion){ write, read, *link };
  *link = self->spare++;
}

void
plateau_stamps_init (PlateauStamps *self,
                     gpointer memory,
                     PlateauScheduler scheduler,
                     const PlateauRules *rules,
                     const char *const *names,
                     int n_resources,
                     int floor)
{
  g_autoptr (GHashTable) given = rules->initial != 0
                                     ? plateau_index_initial (plateau_option_get_value_id (
                                           PLATEAU_OPTION_INITIAL, rules->initial))
                                     : NULL;

  *self = (PlateauStamps){ scheduler, rules->multiversion, memory,
                           (PlateauVersion *) ((PlateauStamped *) memory + n_resources) };
  for (int i = 0; i < n_resources; i++)
    {
      PlateauStamped *resource = &self->resources[i];
      PlateauStamp write = { given != NULL ? plateau_find_initial (given, 'w', names[i], floor)
                                           : floor };

      *resource = (PlateauStamped){
        { given != NULL ? plateau_find_initial (given, 'r', names[i], floor) : floor }
      };
      if (write.value > floor && scheduler == PLATEAU_SCHEDULER_MULTI)
        insert (
            self, &resource->newest, (PlateauStamp){ floor },
            (PlateauStamp){ resource->read.value < write.value ? resource->read.value : floor });
      insert (self, &resource->newest, write, resource->read);
    }
}

/* Gives the row this outcome if @rival is of a younger transaction. */
static gboolean
is_late (PlateauTraceRow *row, PlateauStamp rival, gboolean rival_reads, PlateauFate outcome)
{
  if (rival.value <= row->timestamp)
    return FALSE;
  *row =
      (PlateauTraceRow){ outcome, row->timestamp, .cause = rival.cause, rival.value, rival_reads };
  return TRUE;
}

static PlateauStamp *
get_reader (const PlateauStamps *self, PlateauStamped *resource, PlateauVersion *version)
{
  return plateau_stamps_are_per_version (self) ? &version->read : &resource->read;
}

/* The link to the version that an operation reads, or would follow. */
static PlateauVersion **
find_version (const PlateauStamps *self, PlateauStamped *resource, int timestamp)
{
  PlateauVersion **version = &resource->newest;

  while (self->scheduler == PLATEAU_SCHEDULER_MULTI && (*version)->write.value > timestamp)
    version = &(*version)->older;
  return version;
}

PlateauTraceRow
plateau_stamps_test (const PlateauStamps *self, int index, gboolean writes, int timestamp)
{
  gboolean is_multi = self->scheduler == PLATEAU_SCHEDULER_MULTI;
  PlateauStamped *resource = &self->resources[index];
  PlateauVersion *version = *find_version (self, resource, timestamp);
  PlateauTraceRow row = { .timestamp = timestamp,
                          .cause = is_multi && !writes ? version->write.cause : 0 };

  if (!writes)
    is_late (&row, version->write, FALSE, PLATEAU_FATE_KILLED);
  else if (!is_late (&row, *get_reader (self, resource, version), TRUE, PLATEAU_FATE_KILLED) &&
           (!is_multi || self->multiversion == PLATEAU_MULTIVERSION_IN_ORDER))
    is_late (&row, resource->newest->write, FALSE,
             self->scheduler == PLATEAU_SCHEDULER_THOMAS ? PLATEAU_FATE_SKIPPED
                                                         : PLATEAU_FATE_KILLED);
  return row;
}

PlateauTraceRow
plateau_stamps_apply (PlateauStamps *self, int index, gboolean writes, PlateauStamp own)
{
  PlateauTraceRow row = plateau_stamps_test (self, index, writes, own.value);
  PlateauStamped *resource = &self->resources[index];
  PlateauVersion **version = find_version (self, resource, own.value);
  PlateauStamp *reader = get_reader (self, resource, *version);

  if (row.outcome == PLATEAU_FATE_ACCEPTED && !writes && own.value > reader->value)
    *reader = own;
  else if (row.outcome == PLATEAU_FATE_ACCEPTED && writes)
    {
      /* A transaction's second write replaces its first. */
      if ((*version)->write.value == own.value && (*version)->write.cause != 0)
        (*version)->write = own;
      else
        insert (self, version, own, own);
    }

  row.read_stamp = get_reader (self, resource, *version)->value;
  row.write_stamp = resource->newest->write.value;
  row.version = (*version)->write.value;
  return row;
}

void
plateau_stamps_undo (PlateauStamps *self, int resource, int timestamp)
{
  PlateauVersion **version = &self->resources[resource].newest;

  while ((*version)->write.cause != 0 && (*version)->write.value != timestamp)
    version = &(*version)->older;
  if ((*version)->write.cause != 0)
    *version = (*version)->older;
}
