/* A figure names its inks by meaning; a theme gives them colours when it is painted. */

#pragma once

#include <cairo.h>
#include <glib.h>

#define PLATEAU_N_TRANSACTION_INKS 8

/* How much of the text's colour a shade and a rule have, where the paper is unknown. */
#define PLATEAU_SHADE_PERCENT 6
#define PLATEAU_RULE_PERCENT 22

typedef enum
{
  PLATEAU_INK_NONE,
  PLATEAU_INK_PAPER,
  PLATEAU_INK_TEXT,
  PLATEAU_INK_DIM,   /* secondary text, plateau lines, ordinary arcs */
  PLATEAU_INK_RULE,  /* the lines of a table */
  PLATEAU_INK_SHADE, /* a faint background */
  PLATEAU_INK_FAINT, /* what is dimmed, so that something else stands out */
  PLATEAU_INK_SHARED,
  PLATEAU_INK_EXCLUSIVE,
  PLATEAU_INK_UPGRADE,
  PLATEAU_INK_DOWNGRADE,
  PLATEAU_INK_BAD, /* culprits, mistakes, "no" */
  PLATEAU_INK_GOOD,
  PLATEAU_INK_ACCENT,
  PLATEAU_INK_TRANSACTION, /* the first of PLATEAU_N_TRANSACTION_INKS */
  PLATEAU_N_INKS = PLATEAU_INK_TRANSACTION + PLATEAU_N_TRANSACTION_INKS,
} PlateauInk;

typedef enum
{
  PLATEAU_THEME_LIGHT,
  PLATEAU_THEME_DARK,
  PLATEAU_THEME_LIGHT_CONTRAST,
  PLATEAU_THEME_DARK_CONTRAST,
  PLATEAU_THEME_MONOCHROME,
  PLATEAU_THEME_DARK_MONOCHROME,
} PlateauTheme;

/* By ink, as 0xRRGGBB. A plain value. */
typedef struct
{
  guint32 rgb[PLATEAU_N_INKS];
  gboolean is_clear; /* there is no paper, so what is behind the figure shows through */
} PlateauColors;

PlateauColors plateau_theme_get_colors (PlateauTheme theme);
void
plateau_colors_set_source (const PlateauColors *self, PlateauInk ink, double alpha, cairo_t *cr);

static inline PlateauInk
plateau_ink_for_transaction (guint number)
{
  return PLATEAU_INK_TRANSACTION +
         (number + PLATEAU_N_TRANSACTION_INKS - 1) % PLATEAU_N_TRANSACTION_INKS;
}
