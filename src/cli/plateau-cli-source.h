/* Getting schedules to a command: from an argument, a file or standard input; one or a batch. */

#pragma once

#include "plateau-cli.h"

typedef struct
{
  const PlateauCliCommand *command;
  const char *text; /* the argument, or NULL */
  const char *second_text;
  const char *file; /* or NULL, for standard input */
  const char *name; /* for messages, or NULL for that of the input */
  const char *pick;
  char *const *files; /* the submissions to a question */
  gboolean all;
  gboolean json;
  PlateauRules rules;
  guint stated;         /* bit (1 << option) for each rule that a flag set */
  gboolean takes_apart; /* what may be one schedule or several, so that needs no note */
} PlateauCliSource;

PlateauExit plateau_cli_run_one (const PlateauCliSource *source);
PlateauExit plateau_cli_run_batch (const PlateauCliSource *source);
PlateauExit plateau_cli_run_two (const PlateauCliSource *source);

/* Returns a descriptor to read the file or standard input from; or complains, and returns -1. */
int plateau_cli_source_open (const PlateauCliSource *source);
void plateau_cli_source_complain (const PlateauCliSource *source, const char *message);

/* Returns: (transfer full) (nullable): as much of a file, or without @path of standard input, as
 * anyone need read */
GString *plateau_cli_read_file (const char *path, GError **error);

/* @line: the number of this line of a batch, or 0 for a whole input
 * @error: set to a message that starts with the place
 * Decodes and reads @bytes, prints the notes, and runs the command. */
PlateauExit plateau_cli_source_answer (
    const PlateauCliSource *source, const char *bytes, gsize length, gint64 line, GError **error);
