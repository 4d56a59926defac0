#include "locking/plateau-checker.h"
#include "plateau-cli.h"
#include "plateau-i18n.h"

static gboolean
wants_locks (void)
{
  return TRUE;
}

static void
print_json (const PlateauCliInput *input, const PlateauCheck *check)
{
  g_autoptr (JsonBuilder) builder = plateau_cli_begin_json (input);

  plateau_cli_add_boolean (builder, "valid", check->n_problems == 0);
  json_builder_begin_array (json_builder_set_member_name (builder, "problems"));
  for (int i = 0; i < check->n_problems; i++)
    {
      const PlateauProblem *problem = &check->problems[i];
      g_autofree char *message = plateau_problem_explain (problem, input->entry->items);

      json_builder_begin_object (builder);
      plateau_cli_add_string (builder, "kind", plateau_problem_kind_get_id (problem->kind));
      plateau_cli_add_int (builder, "position", problem->index + 1);
      plateau_cli_add_string (builder, "message", message);
      if (problem->other >= 0)
        plateau_cli_add_int (builder, "related", problem->other + 1);
      json_builder_end_object (builder);
    }
  json_builder_end_array (builder);
  plateau_cli_print_json (builder);
}

static void
print_text (const PlateauCliInput *input, const PlateauCheck *check)
{
  const PlateauEntry *entry = input->entry;

  if (check->n_problems == 0)
    fputs (_("The locks are right."), stdout);
  else if (!entry->has_locks)
    fputs (_("The schedule has no locks. Write them as sl1(x), xl1(x) and u1(x)."), stdout);
  else
    printf (g_dngettext (GETTEXT_PACKAGE, "The locks have %d problem.",
                         "The locks have %d problems.", check->n_problems),
            check->n_problems);

  /* A batch has one line for each schedule, so it tells of the first problem alone. */
  for (int i = 0;
       entry->has_locks && i < (input->batch ? MIN (check->n_problems, 1) : check->n_problems); i++)
    {
      g_autofree char *message = plateau_problem_cite (&check->problems[i], entry->items);

      printf ("%s%s", input->batch ? " " : "\n  ", message);
    }
  putchar ('\n');
}

/* Whoever wrote the locks may have written the rules too. */
static void
note_own_rules (const PlateauCliInput *input)
{
  g_autoptr (GString) lines = g_string_new (NULL);
  g_autofree char *note = NULL;

  for (PlateauOption option = 0; option < PLATEAU_N_SETTINGS; option++)
    {
      int value = plateau_rules_get (&input->rules, option);

      if (value != plateau_rules_get (&input->flag_rules, option))
        g_string_append_printf (lines, "%s%s: %s", lines->len > 0 ? ", " : "",
                                plateau_option_get_id (option),
                                plateau_option_get_value_id (option, value));
    }
  if (lines->len == 0)
    return;
  /* Translators: %s lists lines of a file, such as "locks: downgrade"; keep the command’s name */
  note = g_strdup_printf (
      _("The text sets its own rules (%s). To hold it to a question’s, use “plateau-cli mark”."),
         lines->str);
  plateau_cli_complain (note);
}

static PlateauExit
run (const PlateauCliInput *input, GError **error)
{
  g_autoptr (PlateauCheck) check =
      plateau_check_locks (input->entry->items, input->entry->n_items, &input->rules);

  if (!input->entry->has_locks && input->schedule->n_resources == 0)
    {
      g_set_error_literal (error, PLATEAU_ERROR, PLATEAU_ERROR_INVALID,
                           _("There is nothing to check: the text has no read, write or lock."));
      return PLATEAU_EXIT_ERROR;
    }
  if (!input->batch)
    note_own_rules (input);
  if (input->json)
    print_json (input, check);
  else
    print_text (input, check);
  return check->n_problems == 0 ? PLATEAU_EXIT_YES : PLATEAU_EXIT_NO;
}

const PlateauCliCommand plateau_cli_check = {
  .name = "check",
  .summary = N_ ("Judge the locks that are written in the schedule"),
  .wants_locks = wants_locks,
  .run = run,
};
