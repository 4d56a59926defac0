/* Draws the document's tree of resources, and builds it by clicking. */

#pragma once

#include "widgets/plateau-view.h"

#define PLATEAU_TYPE_TREE_BUILDER (plateau_tree_builder_get_type ())
G_DECLARE_FINAL_TYPE (PlateauTreeBuilder, plateau_tree_builder, PLATEAU, TREE_BUILDER, PlateauView)
