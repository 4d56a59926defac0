#include "plateau-cli.h"

static PlateauExit
run (const PlateauCliInput *input, GError **error)
{
  g_set_error_literal (error, PLATEAU_ERROR, PLATEAU_ERROR_FAILED,
                       "This command is not built yet.");
  return PLATEAU_EXIT_ERROR;
}

const PlateauCliCommand plateau_cli_generate = { .name = "generate",
                                                 .summary = "Not built yet",
                                                 .run = run };
