/* What the commands of plateau-cli share. */

#pragma once

#include "locking/plateau-layout.h"
#include "reader/plateau-reader.h"

#include <json-glib/json-glib.h>
#include <stdio.h>

typedef enum
{
  PLATEAU_EXIT_YES,
  PLATEAU_EXIT_NO,
  PLATEAU_EXIT_ERROR,
} PlateauExit;

/* One schedule for a command to answer. All of it is borrowed. */
typedef struct _PlateauCliInput
{
  const PlateauSchedule *schedule;
  const PlateauEntry *entry;     /* NULL where the text was plain, and the command wants no locks */
  const char *title;             /* or NULL */
  const char *label;             /* NULL unless --all asked for every schedule */
  PlateauRules rules;            /* the text's, overridden by the flags */
  PlateauRules flag_rules;       /* the flags alone */
  guint flagged;                 /* bit (1 << option) for each rule that a flag set */
  const PlateauReading *reading; /* the owner of @entry */
  char *const *files;            /* the submissions, where this is their question */
  gboolean json;
  gboolean batch;                        /* the answer must be one line */
  const struct _PlateauCliInput *second; /* for a command that takes two; each then has a label */
} PlateauCliInput;

typedef enum
{
  PLATEAU_CLI_NO_SCHEDULE = 1 << 0, /* runs once, and its input has no schedule */
  PLATEAU_CLI_NO_BATCH = 1 << 1,    /* takes no --batch, and by itself no --all */
  PLATEAU_CLI_NO_JSON = 1 << 2,
  PLATEAU_CLI_ERROR_WORD = 1 << 3, /* a bad line of a batch without --json gives "error" */
  PLATEAU_CLI_TWO_SCHEDULES = 1 << 4,
  PLATEAU_CLI_SCHEDULES_IT = 1 << 5, /* it takes the settings of a scheduler */
  PLATEAU_CLI_QUESTION = 1 << 6,    /* the schedule is in --question, and the arguments are files */
  PLATEAU_CLI_ALL_AT_ONCE = 1 << 7, /* it takes --all, and then runs once, with a label */
} PlateauCliFlags;

typedef struct
{
  const char *name;
  const char *summary; /* marked with N_() */
  PlateauCliFlags flags;
  const GOptionEntry *entries; /* its own options, or NULL */

  /* Checks its own options, before any input is read. May be NULL. */
  gboolean (*prepare) (GError **error);

  /* Whether it uses the written locks. May be NULL, for no. */
  gboolean (*wants_locks) (void);

  /* Whether its options ask for every schedule, as --all does. May be NULL, for no. */
  gboolean (*takes_text) (void);

  /* Prints the answer on stdout; or prints nothing, sets @error and returns PLATEAU_EXIT_ERROR. */
  PlateauExit (*run) (const PlateauCliInput *input, GError **error);
} PlateauCliCommand;

static inline gboolean
plateau_cli_takes_all (const PlateauCliCommand *command)
{
  return (command->flags & PLATEAU_CLI_ALL_AT_ONCE) ||
         !(command->flags & (PLATEAU_CLI_NO_SCHEDULE | PLATEAU_CLI_NO_BATCH));
}

extern const PlateauCliCommand plateau_cli_analyze;
extern const PlateauCliCommand plateau_cli_check;
extern const PlateauCliCommand plateau_cli_classify;
extern const PlateauCliCommand plateau_cli_compare;
extern const PlateauCliCommand plateau_cli_exercise;
extern const PlateauCliCommand plateau_cli_export;
extern const PlateauCliCommand plateau_cli_generate;
extern const PlateauCliCommand plateau_cli_mark;
extern const PlateauCliCommand plateau_cli_normalize;
extern const PlateauCliCommand plateau_cli_sheet;
extern const PlateauCliCommand plateau_cli_simulate;

/* Returns: (transfer full): a builder inside an object that has "schedule", and "label" if any */
JsonBuilder *plateau_cli_begin_json (const PlateauCliInput *input);

/* Ends the builder's object, and prints it on one line. */
void plateau_cli_print_json (JsonBuilder *builder);

void plateau_cli_add_string (JsonBuilder *builder, const char *key, const char *value);
void plateau_cli_add_boolean (JsonBuilder *builder, const char *key, gboolean value);
void plateau_cli_add_int (JsonBuilder *builder, const char *key, gint64 value);

/* Reads the value of the option @name. The error gives the range. */
gboolean plateau_cli_parse_number (const char *name,
                                   const char *value,
                                   guint64 least,
                                   guint64 most,
                                   guint64 *number,
                                   GError **error);

/* Both set @error and return FALSE. The second is for a value that is none of the @choices. */
gboolean plateau_cli_refuse (GError **error, const char *message);
gboolean
plateau_cli_refuse_value (GError **error, const char *flag, const char *value, const char *choices);

/* --protocol=all, which simulate and export share. */
extern gboolean plateau_cli_all_protocols;

/* --placement, which analyze and export share. */
extern PlateauPlacement plateau_cli_placement;
gboolean
plateau_cli_parse_placement (const char *name, const char *value, gpointer data, GError **error);

#define PLATEAU_CLI_PLACEMENT_ENTRY                                        \
  {                                                                        \
    "placement", 0, 0, G_OPTION_ARG_CALLBACK, plateau_cli_parse_placement, \
        N_ ("Where the locks go: paper or late"), N_ ("VALUE")             \
  }

/* Returns: (nullable): the last of an option's @values, with a note if that drops others */
char *plateau_cli_take_last (const char *flag, char *const *values);

/* The width to which text is laid out: the terminal's, or 100 where there is none. */
int plateau_cli_get_width (void);

/* Prints a paragraph and a line end. Only a terminal gets it broken into lines. */
void plateau_cli_print_paragraph (const char *text);

/* @path is "-" for standard output. */
gboolean plateau_cli_write_output (const char *path, GBytes *bytes, GError **error);

/* Prints "plateau-cli: " and the message on standard error. */
void plateau_cli_complain (const char *message);
