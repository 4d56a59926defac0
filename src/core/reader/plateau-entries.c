/* Cuts a section into schedules, and makes an entry of each. */

#include "config.h"

#include "plateau-draft.h"

#include <glib/gi18n-lib.h>

static gboolean
is_written_plainly (const PlateauDraft *self, const PlateauWritten *written, GString *scratch)
{
  plateau_item_append (&written->item, g_string_truncate (scratch, 0));
  return scratch->len == written->span.end - written->span.start &&
         memcmp (scratch->str, self->text + written->span.start, scratch->len) == 0;
}

static void
fill_entry (PlateauDraft *self,
            PlateauEntry *entry,
            PlateauSource *source,
            const PlateauWritten *items,
            guint n)
{
  g_autoptr (GString) scratch = g_string_new (NULL);

  entry->items = g_new (PlateauItem, n);
  entry->item_spans = g_new (PlateauSpan, n);
  source->name_spans = g_new (PlateauSpan, n);
  entry->is_plain = !self->section.is_decorated && !source->is_laid_out;
  entry->span = n > 0 ? items[0].span : (PlateauSpan){ source->extent.end, source->extent.end };

  for (const PlateauWritten *written = items; written < items + n; written++)
    {
      entry->is_plain =
          entry->is_plain && !written->is_begin && is_written_plainly (self, written, scratch);
      entry->span.start = MIN (entry->span.start, written->span.start);
      entry->span.end = MAX (entry->span.end, written->span.end);
      source->is_laid_out |= written->time != PLATEAU_NO_NUMBER;
      if (written->is_begin)
        continue;

      if (!plateau_kind_is_operation (written->item.kind))
        {
          entry->has_locks = TRUE;
          plateau_draft_note (self, PLATEAU_TOPIC_LOCKS, written->span, NULL);
        }
      entry->items[entry->n_items] = written->item;
      entry->item_spans[entry->n_items] = written->span;
      source->name_spans[entry->n_items++] = written->name_span;
    }
  source->extent = (PlateauSpan){ MIN (source->extent.start, entry->span.start),
                                  MAX (source->extent.end, entry->span.end) };
}

static gboolean
add_entry (PlateauDraft *self, const char *label, PlateauSource source, guint first, guint end)
{
  PlateauWritten *items =
      first < end ? &g_array_index (self->section.items, PlateauWritten, first) : NULL;
  g_autoptr (GError) error = NULL;
  PlateauEntry entry = { NULL };
  int bad = 0;

  if (self->entries->len == PLATEAU_MAX_SCHEDULES)
    return plateau_draft_fail_too_much (self, items != NULL ? items->span : source.extent);
  if (items != NULL && !plateau_draft_check (self, items, end - first))
    return FALSE;

  entry.label = g_strdup (label);
  if (items != NULL)
    fill_entry (self, &entry, &source, items, end - first);
  else
    entry =
        (PlateauEntry){ entry.label, { source.extent.end, source.extent.end }, .is_plain = TRUE };
  entry.schedule = plateau_schedule_new (entry.items, entry.n_items, &bad, &error);
  g_array_append_val (self->entries, entry);
  g_array_append_val (self->reading->sources, source);

  if (items != NULL && error != NULL)
    return plateau_draft_fail (self, entry.item_spans[bad], error->code, "%s", error->message);
  if (items != NULL && entry.n_items == 0)
    return plateau_draft_fail (
        self, entry.span, PLATEAU_ERROR_SYNTAX,
        _("There are no operations here. Write them as in r1(x) w2(x) c1, and start a comment with #."));
  return TRUE;
}

static const PlateauPlacedMark *
get_mark (const PlateauSection *section, guint i)
{
  return &g_array_index (section->marks, PlateauPlacedMark, i);
}

static guint
get_group_end (const PlateauSection *section, guint i)
{
  return i + 1 < section->marks->len ? get_mark (section, i + 1)->index : section->items->len;
}

/* A step belongs to one transaction.  */
static gboolean
is_step (const PlateauSection *section, guint i)
{
  const PlateauPlacedMark *mark = get_mark (section, i);
  const PlateauWritten *items = (const PlateauWritten *) section->items->data;

  for (guint k = mark->index + 1; k < get_group_end (section, i); k++)
    if (items[k].item.transaction != items[k - 1].item.transaction)
      return FALSE;
  return TRUE;
}

static gboolean
add_listed_entries (PlateauDraft *self)
{
  PlateauSection *section = &self->section;

  if (section->label != NULL && !section->label_is_comment)
    plateau_draft_add_remark (self, section->label_span, PLATEAU_TOPIC_PROSE);
  for (guint i = 0; i < section->marks->len; i++)
    {
      const PlateauPlacedMark *mark = get_mark (section, i);

      section->noted = 0;
      if (!add_entry (self, mark->mark.text, (PlateauSource){ mark->mark.span }, mark->index,
                      get_group_end (section, i)))
        return FALSE;
    }
  return TRUE;
}

