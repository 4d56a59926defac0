#pragma once

/* Sets the locale and finds the translations. Each program calls it first. */
void plateau_i18n_init (void);
