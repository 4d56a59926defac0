/* Replays a run up to a step, and says what the protocol knows then. */

#include "locking/plateau-describe.h"
#include "plateau-i18n.h"
#include "plateau-ledger-private.h"

#include <string.h>

#define MAX_WHOLE_TREE 40 /* a larger one shows only the nodes that are locked or asked for */

/* A transaction at the step. Events count from 1. */
typedef struct
{
  int start; /* of its present attempt, or 0 before that */
  int timestamp;
  int validation;
  int commit;
  gboolean is_aborted;
} Standing;

static Standing *
find_standings (const PlateauTrace *trace, int n_events)
{
  Standing *standings = g_new0 (Standing, trace->arrivals->n_transactions + 1);

  for (int i = 0; i < n_events; i++)
    {
      const PlateauEvent *event = plateau_trace_get_event (trace, i);
      Standing *own = &standings[event->transaction];
      int kind = plateau_trace_get_run (trace, event);

      if (own->start == 0 || event->kind == PLATEAU_EVENT_RESTART)
        *own = (Standing){ i + 1, event->timestamp };
      own->validation = event->ground == PLATEAU_GROUND_VALID ? i + 1 : own->validation;
      own->commit = kind == PLATEAU_COMMIT ? i + 1 : own->commit;
      own->is_aborted |= kind == PLATEAU_ABORT || event->kind == PLATEAU_EVENT_ABORT;
    }
  return standings;
}

/* Returns: (transfer full): by slot, whether an access of this kind has run in the present attempt
 */
static gboolean *
find_done (const PlateauTrace *trace, const Standing *standings, int n_events, PlateauKind kind)
{
  gboolean *done = g_new0 (gboolean, trace->arrivals->n_slots + 1);

  for (int i = 0; i < n_events; i++)
    {
      const PlateauEvent *event = plateau_trace_get_event (trace, i);

      if (plateau_trace_get_run (trace, event) == (int) kind &&
          i + 1 >= standings[event->transaction].start)
        done[trace->arrivals->arrivals[event->arrival].slot] = TRUE;
    }
  return done;
}

static void
set_headings (PlateauLedger *self,
              const char *title,
              const char *first,
              const char *second,
              const char *third)
{
  self->title = title;
  memcpy (self->headings, (const char *[]){ first, second, third }, 3 * sizeof (char *));
}

/* Returns: (nullable): the row, unless there is no room for it */
static PlateauLedgerRow *
add_resource (PlateauLedger *self, const PlateauArrivals *arrivals, int index, gboolean is_used)
{
  if (!is_used &&
      arrivals->n_resources > (self->is_tree ? MAX_WHOLE_TREE : PLATEAU_MAX_LEDGER_ROWS))
    return NULL;
  return plateau_ledger_add_row (self, g_strdup (arrivals->resources[index].name),
                                 PLATEAU_NO_OWNER);
}

void
plateau_ledger_fill_locks (PlateauLedger *self, const PlateauTrace *trace, int n_events)
{
  g_autoptr (PlateauLockTable) table = plateau_trace_replay (trace, n_events);
  const PlateauResource *resources = trace->arrivals->resources;

  self->is_tree = trace->arrivals->n_levels > 1;
  set_headings (self, self->is_tree ? _("Locks in the Tree")
                                    : _("Lock Table"), _("Held by"), _("Queue"), NULL);
  self->note = g_strdup (
      self->is_tree
      ? _("IS and IX announce shared and exclusive locks further down, and SIX is S with IX. A dashed lock is waited for.")
      : "");
  for (int i = 0; i < trace->arrivals->n_resources; i++)
    {
      const GPtrArray *lists[] = { table->resources[i].holders, table->resources[i].queue };
      gboolean is_used = FALSE;
      PlateauLedgerRow *row;

      for (int below = i; below < resources[i].end; below++)
        is_used |= table->resources[below].holders->len + table->resources[below].queue->len > 0;
      if ((row = add_resource (self, trace->arrivals, i, is_used)) == NULL)
        continue;
      row->depth = resources[i].depth;
      for (int asks = FALSE; asks <= TRUE; asks++)
        for (guint k = 0; k < lists[asks]->len; k++)
          {
            const PlateauSlot *slot = lists[asks]->pdata[k];
            guint number = plateau_trace_get_number (trace, slot->transaction);

            plateau_ledger_row_add (row, asks, number,
                                    asks ? PLATEAU_TAG_PENDING : PLATEAU_TAG_FIRM, "T%u %s", number,
                                    plateau_mode_get_letter (asks ? slot->wanted : slot->held));
          }
    }
}

static int
compare_commits (gconstpointer a, gconstpointer b, gpointer data)
{
  const Standing *standings = data;
  int p = *(const int *) a;
  int q = *(const int *) b;

  return standings[p].commit != standings[q].commit ? standings[q].commit - standings[p].commit
                                                    : p - q;
}

