/* The schedule as a strip of chips. Each is a target, under its time node. */

#pragma once

#include "plateau-figure.h"
#include "plateau-schedule.h"

#define PLATEAU_CHIP_HEIGHT 28
#define PLATEAU_CHIP_GAP 8

/* Returns: (transfer full): the chips, wrapped to @width; always at least one line high */
PlateauFigure *plateau_strip_figure_new (const PlateauSchedule *schedule, double width);

/* Adds one chip with its top left corner at @corner, and returns its box. */
PlateauRect plateau_chip_add (PlateauFigure *figure, const PlateauItem *item, PlateauPoint corner);

/* The gap after the first @position chips, as a box of no width. */
PlateauRect plateau_strip_get_gap (const PlateauFigure *strip, int position);
