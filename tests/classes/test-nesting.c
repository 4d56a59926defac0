/* The diagram of nested classes tells the truth, under every convention. */

#include "classes/plateau-nesting.h"
#include "test-oracle.h"

static gboolean
encloses (PlateauRect outer, PlateauRect inner)
{
  return plateau_rect_contains (outer, inner.x, inner.y) &&
         plateau_rect_contains (outer, inner.x + inner.width, inner.y + inner.height);
}

static void
check_boxes (const PlateauNesting *nesting, const PlateauRules *rules)
{
  const PlateauNest *nests = (PlateauNest *) nesting->nests->data;
  guint64 shown = 0;

  for (guint i = 0; i < nesting->nests->len; i++)
    {
      shown |= G_GUINT64_CONSTANT (1) << plateau_class_get_index (nests[i].class);
      for (guint j = 0; j < nesting->nests->len; j++)
        if (i != j && plateau_rect_touches (nests[i].box, nests[j].box))
          g_assert_cmpint (encloses (nests[i].box, nests[j].box), ==,
                           plateau_class_contains (nests[i].class, nests[j].class, rules));
    }
  g_assert_cmpint (__builtin_popcountll (shown), ==, plateau_class_get_count ());
}

static void
check_diagram (const PlateauSchedule *schedule, const PlateauRules *rules)
{
  g_autofree PlateauAnswer *answers = g_new (PlateauAnswer, plateau_class_get_count ());
  g_autoptr (PlateauNesting) nesting = NULL;

  for (int i = 0; i < plateau_class_get_count (); i++)
    answers[i] = plateau_class_decide (plateau_class_get (i), schedule, rules, NULL);
  nesting = plateau_nesting_new (answers, rules, 300 + 50 * schedule->n_operations);
  check_boxes (nesting, rules);

  /* A box holds a marker exactly when its class holds the schedule. */
  for (guint i = 0; i < nesting->nests->len; i++)
    {
      const PlateauNest *nest = &g_array_index (nesting->nests, PlateauNest, i);
      int n_inside = 0;

      for (guint j = 0; j < nesting->markers->len; j++)
        {
          PlateauPoint marker = g_array_index (nesting->markers, PlateauPoint, j);

          n_inside += plateau_rect_contains (nest->box, marker.x, marker.y);
        }
      g_assert_cmpint (n_inside, ==,
                       answers[plateau_class_get_index (nest->class)] == PLATEAU_ANSWER_YES);
    }
}

static void
test_random (void)
{
  test_for_random_cases (8, 1500, check_diagram);
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/nesting/random", test_random);
  return g_test_run ();
}