/* For each that is running, the last commit that it sees. */
static char *
describe_snapshots (const PlateauTrace *trace, const Standing *standings)
{
  GString *text = g_string_new (_("The newest version comes first."));
  int n = trace->arrivals->n_transactions;

  for (int i = 0, told = 0;
       trace->arrivals->traits.sight == PLATEAU_SIGHT_SNAPSHOT && i < n && told < PLATEAU_MAX_NAMED;
       i++)
    if (standings[i].start != 0 && standings[i].commit == 0 && !standings[i].is_aborted)
      {
        int last = n; /* which has no commit */

        for (int k = 0; k < n; k++)
          if (standings[k].commit > standings[last].commit &&
              standings[k].commit < standings[i].start)
            last = k;
        plateau_add_sentence (
            text, last == n ? g_strdup_printf (_("T%u’s snapshot has the initial values."),
                                                  plateau_trace_get_number (trace, i))
                            : g_strdup_printf (_("T%1$u’s snapshot is from after T%2$u’s commit."),
                                                  plateau_trace_get_number (trace, i),
                                                  plateau_trace_get_number (trace, last)));
        told++;
      }
  return g_string_free (text, FALSE);
}

void
plateau_ledger_fill_versions (PlateauLedger *self, const PlateauTrace *trace, int n_events)
{
  const PlateauArrivals *arrivals = trace->arrivals;
  g_autofree Standing *standings = find_standings (trace, n_events);
  g_autofree gboolean *written = find_done (trace, standings, n_events, PLATEAU_WRITE);
  g_autoptr (GArray) writers = g_array_new (FALSE, FALSE, sizeof (int));

  set_headings (self, _("Versions"), _("Committed"), _("Not committed"), NULL);
  self->note = describe_snapshots (trace, standings);
  for (int i = 0; i < arrivals->n_resources; i++)
    {
      PlateauLedgerRow *row;

      g_array_set_size (writers, 0);
      for (int slot = arrivals->resources[i].last_slot; slot >= 0;
           slot = arrivals->slots[slot].earlier)
        if (written[slot] && !standings[arrivals->slots[slot].transaction].is_aborted)
          g_array_append_vals (writers, &arrivals->slots[slot].transaction, 1);
      if ((row = add_resource (self, arrivals, i, writers->len > 0)) == NULL)
        continue;
      g_array_sort_with_data (writers, compare_commits, standings);
      for (guint k = 0; k < writers->len; k++)
        {
          guint number = plateau_trace_get_number (trace, g_array_index (writers, int, k));
          gboolean is_firm = standings[g_array_index (writers, int, k)].commit != 0;

          plateau_ledger_row_add (row, !is_firm, number,
                                  is_firm ? PLATEAU_TAG_FIRM : PLATEAU_TAG_PENDING, "T%u", number);
        }
      /* Translators: the value that a resource has before any write */
      plateau_ledger_row_add (row, 0, PLATEAU_NO_OWNER, PLATEAU_TAG_FIRM, "%s", _("initial"));
    }
}

static gint64
get_setter (const PlateauTrace *trace, PlateauStamp stamp)
{
  return stamp.cause != 0
             ? plateau_trace_get_number (
                   trace, plateau_trace_get_event (trace, stamp.cause - 1)->transaction)
             : PLATEAU_NO_OWNER;
}

static PlateauTagKind
judge_write (const PlateauTrace *trace, const Standing *standings, PlateauStamp write)
{
  const Standing *writer =
      write.cause != 0 ? &standings[plateau_trace_get_event (trace, write.cause - 1)->transaction]
                       : NULL;

  if (writer == NULL)
    return PLATEAU_TAG_FIRM;
  return writer->is_aborted || write.cause < writer->start ? PLATEAU_TAG_UNDONE
         : writer->commit != 0                             ? PLATEAU_TAG_FIRM
                                                           : PLATEAU_TAG_PENDING;
}

static char *
describe_stamps (const PlateauTrace *trace, const Standing *standings, const PlateauStamps *stamps)
{
  GString *text = g_string_new (
      stamps->scheduler != PLATEAU_SCHEDULER_MULTI
      ? _("RTS and WTS are the timestamps of a resource’s youngest reader and writer so far.")
      : plateau_stamps_are_per_version (stamps)
      ? _("Each version has its write timestamp and, after the slash, its read timestamp. The newest comes first.")
      : _("A version is known by its write timestamp, and the newest comes first."));
  g_autoptr (GString) own = g_string_new (NULL);

  for (int i = 0, told = 0; i < trace->arrivals->n_transactions && told < PLATEAU_MAX_LEDGER_ROWS;
       i++)
    {
      int stamp =
          standings[i].start != 0 ? standings[i].timestamp : trace->arrivals->transactions[i].age;
      guint number = plateau_trace_get_number (trace, i);

      if (trace->arrivals->rules.timestamps != PLATEAU_TIMESTAMPS_ID || stamp != (int) number)
        g_string_append_printf (own, "%sT%u\u00a0=\u00a0%d", told++ > 0 ? ", " : "", number, stamp);
    }
  if (own->len > 0)
    /* Translators: %s is a list such as “T1 = 200, T2 = 150” */
    plateau_add_sentence (text, g_strdup_printf (_("Timestamps: %s."), own->str));
  return g_string_free (text, FALSE);
}

