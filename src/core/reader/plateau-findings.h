/* Collects what the grammar and the tables find, until it is cut into entries.
 * Functions that return a boolean return FALSE once the reading has an error. */

#pragma once

#include "plateau-frames.h"
#include "plateau-source.h"

#define PLATEAU_MAX_ITEMS (PLATEAU_MAX_OPERATIONS * 5)

#define PLATEAU_MAX_NOTES 40

/* The notes. Their table says which of them are doubts. */
typedef enum
{
  PLATEAU_CAVEAT_COMPUTATION,
  PLATEAU_CAVEAT_VALUE,
  PLATEAU_CAVEAT_BEGIN,
  PLATEAU_CAVEAT_VALIDATION,
  PLATEAU_CAVEAT_NUMBER,
  PLATEAU_CAVEAT_TIME,
  PLATEAU_CAVEAT_ELLIPSIS,
  PLATEAU_CAVEAT_COLUMN,
  PLATEAU_CAVEAT_COMMENT,
  PLATEAU_CAVEAT_PROSE,
  PLATEAU_CAVEAT_LISTING,
  PLATEAU_CAVEAT_REPEATED,
  PLATEAU_CAVEAT_LOCKS,
  PLATEAU_CAVEAT_GUESS,
  PLATEAU_CAVEAT_DASHES,
  PLATEAU_CAVEAT_SHARED_ROW,
  PLATEAU_CAVEAT_ALIGNED,
  PLATEAU_CAVEAT_SERIAL,
  PLATEAU_CAVEAT_JOINED,
  PLATEAU_CAVEAT_PARTED,
  PLATEAU_CAVEAT_MORE_ROWS,
  PLATEAU_CAVEAT_MENTION,
  PLATEAU_CAVEAT_CELL,
  PLATEAU_CAVEAT_EMPTY_COLUMN,
  PLATEAU_CAVEAT_ACCESSES,
  PLATEAU_CAVEAT_ONE_TRANSACTION,
  PLATEAU_CAVEAT_TWINS,
  PLATEAU_CAVEAT_VERSIONS,
  PLATEAU_CAVEAT_MORE,
} PlateauCaveat;

/* What can lie between two items, and may part two schedules. */
typedef enum
{
  PLATEAU_SEAM_LINE = 1 << 0,
  PLATEAU_SEAM_ARROW = 1 << 1,
  PLATEAU_SEAM_STOP = 1 << 2,      /* a full stop, an empty line or a rule */
  PLATEAU_SEAM_CAPTION = 1 << 3,   /* a short line that reads like a title */
  PLATEAU_SEAM_REMARK = 1 << 4,    /* "and", a tick, or words in brackets or at a line's end */
  PLATEAU_SEAM_PROSE = 1 << 5,     /* any other words */
  PLATEAU_SEAM_SENTENCE = 1 << 6,  /* so many of them that no schedule would go on after them */
  PLATEAU_SEAM_SYMBOL = 1 << 7,    /* a symbol that is no separator */
  PLATEAU_SEAM_GOES_ON = 1 << 8,   /* a comma, or "then" */
  PLATEAU_SEAM_CONTINUED = 1 << 9, /* the word that leaves no doubt */
} PlateauSeamFlags;

typedef struct
{
  PlateauSeamFlags flags;
  PlateauSpan prose; /* the first that lies in it */
  PlateauSpan caption;
} PlateauSeam;

typedef struct
{
  PlateauItem item;
  PlateauSpan span;
  PlateauSpan name_span;
  PlateauSeam seam;       /* before it */
  const char *value_name; /* the y of r1(x, y) */
  gint64 value_number;    /* the 3 of r(x, 3) */
  gint64 time;
  guint line;
  guint column;
  guint end_column;
  guint space;
  guint8 is_begin : 1;
  guint8 has_value : 1;
  guint8 is_letter_s : 1;
  guint8 in_run : 1;        /* on a line that starts with its transaction */
  guint8 has_colon : 1;     /* after that transaction */
  guint8 takes_context : 1; /* it does not name its transaction itself */
  guint8 in_sentence : 1;
  guint8 is_guess : 1;
  guint8 is_unowned : 1; /* nothing has named its transaction yet */
  guint8 starts_schedule : 1;
  guint8 is_doubtful : 1; /* whether or not it starts one, that could be wrong */
} PlateauWritten;

