#include "plateau-cli.h"
#include "plateau-i18n.h"
#include "schedulers/plateau-judgement.h"
#include "schedulers/plateau-narration.h"
#include "schedulers/plateau-survey.h"

/* Each waiter of a queue of 2,000 waits for all ahead of it, and JSON-GLib needs 500 bytes a pair.
 */
#define MAX_ARCS 100000

static gboolean
wants_locks (void)
{
  return TRUE;
}

static void
add_transactions (JsonBuilder *builder, const PlateauTrace *trace, const int *transactions, int n)
{
  json_builder_begin_array (builder);
  for (int i = 0; i < n; i++)
    json_builder_add_int_value (builder, trace->arrivals->transactions[transactions[i]].number);
  json_builder_end_array (builder);
}

static void
add_list (JsonBuilder *builder, const char *key, const PlateauTrace *trace, const GArray *list)
{
  add_transactions (json_builder_set_member_name (builder, key), trace, (int *) list->data,
                    list->len);
}

static void
add_others (JsonBuilder *builder, const PlateauTrace *trace, const PlateauEvent *event)
{
  add_transactions (builder, trace, (int *) trace->others->data + event->first_other,
                    event->n_others);
}

static void
add_graph (JsonBuilder *builder, const PlateauTrace *trace)
{
  g_autoptr (PlateauLockTable) table = plateau_trace_replay (trace, trace->events->len);
  g_autoptr (GArray) graph = plateau_lock_table_list_graph (table, MAX_ARCS);

  for (int queued = FALSE; queued <= TRUE; queued++)
    {
      json_builder_begin_array (
          json_builder_set_member_name (builder, queued ? "queued_behind" : "waits_for"));
      for (guint i = 0; i < graph->len; i++)
        {
          const PlateauWait *wait = &g_array_index (graph, PlateauWait, i);

          if (wait->is_queued == queued)
            add_transactions (builder, trace, (int[]){ wait->waiter, wait->other }, 2);
        }
      json_builder_end_array (builder);
    }
  plateau_cli_add_boolean (builder, "arcs_complete", graph->len <= MAX_ARCS);

  json_builder_begin_array (json_builder_set_member_name (builder, "deadlocks"));
  for (int i = -1; (i = plateau_trace_find (trace, PLATEAU_EVENT_DEADLOCK, i + 1)) >= 0;)
    add_others (builder, trace, plateau_trace_get_event (trace, i));
  json_builder_end_array (builder);
}

static void
add_arrivals (JsonBuilder *builder, const PlateauTrace *trace)
{
  json_builder_begin_array (json_builder_set_member_name (builder, "outcomes"));
  for (int i = 0; i < trace->arrivals->n_arrivals; i++)
    json_builder_add_string_value (builder, plateau_reception_get_id (trace->receptions[i]));
  json_builder_end_array (builder);

  json_builder_begin_object (json_builder_set_member_name (builder, "reads"));
  for (int i = 0; i < trace->arrivals->n_arrivals; i++)
    {
      g_autofree char *position = g_strdup_printf ("%d", i + 1);

      if (trace->sources[i] >= 0)
        plateau_cli_add_int (builder, position,
                             trace->arrivals->transactions[trace->sources[i]].number);
      else if (trace->sources[i] != PLATEAU_NOT_READ)
        plateau_cli_add_string (builder, position, NULL);
    }
  json_builder_end_object (builder);
}

static void
add_events (JsonBuilder *builder, const PlateauTrace *trace)
{
  json_builder_begin_array (json_builder_set_member_name (builder, "events"));
  for (guint i = 0; i < trace->events->len; i++)
    {
      const PlateauEvent *event = plateau_trace_get_event (trace, i);
      g_autofree char *sentence = plateau_trace_describe_event (trace, i);

      json_builder_begin_object (builder);
      plateau_cli_add_string (builder, "kind", plateau_event_kind_get_id (event->kind));
      plateau_cli_add_int (builder, "transaction",
                           trace->arrivals->transactions[event->transaction].number);
      if (event->arrival >= 0)
        plateau_cli_add_int (builder, "position", event->arrival + 1);
      if (event->resource >= 0)
        plateau_cli_add_string (builder, "resource",
                                trace->arrivals->resources[event->resource].name);
      if (event->n_others > 0)
        add_others (json_builder_set_member_name (builder, "others"), trace, event);
      plateau_cli_add_string (builder, "sentence", sentence);
      json_builder_end_object (builder);
    }
  json_builder_end_array (builder);
}

static char *
dup_result (const PlateauTrace *trace)
{
  g_autofree char *headline = plateau_trace_dup_headline (trace);
  g_autofree char *ends = plateau_trace_sum_up (trace);

  return g_strjoin (" ", headline, *ends != '\0' ? ends : NULL, NULL);
}

