#include "plateau-entries.h"

#include "plateau-annotations.h"
#include "plateau-i18n.h"
#include "plateau-seams.h"
#include "plateau-versions.h"

#define LONGEST_TITLE 200
#define MAX_PROGRAMS 32
#define MAX_QUOTED 64
#define LONGEST_PIECE 3
#define LONGEST_MARK 4 /* "viii" */

static PlateauEntry *
get_entry (const PlateauFindings *self, guint i)
{
  return &g_array_index (self->entries, PlateauEntry, i);
}

static PlateauSource *
get_source (const PlateauFindings *self, guint i)
{
  return &g_array_index (self->reading->sources, PlateauSource, i);
}

void
plateau_entry_clear (PlateauEntry *entry, PlateauSource *source)
{
  g_clear_pointer (&entry->schedule, plateau_schedule_unref);
  g_free (entry->label);
  g_free (entry->title);
  g_free (entry->items);
  g_free (entry->starts);
  g_free (entry->item_spans);
  g_free (source->name_spans);
  g_clear_pointer (&source->partings, g_array_unref);
}

static gboolean
is_written_plainly (const PlateauFindings *self, const PlateauWritten *written, GString *scratch)
{
  plateau_item_append (&written->item, g_string_truncate (scratch, 0));
  return scratch->len == written->span.end - written->span.start &&
         memcmp (scratch->str, self->text + written->span.start, scratch->len) == 0;
}

static void
note_item (PlateauFindings *self, const PlateauWritten *written)
{
  if (written->is_begin)
    plateau_findings_skip (self, written->span, PLATEAU_CAVEAT_BEGIN);
  else if (written->item.kind == PLATEAU_VALIDATE)
    plateau_findings_note (self, PLATEAU_CAVEAT_VALIDATION, written->span, NULL);
  else if (written->is_guess)
    {
      g_autofree char *plain = plateau_items_to_string (&written->item, 1);

      plateau_findings_note (self, PLATEAU_CAVEAT_GUESS, written->span, plain);
    }
  if (written->time != PLATEAU_NO_NUMBER)
    plateau_findings_note (self, PLATEAU_CAVEAT_TIME, written->span, NULL);
  if (written->has_value)
    plateau_findings_note (self, PLATEAU_CAVEAT_VALUE, written->span, NULL);
  if (written->is_doubtful)
    plateau_findings_note (self,
                           written->starts_schedule ? PLATEAU_CAVEAT_PARTED : PLATEAU_CAVEAT_JOINED,
                           written->span, NULL);
}

static void
list_starts (PlateauEntry *entry, const PlateauWritten *items, guint n)
{
  g_autoptr (GHashTable) seen = g_hash_table_new (NULL, NULL);

  entry->starts = g_new (guint, n);
  for (guint i = 0; i < n; i++)
    if (g_hash_table_add (seen, GUINT_TO_POINTER (items[i].item.transaction)))
      entry->starts[entry->n_starts++] = items[i].item.transaction;
}