static void
add_stamps (PlateauLedgerRow *row,
            const PlateauTrace *trace,
            const Standing *standings,
            const PlateauStamps *stamps,
            const PlateauStamped *resource)
{
  gboolean is_multi = stamps->scheduler == PLATEAU_SCHEDULER_MULTI;
  const PlateauVersion *version = resource->newest;
  PlateauTagKind kind = judge_write (trace, standings, version->write);

  if (!plateau_stamps_are_per_version (stamps))
    plateau_ledger_row_add (row, 0, get_setter (trace, resource->read), PLATEAU_TAG_FIRM, "%d",
                            resource->read.value);
  if (trace->arrivals->rules.protocol == PLATEAU_PROTOCOL_TS_COMMIT_BIT)
    plateau_ledger_row_add (row, 2, PLATEAU_NO_OWNER, PLATEAU_TAG_WORD, "%s",
                            kind == PLATEAU_TAG_FIRM ? _("Yes") : _("No"));
  for (; version != NULL; version = is_multi ? version->older : NULL)
    {
      kind = is_multi && judge_write (trace, standings, version->write) == PLATEAU_TAG_UNDONE
                 ? PLATEAU_TAG_UNDONE
                 : PLATEAU_TAG_FIRM;
      if (plateau_stamps_are_per_version (stamps))
        plateau_ledger_row_add (row, 0, get_setter (trace, version->write), kind, "%d / %d",
                                version->write.value, version->read.value);
      else
        plateau_ledger_row_add (row, 1, get_setter (trace, version->write), kind, "%d",
                                version->write.value);
    }
}

void
plateau_ledger_fill_stamps (PlateauLedger *self, const PlateauTrace *trace, int n_events)
{
  g_autofree PlateauStamps *stamps = plateau_trace_replay_stamps (trace, n_events);
  g_autofree Standing *standings = find_standings (trace, n_events);

  if (plateau_stamps_are_per_version (stamps))
    set_headings (self, _("Versions"), _("WTS / RTS"), NULL, NULL);
  else
    set_headings (self, _("Timestamps"), _("RTS"), stamps->scheduler == PLATEAU_SCHEDULER_MULTI
                                             ? _("Versions")
                                             : _("WTS"), trace->arrivals->rules.protocol ==
                                                              PLATEAU_PROTOCOL_TS_COMMIT_BIT
                                                  ? _("Committed")
                                                  : NULL);
  self->note = describe_stamps (trace, standings, stamps);
  for (int i = 0; i < trace->arrivals->n_resources; i++)
    {
      const PlateauStamped *resource = &stamps->resources[i];
      PlateauLedgerRow *row = add_resource (
          self, trace->arrivals, i, resource->read.cause != 0 || resource->newest->read.cause != 0);

      if (row != NULL)
        add_stamps (row, trace, standings, stamps, resource);
    }
}

static const char *
name_standing (const Standing *standing)
{
  /* Translators: these four are states of a transaction */
  return standing->is_aborted ? _("aborted")
                              : standing->commit != 0
      ? _("committed")
      : standing->validation != 0
      ? _("validated")
      : standing->start != 0
      ? _("running")
      : "–";
}

void
plateau_ledger_fill_sets (PlateauLedger *self, const PlateauTrace *trace, int n_events)
{
  const PlateauArrivals *arrivals = trace->arrivals;
  g_autoptr (PlateauLockTable) table = plateau_lock_table_new (arrivals);
  g_autofree Standing *standings = find_standings (trace, n_events);
  g_autofree gboolean *read = find_done (trace, standings, n_events, PLATEAU_READ);
  g_autofree gboolean *written = find_done (trace, standings, n_events, PLATEAU_WRITE);

  set_headings (self, _("Read and Write Sets"), _("Reads"), _("Writes"), _("State"));
  self->note = g_strdup (_("A dashed write is yet to come, but counts in a validation."));
  for (int i = 0; i < arrivals->n_transactions; i++)
    {
      guint number = plateau_trace_get_number (trace, i);
      gboolean is_running =
          standings[i].start != 0 && standings[i].commit == 0 && !standings[i].is_aborted;
      PlateauLedgerRow *row =
          is_running || arrivals->n_transactions <= PLATEAU_MAX_LEDGER_ROWS
              ? plateau_ledger_add_row (self, g_strdup_printf ("T%u", number), number)
              : NULL;

      for (guint k = 0; row != NULL && k < table->own[i]->len; k++)
        {
          int slot = (PlateauSlot *) table->own[i]->pdata[k] - table->slots;
          const char *name = arrivals->resources[arrivals->slots[slot].resource].name;

          if (read[slot])
            plateau_ledger_row_add (row, 0, number, PLATEAU_TAG_FIRM, "%s", name);
          if (arrivals->slots[slot].writes)
            plateau_ledger_row_add (
                row, 1, number, written[slot] ? PLATEAU_TAG_FIRM : PLATEAU_TAG_PENDING, "%s", name);
        }
      if (row != NULL)
        plateau_ledger_row_add (row, 2, PLATEAU_NO_OWNER, PLATEAU_TAG_WORD, "%s",
                                name_standing (&standings[i]));
    }
}
