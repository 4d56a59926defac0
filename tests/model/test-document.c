/* The document, its edits and its history; and the examples. */

#include "locking/plateau-decide.h"
#include "plateau-edits.h"
#include "plateau-examples.h"
#include "plateau-names.h"
#include "test-schedules.h"

#define HEAD "title: Kept\n# a comment\n"
#define assert_text(document, text) g_assert_cmpstr (plateau_document_get_text (document), ==, text)

static PlateauDocument *
document_new (const char *text)
{
  PlateauDocument *document = plateau_document_new ();

  plateau_document_reset (document, text, &(PlateauRules){ 0 });
  return document;
}

static void
test_edits_keep_the_rest (void)
{
  PlateauDocument *document = document_new (HEAD "r1(x) w2(x)");

  g_assert_true (plateau_edit_insert (document, &(PlateauItem){ PLATEAU_WRITE, 1, "y" }, NULL));
  assert_text (document, HEAD "r1(x) w2(x) w1(y)");
  g_assert_true (plateau_edit_move (document, 3, 1, NULL));
  assert_text (document, HEAD "w1(y) r1(x) w2(x)");
  g_assert_true (plateau_edit_insert (document, &(PlateauItem){ PLATEAU_COMMIT, 3 }, NULL));
  assert_text (document, HEAD "w1(y) c3 r1(x) w2(x)");
  g_assert_true (plateau_edit_replace (document, 2, &(PlateauItem){ PLATEAU_READ, 2, "y" }, NULL));
  g_assert_true (plateau_edit_remove (document, 1, NULL));
  assert_text (document, HEAD "r2(y) r1(x) w2(x)");
  g_assert_true (plateau_edit_rename_transaction (document, 2, 1, NULL));
  g_assert_true (plateau_edit_rename_resource (document, "x", "account_no", NULL));
  g_assert_true (plateau_edit_reorder (document, (PlateauTime[]){ 2, 1, 3 }, NULL));
  assert_text (document, HEAD "r2(account_no) r1(y) w1(account_no)");
  g_assert_true (plateau_edit_rename_resource (document, "account_no", "Y", NULL));
  assert_text (document, HEAD "r2(Y) r1(account_no) w1(Y)");
  g_assert_finalize_object (document);
}

static void
test_moving_a_lock (void)
{
  g_autoptr (PlateauDocument) document = document_new ("sl1(A) u1(A) xl2(A) sl3(B)");

  g_assert_true (plateau_edit_move (document, 3, 1, NULL));
  assert_text (document, "sl3(B) sl1(A) u1(A) xl2(A)");
  g_assert_true (plateau_edit_move_item (document, 2, 3, NULL));
  assert_text (document, "sl3(B) sl1(A) xl2(A) u1(A)");
}

static void
test_a_fix_takes_locks_along (void)
{
  g_autoptr (PlateauDocument) document =
      document_new ("sl1(x) r1(x) u1(x) xl2(x) w2(x) u2(x) v2 xl1(x) w1(x) u1(x)");

  g_assert_true (plateau_edit_reorder (document, (PlateauTime[]){ 2, 1, 3 }, NULL));
  assert_text (document, "xl2(x) w2(x) u2(x) v2 sl1(x) r1(x) u1(x) xl1(x) w1(x) u1(x)");
}

static void
test_commits_follow_validations (void)
{
  g_autoptr (PlateauDocument) document = document_new ("r1(x) r2(x) w1(x) v2 v1");
  g_autoptr (PlateauSchedule) completed = test_schedule ("r1(x) r2(x) c2 w1(x) c1");

  g_assert_true (plateau_edit_complete (document, completed, NULL));
  assert_text (document, "r1(x) r2(x) v2 c2 w1(x) v1 c1");
}

static void
test_plain_notation_keeps_the_order_of_begins (void)
{
  g_autoptr (PlateauDocument) document = document_new ("B2; B1; R1(x); W2(x)");
  g_autofree char *warning = NULL;

  plateau_edit_make_plain (document);
  assert_text (document, "b2 b1 r1(x) w2(x)");
  warning = plateau_edit_warn_of_name (document, &(PlateauItem){ PLATEAU_COMMIT, 2 });
  g_assert_nonnull (warning);
}

