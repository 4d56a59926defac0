/* Locking in a hierarchy: the tree, the locks that a run takes in it, and written ones. */

#include "locking/plateau-checker.h"
#include "plateau-tree.h"
#include "test-examples.h"

#include <string.h>

#define TREE "tree=db(t(a,b,c),u(d))"

static void
test_modes (void)
{
  static const PlateauMode modes[] = { PLATEAU_MODE_IS, PLATEAU_MODE_IX, PLATEAU_MODE_SHARED,
                                       PLATEAU_MODE_SIX, PLATEAU_MODE_EXCLUSIVE };
  static const char *const compatible[] = { "++++-", "++---", "+-+--", "+----", "-----" };

  for (gsize i = 0; i < G_N_ELEMENTS (modes); i++)
    for (gsize k = 0; k < G_N_ELEMENTS (modes); k++)
      {
        PlateauMode joined = plateau_modes_join (modes[i], modes[k]);

        g_assert_cmpint (plateau_modes_conflict (modes[i], modes[k]), ==, compatible[i][k] == '-');
        for (gsize other = 0; other < G_N_ELEMENTS (modes); other++)
          g_assert_cmpint (plateau_modes_conflict (joined, modes[other]), ==,
                           compatible[i][other] == '-' || compatible[k][other] == '-');
      }
}

static void
test_changes (void)
{
  g_autoptr (PlateauTree) tree = plateau_tree_parse (" db ( t1(p1, p_2);t2 ) X()", NULL);

  assert_text (plateau_tree_write (tree), "db(t1(p1 p_2) t2) X");
  g_assert_cmpint (plateau_tree_find (tree, "P2"), ==, 3);
  assert_text (plateau_tree_write_added (tree, 1, "n"), "db(t1(p1 p_2 n) t2) X");
  assert_text (plateau_tree_write_added (tree, 4, "n"), "db(t1(p1 p_2) t2(n)) X");
  assert_text (plateau_tree_write_added (tree, -1, "n"), "db(t1(p1 p_2) t2) X n");
  assert_text (plateau_tree_write_renamed (tree, 0, "n"), "n(t1(p1 p_2) t2) X");
  assert_text (plateau_tree_write_removed (tree, 1), "db(p1 p_2 t2) X");
  assert_text (plateau_tree_write_removed (tree, 0), "t1(p1 p_2) t2 X");
}

static const Example waits[] = {
  { TREE, "w1(a) w2(b) r3(u) c1 c2 c3", "w1(a) w2(b) r3(u) c1 c2 c3", "dddddd" },
  { TREE, "w1(a) r2(t) c1 c2", "w1(a) c1 r2(t) c2", "dwdd" },
  { TREE, "r1(T) r2(A) w3(B) c1 c2 c3", "r1(T) r2(A) c1 w3(B) c2 c3", "ddwddd" },

  /* T2 keeps its IX on db while it waits for t, and so keeps T3 out. */
  { TREE, "r1(t) w2(a) r3(db) c1 c2 c3", "r1(t) c1 w2(a) c2 r3(db) c3", "dwwddd" },
  { TREE " escalate=2", "w2(c) r1(a) r1(b) r1(c) c2 c1", "w2(c) r1(a) r1(b) c2 r1(c) c1",
    "dddwdd" },
  { TREE " protocol=2pl-anticipating", "w1(a) r2(t) w1(d) c1 c2", "w1(a) r2(t) w1(d) c1 c2",
    "ddddd" },
  { TREE " protocol=si-first-updater", "w1(a) w2(t) c1 c2", "w1(a) w2(t) c1 c2", "dddd" },
  { "", "ix1(t) is2(t) sl2(t) is1(t) c1 c2", "ixl1(t) isl2(t) isl1(t) c1 sl2(t) c2", "ddwddd" },
  { NULL },
};

static void
test_locks_taken (void)
{
  static const char *const cases[][3] = {
    { TREE, "r1(t) r1(a) w1(a) r1(z)",
      "isl1(db) sl1(t) r1(t) r1(a) ixl1(db) sixl1(t) xl1(a) w1(a) sl1(z) r1(z) c1 u1(a) u1(t) u1(db) u1(z)" },
    { TREE " escalate=1", "r1(a) r1(b) r1(c)",
      "isl1(db) isl1(t) sl1(a) r1(a) sl1(t) u1(a) r1(b) r1(c) c1 u1(t) u1(db)" },
    { TREE " escalate=1", "w1(a) r1(d)",
      "ixl1(db) ixl1(t) xl1(a) w1(a) xl1(db) u1(a) u1(t) r1(d) c1 u1(db)" },
    { TREE " protocol=conservative-2pl", "r1(a) w1(t) r1(d)",
      "ixl1(db) xl1(t) isl1(u) sl1(d) r1(a) w1(t) u1(t) r1(d) u1(d) u1(u) u1(db) c1" },
    { TREE " protocol=strict-2pl", "w1(a) r1(d)",
      "ixl1(db) ixl1(t) xl1(a) w1(a) isl1(u) sl1(d) r1(d) u1(d) u1(u) c1 u1(a) u1(t) u1(db)" },
    { TREE " protocol=read-committed", "w1(a) r1(t)",
      "ixl1(db) ixl1(t) xl1(a) w1(a) sixl1(t) r1(t) ixl1(t) c1 u1(a) u1(t) u1(db)" },
  };

  for (gsize i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      g_autoptr (PlateauTrace) trace = simulate (cases[i][0], cases[i][1]);

      assert_text (plateau_trace_write_output (trace, PLATEAU_OUTPUT_LOCKS), cases[i][2]);
    }
}

