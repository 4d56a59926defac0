#include "plateau-class-handout.h"

#include "classes/plateau-anomalies.h"
#include "locking/plateau-describe.h"
#include "plateau-conflict-figure.h"
#include "plateau-i18n.h"
#include "plateau-nesting.h"
#include "plateau-section-handout.h"

/* The width of text on a page, in pixels. */
#define NESTING_WIDTH 640
#define TIGHT_NESTING_WIDTH 1000
#define SLIDE_NESTING_WIDTH 720

static const char *const schedulers[] = { "ts-mono", "ts-thomas", "ts-multi" };

PlateauEvidence *
plateau_export_explain (const PlateauExport *export, const PlateauClass *class, GError **error)
{
  PlateauEvidence *evidence = plateau_class_explain_question (
      class, &(PlateauQuestion){ export->result->schedule, &export->result->rules, class->variant,
                                 export->progress, .is_brief = TRUE });

  if (evidence == NULL)
    g_set_error_literal (error, PLATEAU_ERROR, PLATEAU_ERROR_FAILED,
                         _("The export was canceled."));
  return evidence;
}

/* Appends the sentences of the conventions that matter, except those whose bit is in @said. */
static void
say_conventions (GString *text, const GArray *conventions, gboolean only_decisive, guint *said)
{
  for (guint i = 0; i < conventions->len; i++)
    {
      const PlateauConvention *convention = &g_array_index (conventions, PlateauConvention, i);

      if ((convention->decisive || !only_decisive) && (*said & 1u << convention->option) == 0)
        {
          plateau_add_sentence (text, g_strdup (convention->sentence));
          *said |= 1u << convention->option;
        }
    }
}

static void
add_verdict (PlateauHandout *handout, const PlateauEvidence *evidence)
{
  g_autofree char *verdict = plateau_evidence_get_verdict (evidence);
  g_autoptr (GString) text = g_string_new (evidence->reason);

  if (evidence->answer == PLATEAU_ANSWER_UNDECIDED)
    plateau_handout_add_heading (handout, verdict);
  else
    plateau_handout_add_verdict (handout, evidence->answer == PLATEAU_ANSWER_YES, verdict);
  say_conventions (text, evidence->conventions, FALSE, &(guint){ 0 });
  plateau_handout_add_text (handout, text->str);
  plateau_handout_keep_with_next (handout);
}

static void
add_graph (PlateauHandout *handout, const PlateauEvidence *evidence, gboolean legend)
{
  g_autoptr (PlateauRing) ring = plateau_conflict_ring_new (evidence);
  g_autofree char *meaning = legend ? plateau_conflict_get_legend (evidence) : NULL;

  plateau_handout_add_diagram (handout, plateau_diagram_new_from_ring (ring));
  if (meaning != NULL)
    plateau_handout_keep_with_next (handout);
  plateau_handout_add_optional_text (handout, meaning);
}

/* Only those sections are there whose rows do not depend on the answer. */
static void
add_blank (PlateauHandout *handout, const PlateauEvidence *evidence)
{
  static const struct
  {
    const char *id;
    guint n_given;
  } forms[] = { { "trace", 2 }, { "reads-from", 1 }, { "final-writes", 1 } };

  if (evidence->graph != NULL)
    {
      g_autoptr (PlateauRing) ring = plateau_conflict_ring_new (evidence);

      g_array_set_size (ring->arcs, 0);
      plateau_handout_add_diagram (handout, plateau_diagram_new_from_ring (ring));
      return;
    }
  plateau_handout_add_heading (handout, plateau_class_get_name (evidence->class));
  for (gsize i = 0; i < G_N_ELEMENTS (forms); i++)
    {
      const PlateauSection *section = plateau_evidence_find_section (evidence, forms[i].id);

      if (section == NULL || section->rows->len == 0)
        continue;
      if (evidence->steps == NULL)
        plateau_handout_add_subheading (handout, section->title);
      plateau_handout_add_section_form (handout, section, forms[i].n_given);
      if (evidence->steps != NULL)
        plateau_handout_add_optional_text (handout, section->note);
    }
}

/* A list of one sentence that the reason has said already; and on a slide, the victims that the
 * trace names. */
static gboolean
is_repeated (const PlateauEvidence *evidence, const PlateauSection *section, gboolean is_slide)
{
  if (is_slide && g_str_equal (section->id, "killed"))
    return TRUE;
  return section->columns == NULL && section->rows->len == 1 &&
         g_str_equal (plateau_section_get_row (section, 0)->cells[0], evidence->reason);
}

