/* Finds the anomalies, in time that is at worst the square of the schedule's length. */

#include "plateau-anomalies.h"
#include "plateau-class-private.h"
#include "plateau-sources.h"

#include <string.h>

typedef struct
{
  const PlateauQuestion *question;
  int *sources;
  gboolean *rewrites; /* for a read, whether its transaction writes that resource at any time */
  int *counts;
  GArray *found;
} Finder;

/* A read, and another transaction's later write of its resource. */
typedef struct
{
  int read;
  int write;
} Miss;

/* What one transaction has to do with another. */
typedef struct
{
  Miss missed[2];  /* its reads that the other's writes follow, on two different resources */
  Miss relied;     /* the same, on a resource that it does not write itself */
  Miss undermined; /* the reverse of that: the other reads, and it writes */
  gboolean skewed;
} Peer;

static void
report (Finder *self, PlateauAnomalyKind kind, int a, int b, int c, int d)
{
  PlateauAnomaly anomaly = { kind, { a, b, c, d } };

  if (self->counts[kind]++ < PLATEAU_MAX_ANOMALIES)
    g_array_append_val (self->found, anomaly);
}

static gboolean
aborts (const Finder *self, int time)
{
  return self->question->schedule->transactions[plateau_question_who (self->question, time)]
      .aborted;
}

static int
resource_at (const Finder *self, int time)
{
  return plateau_question_at (self->question, time)->resource;
}

static gboolean
is_own (const Finder *self, int time, int other, PlateauKind kind)
{
  return plateau_question_at (self->question, other)->kind == kind &&
         resource_at (self, other) == resource_at (self, time) &&
         plateau_question_who (self->question, other) ==
             plateau_question_who (self->question, time);
}

static void
check_write (Finder *self, int write)
{
  int lost = 0;

  for (int time = write - 1; time >= 1 && !aborts (self, write); time--)
    {
      if (is_own (self, write, time, PLATEAU_READ))
        {
          if (lost != 0)
            report (self, PLATEAU_ANOMALY_LOST_UPDATE, time, lost, write, 0);
          return;
        }
      /* What came before its own earlier write was lost to that one. */
      if (lost == 0 && is_own (self, write, time, PLATEAU_WRITE))
        return;
      if (lost == 0 && plateau_question_at (self->question, time)->kind == PLATEAU_WRITE &&
          plateau_question_conflicts (self->question, time, write) && !aborts (self, time))
        lost = time;
    }
}

/* The read sees another transaction's write. */
static void
check_read (Finder *self, int read)
{
  for (int time = read - 1; time >= 1; time--)
    if (is_own (self, read, time, PLATEAU_READ))
      {
        if (time < self->sources[read])
          report (self, PLATEAU_ANOMALY_NON_REPEATABLE_READ, time, self->sources[read], read, 0);
        return;
      }
}

static void
check_operation (Finder *self, int time)
{
  const PlateauQuestion *question = self->question;
  gboolean reads = plateau_question_at (question, time)->kind == PLATEAU_READ;
  int source = self->sources[time];

  if (!reads)
    check_write (self, time);
  for (int other = 1; reads && other <= question->schedule->n_operations; other++)
    self->rewrites[time] |= is_own (self, time, other, PLATEAU_WRITE);

  if (source == 0 ||
      plateau_question_who (question, source) == plateau_question_who (question, time))
    return;
  if (plateau_question_get_end (question, plateau_question_who (question, source)) > time)
    report (self, reads ? PLATEAU_ANOMALY_DIRTY_READ : PLATEAU_ANOMALY_DIRTY_WRITE, source, time, 0,
            0);
  if (reads)
    check_read (self, time);
}

/* Notes how the operation at @own meets the operations of the other transactions. */
static void
meet_peers (const Finder *self, int own, Peer *peers)
{
  const PlateauQuestion *question = self->question;
  gboolean reads = plateau_question_at (question, own)->kind == PLATEAU_READ;

  for (int time = reads ? own + 1 : 1; time <= (reads ? question->schedule->n_operations : own);
       time++)
    {
      Peer *peer = &peers[plateau_question_who (question, time)];

      if (!plateau_question_conflicts (question, own, time) || aborts (self, time))
        continue;
      if (reads && peer->missed[0].read == 0)
        peer->missed[0] = (Miss){ own, time };
      else if (reads && peer->missed[1].read == 0 &&
               resource_at (self, peer->missed[0].read) != resource_at (self, own))
        peer->missed[1] = (Miss){ own, time };

      if (reads && peer->relied.read == 0 && !self->rewrites[own])
        peer->relied = (Miss){ own, time };
      if (plateau_question_at (question, time)->kind == PLATEAU_READ &&
          peer->undermined.read == 0 && !self->rewrites[time])
        peer->undermined = (Miss){ time, own };
    }
}

/* Each skew is reported once for a pair of transactions. */
static void
check_skews (Finder *self, int who, Peer *peers)
{
  const PlateauQuestion *question = self->question;
  const PlateauTransaction *transaction = &question->schedule->transactions[who];

  memset (peers, 0, question->schedule->n_transactions * sizeof *peers);
  for (int time = transaction->first; time <= transaction->last; time++)
    if (plateau_question_who (question, time) == who)
      meet_peers (self, time, peers);

  for (int time = transaction->first; time <= transaction->last; time++)
    if (plateau_question_who (question, time) == who &&
        plateau_question_at (question, time)->kind == PLATEAU_READ && self->sources[time] != 0)
      {
        Peer *peer = &peers[plateau_question_who (question, self->sources[time])];
        Miss miss = peer->missed[0];

        if (miss.read != 0 && resource_at (self, miss.read) == resource_at (self, time))
          miss = peer->missed[1];
        if (miss.read != 0 && !peer->skewed)
          report (self, PLATEAU_ANOMALY_READ_SKEW, miss.read, miss.write, self->sources[time],
                  time);
        peer->skewed |= miss.read != 0;
      }

  for (int i = who + 1; i < question->schedule->n_transactions && !transaction->aborted; i++)
    if (peers[i].relied.read != 0 && peers[i].undermined.read != 0)
      report (self, PLATEAU_ANOMALY_WRITE_SKEW, peers[i].relied.read, peers[i].relied.write,
              peers[i].undermined.read, peers[i].undermined.write);
}

static int
compare_kinds (gconstpointer a, gconstpointer b)
{
  return (int) ((const PlateauAnomaly *) a)->kind - (int) ((const PlateauAnomaly *) b)->kind;
}

GArray *
plateau_find_anomalies (const PlateauSchedule *schedule, const PlateauRules *rules, int *counts)
{
  int n = schedule->n_operations + 1;
  PlateauQuestion question = { schedule, rules };
  g_autofree int *work = g_new0 (int, 2 * n + schedule->n_resources);
  g_autofree Peer *peers = g_new (Peer, schedule->n_transactions + 1);
  Finder self = { &question, work, work + n, counts,
                  g_array_new (FALSE, FALSE, sizeof (PlateauAnomaly)) };

  memset (counts, 0, PLATEAU_N_ANOMALY_KINDS * sizeof *counts);
  plateau_find_sources (&question, PLATEAU_SOURCES_UNDONE, self.sources, work + 2 * n);
  for (int time = 1; time < n; time++)
    if (resource_at (&self, time) >= 0)
      check_operation (&self, time);
  for (int i = 0; i < schedule->n_transactions; i++)
    if (schedule->transactions[i].first < schedule->transactions[i].last)
      check_skews (&self, i, peers);

  g_array_sort (self.found, compare_kinds);
  return self.found;
}
