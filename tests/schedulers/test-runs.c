/* Small runs with known answers, for each setting of the lock manager. */

#include "locking/plateau-checker.h"
#include "practice/plateau-code.h"

#include "schedulers/plateau-protocols.h"
#include "test-examples.h"

#include <string.h>

/* T1 is done with x, which it reads, and with y, which it writes, before its end. */
#define SPARE "r1(x) w1(y) w2(x) r3(y) c1 c2 c3"
/* The older closes a cycle. */
#define CROSSED "w1(x) w2(y) w2(x) w1(y) c1 c2"
/* T2 closes a cycle on which T1 holds one lock, and the others two. */
#define RING "w1(x) w2(y) w2(u) w3(z) w3(v) w1(y) w3(x) w2(z) c1 c2 c3"
#define LOST_UPDATE "r1(x) r2(x) w1(x) w2(x) c1 c2"

static const Example protocols[] = {
  { "", SPARE, "r1(x) w1(y) c1 w2(x) r3(y) c2 c3", "ddwwddd" },
  { "protocol=strict-2pl", SPARE, "r1(x) w1(y) w2(x) c1 r3(y) c2 c3", "dddwddd" },
  { "protocol=2pl", SPARE, SPARE, "ddddddd" },
  { "protocol=conservative-2pl", CROSSED, "w1(x) w1(y) w2(y) w2(x) c1 c2", "dwwddd" },

  /* T1 lets go of x only once it has y. It takes y early, unless T3 has yet to write that first. */
  { "protocol=2pl", "r1(x) w2(x) r1(y) c1 c2", "r1(x) r1(y) w2(x) c1 c2", "dwddd" },
  { "protocol=2pl-anticipating", "r1(x) w2(x) r1(y) c1 c2", "r1(x) w2(x) r1(y) c1 c2", "ddddd" },
  { "protocol=2pl-anticipating", "r1(x) w2(x) w3(y) r1(y) c1 c2 c3",
    "r1(x) w3(y) r1(y) w2(x) c1 c2 c3", "dwddddd" },

  { "locks=fixed", LOST_UPDATE, "r1(x) w1(x) c1 r2(x) w2(x) c2", "dwdwdd" },
  { "locks=fixed", "r1(x) r2(x) c1 c2", "r1(x) r2(x) c1 c2", "dddd" },
  { "locks=exclusive", "r1(x) r2(x) c1 c2", "r1(x) c1 r2(x) c2", "dwdd" },

  { "", "w1(x) r2(x)", "w1(x) c1 r2(x) c2", "dd" },
  { "unfinished=running", "w1(x) r2(x)", "w1(x)", "dw" },
  { "", "w1(x) r2(x) c2", "w1(x)", "dww" },
  { "unfinished=commit", "w1(x) r2(x) c2", "w1(x) c1 r2(x) c2", "ddd" },
  { NULL },
};

