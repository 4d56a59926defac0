/* The premises of an argument as a list of sentences, with the signs that their arrows have. */

#pragma once

#include "locking/plateau-argument.h"
#include "plateau-figure.h"

/* Returns: (transfer full): the list, wrapped to @width. Premise i is the target i. */
PlateauFigure *plateau_argument_figure_new (const PlateauArgument *argument, double width);

/* The same for the premises from @first up to @end. */
PlateauFigure *plateau_argument_figure_new_part (const PlateauArgument *argument,
                                                 guint first,
                                                 guint end,
                                                 double width);