static gboolean
check_steps (PlateauDraft *self)
{
  const PlateauSection *section = &self->section;

  for (guint i = 1; i < section->marks->len; i++)
    {
      const PlateauMark *mark = &get_mark (section, i)->mark;

      if (mark->kind == PLATEAU_MARK_NUMBER &&
          mark->number <= get_mark (section, i - 1)->mark.number)
        return plateau_draft_fail (
            self, mark->span, PLATEAU_ERROR_AMBIGUOUS,
            _("Step “%s” is out of order. Put the steps in order, or remove their numbers."),
               plateau_draft_quote (self, mark->span));
    }
  if (section->marks->len > 0 && get_mark (section, 0)->mark.kind != PLATEAU_MARK_BULLET)
    plateau_draft_note (self, PLATEAU_TOPIC_NUMBER, get_mark (section, 0)->mark.span, NULL);
  return TRUE;
}

/* Decides whether the marks count steps or schedules. All of them must agree. */
static gboolean
judge_marks (PlateauDraft *self, gboolean *lists_schedules)
{
  const PlateauSection *section = &self->section;
  guint n = section->marks->len;
  gboolean is_lettered = n > 0 && get_mark (section, 0)->mark.kind == PLATEAU_MARK_LETTER;

  /* Letters seldom count steps: only where each has a single item. */
  *lists_schedules = n > 1 && !section->is_table &&
                     (is_lettered ? section->items->len > n : !is_step (section, 0));
  for (guint i = 0; i < n && !section->is_table; i++)
    {
      const PlateauPlacedMark *mark = get_mark (section, i);

      if (get_mark (section, 0)->index > 0 || mark->index == section->items->len)
        return plateau_draft_fail (
            self, mark->mark.span, PLATEAU_ERROR_SYNTAX,
            _("“%s” stands alone. If it is part of an operation, write that as in r1(x); else remove it."),
               plateau_draft_quote (self, mark->mark.span));
      if (i > 0 && !is_lettered && is_step (section, i) == *lists_schedules)
        return plateau_draft_fail (
            self, mark->mark.span, PLATEAU_ERROR_AMBIGUOUS,
            _("“%s” may start a step or another schedule. Remove the numbering, or give each schedule a label, such as “S1:”."),
               plateau_draft_quote (self, mark->mark.span));
    }
  return *lists_schedules || check_steps (self);
}

/* Whether the section is two or more lines such as "T1: r(x) w(x)", each for one transaction. */
static gboolean
is_listing (const PlateauSection *section)
{
  const PlateauWritten *items = (const PlateauWritten *) section->items->data;
  guint n_runs = 1;

  if (section->is_table || section->marks->len > 0)
    return FALSE;
  for (guint i = 0; i < section->items->len; i++)
    {
      if (!items[i].in_run || (i > 0 && items[i].item.transaction < items[i - 1].item.transaction))
        return FALSE;
      n_runs += i > 0 && items[i].item.transaction != items[i - 1].item.transaction;
    }
  return n_runs > 1;
}

/* Exercises often list the transactions first, and then the schedules that interleave them. */
static gboolean
skip_listing (PlateauDraft *self)
{
  const PlateauSection *section = &self->section;

  if (section->label != NULL && !section->label_is_comment &&
      g_strstr_len (section->label, -1, "ransa") == NULL &&
      !g_str_has_prefix (section->label, "Exercise"))
    return FALSE;
  plateau_draft_add_remark (
      self,
      (PlateauSpan){ section->label != NULL && !section->label_is_comment
                         ? section->label_span.start
                         : g_array_index (section->items, PlateauWritten, 0).span.start,
                     section->end },
      PLATEAU_TOPIC_LISTING);
  return TRUE;
}

gboolean
plateau_draft_close (PlateauDraft *self, gboolean more_follows)
{
  PlateauSection *section = &self->section;
  PlateauSource source = { { section->start, section->end },
                           NULL,
                           section->label_is_comment,
                           section->is_table || section->marks->len > 1 };
  gboolean lists_schedules;

  if (is_listing (section))
    {
      if (more_follows && self->entries->len == 0 && skip_listing (self))
        return TRUE;
      plateau_draft_note (self, PLATEAU_TOPIC_SERIAL,
                          g_array_index (section->items, PlateauWritten, 0).span, NULL);
    }
  if (!judge_marks (self, &lists_schedules))
    return FALSE;
  return lists_schedules ? add_listed_entries (self)
                         : add_entry (self, section->label, source, 0, section->items->len);
}
