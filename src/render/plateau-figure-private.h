/* The inside of a figure, which only its builder and its painter see. */

#pragma once

#include "plateau-figure.h"

typedef enum
{
  PLATEAU_SHAPE_TEXT,      /* its point is the start of the baseline */
  PLATEAU_SHAPE_PARAGRAPH, /* its point is the top left corner */
  PLATEAU_SHAPE_PATH,
  PLATEAU_SHAPE_CURVE,
  PLATEAU_SHAPE_BOX, /* its points are two opposite corners */
} PlateauShapeKind;

typedef struct
{
  PlateauShapeKind kind;
  PlateauFont font;
  float align; /* of a line of text, as it was added */
  PlateauPen pen;
  PlateauRect bounds;
  int first_point;
  int n_points;
  double size; /* a box's radius, or a paragraph's width; a line with one is markup */
  const char *text;
} PlateauShape;
