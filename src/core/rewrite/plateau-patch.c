/* Edits the items that changed, in the style of their neighbours, and leaves all else alone. */

#include "plateau-rewrite-private.h"
#include "reader/plateau-annotations.h"

#include <string.h>

#define LONGEST_SEPARATOR 24

typedef struct
{
  const char *text;
  const PlateauEntry *old;
  const PlateauSource *source;
  GString *out;
  gsize copied;
} Patch;

static void
replace (Patch *self, gsize start, gsize end)
{
  if (start > self->copied)
    g_string_append_len (self->out, self->text + self->copied, start - self->copied);
  self->copied = MAX (self->copied, end);
}

static void
append_span (Patch *self, PlateauSpan span)
{
  g_string_append_len (self->out, self->text + span.start, span.end - span.start);
}

/* What stands between item @i and the next. */
static PlateauSpan
get_gap (const Patch *self, int i)
{
  return (PlateauSpan){ self->old->item_spans[i].end, self->old->item_spans[i + 1].start };
}

/* Whether a gap has no comment or computation, so that it can be copied or dropped. */
static gboolean
is_separator (const Patch *self, int i, gboolean may_end_line)
{
  PlateauSpan gap;
  gboolean in_markup = FALSE;

  if (i < 0 || i + 1 >= self->old->n_items)
    return FALSE;
  gap = get_gap (self, i);
  if (gap.end < gap.start || (may_end_line && gap.end - gap.start > LONGEST_SEPARATOR))
    return FALSE;
  for (const char *p = self->text + gap.start; p < self->text + gap.end; p++)
    {
      in_markup = *p == '\\' || *p == '&' || (in_markup && g_ascii_isalpha (*p));
      if ((g_ascii_isalnum (*p) && !in_markup) || strchr ("#%/", *p) != NULL ||
          g_str_has_prefix (p, "<!--") || (!may_end_line && plateau_line_end_length (p) > 0))
        return FALSE;
    }
  return !plateau_has_blank_line (self->text, gap.start, gap.end);
}

/* Copies a gap next to item @i. One with a line end serves only where each item has its line. */
static void
append_separator (Patch *self, int i)
{
  for (int may_end_line = FALSE; may_end_line <= TRUE; may_end_line++)
    for (int k = i - 1; k <= i + !may_end_line; k++)
      if (is_separator (self, k, may_end_line))
        {
          append_span (self, get_gap (self, k));
          return;
        }
  g_string_append_c (self->out, ' ');
}

static const PlateauSpan *
find_model (const Patch *self, int i)
{
  for (int k = i; k >= 0; k--)
    if (self->old->items[k].resource != NULL)
      return &self->old->item_spans[k];
  return &self->old->item_spans[i];
}

/* Writes an item as the one near @i is written: R1[x], r_{1}(x) or r₁(x). */
static void
append_item (Patch *self, const PlateauItem *item, int i)
{
  static const char *const lowered[] = { "₀", "₁", "₂", "₃", "₄", "₅", "₆", "₇", "₈", "₉" };
  const PlateauSpan *model = find_model (self, i);
  const char *p = self->text + model->start;
  const char *index = p + strspn (p, "rwcaslxuRWCASLXU");
  gboolean is_short = index > p && index - p <= 2;
  gboolean is_square = self->text[model->end - 1] == ']';
  gboolean is_lowered = is_short && index[0] == '\xe2' && index[1] == '\x82';
  gboolean has_underscore = is_short && *index == '_';
  gboolean has_braces = has_underscore && (index[1] == '{' || item->transaction > 9);
  char digits[16];

  for (const char *s = plateau_kind_get_symbol (item->kind); *s != '\0'; s++)
    g_string_append_c (self->out, is_short && g_ascii_isupper (*p) ? g_ascii_toupper (*s) : *s);
  g_string_append (self->out, has_braces ? "_{" : has_underscore ? "_" : "");
  g_snprintf (digits, sizeof digits, "%u", item->transaction);
  for (const char *d = digits; *d != '\0'; d++)
    g_string_append_len (self->out, is_lowered ? lowered[*d - '0'] : d, is_lowered ? -1 : 1);
  g_string_append (self->out, has_braces ? "}" : "");
  if (plateau_kind_has_resource (item->kind))
    g_string_append_printf (self->out, is_square ? "[%s]" : "(%s)", item->resource);
}

/* Inserts before old item @i: a new @item, or else the text of old item @moved. */
static void
insert (Patch *self, int i, const PlateauItem *item, int moved)
{
  gsize at = i > 0 ? self->old->item_spans[i - 1].end : self->old->item_spans[0].start;

  replace (self, at, at);
  if (i > 0)
    append_separator (self, i - 1);
  if (item != NULL)
    append_item (self, item, MAX (i - 1, 0));
  else
    append_span (self, self->old->item_spans[moved]);
  if (i == 0)
    append_separator (self, 0);
}

