#include "plateau-cli-source.h"

#include "plateau-i18n.h"
#include "plateau-tree.h"
#include "reader/plateau-decode.h"
#include "reader/plateau-plain.h"
#include "rewrite/plateau-rewrite.h"

#include <errno.h>
#include <fcntl.h>
#include <unistd.h>

static const char *
get_name (const PlateauCliSource *source)
{
  return source->name != NULL   ? source->name
         : source->file != NULL ? source->file
         : source->text != NULL ? "<argument>"
                                : "<stdin>";
}

void
plateau_cli_source_complain (const PlateauCliSource *source, const char *message)
{
  fprintf (stderr, "%s: %s\n", get_name (source), message);
}

static int
open_file (const char *path)
{
  return path != NULL ? open (path, O_RDONLY | O_CLOEXEC) : dup (STDIN_FILENO);
}

int
plateau_cli_source_open (const PlateauCliSource *source)
{
  int fd = open_file (source->file);

  if (fd < 0)
    plateau_cli_source_complain (source, g_strerror (errno));
  return fd;
}

/* @message is NULL for the input, or the line of a batch, as a whole. */
static char *
locate (const PlateauCliSource *source, gint64 line, const PlateauMessage *message)
{
  g_autofree char *name = g_filename_display_name (get_name (source));

  return g_strdup_printf ("%s:%" G_GINT64_FORMAT ":%d", name,
                          line > 0 || message == NULL ? MAX (line, 1) : message->line,
                          message != NULL ? message->column : 1);
}

static void
print_note (const PlateauCliSource *source,
            gint64 line,
            const PlateauMessage *message,
            const char *text)
{
  g_autofree char *place = locate (source, line, message);

  /* Translators: a place in a file, then a remark on how it was read */
  fprintf (stderr, _("%1$s: note: %2$s\n"), place, text);
}

static gboolean
wants_locks (const PlateauCliSource *source)
{
  return source->command->wants_locks != NULL && source->command->wants_locks ();
}

static char *
name_entry (const PlateauReading *reading, int index)
{
  const char *label = reading->entries[index].label;

  return label != NULL ? g_strdup (label) : g_strdup_printf ("%d", index + 1);
}

/* Returns the entry that --pick names, by label, number or title, or the only one there is. */
static int
pick_entry (const PlateauCliSource *source,
            const char *pick,
            const PlateauReading *reading,
            GError **error)
{
  g_autoptr (GString) names = g_string_new (NULL);
  int n = reading->n_entries;
  int found = -1;
  int titled = -1;
  int matches = 0;
  gint64 number;

  if (pick == NULL && n == 1)
    return 0;

  for (int i = 0; i < n; i++)
    {
      g_autofree char *name = name_entry (reading, i);

      if (pick != NULL && g_ascii_strcasecmp (name, pick) == 0 && matches++ == 0)
        found = i;
      if (i <= 10)
        g_string_append_printf (names, "%s%s", i > 0 ? ", " : "", i < 10 ? name : "…");
    }
  if (matches == 1)
    return found;
  if (pick != NULL && g_ascii_string_to_signed (pick, 10, 1, n, &number, NULL))
    return number - 1;
  for (int i = 0; pick != NULL && found < 0 && i < n; i++)
    if (g_strcmp0 (reading->entries[i].title, pick) == 0 && matches++ == 0)
      titled = i;
  if (matches == 1)
    return titled;
  if (pick != NULL && matches == 0)
    {
      g_autofree char *shown = g_utf8_make_valid (pick, -1);

      /* Translators: %2$s lists labels, such as "S1, S2" */
      g_set_error (error, PLATEAU_ERROR, PLATEAU_ERROR_INVALID,
                   _("No schedule is called “%1$s”. There are: %2$s."), shown, names->str);
      return -1;
    }

  g_set_error (
      error, PLATEAU_ERROR, PLATEAU_ERROR_AMBIGUOUS,
      !plateau_cli_takes_all (source->command)
          /* Translators: %2$s lists labels, such as "S1, S2" */
          ? g_dngettext (
                GETTEXT_PACKAGE,
                "The text holds %1$d schedule (%2$s). Pick one by its label or number with --pick.",
                "The text holds %1$d schedules (%2$s). Pick one by its label or number with --pick.",
                n)
          /* Translators: %2$s lists labels, such as "S1, S2" */
          : g_dngettext (
                GETTEXT_PACKAGE,
                "The text holds %1$d schedule (%2$s). Pick one by its label or number with --pick, or take all with --all.",
                "The text holds %1$d schedules (%2$s). Pick one by its label or number with --pick, or take all with --all.",
                n),
      n, names->str);
  return -1;
}