static const Example deadlocks[] = {
  { "", CROSSED, "w1(x) w2(y) a2 w1(y) c1", "ddwddi" },
  { "deadlock=none", CROSSED, "w1(x) w2(y)", "ddwwww" },
  { "deadlock=wait-die", CROSSED, "w1(x) w2(y) a2 w1(y) c1", "ddaddi" },
  { "deadlock=wound-wait", CROSSED, "w1(x) w2(y) a2 w1(y) c1", "ddwddi" },
  { "deadlock=no-wait", CROSSED, "w1(x) w2(y) a2 w1(y) c1", "ddaddi" },
  { "deadlock=cautious", CROSSED, "w1(x) w2(y) a1 w2(x) c2", "ddwaid" },

  /* The older asks, and there is no cycle. */
  { "deadlock=wait-die", "w2(x) w1(x) c2 c1", "w2(x) c2 w1(x) c1", "dwdd" },
  { "deadlock=wound-wait", "w2(x) w1(x) c2 c1", "w2(x) a2 w1(x) c1", "ddid" },
  { "deadlock=no-wait", "w2(x) w1(x) c2 c1", "w2(x) a1 c2", "dadi" },
  { "deadlock=cautious", "w2(x) w1(x) c2 c1", "w2(x) c2 w1(x) c1", "dwdd" },

  /* T2 dies for the older T1 in the queue; under wound-wait, T2 goes ahead of T3 there. */
  { "deadlock=wait-die", "w3(x) w1(x) w2(x) c3 c1 c2", "w3(x) a2 c3 w1(x) c1", "dwaddi" },
  { "deadlock=wound-wait", "w1(x) w3(x) w2(x) c1 c2 c3", "w1(x) c1 w2(x) c2 w3(x) c3", "dwwddd" },
  { "deadlock=wound-wait", "r3(x) r2(x) w1(x) c1 c2 c3", "r3(x) r2(x) a2 a3 w1(x) c1", "ddddii" },

  { "deadlock=timeout", CROSSED, "w1(x) w2(y) a2 w1(y) c1", "ddwwwa" },
  { "deadlock=timeout timeout=1", CROSSED, "w1(x) w2(y) a2 w1(y) c1", "ddwddi" },
  { "deadlock=timeout timeout=9", CROSSED, "w1(x) w2(y) a2 w1(y) c1", "ddwwww" },
  { "deadlock=timeout timeout=1", "w1(x) w2(x) r1(y) c1 c2", "w1(x) r1(y) a2 c1", "dwddi" },
  { "deadlock=timeout timeout=2", "w1(x) w2(x) r1(y) c1 c2", "w1(x) r1(y) c1 w2(x) c2", "dwddd" },
  { NULL },
};

static const Example victims[] = {
  { "", RING, "w1(x) w2(y) w2(u) w3(z) w3(v) a3 w2(z) c2 w1(y) c1", "dddddwwdwdi" },
  { "victim=requester", RING, "w1(x) w2(y) w2(u) w3(z) w3(v) a2 w1(y) c1 w3(x) c3", "dddddwwadid" },
  { "victim=fewest-locks", RING, "w1(x) w2(y) w2(u) w3(z) w3(v) a1 w3(x) c3 w2(z) c2",
    "dddddwwwiwd" },
  { "victim=fewest-locks", CROSSED, "w1(x) w2(y) a2 w1(y) c1", "ddwddi" },
  { NULL },
};

static const Example queues[] = {
  /* A reader comes after a writer that waits. */
  { "", "r1(x) w2(x) r3(x) c1 c3 c2", "r1(x) c1 w2(x) c2 r3(x) c3", "dwwdwd" },
  { "queue=skip", "r1(x) w2(x) r3(x) c1 c3 c2", "r1(x) r3(x) c1 c3 w2(x) c2", "dwdddd" },

  /* An upgrade does. */
  { "", "r1(x) w2(x) w1(x) c1 c2", "r1(x) w1(x) c1 w2(x) c2", "dwddd" },
  { "queue=plain", "r1(x) w2(x) w1(x) c1 c2", "r1(x) a2 w1(x) c1", "dwddi" },

  /* Of two that one commit frees, the longer waiting goes first, with all that was held back. */
  { "", "w1(x) w1(y) r3(y) r2(x) c2 c3 c1", "w1(x) w1(y) c1 r3(y) c3 r2(x) c2", "ddwwwwd" },
  { NULL },
};

static const Example restarts[] = {
  { "restart=after", CROSSED, "w1(x) w2(y) a2 w1(y) c1 w2(y) w2(x) c2", "ddwddi" },
  { "restart=after deadlock=no-wait", "w1(x) r3(x) r2(x) c1 c2 c3",
    "w1(x) a3 a2 c1 r3(x) c3 r2(x) c2", "daadii" },
  { "restart=after deadlock=no-wait", "w1(x) r2(x) c2", "w1(x) a2 a2", "dai" },
  { "restart=after", "w1(x) a1", "w1(x) a1", "dd" },
  { NULL },
};

