/* A layout for a widget whose one child is mostly wrapped text that changes at each keystroke.
 *
 * Containers try many sizes, and a label shapes all of its text again for each. This layout has its
 * child measured only for the width that it really has, and catches up a frame after that changes.
 */

#pragma once

#include <gtk/gtk.h>

#define PLATEAU_TYPE_TEXT_LAYOUT (plateau_text_layout_get_type ())
G_DECLARE_FINAL_TYPE (
    PlateauTextLayout, plateau_text_layout, PLATEAU, TEXT_LAYOUT, GtkLayoutManager)