/* Items that have their line to themselves take it with them, unless a comment is on it. */
static void
delete_from_line (Patch *self, PlateauSpan span)
{
  gsize start = span.start;
  gsize end = span.end + strspn (self->text + span.end, " \t,;");
  gboolean ends_line = self->text[end] == '\0' || plateau_line_end_length (self->text + end) > 0;
  gboolean starts_line;

  while (start > self->copied && (self->text[start - 1] == ' ' || self->text[start - 1] == '\t'))
    start--;
  starts_line = start == 0 || self->text[start - 1] == '\n' || self->text[start - 1] == '\r';
  replace (self, ends_line ? start : span.start,
           end + (starts_line ? plateau_line_end_length (self->text + end) : 0));
}

/* Deletes the old items from @first to before @end, each group with one of its separators. */
static void delete (Patch *self, int first, int end)
{
  const PlateauSpan *spans = self->old->item_spans;

  for (int last = first; first < end; first = ++last)
    {
      while (last + 1 < end && is_separator (self, last, FALSE))
        last++;
      if (is_separator (self, last, FALSE))
        replace (self, spans[first].start, spans[last + 1].start);
      else if (is_separator (self, first - 1, FALSE))
        replace (self, spans[first - 1].end, spans[last].end);
      else
        delete_from_line (self, (PlateauSpan){ spans[first].start, spans[last].end });
    }
}

static gboolean
change (Patch *self, int i, const PlateauItem *item)
{
  const PlateauItem *old = &self->old->items[i];
  gboolean is_renamed = old->kind == item->kind && old->transaction == item->transaction;
  PlateauSpan span = is_renamed ? self->source->name_spans[i] : self->old->item_spans[i];

  if (span.start < self->copied || (self->source->is_laid_out && !is_renamed))
    return FALSE;
  replace (self, span.start, span.end);
  if (is_renamed)
    g_string_append (self->out, item->resource);
  else
    append_item (self, item, i);
  return TRUE;
}

static gboolean
ranges_equal (const PlateauItem *a, const PlateauItem *b, int n)
{
  while (n > 0 && plateau_items_equal (&a[n - 1], &b[n - 1]))
    n--;
  return n == 0;
}

/* Whether the items from @first to @last differ by one move, which this then makes. */
static gboolean
move (Patch *self, const PlateauItem *items, int first, int last)
{
  const PlateauItem *old = self->old->items;

  if (plateau_items_equal (&old[first], &items[last]) &&
      ranges_equal (old + first + 1, items + first, last - first))
    {
      delete (self, first, first + 1);
      insert (self, last + 1, NULL, first);
      return TRUE;
    }
  if (plateau_items_equal (&old[last], &items[first]) &&
      ranges_equal (old + first, items + first + 1, last - first))
    {
      insert (self, first, NULL, last);
      delete (self, last, last + 1);
      return TRUE;
    }
  return FALSE;
}

/* Walks both lists from @first, and deletes or inserts for as long as their lengths differ. */
static gboolean
walk (Patch *self, const PlateauItem *items, int first, int old_end, int new_end)
{
  for (int i = first, j = first; i < old_end || j < new_end;)
    {
      int from = i;

      while (old_end - i > new_end - j &&
             (j == new_end || !plateau_items_equal (&self->old->items[i], &items[j])))
        i++;
      if (i > from)
        delete (self, from, i);
      else if (i < old_end && plateau_items_equal (&self->old->items[i], &items[j]))
        i++, j++;
      else if (old_end - i < new_end - j)
        insert (self, i, &items[j++], 0);
      else if (!change (self, i++, &items[j++]))
        return FALSE;
    }
  return TRUE;
}

char *
plateau_patch_items (const PlateauFullReading *reading,
                     int entry,
                     const PlateauItem *items,
                     int n_items)
{
  g_autoptr (GString) out = g_string_new (NULL);
  Patch self = { reading->public.text, &reading->public.entries[entry],
                 &g_array_index (reading->sources, PlateauSource, entry), out };
  int old_end = self.old->n_items;
  int new_end = n_items;
  int first = 0;

  if (old_end == 0 || (old_end != new_end && self.source->is_laid_out) ||
      (new_end == 0 && !self.old->is_plain))
    return NULL;
  while (first < MIN (old_end, new_end) &&
         plateau_items_equal (&self.old->items[first], &items[first]))
    first++;
  while (first < MIN (old_end, new_end) &&
         plateau_items_equal (&self.old->items[old_end - 1], &items[new_end - 1]))
    old_end--, new_end--;

  if (!(old_end == new_end && first < old_end && !self.source->is_laid_out &&
        move (&self, items, first, old_end - 1)) &&
      !walk (&self, items, first, old_end, new_end))
    return NULL;
  g_string_append (out, self.text + self.copied);
  return g_string_free (g_steal_pointer (&out), FALSE);
}