static const Example ages[] = {
  { "timestamps=T1=200,T2=150", CROSSED, "w1(x) w2(y) a1 w2(x) c2", "ddwaid" },
  { "timestamps=T2=900", CROSSED, "w1(x) w2(y) a1 w2(x) c2", "ddwaid" },
  { "timestamps=T1=9,T2=10", CROSSED, "w1(x) w2(y) a2 w1(y) c1", "ddwddi" },
  { "deadlock=wait-die timestamps=arrival", "w2(x) w1(x) c2 c1", "w2(x) a1 c2", "dadi" },
  { "deadlock=wait-die timestamps=arrival", "b1 b2 w2(x) w1(x) c2 c1", "w2(x) c2 w1(x) c1",
    "dwdd" },
  { NULL },
};

static const Example update_locks[] = {
  { "", LOST_UPDATE, "r1(x) r2(x) a2 w1(x) c1", "ddwadi" },
  { "update-locks=symmetric", LOST_UPDATE, "r1(x) w1(x) c1 r2(x) w2(x) c2", "dwdwdd" },
  { "update-locks=symmetric", "r1(x) r2(x) c2 w1(x) c1", "r1(x) r2(x) c2 w1(x) c1", "ddddd" },
  { "update-locks=asymmetric", "r1(x) r2(x) c2 w1(x) c1", "r1(x) w1(x) c1 r2(x) c2", "dwwdd" },
  { "update-locks=asymmetric", "r2(x) r1(x) w1(x) c2 c1", "r2(x) r1(x) c2 w1(x) c1", "ddwdd" },
  { NULL },
};

static const Example written_requests[] = {
  { "", "xl1(x) w1(x) sl2(x) r2(x) u1(x) u2(x)", "xl1(x) w1(x) u1(x) sl2(x) r2(x) u2(x)",
    "ddwwdd" },
  { "protocol=2pl", "xl1(x) w1(x) sl2(x) c1", "xl1(x) w1(x) c1 sl2(x)", "ddwd" },
  { "", "l1(x) l2(y) l1(y) l2(x)", "l1(x) l2(y) a2 l1(y)", "ddwa" },
  { "", "xl1(x) w1(x) r2(x)", "xl1(x) w1(x) r2(x)", "ddd" },
  { "", "xl1(x) sl2(x) sl1(x)", "xl1(x) sl1(x) sl2(x)", "dwd" },

  /* The two modes of a lock go apart, in either order. */
  { "", "sl1(x) xl1(x) sl2(x) su1(x) xu1(x)", "sl1(x) xl1(x) su1(x) xu1(x) sl2(x)", "ddwdd" },
  { "", "sl1(x) xl1(x) xl2(x) xu1(x) r1(x) su1(x)", "sl1(x) xl1(x) xu1(x) r1(x) su1(x) xl2(x)",
    "ddwddd" },
  { "", "xl1(x) xl2(x) xu1(x) c1", "xl1(x) xu1(x) xl2(x) c1", "dwdd" },

  { "", "sl1(x) ul1(x) xl2(x)", "sl1(x) u1(x) xl2(x)", "ddd" },
  { "update-locks=symmetric", "ul1(x) sl2(x) ul3(x)", "ul1(x) sl2(x)", "ddw" },
  { "update-locks=asymmetric", "ul1(x) sl2(x) ul3(x)", "ul1(x)", "dww" },
  { NULL },
};

