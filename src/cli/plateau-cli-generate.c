#include "plateau-cli.h"
#include "plateau-i18n.h"
#include "practice/plateau-generator.h"

static PlateauWanted wanted = { .count = 1 };
static gboolean seeded;
static gboolean commits;
static gboolean aborts;

static gboolean
parse_seed (const char *name, const char *value, gpointer data, GError **error)
{
  seeded = TRUE;
  return plateau_cli_parse_number (name, value, 0, G_MAXUINT64, &wanted.seed, error);
}

static gboolean
parse_size (const char *name, const char *value, gpointer data, GError **error)
{
  gboolean is_count = g_str_equal (name, "--count");
  guint64 number;

  if (!plateau_cli_parse_number (name, value, 1,
                                 is_count ? PLATEAU_MAX_GENERATED : PLATEAU_MAX_OPERATIONS, &number,
                                 error))
    return FALSE;

  if (is_count)
    wanted.count = number;
  else if (g_str_equal (name, "--operations"))
    wanted.shape.n_accesses = number;
  else if (g_str_equal (name, "--transactions"))
    wanted.shape.n_transactions = number;
  else
    wanted.shape.n_resources = number;
  return TRUE;
}

/* An option that is given again adds to its list. */
static gboolean
parse_classes (const char *name, const char *value, gpointer data, GError **error)
{
  GPtrArray **list = g_str_equal (name, "--in") ? &wanted.in : &wanted.not_in;
  g_autoptr (GPtrArray) classes = plateau_class_parse_list (value, error);

  if (classes == NULL)
    return FALSE;
  if (*list == NULL)
    *list = g_ptr_array_new ();
  for (guint i = 0; i < classes->len; i++)
    if (!g_ptr_array_find (*list, classes->pdata[i], NULL))
      g_ptr_array_add (*list, classes->pdata[i]);
  return TRUE;
}

static const GOptionEntry entries[] = {
  { "seed", 0, 0, G_OPTION_ARG_CALLBACK, parse_seed,
    N_ ("Get the same schedules whenever this number is the same"), "N" },
  { "count", 0, 0, G_OPTION_ARG_CALLBACK, parse_size, N_ ("How many different schedules to print"),
    "N" },
  { "operations", 0, 0, G_OPTION_ARG_CALLBACK, parse_size,
    N_ ("How many reads and writes each has"), "N" },
  { "transactions", 0, 0, G_OPTION_ARG_CALLBACK, parse_size, N_ ("How many transactions each has"),
    "N" },
  { "resources", 0, 0, G_OPTION_ARG_CALLBACK, parse_size, N_ ("How many resources each has"), "N" },
  { "in", 0, 0, G_OPTION_ARG_CALLBACK, parse_classes, N_ ("The classes that each belongs to"),
    N_ ("CLASS,…") },
  { "not-in", 0, 0, G_OPTION_ARG_CALLBACK, parse_classes, N_ ("The classes that none belongs to"),
    N_ ("CLASS,…") },
  { "commits", 0, 0, G_OPTION_ARG_NONE, &commits, N_ ("End every transaction with a commit") },
  { "aborts", 0, 0, G_OPTION_ARG_NONE, &aborts,
    N_ ("End every transaction with a commit or an abort") },
  G_OPTION_ENTRY_NULL,
};

static void
print_json (GPtrArray *texts)
{
  g_autoptr (JsonBuilder) builder = json_builder_begin_object (json_builder_new ());
  g_autofree char *seed = g_strdup_printf ("%" G_GUINT64_FORMAT, wanted.seed);

  /* As a string, since many readers of JSON round a number this long. */
  plateau_cli_add_string (builder, "seed", seed);
  json_builder_begin_array (json_builder_set_member_name (builder, "schedules"));
  for (guint i = 0; i < texts->len; i++)
    json_builder_add_string_value (builder, texts->pdata[i]);
  json_builder_end_array (builder);
  plateau_cli_print_json (builder);
}

static PlateauExit
run (const PlateauCliInput *input, GError **error)
{
  g_autoptr (GPtrArray) texts = NULL;

  wanted.rules = input->rules;
  wanted.shape.ends = aborts    ? PLATEAU_ENDS_MIXED
                      : commits ? PLATEAU_ENDS_COMMITS
                                : PLATEAU_ENDS_NONE;
  if (!seeded)
    wanted.seed = g_random_int ();

  texts = plateau_generate (&wanted, error);
  if (texts == NULL)
    return PLATEAU_EXIT_ERROR;

  if (input->json)
    print_json (texts);
  for (guint i = 0; !input->json && i < texts->len; i++)
    puts (texts->pdata[i]);
  return PLATEAU_EXIT_YES;
}

const PlateauCliCommand plateau_cli_generate = {
  .name = "generate",
  .summary = N_ ("Print different schedules inside and outside chosen classes"),
  .flags = PLATEAU_CLI_NO_SCHEDULE,
  .entries = entries,
  .run = run,
};