static void
test_rules_that_name_what_is_renamed (void)
{
  static const struct
  {
    PlateauItem named;
    const char *rule;
  } cases[] = {
    { { PLATEAU_COMMIT, 2 }, "timestamps" },
    { { PLATEAU_COMMIT, 1 } },
    { { PLATEAU_READ, 1, "X" }, "initial" },
    { { PLATEAU_READ, 1, "t1" }, "tree" },
    { { PLATEAU_READ, 1, "t" } },
    { { PLATEAU_READ, 1, "t2" } },
  };
  g_autoptr (PlateauDocument) document =
      document_new ("timestamps: T12=200,T2=150\ninitial: wts(x)=5\ntree: db(t1 p)\nr1(x)");

  for (gsize i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      g_autofree char *warning = plateau_edit_warn_of_name (document, &cases[i].named);

      g_assert_true (cases[i].rule != NULL
                         ? warning != NULL && strstr (warning, cases[i].rule) != NULL
                         : warning == NULL);
    }
}

static void
test_bad_edits_change_nothing (void)
{
  g_autoptr (PlateauDocument) document = document_new ("r1(x) c1");
  g_autoptr (GError) error = NULL;

  g_assert_false (plateau_edit_move (document, 1, 2, &error));
  g_assert_error (error, PLATEAU_ERROR, PLATEAU_ERROR_INVALID);
  g_assert_false (plateau_edit_rename_resource (document, "x", "a) w2(b", NULL));
  assert_text (document, "r1(x) c1");
  g_assert_false (plateau_document_can_undo (document));

  plateau_document_type_text (document, "r1(x");
  g_assert_false (plateau_edit_insert (document, &(PlateauItem){ PLATEAU_COMMIT, 2 }, NULL));
  assert_text (document, "r1(x");
}

static void
test_can_insert_foretells (void)
{
  g_autoptr (GRand) rand = g_rand_new_with_seed (10);
  g_autoptr (PlateauDocument) document = document_new ("");
  int outcomes[2] = { 0 };

  for (int i = 0; i < 1000; i++)
    {
      PlateauItem item = { g_rand_int_range (rand, 0, 4), g_rand_int_range (rand, 1, 4) };
      gboolean foretold;

      if (i % 12 == 0)
        plateau_document_set_text (document, "", 0);
      item.resource = plateau_kind_is_end (item.kind) ? NULL : "x";
      plateau_document_set_position (document, g_rand_int_range (rand, 0, 8));
      foretold = plateau_edit_can_insert (document, item.kind, item.transaction);
      g_assert_cmpint (plateau_edit_insert (document, &item, NULL), ==, foretold);
      outcomes[foretold]++;
    }
  g_assert_cmpint (MIN (outcomes[0], outcomes[1]), >, 100);
}

static void
type (PlateauDocument *document, const char *keys)
{
  g_autoptr (GString) text = g_string_new (plateau_document_get_text (document));

  for (; *keys != '\0'; keys++)
    plateau_document_type_text (document, (*keys == '\b' ? g_string_truncate (text, text->len - 1)
                                                         : g_string_append_c (text, *keys))
                                              ->str);
}

/* However quickly a deletion follows the typing, undo brings the text back. */
static void
test_typing_steps (void)
{
  static const char *const undone[] = { "r1(x) w2", "r1(x) w2(y)", "r1(x)", "" };
  g_autoptr (PlateauDocument) document = document_new ("");

  type (document, "r1(x) w2(y)\b\b\b");
  plateau_document_type_text (document, "");
  for (gsize i = 0; i < G_N_ELEMENTS (undone); i++)
    {
      plateau_document_undo (document);
      assert_text (document, undone[i]);
    }
}

static void
test_one_history (void)
{
  g_autoptr (PlateauDocument) document = document_new ("");

  type (document, "r1(x)");
  plateau_document_set_position (document, 1);
  plateau_edit_insert (document, &(PlateauItem){ PLATEAU_COMMIT, 1 }, NULL);
  plateau_document_set_option (document, PLATEAU_OPTION_POLICY, PLATEAU_POLICY_STRICT);
  g_assert_true (plateau_document_get_modified (document));

  plateau_document_undo (document);
  g_assert_cmpint (plateau_document_get_rules (document)->policy, ==, PLATEAU_POLICY_2PL);
  assert_text (document, "r1(x) c1");
  plateau_document_undo (document);
  assert_text (document, "r1(x)");
  plateau_document_undo (document);
  assert_text (document, "");
  g_assert_false (plateau_document_can_undo (document) || plateau_document_get_modified (document));

  while (plateau_document_can_redo (document))
    plateau_document_redo (document);
  assert_text (document, "r1(x) c1");
  g_assert_cmpint (plateau_document_get_rules (document)->policy, ==, PLATEAU_POLICY_STRICT);
}

