/* plateau-cli: picks the command, and reads the options that all commands share. */

#include "plateau-cli-source.h"
#include "plateau-i18n.h"

#include <errno.h>
#include <unistd.h>

static const PlateauCliCommand *const commands[] = {
  &plateau_cli_analyze,  &plateau_cli_classify, &plateau_cli_normalize, &plateau_cli_compare,
  &plateau_cli_check,    &plateau_cli_mark,     &plateau_cli_simulate,  &plateau_cli_export,
  &plateau_cli_generate, &plateau_cli_exercise, &plateau_cli_sheet,
};

static PlateauCliSource source;
static gboolean batch;
static char **arguments, **files, **picks;

gboolean plateau_cli_all_protocols;

static gboolean
parse_rule (const char *name, const char *value, gpointer data, GError **error)
{
  gboolean is_switch = value == NULL;
  PlateauOption option = is_switch ? PLATEAU_OPTION_ANTICIPATION : plateau_option_find (name + 2);

  if (option == PLATEAU_OPTION_PROTOCOL &&
      (plateau_cli_all_protocols = g_ascii_strcasecmp (value, "all") == 0))
    return TRUE;
  source.stated |= 1u << option;
  if (plateau_rules_parse (&source.rules, option, is_switch ? "off" : value, error))
    return TRUE;
  g_prefix_error (error, "%s: ", name);
  return FALSE;
}

PlateauPlacement plateau_cli_placement = PLATEAU_PLACEMENT_PAPER;

gboolean
plateau_cli_parse_placement (const char *name, const char *value, gpointer data, GError **error)
{
  gboolean late = g_ascii_strcasecmp (value, "late") == 0;

  plateau_cli_placement = late ? PLATEAU_PLACEMENT_LATE : PLATEAU_PLACEMENT_PAPER;
  if (late || g_ascii_strcasecmp (value, "paper") == 0)
    return TRUE;
  g_set_error (error, PLATEAU_ERROR, PLATEAU_ERROR_INVALID,
               _("“%1$s” is not a value of “%2$s”. Use one of: %3$s."), value, "placement",
                  "paper, late");
  return FALSE;
}

char *
plateau_cli_take_last (const char *flag, char *const *values)
{
  guint n = values != NULL ? g_strv_length ((GStrv) values) : 0;
  /* Translators: %s is an option, such as --pick */
  g_autofree char *note =
      g_strdup_printf (_("%s is given more than once, and only the last counts."), flag);

  if (n > 1)
    plateau_cli_complain (note);
  return n > 0 ? values[n - 1] : NULL;
}

static gboolean
check_once (const char *flag, char *const *values, GError **error)
{
  if (values == NULL || values[1] == NULL)
    return TRUE;
  /* Translators: %s is an option, such as --file */
  g_set_error (error, G_OPTION_ERROR, G_OPTION_ERROR_FAILED, _("Give %s only once."), flag);
  return FALSE;
}

static const GOptionEntry rule_entries[] = {
  { "policy", 0, 0, G_OPTION_ARG_CALLBACK, parse_rule,
    N_ ("The policy: 2pl, strict-2pl, rigorous-2pl or conservative-2pl"), N_ ("VALUE") },
  { "locks", 0, 0, G_OPTION_ARG_CALLBACK, parse_rule,
    N_ ("The lock modes: upgrade, downgrade, fixed or exclusive"), N_ ("VALUE") },
  { "no-anticipation", 0, G_OPTION_FLAG_NO_ARG, G_OPTION_ARG_CALLBACK, parse_rule,
    N_ ("Take a lock only right before its operation") },
  { "anticipation", 0, 0, G_OPTION_ARG_CALLBACK, parse_rule, N_ ("Early locks: on or off"),
    N_ ("VALUE") },
  { "unfinished", 0, 0, G_OPTION_ARG_CALLBACK, parse_rule,
    N_ ("A transaction without an end: auto, commit or running"), N_ ("VALUE") },
  { "aborted", 0, 0, G_OPTION_ARG_CALLBACK, parse_rule, N_ ("Aborted transactions: drop or count"),
    N_ ("VALUE") },
  { "timestamps", 0, 0, G_OPTION_ARG_CALLBACK, parse_rule,
    N_ ("Timestamps, unless they are given as in T1=200,T2=150: id or arrival"), N_ ("VALUE") },
  { "multiversion", 0, 0, G_OPTION_ARG_CALLBACK, parse_rule,
    N_ ("Multiversion writes: per-version, single-rtm or in-order"), N_ ("VALUE") },
  { "update-locks", 0, 0, G_OPTION_ARG_CALLBACK, parse_rule,
    N_ ("Update locks: off, symmetric or asymmetric"), N_ ("VALUE") },
  { "initial", 0, G_OPTION_FLAG_FILENAME, G_OPTION_ARG_CALLBACK, parse_rule,
    N_ ("The timestamps that resources start with, as in rts(x)=7,wts(x)=5"), N_ ("LIST") },
  { "tree", 0, G_OPTION_FLAG_FILENAME, G_OPTION_ARG_CALLBACK, parse_rule,
    N_ ("A hierarchy of the resources, as in db(t1(p1 p2) t2)"), N_ ("TREE") },
  G_OPTION_ENTRY_NULL,
};

