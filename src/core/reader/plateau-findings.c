#include "plateau-findings.h"

#include "plateau-annotations.h"
#include "plateau-i18n.h"

#define LONGEST_QUOTE 48

void
plateau_findings_init (PlateauFindings *self, PlateauFullReading *reading)
{
  *self = (PlateauFindings){ reading, reading->public.text,
                             g_array_new (FALSE, FALSE, sizeof (PlateauEntry)),
                             g_array_new (FALSE, FALSE, sizeof (PlateauMessage)) };
  self->mentions = g_array_new (FALSE, FALSE, sizeof (PlateauMention));
  self->captions = g_array_new (FALSE, FALSE, sizeof (PlateauSpan));
  self->only_transaction = PLATEAU_NO_NUMBER;
  self->passage = (PlateauPassage){ g_array_new (FALSE, FALSE, sizeof (PlateauWritten)),
                                    g_array_new (FALSE, FALSE, sizeof (PlateauPlacedMarker)),
                                    .start = G_MAXSIZE };
}

const char *
plateau_findings_quote (PlateauFindings *self, PlateauSpan span)
{
  g_autoptr (GString) quote = g_string_new (NULL);
  const char *p = self->text + span.start;

  for (int n = 0; p < self->text + span.end && n < LONGEST_QUOTE; p = g_utf8_next_char (p), n++)
    {
      gunichar c = g_utf8_get_char (p);

      g_string_append_unichar (quote, g_unichar_isspace (c)   ? ' '
                                      : g_unichar_iscntrl (c) ? 0xfffd
                                                              : c);
    }
  if (p < self->text + span.end)
    g_string_append (quote, "…");
  return g_string_chunk_insert (self->reading->strings, quote->str);
}

gboolean
plateau_findings_fail (
    PlateauFindings *self, PlateauSpan span, PlateauError code, const char *format, ...)
{
  PlateauReading *reading = &self->reading->public;
  va_list arguments;

  if (reading->error == NULL)
    reading->error = g_new0 (PlateauMessage, 1);
  g_free (reading->error->text);

  va_start (arguments, format);
  *reading->error =
      (PlateauMessage){ span, .text = g_strdup_vprintf (format, arguments), .entry = -1 };
  va_end (arguments);
  reading->error_code = code;
  return FALSE;
}

gboolean
plateau_findings_fail_too_much (PlateauFindings *self, PlateauSpan span)
{
  return plateau_findings_fail (
      self, span, PLATEAU_ERROR_LIMIT,
      _("There is too much here to read at once. Keep only the schedules that you need."));
}

gboolean
plateau_findings_fail_empty (PlateauFindings *self, PlateauSpan span)
{
  return plateau_findings_fail (
      self, span, PLATEAU_ERROR_SYNTAX,
      _("There are no operations here. Write them as in r1(x) w2(x) c1, and start a comment with #."));
}

/* Unless it says otherwise here, a note is a doubt, and is given once for a schedule. */
static const struct
{
  PlateauNoteKind kind;
  gboolean is_about_text;
  gboolean repeats;
} caveats[] = {
  [PLATEAU_CAVEAT_COMPUTATION] = { PLATEAU_NOTE_SKIPPED },
  [PLATEAU_CAVEAT_VALUE] = { PLATEAU_NOTE_SKIPPED },
  [PLATEAU_CAVEAT_BEGIN] = { PLATEAU_NOTE_SKIPPED },
  [PLATEAU_CAVEAT_VALIDATION] = { PLATEAU_NOTE_SKIPPED },
  [PLATEAU_CAVEAT_NUMBER] = { PLATEAU_NOTE_SKIPPED },
  [PLATEAU_CAVEAT_TIME] = { PLATEAU_NOTE_SKIPPED },
  [PLATEAU_CAVEAT_ELLIPSIS] = { PLATEAU_NOTE_SKIPPED },
  [PLATEAU_CAVEAT_COLUMN] = { PLATEAU_NOTE_SKIPPED },
  [PLATEAU_CAVEAT_COMMENT] = { PLATEAU_NOTE_ASSUMED, TRUE, TRUE },
  [PLATEAU_CAVEAT_PROSE] = { PLATEAU_NOTE_SKIPPED, TRUE, TRUE },
  [PLATEAU_CAVEAT_LISTING] = { PLATEAU_NOTE_SKIPPED, TRUE, TRUE },
  [PLATEAU_CAVEAT_REPEATED] = { PLATEAU_NOTE_SKIPPED, TRUE, TRUE },
  [PLATEAU_CAVEAT_LOCKS] = { PLATEAU_NOTE_LOCKS },

  [PLATEAU_CAVEAT_TWINS] = { PLATEAU_NOTE_ASSUMED, FALSE, TRUE },
  [PLATEAU_CAVEAT_MORE] = { PLATEAU_NOTE_SKIPPED, TRUE },
};

