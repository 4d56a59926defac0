/* What goes around a kind of figure: its title and schedule line, its steps, and the other
 * schedules of the text. */

#include "plateau-export.h"
#include "plateau-handout-private.h"
#include "plateau-i18n.h"
#include "rewrite/plateau-rewrite.h"

#define MAX_STEPS 200

void
plateau_export_add_schedule (const PlateauExport *self, PlateauHandout *handout)
{
  if (!self->options.schedule)
    return;
  if (self->entry != NULL && plateau_export_has (&self->options, PLATEAU_KIND_WRITTEN))
    plateau_handout_add_items (handout, self->entry->items, self->entry->n_items);
  else
    plateau_handout_add_schedule (handout, self->result->schedule);
}

gboolean
plateau_export_choose_steps (const PlateauExport *self, int n, int *first, int *end, GError **error)
{
  int step = self->options.steps ? 0 : self->options.step;

  *first = MAX (0, step - 1);
  *end = step > 0 ? step : n;
  if (step > n)
    g_set_error (error, PLATEAU_ERROR, PLATEAU_ERROR_FAILED,
                 _("There is no step %1$d: the last is step %2$d."), step, n);
  else if (*end - *first > MAX_STEPS)
    g_set_error (error, PLATEAU_ERROR, PLATEAU_ERROR_LIMIT,
                 _("There are %1$d steps, and at most %2$d can be exported together."), n,
                    MAX_STEPS);
  else
    return TRUE;
  return FALSE;
}

void
plateau_export_begin_step (const PlateauExport *self, PlateauHandout *handout)
{
  if (self->options.steps)
    plateau_handout_begin_step (handout);
}

static gboolean
check_followed (const PlateauExport *export, GError **error)
{
  PlateauEntry entry;
  G_GNUC_UNUSED g_autoptr (GArray) items = plateau_export_get_entry (export, &entry);

  for (int i = 0; i < entry.n_items; i++)
    if (entry.items[i].transaction == export->options.followed)
      return TRUE;
  g_set_error (error, PLATEAU_ERROR, PLATEAU_ERROR_FAILED,
               _("The schedule has no T%u to follow."), (guint) export->options.followed);
  return FALSE;
}

static PlateauHandout *
compose_one (PlateauExport export, GError **error)
{
  PlateauExportOptions *options = &export.options;
  const PlateauFigureKind *kind = plateau_figure_kind_get (options->figure);
  const PlateauSchedule *schedule = export.result->schedule;
  gboolean is_written = (kind->flags & PLATEAU_KIND_WRITTEN) && export.entry != NULL;
  g_autofree char *warning = kind->flags & PLATEAU_KIND_WRITTEN
                                 ? NULL
                                 : plateau_rules_warn_of_tree (&export.result->rules, schedule);
  gboolean titled = options->title && (!options->bare || options->all) && export.title != NULL &&
                    *export.title != '\0';
  g_autoptr (PlateauHandout) handout =
      plateau_handout_new (titled ? export.title : _(kind->label));

  if ((is_written ? export.entry->n_items : schedule->n_operations) == 0)
    {
      g_set_error_literal (error, PLATEAU_ERROR, PLATEAU_ERROR_FAILED,
                           _("The schedule is empty, so there is nothing to export."));
      return NULL;
    }

  if (options->dims && (kind->flags & PLATEAU_KIND_BARS) && !check_followed (&export, error))
    return NULL;

  /* What is left of the options is what the kind has to heed. */
  options->blank &= (kind->flags & PLATEAU_KIND_BLANK) != 0;
  if (options->blank || options->format == PLATEAU_FORMAT_DOT ||
      !(kind->flags & PLATEAU_KIND_STEPS))
    options->steps = FALSE;
  if (options->bare)
    options->schedule = options->legend = FALSE;
  plateau_handout_set_bare (handout, options->bare);
  if (plateau_export_is_slide (options))
    plateau_handout_set_tight (handout);

  if (titled)
    plateau_handout_add_title (handout, export.title);
  if (!(kind->flags & PLATEAU_KIND_OWN_SCHEDULE))
    plateau_export_add_schedule (&export, handout);
  if (warning != NULL)
    plateau_handout_add_text (handout, warning);
  return kind->add (handout, &export, error) ? g_steal_pointer (&handout) : NULL;
}

static PlateauHandout *
compose_entry (PlateauExport export, int index, const char *name, GError **error)
{
  PlateauRules rules = plateau_export_get_rules (&export, index);
  g_autoptr (PlateauResult) result =
      plateau_export_analyze (&export, export.reading->entries[index].schedule, &rules, error);

  export.result = result;
  export.entry = &export.reading->entries[index];
  export.title = name;
  export.trace = NULL;
  export.options.title = TRUE;
  return result != NULL ? compose_one (export, error) : NULL;
}

/* A schedule that has no such figure is left out, with a note. */
static PlateauHandout *
compose_all (const PlateauExport *export, GError **error)
{
  const PlateauExportOptions *options = &export->options;
  gboolean titled =
      options->title && !options->bare && export->title != NULL && *export->title != '\0';
  g_autoptr (PlateauHandout) handout = plateau_handout_new (
      titled ? export->title : _(plateau_figure_kind_get (options->figure)->label));
  g_autoptr (PlateauReading) apart = plateau_read_apart (export->reading);
  PlateauExport each = *export;
  guint n_figures = 0;

  if (apart != NULL)
    {
      each.reading = apart;
      g_string_append_printf (handout->notes, "%s\n", plateau_tell_parting ());
    }
  if (titled && !plateau_export_is_slide (options))
    plateau_handout_add_title (handout, export->title);
  for (int i = 0; i < each.reading->n_entries; i++)
    {
      g_autofree char *name = plateau_reading_name_entry (each.reading, i);
      g_autoptr (GError) cause = NULL;
      g_autoptr (PlateauHandout) part = compose_entry (each, i, name, &cause);

      if (!plateau_export_go_on (export->progress, error))
        return NULL;
      if (part == NULL)
        {
          /* Translators: %1$s names a schedule, and %2$s is a sentence that gives the cause */
          g_string_append_printf (handout->notes, _("Skipped “%1$s”: %2$s"), name, cause->message);
          g_string_append_c (handout->notes, '\n');
          continue;
        }
      if (n_figures++ > 0 && (options->steps || plateau_export_has (options, PLATEAU_KIND_PAGED)))
        plateau_handout_add_page_break (handout);
      plateau_handout_append (handout, g_steal_pointer (&part));
    }
  if (n_figures > 0)
    return g_steal_pointer (&handout);
  g_set_error (error, PLATEAU_ERROR, PLATEAU_ERROR_FAILED, "%s%s", handout->notes->str,
               _("No schedule has this figure."));
  return NULL;
}

PlateauHandout *
plateau_export_compose (const PlateauExport *export, GError **error)
{
  gboolean is_of_text = plateau_export_has (&export->options, PLATEAU_KIND_TEXT);
  PlateauExport whole = *export;

  if (export->reading == NULL || !(export->options.all || is_of_text))
    return compose_one (*export, error);

  /* The title of one schedule does not head them all. */
  if (export->entry != NULL && export->title != NULL &&
      g_strcmp0 (export->title, export->entry->title) == 0)
    whole.title = plateau_reading_get_title (export->reading, NULL);
  return is_of_text ? compose_one (whole, error) : compose_all (&whole, error);
}
