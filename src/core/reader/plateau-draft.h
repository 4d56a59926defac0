/* Collects what the grammar and the tables find, until it is cut into entries.
 * Functions that return a boolean return FALSE once the reading has an error. */

#pragma once

#include "plateau-frames.h"
#include "plateau-source.h"

#define PLATEAU_MAX_ITEMS (PLATEAU_MAX_OPERATIONS * 5)
#define PLATEAU_MAX_SCHEDULES 1000
#define PLATEAU_MAX_NOTES 40

/* The notes, each of which is given once for a schedule. */
typedef enum
{
  PLATEAU_TOPIC_COMPUTATION,
  PLATEAU_TOPIC_VALUE,
  PLATEAU_TOPIC_BEGIN,
  PLATEAU_TOPIC_NUMBER,
  PLATEAU_TOPIC_TIME,
  PLATEAU_TOPIC_ELLIPSIS,
  PLATEAU_TOPIC_COLUMN,
  PLATEAU_TOPIC_COMMENT,
  PLATEAU_TOPIC_PROSE,
  PLATEAU_TOPIC_LISTING,
  PLATEAU_TOPIC_REPEATED,
  PLATEAU_TOPIC_LOCKS,
  PLATEAU_TOPIC_GUESS,
  PLATEAU_TOPIC_DASHES,
  PLATEAU_TOPIC_SHARED_ROW,
  PLATEAU_TOPIC_ALIGNED,
  PLATEAU_TOPIC_SERIAL,
  PLATEAU_TOPIC_JOINED,
  PLATEAU_TOPIC_TWINS,
  PLATEAU_TOPIC_VERSIONS,
  PLATEAU_TOPIC_MORE,
} PlateauTopic;

typedef struct
{
  PlateauItem item;
  PlateauSpan span;
  PlateauSpan name_span;
  const char *value_name; /* the y of r1(x, y) */
  gint64 time;
  guint line;
  guint column;
  guint end_column;
  guint space;
  guint8 is_begin : 1;
  guint8 has_value : 1;
  guint8 is_letter_s : 1;
  guint8 in_run : 1; /* on a line that starts with its transaction */
} PlateauWritten;

typedef struct
{
  PlateauMark mark;
  guint index; /* of the item that follows it */
} PlateauPlacedMark;

/* The text since the last label. Its marks may yet make several schedules of it. */
typedef struct
{
  GArray *items;    /* of PlateauWritten */
  GArray *marks;    /* of PlateauPlacedMark */
  int n_operations; /* since the last mark */
  char *label;
  PlateauSpan label_span;
  gsize start; /* G_MAXSIZE until it has one */
  gsize end;
  PlateauSpan interruption; /* prose after its items */
  gboolean is_short_interruption;
  gboolean label_is_comment;
  gboolean is_empty; /* written as ∅ */
  gboolean is_table;
  gboolean table_ended; /* so that more items can only be another schedule */
  gboolean is_decorated;
  guint noted; /* a bit for each topic */
} PlateauSection;

typedef struct
{
  PlateauFullReading *reading;
  const char *text;
  GArray *entries;
  GArray *notes;
  PlateauSection section;
  guint line;
  gboolean line_is_run;
  gboolean has_content;         /* whether there is more than comments and labels */
  const PlateauToken *not_rows; /* lines before this are known to start no table of rows */
} PlateauDraft;

void plateau_draft_init (PlateauDraft *self, PlateauFullReading *reading);

/* Hands the entries and the notes to the reading, and frees the rest. */
void plateau_draft_finish (PlateauDraft *self);

gboolean plateau_draft_fail (PlateauDraft *self,
                             PlateauSpan span,
                             PlateauError code,
                             const char *format,
                             ...) G_GNUC_PRINTF (4, 5);
gboolean plateau_draft_fail_too_much (PlateauDraft *self, PlateauSpan span);

/* The text of @span, cut to fit a message. It lives as long as the reading. */
const char *plateau_draft_quote (PlateauDraft *self, PlateauSpan span);

/* @detail is the second placeholder of the topics that have two. */
void
plateau_draft_note (PlateauDraft *self, PlateauTopic topic, PlateauSpan span, const char *detail);

/* Skips prose, which rewriting keeps. */
void plateau_draft_add_remark (PlateauDraft *self, PlateauSpan span, PlateauTopic topic);

/* Ends the section if it has a schedule. Then @label, unless it is %NULL, names the next. */
gboolean plateau_draft_break (PlateauDraft *self, const char *label, PlateauSpan span);

/* In plateau-entries.c: turns the section into entries, and leaves it to be cleared. */
gboolean plateau_draft_close (PlateauDraft *self, gboolean more_follows);

/* In plateau-checks.c: finds what may have been misread among the items of one schedule. */
gboolean plateau_draft_check (PlateauDraft *self, PlateauWritten *items, guint n);

static inline PlateauSpan
plateau_draft_span (const PlateauDraft *self, const PlateauToken *first, const PlateauToken *end)
{
  return plateau_tokens_get_span (self->text, first, end);
}