void
plateau_handout_add_evidence (PlateauHandout *handout,
                              const PlateauExport *export,
                              const PlateauEvidence *evidence)
{
  const PlateauExportOptions *options = &export->options;

  if (options->blank)
    add_blank (handout, evidence);
  else if (evidence->graph != NULL &&
           (options->bare ||
            (!options->legend && plateau_export_has (options, PLATEAU_KIND_GRAPH))))
    add_graph (handout, evidence, FALSE);
  else
    {
      add_verdict (handout, evidence);
      if (evidence->graph != NULL)
        add_graph (handout, evidence, options->legend);
      for (guint i = 0; i < evidence->sections->len; i++)
        if (!is_repeated (evidence, evidence->sections->pdata[i],
                          plateau_export_is_slide (options)))
          plateau_handout_add_section (handout, evidence->sections->pdata[i]);
    }
}

static gboolean
add_class (PlateauHandout *handout, const char *id, const PlateauExport *export, GError **error)
{
  g_autoptr (PlateauEvidence) evidence =
      plateau_export_explain (export, plateau_class_find (id), error);

  if (evidence != NULL)
    plateau_handout_add_evidence (handout, export, evidence);
  return evidence != NULL;
}

gboolean
plateau_handout_add_conflict_graph (PlateauHandout *handout,
                                    const PlateauExport *export,
                                    GError **error)
{
  return add_class (handout, "csr", export, error);
}

gboolean
plateau_handout_add_ts_mono (PlateauHandout *handout, const PlateauExport *export, GError **error)
{
  return add_class (handout, "ts-mono", export, error);
}

gboolean
plateau_handout_add_ts_thomas (PlateauHandout *handout, const PlateauExport *export, GError **error)
{
  return add_class (handout, "ts-thomas", export, error);
}

gboolean
plateau_handout_add_ts_multi (PlateauHandout *handout, const PlateauExport *export, GError **error)
{
  return add_class (handout, "ts-multi", export, error);
}

gboolean
plateau_handout_add_timestamps (PlateauHandout *handout,
                                const PlateauExport *export,
                                GError **error)
{
  for (gsize i = 0; i < G_N_ELEMENTS (schedulers); i++)
    {
      /* Bare traces could not be told apart. */
      plateau_handout_set_bare (handout, FALSE);
      if (export->options.bare)
        plateau_handout_add_heading (handout,
                                     plateau_class_get_name (plateau_class_find (schedulers[i])));
      plateau_handout_set_bare (handout, export->options.bare);
      if (!add_class (handout, schedulers[i], export, error))
        return FALSE;
    }
  return TRUE;
}

/* A trace names its victims itself, and Thomas's rule changes little of the basic one. */
static gboolean
add_brief_timestamps (PlateauHandout *handout, const PlateauExport *export, GError **error)
{
  g_autoptr (PlateauEvidence) previous = NULL;

  for (gsize i = 0; i < G_N_ELEMENTS (schedulers); i++)
    {
      PlateauEvidence *evidence =
          plateau_export_explain (export, plateau_class_find (schedulers[i]), error);

      if (evidence == NULL)
        return FALSE;
      add_verdict (handout, evidence);
      if (evidence->class->variant == PLATEAU_SCHEDULER_THOMAS && previous != NULL)
        plateau_handout_add_differences (handout, plateau_evidence_find_section (evidence, "trace"),
                                         plateau_evidence_find_section (previous, "trace"));
      else
        plateau_handout_add_rows (handout, plateau_evidence_find_section (evidence, "trace"));
      g_clear_pointer (&previous, plateau_evidence_unref);
      previous = evidence;
    }
  return TRUE;
}

gboolean
plateau_handout_add_view (PlateauHandout *handout, const PlateauExport *export, GError **error)
{
  return add_class (handout, "vsr", export, error);
}

const char *
plateau_answer_get_sign (PlateauAnswer answer)
{
  return answer == PLATEAU_ANSWER_YES ? "✓" : answer == PLATEAU_ANSWER_NO ? "✗" : "?";
}

static void
add_nesting (PlateauHandout *handout, const PlateauAnswer *answers, const PlateauExport *export)
{
  const PlateauExportOptions *options = &export->options;
  double width = plateau_export_is_slide (options) ? SLIDE_NESTING_WIDTH
                 : options->width > 0              ? options->width * PLATEAU_PIXELS_PER_MM
                 : plateau_export_has (options, PLATEAU_KIND_CLASSES) ? TIGHT_NESTING_WIDTH
                                                                      : NESTING_WIDTH;
  g_autoptr (PlateauNesting) nesting = plateau_nesting_new (answers, &export->result->rules, width);
  g_autoptr (PlateauFigure) figure = plateau_nesting_figure_new (nesting);
  PlateauDiagram *diagram = plateau_diagram_new (figure);

  for (guint i = 0; i < nesting->nests->len; i++)
    {
      const PlateauNest *nest = &g_array_index (nesting->nests, PlateauNest, i);
      g_autofree char *name = g_strdup_printf ("%s-%u", nest->class->id, i);
      g_autofree char *label =
          g_markup_printf_escaped ("%s %s", plateau_answer_get_sign (nest->answer),
                                   plateau_class_get_short_name (nest->class));

      plateau_diagram_add_node (diagram, name, "",
                                nest->answer == PLATEAU_ANSWER_YES ? PLATEAU_INK_GOOD
                                                                   : PLATEAU_INK_DIM,
                                FALSE, nest->box);
      plateau_diagram_add_caption (diagram, label,
                                   (PlateauPoint){ nest->label.x + nest->label.width + 6,
                                                   plateau_rect_get_center (nest->label).y });
    }
  for (guint i = 0; i < nesting->markers->len; i++)
    {
      PlateauPoint marker = g_array_index (nesting->markers, PlateauPoint, i);

      plateau_diagram_add_caption (diagram, "◆", (PlateauPoint){ marker.x + 7, marker.y });
    }
  plateau_handout_add_diagram (handout, diagram);
  if (export->options.legend)
    plateau_handout_add_text (handout, plateau_nesting_get_legend ());
}