static void
test_reads_across_levels (void)
{
  g_autoptr (PlateauTrace) trace =
      simulate (TREE " protocol=read-uncommitted", "r2(t) w1(a) r2(t) c1 w3(u) r2(d) c2 c3");

  g_assert_cmpint (trace->sources[0], ==, -1);
  g_assert_cmpint (trace->sources[2], ==, 0);
  g_assert_cmpint (trace->sources[5], ==, 2);
  g_assert_cmpstr (plateau_trace_get_anomaly_id (trace), ==, "non-repeatable-read");
}

static void
test_checker (void)
{
  static const char *const cases[][3] = {
    /* Any legal set passes: finer, coarser, or stronger than it has to be. */
    { TREE, "is1(db) is1(t) s1(a) r1(a) c1" },
    { TREE, "x1(db) r1(a) w1(d) c1" },
    { TREE, "ix1(db) six1(t) r1(b) x1(a) w1(a) is2(db) is2(t) s2(b) r2(b) c1 c2" },
    { TREE, "ix1(db) ix1(t) s1(t) is1(t) r1(b) x1(a) w1(a) u1(a) u1(t) u1(db) c1" },
    { TREE, "s1(z) r1(z) v1 c1" },
    { TREE " policy=rigorous-2pl", "is1(db) is1(t) s1(a) r1(a) s1(t) u1(a) is1(u) r1(b) c1" },
    { TREE " anticipation=off", "is1(db) is1(t) s1(a) r1(a) c1" },

    { TREE, "s1(t) r1(a) c1", "T1 locks t without first holding at least IS on its parent, db." },
    { TREE, "is1(db) x1(t) c1", "T1 locks t without first holding at least IX on its parent, db." },
    { TREE, "s1(db) x1(t) c1", "T1 locks t without first holding at least IX on its parent, db." },
    { TREE, "ix1(db) r1(db) c1",
      "T1 reads db with only IX, which covers no read. It needs S or X, there or further up." },
    { TREE, "six1(db) w1(a) c1", "T1 writes a without a lock on it." },
    { TREE, "ix1(db) s2(db) c1 c2", "T2 cannot get S on db while T1 holds IX there." },
    { TREE, "ix1(db) s1(db) ix2(db) c1 c2", "T2 cannot get IX on db while T1 holds SIX there." },
    { TREE, "is1(db) s1(t) u1(db) c1",
      "T1 gives up its lock on db while it still holds one on t below it. Locks go from the leaves up." },
    { TREE " policy=strict-2pl", "ix1(db) u1(db) c1",
      "Strict 2PL holds exclusive locks to the end." },
    { "", "s1(t) r1(a) c1", "T1 reads a without a lock on it." },
  };

  for (gsize i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      PlateauRules rules = test_rules (cases[i][0]);
      g_autoptr (PlateauReading) reading = read_under (cases[i][1], &rules);
      const PlateauEntry *entry = reading->entries;
      g_autoptr (PlateauCheck) check = plateau_check_locks (entry->items, entry->n_items, &rules);
      g_autofree char *sentence =
          check->n_problems > 0 ? plateau_problem_explain (check->problems, entry->items) : NULL;

      g_test_message ("%s: %s", cases[i][1], sentence != NULL ? sentence : "right");
      g_assert_cmpint (check->n_problems, ==, cases[i][2] != NULL);
      g_assert_true (sentence == NULL || g_str_has_suffix (sentence, cases[i][2]));
    }
}

static void
test_warning (void)
{
  g_autoptr (PlateauSchedule) leaves = test_schedule ("r1(a) w2(d) w2(z)");
  g_autoptr (PlateauSchedule) inner = test_schedule ("r1(a) w2(U)");
  PlateauRules rules = test_rules (TREE);
  g_autofree char *warning = plateau_rules_warn_of_tree (&rules, inner);

  g_assert_true (g_str_has_prefix (warning, "In the tree, U contains d, but the analysis"));
  assert_text (plateau_rules_warn_of_tree (&rules, leaves), NULL);
  assert_text (plateau_rules_warn_of_tree (&(PlateauRules){ 0 }, inner), NULL);
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/trees/modes", test_modes);
  g_test_add_func ("/trees/changes", test_changes);
  g_test_add_data_func ("/trees/waits", waits, test_examples);
  g_test_add_func ("/trees/locks-taken", test_locks_taken);
  g_test_add_func ("/trees/reads-across-levels", test_reads_across_levels);
  g_test_add_func ("/trees/checker", test_checker);
  g_test_add_func ("/trees/warning", test_warning);
  return g_test_run ();
}
