#include "plateau-cli.h"
#include "plateau-i18n.h"
#include "practice/plateau-marking.h"

static char *kind_id;
static char *level_id;
static char *code;
static guint64 seed;
static gboolean is_seeded;
static gboolean shows_answer;

static gboolean
parse_seed (const char *name, const char *value, gpointer data, GError **error)
{
  is_seeded = TRUE;
  return plateau_cli_parse_number (name, value, 0, G_MAXUINT64, &seed, error);
}

static const GOptionEntry entries[] = {
  { "kind", 0, 0, G_OPTION_ARG_STRING, &kind_id,
    N_ ("The kind of exercise, or a topic; “list” prints the kinds"), N_ ("KIND") },
  { "level", 0, 0, G_OPTION_ARG_STRING, &level_id, N_ ("The level: easy, medium, hard or exam"),
    N_ ("VALUE") },
  { "seed", 0, 0, G_OPTION_ARG_CALLBACK, parse_seed,
    N_ ("Get the same exercise whenever this number is the same"), "N" },
  { "code", 0, 0, G_OPTION_ARG_STRING, &code, N_ ("Print the exercise that has this code"),
    N_ ("CODE") },
  { "answer", 0, 0, G_OPTION_ARG_NONE, &shows_answer, N_ ("Print the answer too") },
  G_OPTION_ENTRY_NULL,
};

static gboolean
refuse (const char *option, const char *value, const char *(*get_id) (int), int n, GError **error)
{
  g_autoptr (GString) ids = g_string_new (get_id (0));

  for (int i = 1; i < n; i++)
    g_string_append_printf (ids, ", %s", get_id (i));
  return plateau_cli_refuse_value (error, option, value, ids->str);
}

static const char *
get_level_id (int level)
{
  return plateau_level_get_id (level);
}

/* The topics of a kind take turns with the seed. */
static gboolean
make_recipe (PlateauRecipe *recipe, const PlateauRules *rules, GError **error)
{
  int level = level_id != NULL ? plateau_level_find (level_id) : PLATEAU_LEVEL_MEDIUM;
  PlateauExerciseKind kind = plateau_exercise_kind_find (kind_id);
  PlateauTopic topic = plateau_topic_find (kind_id);

  if (code != NULL && kind_id == NULL && level_id == NULL && !is_seeded)
    return plateau_recipe_parse (recipe, code, error);
  if (code != NULL || kind_id == NULL)
    return plateau_cli_refuse (
        error, _("Give either --kind, with a level and a seed if you like, or --code."));
  if (kind < 0 && topic < 0)
    return refuse ("--kind", kind_id, plateau_exercise_kind_get_id,
                   plateau_exercise_kind_get_count (), error);
  if (level < 0)
    return refuse ("--level", level_id, get_level_id, PLATEAU_N_LEVELS, error);

  seed = (is_seeded ? seed : g_random_int ()) % (1u << PLATEAU_SEED_BITS);
  if (kind >= 0)
    topic = plateau_exercise_kind_get_topic (kind, seed);
  if (kind >= 0 && (!plateau_topic_applies (topic, rules) ||
                    level < (int) plateau_topic_get_least_level (topic)))
    topic = plateau_exercise_kind_get_topic (kind, 0);
  *recipe = plateau_recipe_make (topic, level, seed, rules);
  return TRUE;
}

static void
print_json (const PlateauExercise *exercise, const char *schedule, const char *question)
{
  g_autoptr (JsonBuilder) builder = json_builder_begin_object (json_builder_new ());

  plateau_cli_add_string (builder, "code", exercise->code);
  plateau_cli_add_string (builder, "kind", plateau_exercise_kind_get_id (exercise->kind));
  plateau_cli_add_string (builder, "topic", plateau_topic_get_id (exercise->topic));
  plateau_cli_add_string (builder, "level", plateau_level_get_id (exercise->level));
  plateau_cli_add_string (builder, "schedule", schedule);
  json_builder_begin_array (json_builder_set_member_name (builder, "options"));
  for (PlateauOption option = 0; option < PLATEAU_N_SETTINGS; option++)
    if (plateau_rules_get (&exercise->rules, option) != 0)
      {
        g_autofree char *flag = g_strdup_printf (
            "--%s=%s", plateau_option_get_id (option),
            plateau_option_get_value_id (option, plateau_rules_get (&exercise->rules, option)));

        json_builder_add_string_value (builder, flag);
      }
  json_builder_end_array (builder);
  plateau_cli_add_string (builder, "terms", exercise->terms);
  plateau_cli_add_string (builder, "question", question);
  json_builder_add_value (json_builder_set_member_name (builder, "answer"),
                          json_gvariant_serialize (exercise->facts));
  plateau_cli_print_json (builder);
}