static char *
describe (PlateauCaveat caveat, const char *quote, const char *detail)
{
  switch (caveat)
    {
    case PLATEAU_CAVEAT_COMPUTATION:
      return g_strdup_printf (_("Local computations, such as “%s”, were skipped."), quote);
    case PLATEAU_CAVEAT_VALUE:
      return g_strdup_printf (_("Values and local variables, as in “%s”, were skipped."), quote);
    case PLATEAU_CAVEAT_BEGIN:
      return g_strdup_printf (_("Begin marks, such as “%s”, were skipped. They count only for the ages in a simulation."),
          quote);
    case PLATEAU_CAVEAT_VALIDATION:
      return g_strdup_printf (_("Validations, such as “%s”, count only in a simulation of optimistic control."), quote);
    case PLATEAU_CAVEAT_NUMBER:
      return g_strdup_printf (_("Item and step numbers, such as “%s”, were skipped."), quote);
    case PLATEAU_CAVEAT_TIME:
      return g_strdup_printf (
          _("Written times, as in “%s”, were skipped: operations are counted from 1."), quote);
    case PLATEAU_CAVEAT_ELLIPSIS:
      return g_strdup (_("The dots were skipped: only the operations that are written count."));
    case PLATEAU_CAVEAT_COLUMN:
      return g_strdup_printf (_("Cells in no transaction’s column, such as “%s”, were skipped."),
                                 quote);
    case PLATEAU_CAVEAT_COMMENT:
      return g_strdup_printf (_("“%s” was taken as a comment, and skipped."), quote);
    case PLATEAU_CAVEAT_PROSE:
      return g_strdup_printf (_("“%s” was taken as prose, and skipped."), quote);
    case PLATEAU_CAVEAT_LISTING:
      return g_strdup_printf (_("“%s” was taken as a list of the transactions, not as a schedule, and skipped."), quote);
    case PLATEAU_CAVEAT_REPEATED:
      return g_strdup_printf (
          _("“%s” was skipped, since another line of its kind takes its place."), quote);
    case PLATEAU_CAVEAT_LOCKS:
      return g_strdup (
          _("The analysis uses the operations alone, and leaves out the written locks."));
    case PLATEAU_CAVEAT_GUESS:
      /* Translators: %1$s is what was written, and %2$s its plain notation */
      return g_strdup_printf (_("“%1$s” was read as %2$s."), quote, detail);
    case PLATEAU_CAVEAT_DASHES:
      return g_strdup (
          _("The two dashes were read as a separator. For a comment, write # instead."));
    case PLATEAU_CAVEAT_SHARED_ROW:
      return g_strdup (_("Commits and aborts that share a step were read in the order in which they are written."));
    case PLATEAU_CAVEAT_ALIGNED:
      return g_strdup (
          _("Each line was read as one transaction, with time running from left to right."));
    case PLATEAU_CAVEAT_SERIAL:
      return g_strdup (
          _("The lines were read one after the other, so the transactions do not interleave."));
    case PLATEAU_CAVEAT_JOINED:
      return g_strdup_printf (_("This was read as one wrapped schedule, but another may start at “%s”. If so, give it a label, such as “S2:”."),
          quote);
    case PLATEAU_CAVEAT_MORE_ROWS:
      return g_strdup (_("This was read as more of the schedule above. If it is another schedule, give it a label, such as “S2:”."));
    case PLATEAU_CAVEAT_PARTED:
      /* Translators: keep “(continued)” as it is */
      return g_strdup_printf (_("Another schedule was taken to start at “%s”. If it is more of the one before, write “(continued)” there."),
          quote);
    case PLATEAU_CAVEAT_MENTION:
      return g_strdup_printf (_("“%s” stands in a sentence, and was left out of the schedule."),
                                 quote);
    case PLATEAU_CAVEAT_CELL:
      return g_strdup_printf (_("The cell “%s” was skipped. If it is a step of the schedule, write it as in r1(x) or c1."),
          quote);
    case PLATEAU_CAVEAT_EMPTY_COLUMN:
      return g_strdup_printf (_("Nothing stands under “%s”. Check that the table kept its columns when it was copied."),
          quote);
    case PLATEAU_CAVEAT_ACCESSES:
      return g_strdup (_("There are no reads or writes, so each shared lock was read as a read, and each other lock as a write."));
    case PLATEAU_CAVEAT_ONE_TRANSACTION:
      /* Translators: %s is a transaction, such as T1 */
      return g_strdup_printf (_("No operation names its transaction, so all were given to %s."),
                                 detail);
    case PLATEAU_CAVEAT_TWINS:
      /* Translators: both placeholders are names of resources, such as "X" and "x" */
      return g_strdup_printf (_("“%1$s” was read as the same resource as “%2$s”."), quote, detail);
    case PLATEAU_CAVEAT_VERSIONS:
      return g_strdup_printf (_("“%s” looks like a version, but was read as a resource of its own. If it is a version, the answers do not hold: remove the numbers from the names."),
          quote);
    default:
      return g_strdup (_("There are more notes than these."));
    }
}