static gboolean
make_input (const PlateauCliSource *source,
            const PlateauReading *reading,
            int index,
            PlateauCliInput *input,
            GError **error)
{
  const PlateauEntry *entry = &reading->entries[index];

  *input = (PlateauCliInput){
    .schedule = entry->schedule,
    .entry = entry,
    .title = plateau_reading_get_title (reading, entry),
    .rules = plateau_entry_get_rules (entry, &reading->rules),
    .flag_rules = source->rules,
    .flagged = source->stated,
    .reading = reading,
    .files = source->files,
    .json = source->json,
  };
  plateau_rules_merge (&input->rules, &source->rules, source->stated);
  if ((wants_locks (source) ? entry->n_items : entry->schedule->n_operations) > 0)
    return TRUE;
  g_set_error_literal (
      error, PLATEAU_ERROR, PLATEAU_ERROR_SYNTAX,
      _("There are no operations here. A schedule looks like this: r1(x) w2(x) c1 c2"));
  if (reading->n_entries > 1)
    {
      g_autofree char *name = plateau_reading_cite_entry (reading, index);

      g_prefix_error (error, "%s: ", name);
    }
  return FALSE;
}

static PlateauExit
run_entry (const PlateauCliSource *source,
           const PlateauReading *reading,
           int index,
           gboolean batch,
           GError **error)
{
  g_autofree char *label = source->all ? name_entry (reading, index) : NULL;
  g_autofree char *heading = source->all ? plateau_reading_name_entry (reading, index) : NULL;
  g_autofree char *warning = NULL;
  PlateauCliInput input;

  if (!make_input (source, reading, index, &input, error))
    return PLATEAU_EXIT_ERROR;
  input.label = label;
  input.batch = batch;
  if (!wants_locks (source) &&
      (warning = plateau_rules_warn_of_tree (&input.rules, input.schedule)) != NULL)
    plateau_cli_source_complain (source, warning);

  /* Answers of several lines get a heading each. */
  if (label != NULL && !source->json && source->command != &plateau_cli_normalize &&
      !(source->command->flags & PLATEAU_CLI_ALL_AT_ONCE))
    printf ("%s%s:\n", index > 0 ? "\n" : "", heading);
  return source->command->run (&input, error);
}

/* Those of the schedules @first and @second; with @first negative, all. */
static void
print_notes (const PlateauCliSource *source,
             const PlateauReading *reading,
             gint64 line,
             int first,
             int second)
{
  g_autoptr (PlateauReading) apart = source->takes_apart ? plateau_read_apart (reading) : NULL;

  for (const PlateauMessage *note = reading->notes;
       note != NULL && note < reading->notes + reading->n_notes; note++)
    if ((!wants_locks (source) || !note->is_about_locks) &&
        (apart == NULL || note->remedy != PLATEAU_REMEDY_PART) &&
        (first < 0 || plateau_note_concerns (note, first) || plateau_note_concerns (note, second)))
      print_note (source, line, note, note->text);
}

