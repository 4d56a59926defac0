#include "classes/plateau-evidence-text.h"
#include "plateau-cli.h"
#include "plateau-i18n.h"

static char **only;
static GPtrArray *classes;

static const GOptionEntry entries[] = {
  { "only", 0, 0, G_OPTION_ARG_STRING_ARRAY, &only,
    N_ ("Decide just these classes, such as csr,2pl"), N_ ("CLASS,…") },
  G_OPTION_ENTRY_NULL,
};

static gboolean
prepare (GError **error)
{
  const char *ids = plateau_cli_take_last ("--only", only);

  if (ids != NULL)
    classes = plateau_class_parse_list (ids, error);
  else
    {
      classes = g_ptr_array_new ();
      for (int i = 0; i < plateau_class_get_count (); i++)
        g_ptr_array_add (classes, (gpointer) plateau_class_get (i));
    }
  return classes != NULL;
}

static void
add_times (JsonBuilder *builder, const int *times)
{
  json_builder_begin_array (json_builder_set_member_name (builder, "operations"));
  for (; *times != 0; times++)
    json_builder_add_int_value (builder, *times);
  json_builder_end_array (builder);
}

static void
add_strings (JsonBuilder *builder, const char *key, GStrv strings)
{
  json_builder_begin_array (json_builder_set_member_name (builder, key));
  for (; strings != NULL && *strings != NULL; strings++)
    json_builder_add_string_value (builder, *strings);
  json_builder_end_array (builder);
}

static void
add_transactions (JsonBuilder *builder, const PlateauSchedule *schedule, const GArray *indices)
{
  json_builder_begin_array (builder);
  for (guint i = 0; i < indices->len; i++)
    json_builder_add_int_value (builder,
                                schedule->transactions[g_array_index (indices, int, i)].number);
  json_builder_end_array (builder);
}

static void
add_section (JsonBuilder *builder, const PlateauSection *section)
{
  json_builder_begin_object (builder);
  plateau_cli_add_string (builder, "id", section->id);
  plateau_cli_add_string (builder, "title", section->title);
  if (section->note != NULL)
    plateau_cli_add_string (builder, "note", section->note);
  add_strings (builder, "columns", section->columns);
  json_builder_begin_array (json_builder_set_member_name (builder, "rows"));
  for (guint i = 0; i < section->rows->len; i++)
    {
      json_builder_begin_object (builder);
      add_strings (builder, "cells", plateau_section_get_row (section, i)->cells);
      add_times (builder, plateau_section_get_row (section, i)->times);
      json_builder_end_object (builder);
    }
  json_builder_end_array (builder);
  plateau_cli_add_int (builder, "omitted", section->n_omitted);
  json_builder_end_object (builder);
}

static void
add_conventions (JsonBuilder *builder, const PlateauEvidence *evidence)
{
  json_builder_begin_array (json_builder_set_member_name (builder, "conventions"));
  for (guint i = 0; i < evidence->conventions->len; i++)
    {
      const PlateauConvention *convention =
          &g_array_index (evidence->conventions, PlateauConvention, i);
      int value = plateau_rules_get (&evidence->rules, convention->option);

      json_builder_begin_object (builder);
      plateau_cli_add_string (builder, "option", plateau_option_get_id (convention->option));
      plateau_cli_add_string (builder, "value",
                              plateau_option_get_value_id (convention->option, value));
      plateau_cli_add_boolean (builder, "decisive", convention->decisive);
      plateau_cli_add_string (builder, "explanation", convention->sentence);
      json_builder_end_object (builder);
    }
  json_builder_end_array (builder);
}

static void
add_outcomes (JsonBuilder *builder, const PlateauEvidence *evidence)
{
  const PlateauSchedule *schedule = evidence->schedule;

  json_builder_begin_array (json_builder_set_member_name (builder, "killed"));
  for (int time = 1; time <= schedule->n_operations; time++)
    if (evidence->steps[time - 1].outcome == PLATEAU_FATE_KILLED)
      json_builder_add_int_value (builder, plateau_schedule_get_item (schedule, time).transaction);
  json_builder_end_array (builder);

  json_builder_begin_array (json_builder_set_member_name (builder, "skipped"));
  for (int time = 1; time <= schedule->n_operations; time++)
    if (evidence->steps[time - 1].outcome == PLATEAU_FATE_SKIPPED)
      json_builder_add_int_value (builder, time);
  json_builder_end_array (builder);
}

