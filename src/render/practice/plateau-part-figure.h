/* A part of an exercise with a response in it, for the screen and for paper. Its targets are those
 * of plateau-response.h. Locks and picks are worked on the board instead. */

#pragma once

#include "plateau-figure.h"
#include "plateau-grid.h"
#include "practice/plateau-response.h"

/* The rows of a tree that is shown are targets from here on. */
#define PLATEAU_TREE_TARGETS 5000

typedef struct
{
  const PlateauExercise *exercise;
  const PlateauPart *part;
  const GArray *response;
  const PlateauFeedback *feedback; /* or NULL */
  int picked;                      /* see plateau_part_touch() */
  gboolean is_settled; /* the response is a right one, so nothing is left to give away */
  gboolean is_bare;    /* without the table, the lanes or the tree that it is about */
  PlateauGridFlags colors;
  gboolean is_reviewed; /* every wrong blank shows as that */
} PlateauWork;

PlateauFigure *plateau_part_figure_new (const PlateauWork *work, double width);

/* Its pieces. Blanks go into as many columns as @width holds, and lanes into as many bands as it
 * takes. Each item of the lanes is a target, under its place. */
PlateauFigure *plateau_blanks_figure_new (const PlateauWork *work, double width);
PlateauFigure *plateau_transaction_lanes_new (const GArray *items, double width);