static const GOptionEntry scheduler_entries[] = {
  { "protocol", 0, 0, G_OPTION_ARG_CALLBACK, parse_rule,
    N_ ("The protocol: rigorous-2pl, 2pl, strict-2pl, conservative-2pl, 2pl-anticipating, read-committed, read-uncommitted, mv-read-committed, si-first-updater, si-first-committer, ts-mono, ts-thomas, ts-commit-bit, ts-multi, occ-backward, occ-forward or all"),
    N_ ("VALUE") },
  { "queue", 0, 0, G_OPTION_ARG_CALLBACK, parse_rule, N_ ("The queues: fifo, plain or skip"),
    N_ ("VALUE") },
  { "deadlock", 0, 0, G_OPTION_ARG_CALLBACK, parse_rule,
    N_ ("Deadlocks: detect, none, wait-die, wound-wait, no-wait, cautious or timeout"),
    N_ ("VALUE") },
  { "victim", 0, 0, G_OPTION_ARG_CALLBACK, parse_rule,
    N_ ("The victim: youngest, requester or fewest-locks"), N_ ("VALUE") },
  { "timeout", 0, 0, G_OPTION_ARG_CALLBACK, parse_rule,
    N_ ("How many further arrivals a wait may last"), N_ ("N") },
  { "restart", 0, 0, G_OPTION_ARG_CALLBACK, parse_rule, N_ ("Restarts of victims: never or after"),
    N_ ("VALUE") },
  { "escalate", 0, 0, G_OPTION_ARG_CALLBACK, parse_rule,
    N_ ("The most locks among the children of one node of the tree"), N_ ("N") },
  G_OPTION_ENTRY_NULL,
};

/* Arguments are taken as bytes, so that accents are read rightly in any locale. */
static const GOptionEntry input_entries[] = {
  { "file", 'f', 0, G_OPTION_ARG_FILENAME_ARRAY, &files, N_ ("Read the schedule from a file"),
    N_ ("FILE") },
  { G_OPTION_REMAINING, 0, 0, G_OPTION_ARG_FILENAME_ARRAY, &arguments, NULL, N_ ("[SCHEDULE]") },
  G_OPTION_ENTRY_NULL,
};

static const GOptionEntry question_entries[] = {
  { "question", 0, 0, G_OPTION_ARG_FILENAME_ARRAY, &files,
    N_ ("The file with the schedule and the rules that were asked"), N_ ("FILE") },
  { G_OPTION_REMAINING, 0, 0, G_OPTION_ARG_FILENAME_ARRAY, &arguments, NULL, N_ ("SUBMISSION…") },
  G_OPTION_ENTRY_NULL,
};

static const GOptionEntry pick_entries[] = {
  { "pick", 0, 0, G_OPTION_ARG_FILENAME_ARRAY, &picks,
    N_ ("Of several schedules, take the one with this label or number"), N_ ("LABEL") },
  G_OPTION_ENTRY_NULL,
};

static const GOptionEntry all_entries[] = {
  { "all", 0, 0, G_OPTION_ARG_NONE, &source.all, N_ ("Of several schedules, take each in turn") },
  G_OPTION_ENTRY_NULL,
};

static const GOptionEntry batch_entries[] = {
  { "batch", 0, 0, G_OPTION_ARG_NONE, &batch,
    N_ ("Read one schedule a line, and print one line for each") },
  G_OPTION_ENTRY_NULL,
};

static const GOptionEntry json_entries[] = {
  { "json", 0, 0, G_OPTION_ARG_NONE, &source.json, N_ ("Print one JSON object on one line") },
  G_OPTION_ENTRY_NULL,
};

static void
print_usage (FILE *stream)
{
  fprintf (stream, "%s\n\n", _("Usage: plateau-cli COMMAND [OPTION…] [SCHEDULE]"));
  for (gsize i = 0; i < G_N_ELEMENTS (commands); i++)
    fprintf (stream, "  %-11s %s\n", commands[i]->name, _(commands[i]->summary));
  fprintf (stream, "\n%s\n",
           _("The schedule is an argument, or in --file=FILE, or on standard input.\n"
                               "“plateau-cli COMMAND --help” lists the options. For example:"));
  fprintf (stream, "\n  plateau-cli analyze 'r1(x) w2(x) w1(y)'\n");
}

static const char *
check_usage (int argc)
{
  gboolean takes_two = (source.command->flags & PLATEAU_CLI_TWO_SCHEDULES) != 0;

  if (source.command->flags & PLATEAU_CLI_QUESTION)
    return files == NULL || arguments == NULL
        ? _("Name the question with --question=FILE, and then the files of the submissions.")
        : NULL;
  if (argc > 1)
    return _("This command takes no schedule.");
  if (takes_two && arguments != NULL && g_strv_length (arguments) > 2)
    return _("Give each schedule as one argument, in quotes.");
  if (!takes_two && arguments != NULL && arguments[1] != NULL)
    return _("Give the schedule as one argument, in quotes.");
  if (source.text != NULL && source.file != NULL)
    return _("Give either a schedule or --file, not both.");
  if (source.all && (batch || source.pick != NULL))
    return _("--all goes with neither --batch nor --pick.");
  return NULL;
}