static void
add_class (JsonBuilder *builder, const PlateauEvidence *evidence)
{
  json_builder_begin_object (json_builder_set_member_name (builder, evidence->class->id));
  if (evidence->answer == PLATEAU_ANSWER_UNDECIDED)
    json_builder_add_null_value (json_builder_set_member_name (builder, "member"));
  else
    plateau_cli_add_boolean (builder, "member", evidence->answer == PLATEAU_ANSWER_YES);
  plateau_cli_add_string (builder, "explanation", evidence->reason);
  if (evidence->orders != NULL)
    add_transactions (json_builder_set_member_name (builder, "order"), evidence->schedule,
                      g_ptr_array_index (evidence->orders, 0));
  if (evidence->order_count == PLATEAU_UNCOUNTED)
    json_builder_add_null_value (json_builder_set_member_name (builder, "order_count"));
  else if (evidence->order_count > 0)
    plateau_cli_add_int (builder, "order_count", evidence->order_count);
  if (plateau_evidence_find_section (evidence, "completion") != NULL)
    {
      g_autofree char *text =
          evidence->completion != NULL ? plateau_schedule_to_string (evidence->completion) : NULL;

      plateau_cli_add_string (builder, "with_commits", text);
    }
  if (evidence->cycle != NULL)
    add_transactions (json_builder_set_member_name (builder, "cycle"), evidence->schedule,
                      evidence->cycle);
  if (evidence->steps != NULL)
    add_outcomes (builder, evidence);
  add_times (builder, evidence->times);
  add_conventions (builder, evidence);

  json_builder_begin_array (json_builder_set_member_name (builder, "evidence"));
  for (guint i = 0; i < evidence->sections->len; i++)
    add_section (builder, g_ptr_array_index (evidence->sections, i));
  json_builder_end_array (builder);
  json_builder_end_object (builder);
}

static void
add_anomalies (JsonBuilder *builder, const PlateauCliInput *input)
{
  g_autoptr (PlateauAnomalies) anomalies = plateau_anomalies_new (input->schedule, &input->rules);

  json_builder_begin_array (json_builder_set_member_name (builder, "anomalies"));
  for (guint i = 0; i < anomalies->found->len; i++)
    {
      const PlateauRow *row = plateau_section_get_row (anomalies->section, i);

      json_builder_begin_object (builder);
      plateau_cli_add_string (
          builder, "kind",
          plateau_anomaly_kind_get_id (g_array_index (anomalies->found, PlateauAnomaly, i).kind));
      add_times (builder, row->times);
      plateau_cli_add_string (builder, "explanation", row->cells[2]);
      json_builder_end_object (builder);
    }
  json_builder_end_array (builder);
  plateau_cli_add_int (builder, "anomalies_omitted", anomalies->section->n_omitted);
}

static PlateauEvidence *
explain (const PlateauCliInput *input, guint index)
{
  return plateau_class_explain (g_ptr_array_index (classes, index), input->schedule, &input->rules,
                                NULL);
}

static void
print_json (const PlateauCliInput *input)
{
  g_autoptr (JsonBuilder) builder = plateau_cli_begin_json (input);

  json_builder_begin_object (json_builder_set_member_name (builder, "classes"));
  for (guint i = 0; i < classes->len; i++)
    {
      g_autoptr (PlateauEvidence) evidence = explain (input, i);

      add_class (builder, evidence);
    }
  json_builder_end_object (builder);
  if (only == NULL)
    add_anomalies (builder, input);
  plateau_cli_print_json (builder);
}

static void
print_text (const PlateauCliInput *input)
{
  g_autoptr (GString) text = g_string_new (NULL);

  for (guint i = 0; i < classes->len; i++)
    {
      g_autoptr (PlateauEvidence) evidence = explain (input, i);

      g_string_assign (text, i > 0 ? "\n" : "");
      plateau_evidence_append_text (text, evidence, plateau_cli_get_width ());
      fputs (text->str, stdout);
    }

  if (only == NULL)
    {
      g_autoptr (PlateauAnomalies) anomalies =
          plateau_anomalies_new (input->schedule, &input->rules);

      plateau_anomalies_append_text (g_string_assign (text, "\n"), anomalies,
                                     plateau_cli_get_width ());
      fputs (text->str, stdout);
    }
}

static void
print_answers (const PlateauCliInput *input)
{
  static const char *const words[] = {
    [PLATEAU_ANSWER_NO] = "no",
    [PLATEAU_ANSWER_YES] = "yes",
    [PLATEAU_ANSWER_UNDECIDED] = "unknown",
  };

  for (guint i = 0; i < classes->len; i++)
    {
      fputs (words[plateau_class_decide (g_ptr_array_index (classes, i), input->schedule,
                                         &input->rules, NULL)],
             stdout);
      putchar (i + 1 < classes->len ? '\t' : '\n');
    }
}

static PlateauExit
run (const PlateauCliInput *input, GError **error)
{
  if (input->json)
    print_json (input);
  else if (input->batch)
    print_answers (input);
  else
    print_text (input);
  return PLATEAU_EXIT_YES;
}

const PlateauCliCommand plateau_cli_classify = {
  .name = "classify",
  .summary = N_ ("Tell which classes the schedule is in, with the evidence"),
  .flags = PLATEAU_CLI_ERROR_WORD,
  .entries = entries,
  .prepare = prepare,
  .run = run,
};