/* The only two schedules of the text, or those of --pick=A,B. */
static PlateauExit
run_pair (const PlateauCliSource *source, const PlateauReading *reading, GError **error)
{
  g_auto (GStrv) picks = g_strsplit (source->pick != NULL ? source->pick : "", ",", -1);
  g_autoptr (GPtrArray) labels = g_ptr_array_new_with_free_func (g_free);
  PlateauCliInput inputs[2];
  int indices[2];

  if ((source->pick != NULL ? (int) g_strv_length (picks) : reading->n_entries) != 2)
    {
      g_set_error_literal (
          error, PLATEAU_ERROR, PLATEAU_ERROR_AMBIGUOUS,
          _("Give two schedules: as two arguments, as a text that has just two, or with --pick=FIRST,SECOND."));
      return PLATEAU_EXIT_ERROR;
    }
  for (int i = 0; i < 2; i++)
    {
      indices[i] =
          source->pick != NULL ? pick_entry (source, g_strstrip (picks[i]), reading, error) : i;
      if (indices[i] < 0 || !make_input (source, reading, indices[i], &inputs[i], error))
        return PLATEAU_EXIT_ERROR;
      g_ptr_array_add (labels, plateau_reading_cite_entry (reading, indices[i]));
      inputs[i].label = labels->pdata[i];
    }

  print_notes (source, reading, 0, indices[0], indices[1]);
  inputs[0].second = &inputs[1];
  return source->command->run (inputs, error);
}

static PlateauExit
run_reading (const PlateauCliSource *source,
             const PlateauReading *reading,
             gint64 line,
             GError **error)
{
  PlateauExit worst = PLATEAU_EXIT_YES;
  gboolean each = source->all && !(source->command->flags & PLATEAU_CLI_ALL_AT_ONCE);
  int first;

  if (source->command->flags & PLATEAU_CLI_TWO_SCHEDULES)
    return run_pair (source, reading, error);
  if ((first = source->all ? 0 : pick_entry (source, source->pick, reading, error)) < 0)
    return PLATEAU_EXIT_ERROR;

  print_notes (source, reading, line, source->all ? -1 : first, first);
  for (int i = first; i < (each ? reading->n_entries : first + 1) && worst != PLATEAU_EXIT_ERROR;
       i++)
    {
      PlateauExit status = run_entry (source, reading, i, line > 0, error);

      worst = MAX (worst, status);
    }
  return worst;
}

/* Returns: (transfer full) (nullable): the reading, which may have an error. @error is set then
 * too. */
static PlateauReading *
read_bytes (
    const PlateauCliSource *source, const char *bytes, gsize length, gint64 line, GError **error)
{
  g_autofree char *assumed = NULL;
  g_autofree char *text = plateau_decode ((const guint8 *) bytes, length, &assumed, error);
  PlateauReading *reading =
      text != NULL
          ? plateau_read_under (text, -1, source->rules.update_locks != PLATEAU_UPDATE_LOCKS_OFF)
          : NULL;

  if (assumed != NULL)
    print_note (source, line, NULL, assumed);
  if (reading != NULL && reading->error != NULL)
    g_set_error_literal (error, PLATEAU_ERROR, reading->error_code, reading->error->text);
  return reading;
}

/* A command that fails for reasons of its own, such as a full disk, has no place in the text. */
static void
prefix_place (const PlateauCliSource *source,
              const PlateauReading *reading,
              gint64 line,
              GError **error)
{
  gboolean in_text = (*error)->domain == PLATEAU_ERROR && (*error)->code != PLATEAU_ERROR_FAILED;
  g_autofree char *place = in_text ? locate (source, line, reading != NULL ? reading->error : NULL)
                                   : g_strdup ("plateau-cli");

  g_prefix_error (error, "%s: ", place);
}