static void
add_run (JsonBuilder *builder, const PlateauTrace *trace)
{
  g_autofree char *result = dup_result (trace);
  g_autofree char *output = plateau_trace_write_output (trace, 0);
  g_autofree char *with_locks = plateau_trace_write_output (trace, PLATEAU_OUTPUT_LOCKS);

  plateau_cli_add_string (
      builder, "protocol",
      trace->arrivals->has_locks
          ? NULL
          : plateau_option_get_value_id (PLATEAU_OPTION_PROTOCOL, trace->arrivals->rules.protocol));
  plateau_cli_add_string (builder, "explanation", result);
  plateau_cli_add_string (builder, "output", output);
  plateau_cli_add_string (builder, "output_with_locks", with_locks);
  add_arrivals (builder, trace);
  add_list (builder, "committed", trace, trace->committed);
  add_list (builder, "aborted", trace, trace->aborted);
  add_list (builder, "blocked", trace, trace->blocked);
  plateau_cli_add_boolean (builder, "serializable",
                           trace->judgement->ruling == PLATEAU_RULING_SERIALIZABLE);
  plateau_cli_add_string (builder, "anomaly", plateau_trace_get_anomaly_id (trace));
  if (trace->judgement->ruling == PLATEAU_RULING_SERIALIZABLE)
    add_list (builder, "order", trace, trace->judgement->order);
  add_graph (builder, trace);
  add_events (builder, trace);
}

static void
print_all_as_json (const PlateauCliInput *input)
{
  g_autoptr (JsonBuilder) builder = plateau_cli_begin_json (input);
  PlateauRules rules = input->rules;

  json_builder_begin_object (json_builder_set_member_name (builder, "protocols"));
  for (rules.protocol = 0; rules.protocol < PLATEAU_N_PROTOCOLS; rules.protocol++)
    {
      g_autoptr (PlateauTrace) trace = plateau_simulate (input->entry, NULL, &rules, NULL);

      json_builder_set_member_name (
          builder, plateau_option_get_value_id (PLATEAU_OPTION_PROTOCOL, rules.protocol));
      add_run (json_builder_begin_object (builder), trace);
      json_builder_end_object (builder);
    }
  json_builder_end_object (builder);
  plateau_cli_print_json (builder);
}

/* A row starts with the id of its protocol, which is what --protocol takes. */
static char *
dup_cell (const PlateauSurvey *survey, int row, int column)
{
  return row < 0       ? g_strdup (plateau_survey_get_heading (column))
         : column == 0 ? g_strdup (plateau_option_get_value_id (PLATEAU_OPTION_PROTOCOL, row))
                       : plateau_survey_dup_cell (survey, row, column);
}

static void
print_table (const PlateauSurvey *survey)
{
  glong widths[PLATEAU_N_SURVEY_COLUMNS] = { 0 };

  for (int prints = FALSE; prints <= TRUE; prints++)
    for (int row = -1; row < PLATEAU_N_PROTOCOLS; row++)
      for (int column = 0; column < PLATEAU_N_SURVEY_COLUMNS; column++)
        {
          g_autofree char *cell = dup_cell (survey, row, column);

          widths[column] = MAX (widths[column], g_utf8_strlen (cell, -1));
          if (prints && column < PLATEAU_SURVEY_OUTPUT_COLUMN)
            printf ("%s%*s", cell, (int) (widths[column] - g_utf8_strlen (cell, -1) + 2), "");
          else if (prints)
            puts (cell);
        }
  putchar ('\n');
  plateau_cli_print_paragraph (survey->note);
}

static void
print_all (const PlateauCliInput *input)
{
  g_autoptr (PlateauSurvey) survey =
      input->batch ? NULL : plateau_survey_new (input->entry, NULL, &input->rules, NULL);
  PlateauRules rules = input->rules;

  if (survey != NULL)
    print_table (survey);
  for (rules.protocol = 0; input->batch && rules.protocol < PLATEAU_N_PROTOCOLS; rules.protocol++)
    {
      g_autoptr (PlateauTrace) trace = plateau_simulate (input->entry, NULL, &rules, NULL);
      g_autofree char *output = plateau_trace_write_output (trace, 0);

      printf ("%s%c", output, rules.protocol + 1 < PLATEAU_N_PROTOCOLS ? '\t' : '\n');
    }
}

static void
print_one (const PlateauCliInput *input)
{
  g_autoptr (PlateauTrace) trace = plateau_simulate (input->entry, NULL, &input->rules, NULL);

  if (input->rules.policy != PLATEAU_POLICY_2PL && !input->batch && !input->entry->has_locks &&
      input->rules.protocol == PLATEAU_PROTOCOL_RIGOROUS &&
      input->rules.policy != PLATEAU_POLICY_RIGOROUS)
    fprintf (stderr, "%s\n", _("The policy is for the analysis. A run follows --protocol."));

  if (input->json)
    {
      g_autoptr (JsonBuilder) builder = plateau_cli_begin_json (input);

      add_run (builder, trace);
      plateau_cli_print_json (builder);
    }
  else if (input->batch)
    {
      g_autofree char *output = plateau_trace_write_output (trace, 0);
      g_autofree char *result = dup_result (trace);

      printf ("%s\t%s\n", output, result);
    }
  else
    {
      g_autofree char *report = plateau_trace_write_report (trace);

      fputs (report, stdout);
    }
}

static PlateauExit
run (const PlateauCliInput *input, GError **error)
{
  if (plateau_cli_all_protocols && !plateau_survey_check (input->entry, error))
    return PLATEAU_EXIT_ERROR;
  (!plateau_cli_all_protocols ? print_one : input->json ? print_all_as_json : print_all) (input);
  return PLATEAU_EXIT_YES;
}

const PlateauCliCommand plateau_cli_simulate = {
  .name = "simulate",
  .summary = N_ ("Run the arrivals through a scheduler, or compare all protocols on them"),
  .flags = PLATEAU_CLI_SCHEDULES_IT,
  .wants_locks = wants_locks,
  .run = run,
};