static void
fill_entry (PlateauFindings *self,
            PlateauEntry *entry,
            PlateauSource *source,
            const PlateauWritten *items,
            guint n)
{
  g_autoptr (GString) scratch = g_string_new (NULL);
  const PlateauWritten *lock = NULL;
  gboolean has_access = FALSE;

  entry->items = g_new (PlateauItem, n);
  entry->item_spans = g_new (PlateauSpan, n);
  source->name_spans = g_new (PlateauSpan, n);
  entry->is_plain = !self->passage.is_decorated && !source->is_laid_out;
  entry->span = items[0].span;

  for (const PlateauWritten *written = items; written < items + n; written++)
    {
      note_item (self, written);
      entry->is_plain =
          entry->is_plain && !written->is_begin && is_written_plainly (self, written, scratch);
      entry->span.start = MIN (entry->span.start, written->span.start);
      entry->span.end = MAX (entry->span.end, written->span.end);
      source->is_laid_out |= written->time != PLATEAU_NO_NUMBER;
      if (written->is_doubtful && !written->starts_schedule)
        source->partings = g_array_append_vals (source->partings != NULL
                                                    ? source->partings
                                                    : g_array_new (FALSE, FALSE, sizeof (gsize)),
                                                &written->span.start, 1);
      if (written->is_begin && entry->starts == NULL)
        list_starts (entry, items, n);
      if (written->is_begin)
        continue;

      has_access |= plateau_kind_is_access (written->item.kind);
      if (lock == NULL && plateau_kind_is_request (written->item.kind))
        lock = written;
      entry->locks_are_accesses |=
          plateau_kind_is_access (plateau_item_get_access (&written->item).kind);
      entry->items[entry->n_items] = written->item;
      entry->item_spans[entry->n_items] = written->span;
      source->name_spans[entry->n_items++] = written->name_span;
    }

  entry->extent = (PlateauSpan){ MIN (entry->extent.start, entry->span.start),
                                 MAX (entry->extent.end, entry->span.end) };
  entry->has_locks = lock != NULL;
  entry->locks_are_accesses &= !has_access;
  if (lock != NULL)
    plateau_findings_note (
        self, entry->locks_are_accesses ? PLATEAU_CAVEAT_ACCESSES : PLATEAU_CAVEAT_LOCKS,
        lock->span, NULL);
}

/* Where locks stand for accesses, one after its transaction's end is the lock checker's to tell. */
static gboolean
make_schedule (PlateauFindings *self, PlateauEntry *entry)
{
  g_autoptr (GError) error = NULL;
  int bad = 0;

  if (entry->locks_are_accesses)
    {
      g_autofree PlateauItem *accesses = g_new (PlateauItem, entry->n_items);

      for (int i = 0; i < entry->n_items; i++)
        accesses[i] = plateau_item_get_access (&entry->items[i]);
      entry->schedule = plateau_schedule_new (accesses, entry->n_items, NULL, NULL);
      entry->locks_are_accesses = entry->schedule != NULL;
    }
  if (entry->schedule == NULL)
    entry->schedule = plateau_schedule_new (entry->items, entry->n_items, &bad, &error);
  if (error != NULL && entry->item_spans != NULL)
    return plateau_findings_fail (self, entry->item_spans[bad], error->code, "%s", error->message);
  return TRUE;
}

/* With values, as in r1[x0=50] w1[x1=10], there is no doubt that the numbers are versions. */
static gboolean
check_versions (PlateauFindings *self,
                const PlateauEntry *entry,
                const PlateauWritten *items,
                guint n)
{
  int time = plateau_find_version (entry->schedule);
  const PlateauWritten *version = items;

  if (time == 0)
    return TRUE;
  while (version + 1 < items + n &&
         g_strcmp0 (version->item.resource,
                    plateau_schedule_get_item (entry->schedule, time).resource) != 0)
    version++;
  if (version->has_value && version->item.kind == PLATEAU_READ && !self->is_first_format)
    return plateau_findings_fail (
        self, version->name_span, PLATEAU_ERROR_AMBIGUOUS,
        _("“%s” looks like a version of a resource, and Plateau works versions out itself. Remove the version numbers from the names."),
           plateau_findings_quote (self, version->name_span));
  plateau_findings_note (self, PLATEAU_CAVEAT_VERSIONS, version->name_span, NULL);
  return TRUE;
}

/* Takes an entry back, with its notes, and skips its text. */
static void
skip_entry (PlateauFindings *self, guint index, PlateauCaveat caveat)
{
  PlateauEntry *entry = get_entry (self, index);
  PlateauSpan span = { get_source (self, index)->label_is_comment ? entry->span.start
                                                                  : entry->extent.start,
                       entry->extent.end };

  for (guint i = self->notes->len; i-- > 0;)
    {
      PlateauMessage *note = &g_array_index (self->notes, PlateauMessage, i);

      if (note->span.start >= span.start && note->span.start < span.end)
        {
          g_free (note->text);
          g_array_remove_index (self->notes, i);
        }
    }
  plateau_findings_add_remark (self, span, caveat);
  plateau_entry_clear (entry, get_source (self, index));
  g_array_remove_index (self->entries, index);
  g_array_remove_index (self->reading->sources, index);
  self->reading->public.version = PLATEAU_FORMAT_VERSION;
}

