/* The options of an export that are on or off, and when each bears on it. */

#pragma once

#include "export/plateau-export.h"

#define PLATEAU_N_EXPORT_SWITCHES 28

typedef enum
{
  PLATEAU_SWITCHES_MAIN,
  PLATEAU_SWITCHES_CONTENT,
  PLATEAU_SWITCHES_PARTS,
  PLATEAU_SWITCHES_OUTPUT,
} PlateauSwitchGroup;

typedef struct
{
  PlateauSwitchGroup group;
  const char *title; /* both are marked with N_() */
  const char *subtitle;
  glong field;                 /* the offset of a gboolean in PlateauExportOptions */
  PlateauFigureKindFlags kind; /* it needs a figure with any of these, unless that is 0 */
  guint formats;               /* and one of these, as bits */
} PlateauExportSwitch;

extern const PlateauExportSwitch plateau_export_switches[PLATEAU_N_EXPORT_SWITCHES];

gboolean plateau_export_switch_applies (const PlateauExportSwitch *self,
                                        const PlateauExport *export);