PlateauExit
plateau_cli_source_answer (
    const PlateauCliSource *source, const char *bytes, gsize length, gint64 line, GError **error)
{
  g_autoptr (PlateauSchedule) plain =
      line > 0 && source->pick == NULL && source->rules.tree == 0 && !wants_locks (source)
          ? plateau_read_plain (bytes, length)
          : NULL;
  g_autoptr (PlateauReading) reading = NULL;
  PlateauExit status = PLATEAU_EXIT_ERROR;

  if (plain != NULL && plain->n_operations > 0)
    status = source->command->run (
        &(PlateauCliInput){
            .schedule = plain, .rules = source->rules, .json = source->json, .batch = TRUE },
        error);
  else if ((reading = read_bytes (source, bytes, length, line, error)) != NULL &&
           reading->error == NULL)
    status = run_reading (source, reading, line, error);

  if (status == PLATEAU_EXIT_ERROR)
    prefix_place (source, reading, line, error);
  return status;
}

GString *
plateau_cli_read_file (const char *path, GError **error)
{
  g_autoptr (GString) bytes = g_string_new (NULL);
  int fd = open_file (path);
  char chunk[16384];
  gssize n = fd < 0 ? -1 : 0;

  while (fd >= 0 && bytes->len < PLATEAU_MAX_INPUT_BYTES &&
         (n = read (fd, chunk, sizeof chunk)) > 0)
    g_string_append_len (bytes, chunk, n);
  if (n < 0)
    g_set_error_literal (error, PLATEAU_ERROR, PLATEAU_ERROR_FAILED, g_strerror (errno));
  if (fd >= 0)
    close (fd);
  return n < 0 ? NULL : g_steal_pointer (&bytes);
}

static GString *
read_input (const PlateauCliSource *source)
{
  g_autoptr (GError) error = NULL;
  GString *bytes = source->text != NULL ? g_string_new (source->text)
                                        : plateau_cli_read_file (source->file, &error);

  if (error != NULL)
    plateau_cli_source_complain (source, error->message);
  return bytes;
}

PlateauExit
plateau_cli_run_one (const PlateauCliSource *source)
{
  g_autoptr (GString) bytes = read_input (source);
  g_autoptr (GError) error = NULL;
  PlateauExit status;

  if (bytes == NULL)
    return PLATEAU_EXIT_ERROR;

  status = plateau_cli_source_answer (source, bytes->str, bytes->len, 0, &error);
  if (status == PLATEAU_EXIT_ERROR)
    {
      fprintf (stderr, "%s\n", error->message);
      if (source->text != NULL && g_file_test (source->text, G_FILE_TEST_IS_REGULAR))
        plateau_cli_complain (_("To read a file, name it with --file."));
    }
  return status;
}

/* The first argument is A, and the second B. */
PlateauExit
plateau_cli_run_two (const PlateauCliSource *source)
{
  g_autoptr (GPtrArray) readings =
      g_ptr_array_new_with_free_func ((GDestroyNotify) plateau_reading_unref);
  g_autoptr (GError) error = NULL;
  PlateauCliInput inputs[2];

  for (int i = 0; i < 2; i++)
    {
      PlateauCliSource own = *source;
      g_autoptr (GString) bytes = NULL;
      g_autoptr (PlateauReading) reading = NULL;
      int index = -1;

      own.text = i == 0 ? source->text : source->second_text;
      own.name = i == 0 ? "<A>" : "<B>";
      if ((bytes = read_input (&own)) == NULL)
        return PLATEAU_EXIT_ERROR;
      reading = read_bytes (&own, bytes->str, bytes->len, 0, &error);
      if (error != NULL || (index = pick_entry (source, source->pick, reading, &error)) < 0 ||
          !make_input (&own, reading, index, &inputs[i], &error))
        {
          g_assert (error != NULL);
          prefix_place (&own, reading, 0, &error);
          fprintf (stderr, "%s\n", error->message);
          return PLATEAU_EXIT_ERROR;
        }
      print_notes (&own, reading, 0, index, index);
      inputs[i].label = i == 0 ? "A" : "B";
      g_ptr_array_add (readings, g_steal_pointer (&reading));
    }
  inputs[0].second = &inputs[1];
  return source->command->run (inputs, NULL);
}