static void
test_locks_in_output (void)
{
  static const Example examples[] = {
    { "", "r1(x) w1(x) r1(y)", "sl1(x) r1(x) xl1(x) w1(x) sl1(y) r1(y) c1 u1(x) u1(y)" },
    { "protocol=strict-2pl", "w1(x) r1(y)", "xl1(x) w1(x) sl1(y) r1(y) u1(y) c1 u1(x)" },
    { "protocol=conservative-2pl", "r1(x) w1(x) r1(y)",
      "xl1(x) sl1(y) r1(x) w1(x) u1(x) r1(y) u1(y) c1" },
    { "protocol=2pl-anticipating", "r1(x) w2(x) r1(y)",
      "sl1(x) r1(x) sl1(y) u1(x) xl2(x) w2(x) u2(x) c2 r1(y) u1(y) c1" },
    { "update-locks=symmetric", "r1(x) w1(x)", "ul1(x) r1(x) xl1(x) w1(x) c1 u1(x)" },
    { "deadlock=no-wait restart=after", "w1(x) r7(x) c1 c7",
      "xl1(x) w1(x) a7 c1 u1(x) sl8(x) r8(x) c8 u8(x)" },
  };

  for (gsize i = 0; i < G_N_ELEMENTS (examples); i++)
    {
      g_autoptr (PlateauTrace) trace = simulate (examples[i].rules, examples[i].arrivals);

      assert_text (
          plateau_trace_write_output (trace, PLATEAU_OUTPUT_LOCKS | PLATEAU_OUTPUT_RENUMBER),
          examples[i].output);
    }
}

/* T2's write is seen while it stands, and T1's again once it is undone. */
static void
test_reads (void)
{
  g_autoptr (PlateauTrace) trace = simulate ("protocol=2pl", "r3(x) w1(x) w2(x) r4(x) a2 r5(x)");
  int sources[] = { -1, PLATEAU_NOT_READ, PLATEAU_NOT_READ, 1, PLATEAU_NOT_READ, 0 };

  g_assert_cmpmem (trace->sources, sizeof sources, sources, sizeof sources);
}

static void
test_sentences (void)
{
  static const struct
  {
    const char *rules;
    const char *arrivals;
    PlateauEventKind kind; /* its first is the one that is told */
    const char *sentence;
  } cases[] = {
    { "", CROSSED, PLATEAU_EVENT_WAIT, "T2 asks for x, which T1 holds, so T2 waits." },
    { "", "r1(x) r2(x) r3(x) w3(x) c1", PLATEAU_EVENT_WAIT,
      "T3 asks to upgrade its lock on x, which T1, T2 hold too, so T3 waits." },
    { "", CROSSED, PLATEAU_EVENT_GRANT, "T1 can go on, and gets an exclusive lock on y." },
    { "", CROSSED, PLATEAU_EVENT_IGNORE, "T2 has ended, so c2 is ignored." },
    { "", RING, PLATEAU_EVENT_DEADLOCK,
      "That is a deadlock: in T2 → T3 → T1 → T2, each waits for the next." },
    { "", RING, PLATEAU_EVENT_HOLD_BACK, "T1 is waiting, so c1 is held back." },
    { "", RING, PLATEAU_EVENT_ABORT, "T3 is the youngest on the cycle, so it is aborted." },
    { "deadlock=wait-die", "w3(x) w1(x) w2(x) c3", PLATEAU_EVENT_ABORT,
      "T2 would queue for x behind the older T1, so T2 dies." },
    { "deadlock=wound-wait", CROSSED, PLATEAU_EVENT_ABORT,
      "T1 asks for y, which the younger T2 holds, so T2 is wounded and aborts." },
    { "protocol=conservative-2pl", "r1(y) w1(x)", PLATEAU_EVENT_LOCK,
      "T1 gets all its locks at once: X(x), S(y)." },
    { "protocol=2pl", SPARE, PLATEAU_EVENT_RELEASE,
      "T1 has all the locks that it will need, and releases x, y." },
    { "protocol=2pl-anticipating", "r1(x) w2(x) r1(y)", PLATEAU_EVENT_ANTICIPATE,
      "T1 takes a shared lock on y early, so that it can make way for T2." },
    { "restart=after", CROSSED, PLATEAU_EVENT_RESTART, "T2 starts again, and keeps its age." },
  };

  for (gsize i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      g_autoptr (PlateauTrace) trace = simulate (cases[i].rules, cases[i].arrivals);
      int index = plateau_trace_find (trace, cases[i].kind, 0);

      g_assert_cmpint (index, >=, 0);
      assert_text (plateau_trace_describe_event (trace, index), cases[i].sentence);
    }
}