typedef enum
{
  AS_ONE,
  BY_TRANSACTION, /* which leaves the ends out too */
  BY_PAIR,
} Pieces;

/* Whether each piece of @part comes in @whole, in the same order. */
static gboolean
is_part_of (const PlateauSchedule *part, const PlateauSchedule *whole, Pieces pieces)
{
  for (int i = 1, k = 0; i <= part->n_operations; i++)
    {
      PlateauItem item = plateau_schedule_get_item (part, i);
      PlateauItem other = { PLATEAU_LOCK };

      if (pieces == BY_PAIR
              ? i % 2 == 1
              : pieces == BY_TRANSACTION &&
                    i == part->transactions[part->operations[i - 1].transaction].first)
        k = 0;
      if (pieces == BY_TRANSACTION && item.resource == NULL)
        continue;
      while (!plateau_items_equal (&item, &other))
        if (++k > whole->n_operations)
          return FALSE;
        else
          other = plateau_schedule_get_item (whole, k);
    }
  return TRUE;
}

/* A piece of the schedule, or a list of its conflicts. */
static gboolean
quotes (const PlateauEntry *entry, const PlateauSchedule *whole)
{
  const PlateauSchedule *part = entry->schedule;

  if (entry->label == NULL && part->n_operations <= LONGEST_PIECE &&
      part->n_operations < whole->n_operations && is_part_of (part, whole, AS_ONE))
    return TRUE;
  for (int i = 0; i + 1 < part->n_operations; i += 2)
    if (part->operations[i].resource != part->operations[i + 1].resource ||
        part->operations[i].transaction == part->operations[i + 1].transaction)
      return FALSE;
  return part->n_operations % 2 == 0 && part->n_operations != whole->n_operations &&
         part->n_operations <= MAX_QUOTED && is_part_of (part, whole, BY_PAIR);
}

static gboolean
is_program (const PlateauFindings *self, guint index, const PlateauEntry *schedule)
{
  const PlateauEntry *entry = get_entry (self, index);
  const PlateauSource *source = get_source (self, index);

  if (source->is_listing && source->is_inexact && index == 0)
    return TRUE;
  return !source->has_own_name && !self->is_first_format &&
         schedule->schedule->n_transactions > 1 &&
         (source->is_listing || entry->schedule->n_transactions == 1) &&
         entry->schedule->n_transactions <= MAX_PROGRAMS &&
         is_part_of (entry->schedule, schedule->schedule, BY_TRANSACTION);
}

/* Exercises list the transactions above their schedules, or below them; solutions quote pieces. */
static void
skip_companions (PlateauFindings *self, const PlateauWritten *items, guint n)
{
  gboolean in_sentence = items->in_sentence || items[n - 1].in_sentence;
  int n_lines = items[n - 1].line - items->line + 1;
  guint last = self->entries->len - 1;
  gboolean had_programs = FALSE;

  if (last == 0)
    return;
  if (in_sentence && !get_source (self, last)->has_own_name &&
      quotes (get_entry (self, last), get_entry (self, last - 1)->schedule))
    {
      self->passage.noted = 0;
      skip_entry (self, last, PLATEAU_CAVEAT_MENTION);
      return;
    }
  for (; last > 0 && is_program (self, last - 1, get_entry (self, last)); last--)
    {
      skip_entry (self, last - 1, PLATEAU_CAVEAT_LISTING);
      had_programs = TRUE;
    }
  if (had_programs)
    get_source (self, last)->prose = (PlateauSpan){ 0, 0 };
  else if (get_source (self, last)->is_inexact &&
           n_lines == get_entry (self, last)->schedule->n_transactions &&
           is_program (self, last, get_entry (self, last - 1)))
    skip_entry (self, last, PLATEAU_CAVEAT_LISTING);
}