static gboolean
parse_options (const PlateauCliCommand *command, int argc, char **argv, GError **error)
{
  g_autoptr (GOptionContext) context = g_option_context_new (NULL);
  g_autofree char *name = g_strconcat ("plateau-cli ", command->name, NULL);
  gboolean asks = (command->flags & PLATEAU_CLI_QUESTION) != 0;
  const char *problem;

  g_set_prgname (name);
  g_option_context_set_summary (context, _(command->summary));
  g_option_context_add_main_entries (
      context, command->entries != NULL ? command->entries : &(GOptionEntry){ NULL },
      GETTEXT_PACKAGE);
  if (!(command->flags & PLATEAU_CLI_NO_SCHEDULE))
    {
      g_option_context_add_main_entries (context, asks ? question_entries : input_entries,
                                         GETTEXT_PACKAGE);
      g_option_context_add_main_entries (context, pick_entries, GETTEXT_PACKAGE);
    }
  if (plateau_cli_takes_all (command))
    g_option_context_add_main_entries (context, all_entries, GETTEXT_PACKAGE);
  if (!(command->flags & (PLATEAU_CLI_NO_SCHEDULE | PLATEAU_CLI_NO_BATCH)))
    g_option_context_add_main_entries (context, batch_entries, GETTEXT_PACKAGE);
  if (!(command->flags & PLATEAU_CLI_NO_JSON))
    g_option_context_add_main_entries (context, json_entries, GETTEXT_PACKAGE);
  if (command->flags & PLATEAU_CLI_SCHEDULES_IT)
    g_option_context_add_main_entries (context, scheduler_entries, GETTEXT_PACKAGE);
  g_option_context_add_main_entries (context, rule_entries, GETTEXT_PACKAGE);
  if (!g_option_context_parse (context, &argc, &argv, error) ||
      !check_once (asks ? "--question" : "--file", files, error))
    return FALSE;

  source.command = command;
  source.file = files != NULL && !g_str_equal (files[0], "-") ? files[0] : NULL;
  source.pick = plateau_cli_take_last ("--pick", picks);
  if (asks)
    source.files = arguments;
  else if (arguments != NULL)
    {
      source.text = !g_str_equal (arguments[0], "-") ? arguments[0] : NULL;
      source.second_text = arguments[1];
    }

  if ((problem = check_usage (argc)) != NULL)
    g_set_error_literal (error, G_OPTION_ERROR, G_OPTION_ERROR_FAILED, problem);
  if (problem != NULL || (command->prepare != NULL && !command->prepare (error)))
    return FALSE;
  if (command->takes_text != NULL && command->takes_text ())
    source.all = TRUE;
  else
    source.takes_apart = source.all && (command->flags & PLATEAU_CLI_ALL_AT_ONCE);
  return TRUE;
}

static PlateauExit
run_command (const PlateauCliCommand *command, int argc, char **argv)
{
  g_autoptr (GError) error = NULL;
  PlateauExit status = PLATEAU_EXIT_ERROR;

  if (parse_options (command, argc, argv, &error))
    {
      if (command->flags & PLATEAU_CLI_NO_SCHEDULE)
        status = command->run (&(PlateauCliInput){ .rules = source.rules,
                                                   .flagged = source.stated,
                                                   .json = source.json },
                               &error);
      else
        {
          if (source.text == NULL && source.file == NULL && isatty (STDIN_FILENO))
            plateau_cli_complain (_("Type a schedule, then press Enter and Ctrl+D."));
          status = batch                        ? plateau_cli_run_batch (&source)
                   : source.second_text != NULL ? plateau_cli_run_two (&source)
                                                : plateau_cli_run_one (&source);
        }
    }
  if (error != NULL)
    plateau_cli_complain (error->message);

  if (fflush (stdout) != 0 || ferror (stdout))
    {
      g_autofree char *message =
          g_strdup_printf (_("Could not write the answer: %s"), g_strerror (errno));

      plateau_cli_complain (message);
      return PLATEAU_EXIT_ERROR;
    }
  return status;
}

int
main (int argc, char **argv)
{
  const char *name = argc > 1 ? argv[1] : "";

  plateau_i18n_init ();

  for (gsize i = 0; i < G_N_ELEMENTS (commands); i++)
    if (g_str_equal (commands[i]->name, name))
      return run_command (commands[i], argc - 1, argv + 1);

  if (g_str_equal (name, "--version"))
    puts ("plateau-cli " PLATEAU_VERSION);
  else if (g_str_equal (name, "--help") || g_str_equal (name, "-h") || g_str_equal (name, "help"))
    print_usage (stdout);
  else
    {
      g_autofree char *message = g_strdup_printf (_("There is no command “%s”."), name);

      if (argc > 1)
        plateau_cli_complain (message);
      print_usage (stderr);
      return PLATEAU_EXIT_ERROR;
    }
  return PLATEAU_EXIT_YES;
}