static void
test_decisive_settings (void)
{
  static const char *const cases[][3] = {
    { "", "r1(x) w2(y) c1 c2", "" },
    { "", "r1(x) r2(x) c1 c2", "locks " },
    { "", "w1(x) w2(x) c1 c2", "protocol deadlock " },
    { "", CROSSED, "protocol deadlock victim restart " },
    { "", "w2(y) w1(x) w2(x) w1(y) c1 c2", "timestamps protocol deadlock victim restart " },
    { "", "xl1(x) xl2(x) c1 c2", "deadlock " },
    { "deadlock=timeout", "w1(x) w2(x) r1(y) c1 c2", "protocol deadlock timeout " },
  };

  for (gsize i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      g_autoptr (PlateauTrace) trace = simulate (cases[i][0], cases[i][1]);
      g_autoptr (PlateauReading) reading = plateau_read (cases[i][1], -1);
      guint decisive = plateau_find_decisive_settings (reading->entries, trace, NULL);
      GString *ids = g_string_new (NULL);

      for (PlateauOption option = 0; option < PLATEAU_N_SETTINGS; option++)
        if (decisive & 1u << option)
          g_string_append_printf (ids, "%s ", plateau_option_get_id (option));
      assert_text (g_string_free (ids, FALSE), cases[i][2]);
    }
}

static void
test_checker (void)
{
  static const struct
  {
    const char *rules;
    const char *text;
    int index; /* of the only problem, or -1 */
    const char *sentence;
  } cases[] = {
    { "update-locks=asymmetric", "sl2(x) r2(x) ul1(x) r1(x) c2 xl1(x) w1(x) c1", -1 },
    { "update-locks=symmetric", "ul1(x) r1(x) sl2(x) r2(x) c1 c2", -1 },
    { "update-locks=asymmetric", "ul1(x) r1(x) sl2(x) r2(x) c1 c2", 2,
      "T2 cannot lock x while T1 holds an update lock on it." },
    { "update-locks=symmetric", "ul1(x) r1(x) ul2(x) r2(x) c1 c2", 2,
      "T2 cannot lock x while T1 holds an update lock on it." },
    { "update-locks=symmetric", "sl2(x) r2(x) ul1(x) xl1(x) w1(x) c1 c2", 3,
      "T1 cannot lock x exclusively while T2 holds a shared lock on it." },
    { "update-locks=symmetric", "ul1(x) w1(x) c1", 1,
      "T1 writes x with only an update lock. It must make that exclusive first." },
  };

  for (gsize i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      PlateauRules rules = test_rules (cases[i].rules);
      g_autoptr (PlateauReading) reading = read_under (cases[i].text, &rules);
      const PlateauEntry *entry = reading->entries;
      g_autoptr (PlateauCheck) check = plateau_check_locks (entry->items, entry->n_items, &rules);

      g_assert_cmpint (check->n_problems, ==, cases[i].index >= 0);
      if (check->n_problems == 0)
        continue;
      g_assert_cmpint (check->problems->index, ==, cases[i].index);
      assert_text (plateau_problem_explain (check->problems, entry->items), cases[i].sentence);
    }
}