/* "T1 reads x, writes x. T2 reads x." */
static gboolean
is_told_in_turn (const PlateauWritten *items, guint n)
{
  for (guint i = 0; i < n; i++)
    if (!items[i].takes_context ||
        (i > 0 && items[i].item.transaction < items[i - 1].item.transaction))
      return FALSE;
  return items->item.transaction != items[n - 1].item.transaction;
}

static void
describe_source (PlateauFindings *self,
                 PlateauEntry *entry,
                 PlateauSource *source,
                 const PlateauWritten *items,
                 guint n)
{
  PlateauSeam seam = items->seam;
  gboolean all_in_runs = TRUE;

  for (guint i = 0; i < n; i++)
    all_in_runs &= items[i].in_run;
  source->is_listing = !self->passage.is_table && plateau_count_listed (items, n) == n;
  source->is_listing |= !self->passage.is_table &&
                        (entry->label == NULL || strstr (entry->label, "ransa") != NULL) &&
                        is_told_in_turn (items, n);
  source->is_inexact =
      all_in_runs && (entry->label == NULL || strstr (entry->label, "ransa") != NULL ||
                      (source->has_own_name && strchr ("SHsh", *entry->label) == NULL &&
                       strlen (entry->label) > LONGEST_MARK));
  source->has_own_name &= !source->is_inexact;
  if (source->is_listing && all_in_runs && self->passage.marks->len == 0)
    {
      source->lacks_colons =
          !items->has_colon && items[1].line == items->line && !self->is_first_format;
      plateau_findings_note (self, PLATEAU_CAVEAT_SERIAL, items->span, NULL);
    }

  if (items->starts_schedule)
    self->reading->public.version = PLATEAU_FORMAT_VERSION;
  if (items->starts_schedule && (seam.flags & PLATEAU_SEAM_PROSE))
    source->prose = seam.prose;
  if ((seam.flags & PLATEAU_SEAM_CAPTION) && seam.caption.end - seam.caption.start <= LONGEST_TITLE)
    entry->title = g_strdelimit (
        g_strndup (self->text + seam.caption.start, seam.caption.end - seam.caption.start),
        "\t\r\n", ' ');
}

gboolean
plateau_add_entry (
    PlateauFindings *self, PlateauEntry entry, PlateauSource source, PlateauWritten *items, guint n)
{
  gboolean is_sound;

  self->passage.noted = 0;
  entry.span = (PlateauSpan){ entry.extent.end, entry.extent.end };
  entry.is_plain = TRUE;
  if (self->entries->len == PLATEAU_MAX_SCHEDULES)
    is_sound = plateau_findings_fail_too_much (self, n > 0 ? items->span : entry.extent);
  else
    is_sound = n == 0 || plateau_findings_check (self, items, n);
  if (is_sound && n > 0)
    {
      fill_entry (self, &entry, &source, items, n);
      describe_source (self, &entry, &source, items, n);
    }
  is_sound = is_sound && make_schedule (self, &entry);
  g_array_append_val (self->entries, entry);
  g_array_append_val (self->reading->sources, source);

  if (!is_sound || n == 0)
    return is_sound;
  if (entry.n_items == 0)
    return plateau_findings_fail_empty (self, entry.span);
  if (!check_versions (self, &entry, items, n))
    return FALSE;
  skip_companions (self, items, n);
  return TRUE;
}

static char *
dup_key (const PlateauItem *item)
{
  g_autofree char *plain = plateau_items_to_string (item, 1);

  return plateau_name_dup_key (plain);
}

