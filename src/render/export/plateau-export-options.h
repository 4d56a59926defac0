/* The choices of an export, which the dialog and the command line share. */

#pragma once

#include "classes/plateau-class.h"
#include "plateau-theme.h"

#define PLATEAU_PIXELS_PER_MM (96 / 25.4)
#define PLATEAU_MIN_WIDTH_MM 50
#define PLATEAU_MAX_WIDTH_MM 5000
#define PLATEAU_NO_WIDTH_LIMIT (-1)
#define PLATEAU_MIN_DPI 24
#define PLATEAU_MAX_DPI 2400

typedef enum
{
  PLATEAU_FORMAT_PNG,
  PLATEAU_FORMAT_PDF,
  PLATEAU_FORMAT_SVG,
  PLATEAU_FORMAT_LATEX,
  PLATEAU_FORMAT_DOT,
  PLATEAU_N_FORMATS,
} PlateauExportFormat;

typedef enum
{
  PLATEAU_PAPER_A4,
  PLATEAU_PAPER_LETTER,
} PlateauPaper;

/* Of the worked solution. Those from the classes on are about the other classes. */
typedef enum
{
  PLATEAU_PART_REASON,
  PLATEAU_PART_CYCLE,
  PLATEAU_PART_TABLE,
  PLATEAU_PART_CLASSES,
  PLATEAU_PART_NESTING,
  PLATEAU_PART_ANOMALIES,
  PLATEAU_PART_CONFLICT_GRAPH,
  PLATEAU_PART_VIEW,
  PLATEAU_PART_TIMESTAMPS,
  PLATEAU_N_PARTS,
} PlateauSolutionPart;

/* A plain value. */
typedef struct
{
  int figure; /* an index into the kinds of plateau-export.h */
  PlateauExportFormat format;

  gboolean title;    /* the schedule's title, if it has one */
  gboolean schedule; /* the schedule line */
  gboolean legend;
  gboolean culprits;
  gboolean plateaus;
  gboolean classes;  /* the worked solution goes on to the other classes */
  gboolean blank;    /* a form to fill in, which gives nothing away */
  gboolean all_arcs; /* the constraint graph has the arcs that others imply, too */
  int cycle;         /* which removal's cycle, from 1 */
  gboolean parts[PLATEAU_N_PARTS];
  gboolean bare;             /* the figure, and no words around it */
  gboolean all;              /* every schedule of the text */
  gboolean steps;            /* a page for each step */
  int step;                  /* just this one, from 1; or 0 */
  const PlateauClass *asked; /* what is explained, or NULL for the policy of the rules */
  gboolean bars;             /* one for as long as each lock is held */
  gboolean curves;
  gboolean paper_colors; /* in the window's pictures, colours tell the kind of lock */
  gboolean dims;         /* and all transactions are faint there, but the one that is followed */
  gint64 followed;       /* its number, or -1 */

  gboolean monochrome;
  gboolean dark;
  gboolean slide;
  int page;       /* just this one, from 1; or 0, which for a PNG or SVG is the first */
  double width;   /* in millimetres; 0 for what suits the format, or PLATEAU_NO_WIDTH_LIMIT */
  gboolean paged; /* PDF and LaTeX go on pages, and are not cropped to the figure */
  PlateauPaper paper;
  double dpi;           /* PNG */
  gboolean transparent; /* PNG, PDF and SVG */
  gboolean standalone;  /* LaTeX: a whole document, not a snippet */
} PlateauExportOptions;

#define PLATEAU_EXPORT_OPTIONS_INIT                                         \
  ((PlateauExportOptions){ .title = TRUE,                                   \
                           .schedule = TRUE,                                \
                           .legend = TRUE,                                  \
                           .culprits = TRUE,                                \
                           .plateaus = TRUE,                                \
                           .classes = TRUE,                                 \
                           .cycle = 1,                                      \
                           .parts = { [0 ... PLATEAU_N_PARTS - 1] = TRUE }, \
                           .curves = TRUE,                                  \
                           .followed = -1,                                  \
                           .dpi = 192 })

/* The id is also the extension of the format's files, such as "tex". All strings are static. */
const char *plateau_export_format_get_id (PlateauExportFormat format);
const char *plateau_export_format_get_label (PlateauExportFormat format);
const char *plateau_export_format_get_mime_type (PlateauExportFormat format);

/* Returns the format of this id, or of a file name with this extension, or -1. */
int plateau_export_format_find (const char *name);

/* The size of a sheet, in millimetres. */
void plateau_paper_get_size (PlateauPaper paper, double *width, double *height);

/* Exports do not follow the window's style. */
static inline PlateauTheme
plateau_export_options_get_theme (const PlateauExportOptions *self)
{
  if (self->dark)
    return self->monochrome ? PLATEAU_THEME_DARK_MONOCHROME : PLATEAU_THEME_DARK;
  return self->monochrome ? PLATEAU_THEME_MONOCHROME : PLATEAU_THEME_LIGHT;
}

/* Whether the file can hold one page only. */
static inline gboolean
plateau_export_format_is_single (PlateauExportFormat format)
{
  return format == PLATEAU_FORMAT_PNG || format == PLATEAU_FORMAT_SVG;
}