static void
test_bad_settings (void)
{
  static const struct
  {
    const char *line;
    int column;
    const char *cause;
  } cases[] = {
    { "protocol: 3pl", 11, "conservative-2pl" },
    { "protocol: strict", 11, "strict-2pl" },
    { "tree: db(t1(p1) t2", 7, "“db”: The bracket after this name is not closed" },
    { "tree: db(t1)) t2", 7, "“) t2”: This bracket was never opened" },
    { "tree: db(t1 (p1)(p2))", 7, "must follow the name" },
    { "tree: db(x X)", 7, "“X)”: The tree has this name already" },
    { "tree: db(x <b>)", 7, "“<b>)”: This is not a name" },
    { "tree: a(b(c(d(e(f(g(h(i))))))))", 7, "on 8 levels" },
    { "initial: rts(x)=7,rts(X)=5", 10, "“rts(X)” is given twice" },
    { "initial: rts(x)=7,wts(x)=-1", 10, "“wts(x)=-1” gives no initial timestamp" },
    { "escalate: 0", 11, "from 1 to 200" },
    { "queue: lifo", 8, "fifo, plain, skip" },
    { "deadlock: wait-dye", 11, "wait-die" },
    { "deadlock: Wait die", 11, "wait-die" },
    { "protocol: strict 2PL.", 11, "strict-2pl" },
    { "victim: oldest", 9, "fewest-locks" },
    { "restart: always", 10, "never, after" },
    { "update-locks: both", 15, "asymmetric" },
    { "timeout: 0", 10, "“0” is not a timeout" },
    { "timeout: 1001", 10, "from 1 to 1000" },
    { "timestamps: T1=5,T2=5", 13, "“T2=5” repeats" },
    { "timestamps: T1=5,T1=6", 13, "“T1=6” repeats" },
    { "timestamps: T1=5,T2=soon", 13, "“T2=soon” gives no timestamp" },
    { "timestamps: T1=0", 13, "from 1 up" },
  };

  for (gsize i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      g_autofree char *text = g_strdup_printf ("format: 2\n%s\nr1(x) w2(x)\n", cases[i].line);
      g_autoptr (PlateauReading) reading = plateau_read (text, -1);

      g_assert_nonnull (reading->error);
      g_test_message ("%s gives: %s", cases[i].line, reading->error->text);
      g_assert_cmpint (reading->error->line, ==, 2);
      g_assert_cmpint (reading->error->column, ==, cases[i].column);
      g_assert_nonnull (strstr (reading->error->text, cases[i].cause));
    }
}

/* A code has no room for a scheduler's settings or given timestamps, so no exercise may heed them.
 */
static void
test_recipes (void)
{
  PlateauRules plain = test_rules ("locks=fixed");
  PlateauRules rules =
      test_rules ("locks=fixed protocol=2pl queue=skip deadlock=timeout victim=requester timeout=9 "
                  "restart=after update-locks=symmetric timestamps=T1=20,T2=10");

  for (PlateauTopic topic = 0; topic < 8; topic++)
    {
      PlateauRecipe recipe = plateau_recipe_make (topic, PLATEAU_LEVEL_MEDIUM, 5, &rules);
      PlateauRecipe expected = plateau_recipe_make (topic, PLATEAU_LEVEL_MEDIUM, 5, &plain);
      g_autofree char *code = plateau_recipe_to_code (&expected);

      g_assert_true (plateau_rules_equal (&recipe.rules, &plain));
      assert_text (plateau_recipe_to_code (&recipe), code);
    }
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_data_func ("/runs/protocols", protocols, test_examples);
  g_test_add_data_func ("/runs/deadlocks", deadlocks, test_examples);
  g_test_add_data_func ("/runs/victims", victims, test_examples);
  g_test_add_data_func ("/runs/queues", queues, test_examples);
  g_test_add_data_func ("/runs/restarts", restarts, test_examples);
  g_test_add_data_func ("/runs/ages", ages, test_examples);
  g_test_add_data_func ("/runs/update-locks", update_locks, test_examples);
  g_test_add_data_func ("/runs/written-requests", written_requests, test_examples);
  g_test_add_func ("/runs/locks-in-output", test_locks_in_output);
  g_test_add_func ("/runs/reads", test_reads);
  g_test_add_func ("/runs/sentences", test_sentences);
  g_test_add_func ("/runs/decisive-settings", test_decisive_settings);
  g_test_add_func ("/settings/checker", test_checker);
  g_test_add_func ("/settings/bad", test_bad_settings);
  g_test_add_func ("/settings/recipes", test_recipes);
  return g_test_run ();
}