/* Whether no more than one line end lies between a mention and a schedule. */
static gboolean
is_beside (const PlateauFindings *self, PlateauSpan mention, PlateauSpan schedule)
{
  gsize from = MIN (mention.end, schedule.end);
  gsize to = MIN (MAX (mention.start, schedule.start), from + LONGEST_TITLE);

  from = plateau_find_line_end (self->text, from, to);
  from = plateau_find_line_end (self->text, from + plateau_line_end_length (self->text + from), to);
  return from >= to && to >= MAX (mention.start, schedule.start);
}

gboolean
plateau_refuse_mention (PlateauFindings *self, const PlateauMention *mention)
{
  return plateau_findings_fail (
      self, mention->span, PLATEAU_ERROR_AMBIGUOUS,
      _("“%s” may be a part of the schedule, but words stand between them. Remove those, or start them with # to leave it out."),
         plateau_findings_quote (self, mention->span));
}

/* A sentence may quote an operation of a schedule. Any other may belong to one. */
static gboolean
check_mentions (PlateauFindings *self)
{
  g_autoptr (GHashTable) known = g_hash_table_new_full (g_str_hash, g_str_equal, g_free, NULL);
  guint at = 0;

  for (guint i = 0; i < self->entries->len; i++)
    for (int k = 0; k < get_entry (self, i)->n_items; k++)
      g_hash_table_add (known, dup_key (&get_entry (self, i)->items[k]));

  self->passage.noted = 0;
  for (guint i = 0; i < self->mentions->len; i++)
    {
      const PlateauMention *mention = &g_array_index (self->mentions, PlateauMention, i);
      g_autofree char *key = dup_key (&mention->item);
      gboolean is_quoted = g_hash_table_contains (known, key);
      gboolean dangles;

      for (; at + 1 < self->entries->len &&
             get_entry (self, at + 1)->extent.start <= mention->span.start;
           at++)
        self->passage.noted = 0;
      dangles =
          mention->dangles && (is_beside (self, mention->span, get_entry (self, at)->span) ||
                               (at + 1 < self->entries->len &&
                                is_beside (self, mention->span, get_entry (self, at + 1)->span)));
      if (dangles && !is_quoted)
        return plateau_refuse_mention (self, mention);
      if (dangles || !is_quoted)
        plateau_findings_note (self, PLATEAU_CAVEAT_MENTION, mention->span, NULL);
    }
  return TRUE;
}

/* Whether the first schedule's title is just that of the whole text. */
static gboolean
has_no_title_of_its_own (const PlateauFindings *self)
{
  for (guint i = 1; i < self->entries->len; i++)
    if (get_entry (self, i)->title != NULL)
      return FALSE;
  return self->entries->len == 1 ||
         (self->entries->len > 1 &&
          g_strcmp0 (get_entry (self, 0)->title, self->reading->public.title) == 0);
}

gboolean
plateau_check_entries (PlateauFindings *self)
{
  for (guint i = 0; i < self->entries->len; i++)
    {
      PlateauSpan prose = get_source (self, i)->prose;

      if (get_source (self, i)->lacks_colons)
        return plateau_findings_fail (
            self, get_entry (self, i)->item_spans[0], PLATEAU_ERROR_AMBIGUOUS,
            _("These lines look like a table that has lost its alignment. Line the operations up again; or put a colon after each transaction, if they run one after the other."));
      if (i > 0 && prose.end > 0 &&
          (get_entry (self, i)->schedule->n_transactions < 2 ||
           get_entry (self, i - 1)->schedule->n_transactions < 2))
        return plateau_findings_fail (
            self, prose, PLATEAU_ERROR_AMBIGUOUS,
            _("“%s” stands between operations. Start it with # if it is a comment, or end it with a colon if it names another schedule."),
               plateau_findings_quote (self, prose));
    }
  if (has_no_title_of_its_own (self))
    g_clear_pointer (&get_entry (self, 0)->title, g_free);
  return self->mentions->len == 0 || check_mentions (self);
}