static gboolean
add_overview (PlateauHandout *handout,
              const PlateauExport *export,
              const gboolean *parts,
              GError **error)
{
  g_autofree PlateauAnswer *answers = g_new0 (PlateauAnswer, plateau_class_get_count ());
  g_autoptr (GPtrArray) cells = g_ptr_array_new_with_free_func (g_free);
  g_autoptr (GString) conventions = g_string_new (NULL);
  g_autoptr (PlateauAnomalies) anomalies =
      plateau_anomalies_new (export->result->schedule, &export->result->rules);
  guint said = 0;

  g_ptr_array_add (cells, g_markup_escape_text (_("Class"), -1));
  g_ptr_array_add (cells, g_markup_escape_text (_("Member"), -1));
  g_ptr_array_add (cells, g_markup_escape_text (_("Reason"), -1));
  for (int i = 0; i < plateau_class_get_count (); i++)
    {
      g_autoptr (PlateauEvidence) evidence =
          plateau_export_explain (export, plateau_class_get (i), error);

      if (evidence == NULL)
        return FALSE;
      answers[i] = evidence->answer;
      g_ptr_array_add (cells,
                       g_markup_escape_text (plateau_class_get_short_name (evidence->class), -1));
      g_ptr_array_add (cells,
                       g_markup_printf_escaped ("%s\u00a0%s", plateau_answer_get_sign (answers[i]),
                                                plateau_answer_get_label (answers[i])));
      g_ptr_array_add (cells, g_markup_escape_text (evidence->reason, -1));
      say_conventions (conventions, evidence->conventions, TRUE, &said);
    }
  say_conventions (conventions, anomalies->conventions, TRUE, &said);

  if (parts[PLATEAU_PART_CLASSES])
    {
      plateau_handout_add_table (handout, 3, g_steal_pointer (&cells));
      if (conventions->len > 0)
        plateau_handout_add_subheading (handout, _("Conventions that settle an answer"));
      plateau_handout_add_optional_text (handout, conventions->str);
    }
  if (parts[PLATEAU_PART_NESTING])
    add_nesting (handout, answers, export);
  if (parts[PLATEAU_PART_ANOMALIES])
    plateau_handout_add_section (handout, anomalies->section);
  return TRUE;
}

gboolean
plateau_handout_add_classes (PlateauHandout *handout, const PlateauExport *export, GError **error)
{
  const char *headings[] = { _("Class"), _("Member"), _("Reason") };
  gboolean parts[PLATEAU_N_PARTS] = { [PLATEAU_PART_CLASSES] = TRUE,
                                      [PLATEAU_PART_NESTING] = !export->options.bare,
                                      [PLATEAU_PART_ANOMALIES] = !export->options.bare };
  GPtrArray *cells;

  if (!export->options.blank)
    return add_overview (handout, export, parts, error);

  cells = g_ptr_array_new_with_free_func (g_free);
  for (int i = 0; i < 3 * (plateau_class_get_count () + 1); i++)
    g_ptr_array_add (cells, g_markup_escape_text (i < 3        ? headings[i]
                                                  : i % 3 == 0 ? plateau_class_get_short_name (
                                                                     plateau_class_get (i / 3 - 1))
                                                               : "",
                                                  -1));
  plateau_handout_add_ruled_table (handout, 3, cells, TRUE);
  return TRUE;
}

gboolean
plateau_handout_add_class_parts (PlateauHandout *handout,
                                 const PlateauExport *export,
                                 GError **error)
{
  const gboolean *parts = export->options.parts;
  gboolean has_overview =
      parts[PLATEAU_PART_CLASSES] || parts[PLATEAU_PART_NESTING] || parts[PLATEAU_PART_ANOMALIES];

  if (has_overview)
    plateau_handout_add_heading (handout, _("Classes"));
  return (!has_overview || add_overview (handout, export, parts, error)) &&
         (!parts[PLATEAU_PART_CONFLICT_GRAPH] || add_class (handout, "csr", export, error)) &&
         (!parts[PLATEAU_PART_VIEW] || add_class (handout, "vsr", export, error)) &&
         (!parts[PLATEAU_PART_TIMESTAMPS] || add_brief_timestamps (handout, export, error));
}