typedef struct
{
  PlateauMarker mark;
  guint index; /* of the item that follows it */
} PlateauPlacedMarker;

/* A whole operation that stands alone in a sentence. */
typedef struct
{
  PlateauItem item;
  PlateauSpan span;
  gboolean dangles; /* it ends the line or the sentence, as the end of a schedule would */
} PlateauMention;

/* The text since the last label. Its marks and seams may yet make several schedules of it. */
typedef struct
{
  GArray *items; /* of PlateauWritten */
  GArray *marks; /* of PlateauPlacedMarker */

  char *label;
  PlateauSpan label_span;
  gsize start; /* G_MAXSIZE until it has one */
  gsize end;
  gboolean has_own_name;
  gboolean label_leads; /* it shares its line with the first item */
  gboolean label_is_comment;
  gboolean is_empty; /* written as ∅ */
  gboolean is_table;
  gboolean table_ended; /* so that more items can only be another schedule */
  gboolean is_decorated;
  gboolean overflows; /* its items have reached their limit */
  guint noted;        /* a bit for each caveat */
} PlateauPassage;

typedef struct
{
  PlateauFullReading *reading;
  const char *text;
  GArray *entries;
  GArray *notes;
  GArray *mentions;
  GArray *captions; /* of PlateauSpan: comments and settings that may title a schedule */
  guint next_caption;
  PlateauPassage passage;
  PlateauSeam seam; /* since the last item */
  guint line;
  gboolean line_is_run;
  gboolean run_has_colon;
  gboolean line_has_prose;
  gboolean is_first_format; /* the text says so, and only labels part its schedules */
  gint64 only_transaction;  /* the one that the text names; else -1 */
  gboolean names_several;
  gboolean has_update_locks;
  gboolean has_validations;
  gboolean has_more_notes;
  gboolean has_content;         /* whether there is more than comments and labels */
  const PlateauToken *not_rows; /* lines before this are known to start no table of rows */
  const PlateauToken *not_steps;
} PlateauFindings;

void plateau_findings_init (PlateauFindings *self, PlateauFullReading *reading);

/* Hands the entries and the notes to the reading, and frees the rest. */
void plateau_findings_finish (PlateauFindings *self);

gboolean plateau_findings_fail (PlateauFindings *self,
                                PlateauSpan span,
                                PlateauError code,
                                const char *format,
                                ...) G_GNUC_PRINTF (4, 5);
gboolean plateau_findings_fail_too_much (PlateauFindings *self, PlateauSpan span);
gboolean plateau_findings_fail_empty (PlateauFindings *self, PlateauSpan span);

/* The text of @span, cut to fit a message. It lives as long as the reading. */
const char *plateau_findings_quote (PlateauFindings *self, PlateauSpan span);

/* @detail is the second placeholder of the caveats that have two. */
void plateau_findings_note (PlateauFindings *self,
                            PlateauCaveat caveat,
                            PlateauSpan span,
                            const char *detail);

/* Skips what is no part of the schedule, with a note. */
void plateau_findings_skip (PlateauFindings *self, PlateauSpan span, PlateauCaveat caveat);

/* The same for prose, which rewriting keeps. */
void plateau_findings_add_remark (PlateauFindings *self, PlateauSpan span, PlateauCaveat caveat);

static inline PlateauSpan
plateau_findings_span (const PlateauFindings *self,
                       const PlateauToken *first,
                       const PlateauToken *end)
{
  return plateau_tokens_get_span (self->text, first, end);
}
