/* What a reading remembers about its text for the sake of rewriting it. */

#pragma once

#include "plateau-reading.h"

/* Where one entry is written. */
typedef struct
{

  PlateauSpan *name_spans; /* where the resource of each item is written */
  GArray *partings;        /* of gsize: where another schedule may start in it; or NULL */
  gboolean label_is_comment;
  PlateauSpan rule_lines[PLATEAU_N_SETTINGS]; /* of its own rules */
  gboolean has_own_name; /* as a schedule has, and not as a transaction might */
  gboolean is_listing;   /* each transaction has its lines, one after the other */
  gboolean lacks_colons; /* and they start like the rows of a table */
  gboolean is_inexact;   /* a listing of all the text's transactions, which need not match */
  PlateauSpan prose;     /* if nothing but this parts it from the one before */
  gboolean is_laid_out;  /* in a table or with step numbers, which an edit would put out of step */
} PlateauSource;

/* Every PlateauReading is the start of one of these. */
typedef struct
{
  PlateauReading public;
  GArray *sources;       /* of PlateauSource, one for each entry */
  GArray *remarks;       /* of PlateauSpan: the prose that was skipped */
  gsize title_remark;    /* the start of the remark that is the title, or G_MAXSIZE */
  GArray *skipped;       /* of PlateauSpan */
  GStringChunk *strings; /* the names that the items borrow */
} PlateauFullReading;

/* Frees what an entry and its source hold. */
void plateau_entry_clear (PlateauEntry *entry, PlateauSource *source);