/* Past the limit, each schedule still gets one doubt of each kind. */
void
plateau_findings_note (PlateauFindings *self,
                       PlateauCaveat caveat,
                       PlateauSpan span,
                       const char *detail)
{
  gboolean is_doubt = caveats[caveat].kind == PLATEAU_NOTE_ASSUMED;
  gboolean is_noted = (self->passage.noted & 1u << caveat) != 0;
  PlateauMessage note = { span };

  if (is_noted && !caveats[caveat].repeats)
    return;
  self->passage.noted |= 1u << caveat;
  if (self->notes->len >= PLATEAU_MAX_NOTES - 1 && (!is_doubt || is_noted))
    {
      if (self->has_more_notes)
        return;
      self->has_more_notes = TRUE;
      caveat = PLATEAU_CAVEAT_MORE;
    }

  note.text = describe (caveat, plateau_findings_quote (self, span), detail);
  note.kind = caveats[caveat].kind;
  note.is_about_locks = caveat == PLATEAU_CAVEAT_LOCKS || caveat == PLATEAU_CAVEAT_ACCESSES ||
                        caveat == PLATEAU_CAVEAT_VALIDATION;
  note.entry = caveats[caveat].is_about_text ? -1 : 0;
  note.remedy = caveat == PLATEAU_CAVEAT_JOINED   ? PLATEAU_REMEDY_PART
                : caveat == PLATEAU_CAVEAT_PARTED ? PLATEAU_REMEDY_JOIN
                                                  : PLATEAU_REMEDY_NONE;
  g_array_append_val (self->notes, note);
}

void
plateau_findings_skip (PlateauFindings *self, PlateauSpan span, PlateauCaveat caveat)
{
  g_array_append_val (self->reading->skipped, span);
  plateau_findings_note (self, caveat, span, NULL);
}

void
plateau_findings_add_remark (PlateauFindings *self, PlateauSpan span, PlateauCaveat caveat)
{
  g_array_append_val (self->reading->remarks, span);
  plateau_findings_skip (self, span, caveat);
  self->has_content = TRUE;
}

static int
compare_messages (gconstpointer a, gconstpointer b)
{
  gsize first = ((const PlateauMessage *) a)->span.start;
  gsize second = ((const PlateauMessage *) b)->span.start;

  return (first > second) - (first < second);
}

/* Gives lines and columns to messages that are in the order of the text, in one pass. */
static void
locate (const char *text, PlateauMessage *messages, guint n)
{
  const char *p = text + (g_str_has_prefix (text, "\xef\xbb\xbf") ? 3 : 0);
  int line = 1;
  int column = 1;

  for (guint i = 0; i < n; i++)
    {
      while (p < text + messages[i].span.start)
        {
          gsize line_end = plateau_line_end_length (p);

          line += line_end > 0;
          column = line_end > 0 ? 1 : column + 1;
          p = line_end > 0 ? p + line_end : g_utf8_next_char (p);
        }
      messages[i].line = line;
      messages[i].column = column;
    }
}

static void
assign_notes (PlateauFindings *self)
{
  guint entry = 0;

  for (guint i = 0; i < self->notes->len; i++)
    {
      PlateauMessage *note = &g_array_index (self->notes, PlateauMessage, i);

      while (entry + 1 < self->entries->len &&
             g_array_index (self->entries, PlateauEntry, entry + 1).extent.start <=
                 note->span.start)
        entry++;
      if (note->entry >= 0)
        note->entry = entry;
    }
}

void
plateau_findings_finish (PlateauFindings *self)
{
  PlateauReading *reading = &self->reading->public;

  g_array_sort (self->notes, compare_messages);
  assign_notes (self);
  reading->n_notes = self->notes->len;
  reading->notes = (PlateauMessage *) g_array_free (self->notes, FALSE);
  reading->n_entries = self->entries->len;
  reading->entries = (PlateauEntry *) g_array_free (self->entries, FALSE);

  reading->n_skipped = reading->error == NULL ? self->reading->skipped->len : 0;
  reading->skipped = (PlateauSpan *) self->reading->skipped->data;

  if (reading->error != NULL)
    locate (self->text, reading->error, 1);
  else
    locate (self->text, reading->notes, reading->n_notes);

  g_array_unref (self->mentions);
  g_array_unref (self->captions);
  g_array_unref (self->passage.items);
  g_array_unref (self->passage.marks);
  g_free (self->passage.label);
}
