/* What the reader makes of a text. */

#pragma once

#include "plateau-schedule.h"

#define PLATEAU_MAX_SCHEDULES 1000

/* Byte offsets into the text that was read; the end is exclusive. */
typedef struct
{
  gsize start;
  gsize end;
} PlateauSpan;

typedef enum
{
  PLATEAU_NOTE_ASSUMED, /* a doubt that could change the answer; also the kind of an error */
  PLATEAU_NOTE_SKIPPED, /* part of the text is no part of the schedule */
  PLATEAU_NOTE_LOCKS,   /* the analysis leaves written locks out; not for where they are used */
} PlateauNoteKind;

/* The other reading that a note can offer. */
typedef enum
{
  PLATEAU_REMEDY_NONE,
  PLATEAU_REMEDY_PART, /* its schedule is several */
  PLATEAU_REMEDY_JOIN, /* its schedule is more of the one before */
} PlateauRemedy;

/* A note or an error, as whole translated sentences, with its place. */
typedef struct
{
  PlateauSpan span;
  int line;   /* from 1 */
  int column; /* from 1, in characters */
  char *text;
  PlateauNoteKind kind;
  int entry; /* the schedule that a note is about, or -1 for the text as a whole */
  PlateauRemedy remedy;
  gboolean is_about_locks; /* it does not hold where all items are used as they are */
} PlateauMessage;

/* One schedule of the text. */
typedef struct
{
  char *label;        /* such as "S1"; NULL if it has none */
  char *title;        /* of one among several; NULL if it has none */
  PlateauSpan span;   /* from its first item to its last; where one would go, if it has none */
  PlateauSpan extent; /* the same, but from its label or its table's header */
  PlateauSchedule *schedule;
  int n_items;
  PlateauItem *items;      /* operations, written locks and validations, in the schedule's order */
  PlateauSpan *item_spans; /* where each is written */
  PlateauRules rules;      /* its own, for the options in @stated */
  guint stated;
  int n_starts;
  guint *starts; /* with begin marks, the transactions in the order in which they start */
  gboolean has_locks;
  gboolean locks_are_accesses; /* it has no reads or writes, so @schedule has one for each lock */
  gboolean is_plain;           /* whether rewriting it in the plain notation would gain nothing */
} PlateauEntry;

/* All that a text says: immutable and reference-counted. */
typedef struct
{
  char *text;
  char *title;        /* NULL if it has none */
  PlateauRules rules; /* the defaults, but for the options in @stated */
  guint stated;       /* bit (1 << option) for each rule that the text states */

  gboolean was_told_of_update_locks;
  int version; /* the first version of the file format that reads it like this */

  PlateauMessage *error; /* NULL if the text was read; otherwise there are no entries */
  PlateauError error_code;

  int n_entries; /* without an error at least one, which may be the empty schedule */
  PlateauEntry *entries;
  int n_notes;
  PlateauMessage *notes; /* what was skipped or assumed */
  int n_skipped;
  PlateauSpan *skipped; /* comments, prose and all else that is no part of a schedule */
} PlateauReading;

/* Whether @note is about the schedule at @entry, or about the whole text. */
static inline gboolean
plateau_note_concerns (const PlateauMessage *note, int entry)
{
  return note->entry < 0 || note->entry == entry ||
         (note->remedy == PLATEAU_REMEDY_JOIN && note->entry == entry + 1);
}

/* The rules that hold for a schedule, where the text as a whole has the @shared ones. */
static inline PlateauRules
plateau_entry_get_rules (const PlateauEntry *self, const PlateauRules *shared)
{
  PlateauRules rules = *shared;

  plateau_rules_merge (&rules, &self->rules, self->stated);
  return rules;
}

/* Whether the item at @index has a time in the schedule: it is an operation, or stands for one. */
static inline gboolean
plateau_entry_is_timed (const PlateauEntry *self, int index)
{
  return plateau_kind_is_operation (self->items[index].kind) ||
         (self->locks_are_accesses &&
          plateau_kind_is_access (plateau_item_get_access (&self->items[index]).kind));
}

/* Returns: (transfer full): the items, of which the one at @from has come to @to */
static inline GArray *
plateau_entry_list_moved (const PlateauEntry *self, int from, int to)
{
  GArray *items = g_array_new (FALSE, FALSE, sizeof (PlateauItem));

  g_array_append_vals (items, self->items, self->n_items);
  if (from != to)
    g_array_insert_vals (g_array_remove_index (items, from), to, &self->items[from], 1);
  return items;
}

/* The index of the item that has this time, or the number of items. */
static inline int
plateau_entry_find_time (const PlateauEntry *self, int time)
{
  int index = 0;

  while (index < self->n_items && (!plateau_entry_is_timed (self, index) || --time > 0))
    index++;
  return index;
}