static void
print_answer (const PlateauExercise *exercise, const PlateauPart *part)
{
  g_autoptr (GArray) items = part->form == PLATEAU_FORM_ARRANGE
                                 ? plateau_part_arrange (part, part->solution)
                             : part->form == PLATEAU_FORM_LOCKS && part->solution->len > 0
                                 ? plateau_decode_locks (exercise->result->schedule, part->solution)
                                 : NULL;
  g_autofree char *line =
      items != NULL ? plateau_items_to_string ((PlateauItem *) items->data, items->len) : NULL;

  if (line != NULL)
    printf ("  %s\n", line);
  for (guint i = 0; i < part->blanks->len; i++)
    {
      g_autofree char *name = plateau_part_name_blank (part, i);

      printf ("  %s: %s\n", name,
              (char *) plateau_part_get_blank (part, i)
                  ->options->pdata[plateau_response_get (part->solution, i)]);
    }
  for (guint i = 0; part->form == PLATEAU_FORM_ARCS && i < part->demands->len; i++)
    printf ("  T%u → T%u: %s\n",
            plateau_exercise_get_number (exercise, plateau_part_get_demand (part, i)->from),
            plateau_exercise_get_number (exercise, plateau_part_get_demand (part, i)->to),
            plateau_part_get_demand (part, i)->why);
  plateau_cli_print_paragraph (part->explanation);
}

static void
print_text (const PlateauExercise *exercise, const char *schedule, const char *question)
{
  const PlateauPart *first = plateau_exercise_get_part (exercise, 0);

  printf ("%s, %s\n\n%s\n", plateau_exercise_kind_get_label (exercise->kind), exercise->code,
          schedule);
  for (guint i = 0; first->tree != NULL && i < first->tree->rows->len; i++)
    {
      g_autofree char *row = plateau_ledger_describe (first->tree, i);

      printf ("  %s\n", row);
    }
  putchar ('\n');
  if (*exercise->terms != '\0')
    plateau_cli_print_paragraph (exercise->terms);
  plateau_cli_print_paragraph (question);
  for (guint i = 0; i < first->blanks->len; i++)
    if (plateau_part_get_blank (first, i)->note != NULL)
      printf ("  %s\n", plateau_part_get_blank (first, i)->label);

  for (guint i = 0; shows_answer && i < exercise->parts->len; i++)
    {
      printf ("\n%s\n", plateau_exercise_get_part (exercise, i)->question);
      print_answer (exercise, plateau_exercise_get_part (exercise, i));
    }
}

static void
print_kinds (gboolean json)
{
  g_autoptr (JsonBuilder) builder = json_builder_begin_object (json_builder_new ());

  json_builder_begin_array (json_builder_set_member_name (builder, "kinds"));
  for (PlateauExerciseKind kind = 0; kind < plateau_exercise_kind_get_count (); kind++)
    if (json)
      json_builder_add_string_value (builder, plateau_exercise_kind_get_id (kind));
    else
      puts (plateau_exercise_kind_get_id (kind));
  if (json)
    plateau_cli_print_json (json_builder_end_array (builder));
}

static void
note_unused_rules (const PlateauCliInput *input, const PlateauExercise *exercise)
{
  for (PlateauOption option = 0; option < PLATEAU_N_SETTINGS; option++)
    if ((input->flagged & 1u << option) &&
        plateau_rules_get (&input->rules, option) != plateau_rules_get (&exercise->rules, option))
      {
        /* Translators: %s names a rule, such as "policy" */
        g_autofree char *note = g_strdup_printf (_("This exercise does not follow --%s."),
                                                    plateau_option_get_id (option));

        plateau_cli_complain (note);
      }
}

static PlateauExit
run (const PlateauCliInput *input, GError **error)
{
  g_autoptr (PlateauExercise) exercise = NULL;
  g_autofree char *schedule = NULL;
  g_autofree char *question = NULL;
  PlateauRecipe recipe;

  if (g_strcmp0 (kind_id, "list") == 0)
    {
      print_kinds (input->json);
      return PLATEAU_EXIT_YES;
    }
  if (!make_recipe (&recipe, &input->rules, error))
    return PLATEAU_EXIT_ERROR;

  exercise = plateau_exercise_new (&recipe);
  note_unused_rules (input, exercise);
  schedule = plateau_exercise_to_string (exercise);
  question = plateau_exercise_dup_question (exercise);
  (input->json ? print_json : print_text) (exercise, schedule, question);
  return PLATEAU_EXIT_YES;
}

const PlateauCliCommand plateau_cli_exercise = {
  .name = "exercise",
  .summary = N_ ("Print an exercise of any kind, with its answer"),
  .flags = PLATEAU_CLI_NO_SCHEDULE,
  .entries = entries,
  .run = run,
};
