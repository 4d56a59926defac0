/* The figures of a run: its timeline, its state, and the table of all protocols. */

#include "reader/plateau-reader.h"
#include "runs/plateau-ledger-figure.h"
#include "runs/plateau-run-figure.h"
#include "runs/plateau-survey-figure.h"
#include "runs/plateau-timeline.h"
#include "test-schedules.h"

static PlateauTrace *
run (const char *text, const PlateauRules *rules)
{
  g_autoptr (PlateauReading) reading = plateau_read (text, -1);

  g_assert_null (reading->error);
  return plateau_simulate (reading->entries, NULL, rules, NULL);
}

static void
test_waits_and_losses (void)
{
  /* The events from 4 on: T3 and then T2 wait for x, c1, T3 gets x and writes it. */
  g_autoptr (PlateauTrace) trace =
      run ("w1(x) w2(y) w3(x) w2(x) c1 w3(y) c2 c3", &(PlateauRules){ 0 });
  g_autoptr (PlateauTimeline) timeline = plateau_timeline_new (trace);
  const PlateauPause *second = &g_array_index (timeline->pauses, PlateauPause, 1);
  int aborted = plateau_trace_find (trace, PLATEAU_EVENT_ABORT, 0);

  g_assert_cmpuint (timeline->pauses->len, ==, 3);
  g_assert_cmpint (second->event, ==, 5);
  g_assert_cmpint (second->end, ==, aborted + 1);
  g_assert_cmpint (second->n_blockers, ==, 2);
  g_assert_cmpint (second->blockers[0], ==, 0);
  g_assert_cmpint (second->blockers[1], ==, 2);
  g_assert_cmpint (second->since[1], ==, 7);

  for (int i = 0; i < 8; i++)
    {
      g_assert_cmpint (timeline->delays[i] != G_MAXINT, ==, i == 2 || i == 3 || i == 5);
      g_assert_cmpint (timeline->losses[i], ==, i == 5 || i == 7 ? aborted : G_MAXINT);
    }
}

static void
assert_apart (const PlateauFigure *figure, double width)
{
  const PlateauTarget *targets = (PlateauTarget *) figure->targets->data;

  g_assert_cmpfloat (figure->width, <=, width);
  for (guint i = 0; i < figure->targets->len; i++)
    {
      g_assert_cmpfloat (targets[i].box.y, >=, 0);
      g_assert_cmpfloat (targets[i].box.y + targets[i].box.height, <=, figure->height);
      for (guint j = 0; j < i; j++)
        g_assert_false (plateau_rect_touches (targets[i].box, targets[j].box));
    }
}

/* Every arrival and all that runs has a place of its own, which no step changes. */
static void
test_places (void)
{
  g_autoptr (GRand) rand = g_rand_new_with_seed (16);

  for (int round = 0; round < 400; round++)
    {
      g_autoptr (PlateauSchedule) schedule =
          test_random_schedule (rand, g_rand_int_range (rand, 1, 20), 6, 4, round % 2);
      g_autofree char *text = plateau_schedule_to_string (schedule);
      g_autoptr (PlateauTrace) trace =
          run (text, &(PlateauRules){ .protocol = round % PLATEAU_N_PROTOCOLS,
                                      .deadlock = round % 7,
                                      .restart = round / 2 % 2 });
      int n = trace->events->len;
      double width = round % 3 ? 650 : 1020;
      g_autoptr (PlateauFigure) whole = plateau_run_figure_new (trace, n, width);
      g_autoptr (PlateauFigure) part =
          plateau_run_figure_new (trace, g_rand_int_range (rand, 0, n), width);

      assert_apart (whole, width);
      for (int i = 0; i < trace->arrivals->n_arrivals; i++)
        g_assert_nonnull (plateau_figure_find_target (part, i));
      for (int i = 0; i < n; i++)
        if (plateau_trace_get_event (trace, i)->kind == PLATEAU_EVENT_RUN)
          g_assert_nonnull (plateau_figure_find_target (whole, trace->arrivals->n_arrivals + i));

      g_assert_cmpfloat (part->height, ==, whole->height);
      for (guint i = 0; i < part->targets->len; i++)
        {
          const PlateauTarget *target = &g_array_index (part->targets, PlateauTarget, i);

          g_assert_cmpfloat (target->box.x, ==,
                             plateau_figure_find_target (whole, target->id)->box.x);
          g_assert_cmpfloat (target->box.y, ==,
                             plateau_figure_find_target (whole, target->id)->box.y);
        }
    }
}

/* A tree fits any width, drawn from its roots or as an outline. */
static void
test_states (void)
{
  g_autoptr (GRand) rand = g_rand_new_with_seed (17);
  PlateauRules trees[] = { { 0 },
                           test_rules ("tree=db(a(x,y),b(z,u,v(t)))"),
                           test_rules ("tree=x(y(z),u,v,t,p,q,r,s) escalate=1") };

  for (int round = 0; round < 400; round++)
    {
      g_autoptr (PlateauSchedule) schedule =
          test_random_schedule (rand, g_rand_int_range (rand, 1, 20), 6, 6, round % 2);
      g_autofree char *text = plateau_schedule_to_string (schedule);
      PlateauRules rules = trees[round % 3];
      g_autoptr (PlateauTrace) trace = NULL;
      g_autoptr (PlateauLedger) ledger = NULL;
      g_autoptr (PlateauFigure) figure = NULL;
      double width = round % 5 ? 290 : 450;

      rules.protocol = round % PLATEAU_N_PROTOCOLS;
      trace = run (text, &rules);
      ledger = plateau_ledger_new (trace, g_rand_int_range (rand, 0, trace->events->len + 1));
      figure = plateau_ledger_figure_new (ledger, width);
      g_assert_cmpuint (figure->targets->len, ==, ledger->rows->len);
      assert_apart (figure, width + 0.01);
    }
}

static void
test_survey (void)
{
  g_autoptr (PlateauReading) reading = plateau_read (
      "r1(x) r2(y) w3(x) r4(y) w1(y) r3(z) w2(z) w4(x) r1(z) w3(y) r2(x) w4(z) r5(x) w5(y)", -1);
  g_autoptr (PlateauSurvey) survey =
      plateau_survey_new (reading->entries, NULL, &(PlateauRules){ 0 }, NULL);

  for (int width = 420; width <= 1340; width += 230)
    {
      g_autoptr (PlateauFigure) figure = plateau_survey_figure_new (survey, 0, width);

      g_assert_cmpuint (figure->targets->len, ==, PLATEAU_N_PROTOCOLS);
      assert_apart (figure, width);
      g_assert_true (width < 1340 || figure->height < 450);
    }
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/timelines/waits-and-losses", test_waits_and_losses);
  g_test_add_func ("/timelines/places", test_places);
  g_test_add_func ("/timelines/states", test_states);
  g_test_add_func ("/timelines/survey", test_survey);
  return g_test_run ();
}
