#include "plateau-survey.h"

#include "plateau-i18n.h"
#include "plateau-narration.h"

#define MAX_NAMED 5

gboolean
plateau_survey_check (const PlateauEntry *entry, GError **error)
{
  if (entry->has_locks)
    g_set_error_literal (
        error, PLATEAU_ERROR, PLATEAU_ERROR_INVALID,
        _("This schedule has lock requests of its own, which leave a protocol nothing to decide. Remove them to compare the protocols."));
  return !entry->has_locks;
}

static GArray *
list_transactions (const PlateauTrace *trace, PlateauEventKind kind)
{
  g_autofree gboolean *is_listed = g_new0 (gboolean, trace->arrivals->n_transactions + 1);
  GArray *numbers = g_array_new (FALSE, FALSE, sizeof (guint));

  for (int i = -1; (i = plateau_trace_find (trace, kind, i + 1)) >= 0;)
    {
      int transaction = plateau_trace_get_event (trace, i)->transaction;

      if (!is_listed[transaction])
        g_array_append_vals (numbers, &trace->arrivals->transactions[transaction].number, 1);
      is_listed[transaction] = TRUE;
    }
  return numbers;
}

static PlateauSurveyRow
make_row (const PlateauTrace *trace, GStringChunk *names)
{
  g_autofree char *headline = plateau_trace_dup_headline (trace);
  g_autofree char *ends = plateau_trace_sum_up (trace);
  PlateauSurveyRow row = { list_transactions (trace, PLATEAU_EVENT_WAIT),
                           list_transactions (trace, PLATEAU_EVENT_ABORT),
                           plateau_trace_list_output (trace, 0),
                           .anomaly = plateau_trace_get_anomaly (trace),
                           .summary = g_strstrip (g_strjoin (" ", headline, ends, NULL)) };

  row.is_untouched = row.waiters->len + row.victims->len == 0 &&
                     plateau_trace_find (trace, PLATEAU_EVENT_SKIP, 0) < 0;
  row.is_cut = row.output->len > PLATEAU_MAX_SURVEYED_ITEMS;
  g_array_set_size (row.output, MIN (row.output->len, PLATEAU_MAX_SURVEYED_ITEMS));
  for (guint i = 0; i < row.output->len; i++)
    {
      PlateauItem *item = &g_array_index (row.output, PlateauItem, i);

      item->resource =
          item->resource != NULL ? g_string_chunk_insert_const (names, item->resource) : NULL;
    }
  return row;
}

PlateauSurvey *
plateau_survey_new (const PlateauEntry *entry,
                    const PlateauItem *items,
                    const PlateauRules *rules,
                    PlateauProgress *progress)
{
  PlateauSurvey *self = g_atomic_rc_box_new (PlateauSurvey);
  g_auto (GStrv) outputs = g_new0 (char *, PLATEAU_N_PROTOCOLS + 1);
  PlateauRules own = *rules;

  self->names = g_string_chunk_new (64);
  self->note = g_strjoin (
      " ",
      _("“Serializable” is about what committed, judged by the versions that were read."),
         rules->tree != 0
         ? _("Two-phase locking, read committed by locks and read uncommitted follow the tree. The others take all names as unrelated resources, and are judged so.")
              : NULL,
              NULL);
  for (own.protocol = 0; own.protocol < PLATEAU_N_PROTOCOLS; own.protocol++)
    {
      g_autoptr (PlateauTrace) trace = plateau_simulate (entry, items, &own, progress);

      self->rows[own.protocol] = make_row (trace, self->names);
      outputs[own.protocol] = plateau_trace_write_output (trace, 0);
      while (!g_str_equal (outputs[self->rows[own.protocol].like], outputs[own.protocol]))
        self->rows[own.protocol].like++;
    }
  return self;
}

PlateauSurvey *
plateau_survey_ref (const PlateauSurvey *self)
{
  return g_atomic_rc_box_acquire ((gpointer) self);
}

static void
clear (gpointer data)
{
  PlateauSurvey *self = data;

  for (PlateauSurveyRow *row = self->rows; row < self->rows + PLATEAU_N_PROTOCOLS; row++)
    {
      g_array_unref (row->waiters);
      g_array_unref (row->victims);
      g_array_unref (row->output);
      g_free (row->summary);
    }
  g_string_chunk_free (self->names);
  g_free (self->note);
}

void
plateau_survey_unref (PlateauSurvey *self)
{
  g_atomic_rc_box_release_full (self, clear);
}

const char *
plateau_survey_get_heading (int column)
{
  /* Translators: the second and third are the transactions that wait, and that are aborted */
  static const char *const headings[PLATEAU_N_SURVEY_COLUMNS] = {
    N_ ("Protocol"), N_ ("Wait"), N_ ("Aborted"), N_ ("Serializable"), N_ ("Output")
  };

  return _(headings[column]);
}

static char *
join (const GArray *numbers)
{
  GString *text = g_string_new (numbers->len == 0 ? "–" : NULL);

  for (guint i = 0; i < MIN (numbers->len, MAX_NAMED); i++)
    g_string_append_printf (text, "%sT%u", i > 0 ? " " : "", g_array_index (numbers, guint, i));
  return g_string_free (g_string_append (text, numbers->len > MAX_NAMED ? " …" : ""), FALSE);
}

char *
plateau_survey_dup_cell (const PlateauSurvey *self, PlateauProtocolId id, int column)
{
  const PlateauSurveyRow *row = &self->rows[id];
  g_autofree char *output = NULL;

  switch (column)
    {
    case 0:
      return g_strdup (plateau_option_get_value_label (PLATEAU_OPTION_PROTOCOL, id));
    case 1:
    case 2:
      return join (column == 1 ? row->waiters : row->victims);
    case 3:
      /* Translators: %s is an anomaly, such as “Write skew” */
      return row->anomaly != NULL ? g_strdup_printf (_("No: %s"), row->anomaly)
                                  : g_strdup (_("Yes"));
    default:
      output = plateau_items_to_string ((PlateauItem *) row->output->data, row->output->len);
      return row->is_untouched ? g_strdup (_("As it arrives"))
                               : g_strconcat (output, row->is_cut ? " …" : "", NULL);
    }
}