static void
test_rules_in_the_text (void)
{
  g_autoptr (PlateauDocument) document = document_new ("");

  plateau_document_set_text (document, "locks: fixed\nr1(x)", 0);
  g_assert_cmpint (plateau_document_get_rules (document)->locks, ==, PLATEAU_LOCKS_FIXED);
  plateau_document_set_option (document, PLATEAU_OPTION_LOCKS, PLATEAU_LOCKS_EXCLUSIVE);
  g_assert_cmpint (plateau_document_get_rules (document)->locks, ==, PLATEAU_LOCKS_EXCLUSIVE);
  assert_text (document, "r1(x)");
}

static void
test_pick (void)
{
  g_autoptr (PlateauDocument) document = document_new ("S1: r1(x)\nS2: w2(y)\n");

  plateau_document_set_pick (document, 1);
  plateau_edit_insert (document, &(PlateauItem){ PLATEAU_COMMIT, 2 }, NULL);
  assert_text (document, "S1: r1(x)\nS2: w2(y) c2\n");
}

static void
test_names (void)
{
  g_autoptr (PlateauSchedule) schedule = test_schedule ("r5(X) w2(a10) w2(a2)");
  g_autoptr (PlateauNames) names = plateau_names_new (schedule, NULL);
  g_autofree char *resources = NULL;

  g_assert_cmpmem (names->transactions->data, names->transactions->len * sizeof (guint),
                   ((guint[]){ 1, 2, 3, 5 }), 4 * sizeof (guint));
  g_assert_cmpuint (plateau_names_suggest_transaction (names), ==, 4);
  g_ptr_array_add (names->resources, NULL);
  resources = g_strjoinv (" ", (char **) names->resources->pdata);
  g_assert_cmpstr (resources, ==, "a2 a10 X y z");
}

/* Each example teaches what it says: its verdict by default, and under the rule that it is about.
 */
static void
test_examples (void)
{
  static const struct
  {
    const char *id;
    gboolean member;
    const char *breaks_under;
  } expected[] = {
    { "paper-s2", TRUE },
    { "paper-s1", FALSE },
    { "early-lock", TRUE, "anticipation=off" },
    { "upgrade", TRUE, "locks=fixed" },
    { "lost-update", FALSE },
    { "dirty-read", TRUE, "policy=strict-2pl" },
    { "non-repeatable-read", FALSE },
    { "write-skew", FALSE },
    { "not-strict", TRUE, "policy=strict-2pl" },
    { "not-2pl", FALSE },
    { "deadlock", FALSE },
    { "wait-die", TRUE },
    { "update-locks", FALSE },
    { "snapshot-skew", FALSE },
    { "timestamps", FALSE },
    { "validation", TRUE },
    { "hierarchy", TRUE },
  };
  int n;
  const PlateauExample *examples = plateau_get_examples (&n);

  g_assert_cmpint (n, ==, G_N_ELEMENTS (expected));
  for (gsize i = 0; i < G_N_ELEMENTS (expected); i++)
    {
      g_autofree char *text = plateau_example_to_text (&examples[i]);
      g_autoptr (PlateauReading) reading = plateau_read (text, -1);
      PlateauRules other =
          test_rules (expected[i].breaks_under != NULL ? expected[i].breaks_under : "");

      g_assert_cmpstr (examples[i].id, ==, expected[i].id);
      g_assert_null (reading->error);
      g_assert_cmpint (reading->n_notes, ==, 0);
      g_assert_cmpstr (reading->title, ==, examples[i].title);
      g_assert_cmpint (plateau_decide (reading->entries[0].schedule, &reading->rules), ==,
                       expected[i].member);
      g_assert_true (expected[i].breaks_under == NULL ||
                     !plateau_decide (reading->entries[0].schedule, &other));
    }
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/document/edits-keep-the-rest", test_edits_keep_the_rest);
  g_test_add_func ("/document/bad-edits-change-nothing", test_bad_edits_change_nothing);
  g_test_add_func ("/document/can-insert-foretells", test_can_insert_foretells);
  g_test_add_func ("/document/typing-steps", test_typing_steps);
  g_test_add_func ("/document/one-history", test_one_history);
  g_test_add_func ("/document/rules-in-the-text", test_rules_in_the_text);
  g_test_add_func ("/document/pick", test_pick);
  g_test_add_func ("/document/names", test_names);
  g_test_add_func ("/document/examples", test_examples);
  g_test_add_func ("/document/moving-a-lock", test_moving_a_lock);
  g_test_add_func ("/document/a-fix-takes-locks-along", test_a_fix_takes_locks_along);
  g_test_add_func ("/document/commits-follow-validations", test_commits_follow_validations);
  g_test_add_func ("/document/plain-notation-keeps-the-order-of-begins",
                   test_plain_notation_keeps_the_order_of_begins);
  g_test_add_func ("/document/rules-that-name-what-is-renamed",
                   test_rules_that_name_what_is_renamed);
  return g_test_run ();
}
