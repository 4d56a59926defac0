#include "plateau-examples.h"

#include "plateau-i18n.h"

static const PlateauExample examples[] = {
  { "paper-s2", N_ ("Everyone reaches a plateau"),
    N_ ("Four transactions take all their locks before they release any."),
    "r4(x) w3(x) r4(z) w4(y) r2(x) r1(x) w2(z) w3(y) r2(y) w1(x) w1(y)" },
  { "paper-s1", N_ ("A lock that comes too late"),
    N_ ("T1 has to release x before it can lock z, so no placing works."),
    "r1(y) r2(z) w2(z) r1(x) w2(y) r2(x) w2(x) r1(z)" },
  { "early-lock", N_ ("An early lock"),
    N_ ("T1 gets by only if it locks y long before it needs it."), "r1(x) w2(x) r2(z) w1(y)" },
  { "upgrade", N_ ("An upgrade"), N_ ("Two readers share x until T1 makes its lock exclusive."),
    "r1(x) r2(x) r2(y) w1(x)" },
  { "lost-update", N_ ("Lost update"), N_ ("Both read x, then both write it. 2PL rules this out."),
    "r1(x) r2(x) w1(x) w2(x) c1 c2" },
  { "dirty-read", N_ ("Dirty read"),
    N_ ("T2 reads a write that is then undone. Plain 2PL allows it."), "w1(x) r2(x) w2(y) c2 a1" },
  { "non-repeatable-read", N_ ("Non-repeatable read"),
    N_ ("T2 writes x between two reads by T1, which 2PL prevents."), "r1(x) w2(x) c2 r1(x) c1" },
  { "write-skew", N_ ("Write skew"),
    N_ ("Each writes what the other has read, and neither can go first."),
    "r1(x) r2(y) w1(y) w2(x) c1 c2" },
  { "not-strict", N_ ("2PL but not strict"),
    N_ ("T1 releases x before it commits. Choose Strict 2PL to see why that matters."),
    "r1(x) w1(x) w2(x) w1(y) c1 c2" },
  { "not-2pl", N_ ("Serializable but not 2PL"),
    N_ ("It equals the order T3, T1, T2, yet T1 cannot lock y in time."),
    "w1(x) r2(x) r3(y) w1(y)" },
  { "deadlock", N_ ("Watch a deadlock"),
    N_ ("Three transactions wait for each other, until one is aborted."),
    "r1(x) r2(y) r3(z) w1(y) w2(z) w3(x) c1 c2 c3", TRUE },
  { "wait-die", N_ ("Watch wait-die"),
    N_ ("The older T1 may wait, and the younger T3 dies. Try wound-wait too."),
    "deadlock: wait-die\nw2(x) w1(x) w3(x) c2 c1 c3", TRUE },
  { "update-locks", N_ ("Watch an update lock"),
    N_ ("T2 waits before it reads. Without update locks, the two would deadlock."),
    "update-locks: asymmetric\nr1(x) r2(x) w1(x) w2(x) c1 c2", TRUE },
  { "snapshot-skew", N_ ("Write skew under snapshots"),
    N_ ("Both commit, yet no serial order explains what they read."),
    "protocol: si-first-updater\nr1(x) r1(y) r2(x) r2(y) w1(x) w2(y) c1 c2", TRUE },
  { "timestamps", N_ ("Watch timestamps"),
    N_ ("T1’s late write is skipped, and T2’s late read aborts it."),
    "protocol: ts-thomas\nr1(x) w2(x) w1(x) w3(y) r2(y) c1 c2 c3", TRUE },
  { "validation", N_ ("Watch a validation"),
    N_ ("Nobody waits, but T2 has read what T1 then commits."),
    "protocol: occ-backward\nr1(x) r2(x) r2(y) w1(x) c1 w2(y) c2", TRUE },
  { "hierarchy", N_ ("Watch intention locks"),
    N_ ("T3 wants the whole table t1, and has to wait for a write inside it."),
    "tree: db(t1(p1 p2) t2(p3 p4))\nw1(p1) r2(p2) r3(t1) w2(p3) c1 c2 c3", TRUE },
};

const PlateauExample *
plateau_get_examples (int *n_examples)
{
  *n_examples = G_N_ELEMENTS (examples);
  return examples;
}

char *
plateau_example_to_text (const PlateauExample *example)
{
  return g_strdup_printf ("title: %s\n# %s\n%s", _(example->title), _(example->lesson),
                                                                        example->schedule);
}
