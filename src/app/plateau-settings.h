#pragma once

#include "plateau-rules.h"

#include <gio/gio.h>

/* Returns: (transfer none): the application's settings */
GSettings *plateau_settings_get (void);

/* The rules that the user last chose, with which a new document starts. */
PlateauRules plateau_settings_get_rules (void);
void plateau_settings_set_rules (const PlateauRules *rules);
