#include "plateau-cloze.h"

#include "export/plateau-html.h"
#include "plateau-i18n.h"
#include "practice/plateau-marking.h"

gboolean
plateau_cloze_can_ask (const PlateauExercise *exercise)
{
  PlateauForm form = plateau_exercise_get_part (exercise, 0)->form;

  return form != PLATEAU_FORM_LOCKS && form != PLATEAU_FORM_ARRANGE;
}

/* Within a field, Moodle decodes entities once and takes what is left for HTML, so text is escaped
 * twice. A number sign would end an option, and at its start two more signs give its worth. */
static void
append_words (GString *html, const char *text)
{
  g_autoptr (GString) words = g_string_new (NULL);

  plateau_html_append_text (words, text);
  g_string_replace (words, "=", "&#61;", 0);
  g_string_replace (words, "%", "&#37;", 0);
  g_string_replace (words, "&", "&amp;", 0);
  g_string_replace (words, "#", "\\#", 0);
  g_string_append (html, words->str);
}

/* Goes after the field's type, or after another option. @why may be NULL. */
static void
append_option (
    GString *html, gboolean is_first, gboolean is_right, const char *text, const char *why)
{
  g_string_append_printf (html, "%s%s", is_first ? "" : "~", is_right ? "=" : "");
  append_words (html, text);
  if (why != NULL && *why != '\0')
    append_words (g_string_append_c (html, '#'), why);
}

/* An option that is a whole response, with what the marking says to it. */
static void
append_response (GString *html,
                 const PlateauExercise *exercise,
                 const PlateauPart *part,
                 gboolean is_first,
                 int value,
                 const char *text)
{
  g_autoptr (GArray) response = plateau_response_new (&value, 1);
  g_autoptr (PlateauFeedback) feedback = plateau_mark (exercise, part, response);

  append_option (html, is_first, feedback->kind == PLATEAU_FEEDBACK_RIGHT, text, feedback->text);
}

static void
append_picks (GString *html, const PlateauExercise *exercise, const PlateauPart *part)
{
  for (guint i = 0; i < part->items->len; i++)
    {
      g_autoptr (GString) text = g_string_new (NULL);

      g_string_printf (text, "%u. ", i + 1);
      plateau_item_append (&g_array_index (part->items, PlateauItem, i), text);
      append_response (html, exercise, part, i == 0, i, text->str);
    }
}

/* Boxes to tick. Each wrong one costs what a right one earns, and one has to be right. */
static void
append_arcs (GString *html, const PlateauExercise *exercise, const PlateauPart *part)
{
  guint n = part->members->len;

  append_option (html, TRUE, part->demands->len == 0, _("No arcs"), NULL);
  for (guint i = 0; i < n * n; i++)
    {
      int from = plateau_response_get (part->members, i / n);
      int to = plateau_response_get (part->members, i % n);
      const PlateauDemand *demand = plateau_part_find_demand (part, from, to);
      g_autofree char *text = NULL;
      g_autofree char *why = NULL;

      if (from == to)
        continue;
      text = g_strdup_printf ("T%u\u00a0→\u00a0T%u", plateau_exercise_get_number (exercise, from),
                              plateau_exercise_get_number (exercise, to));
      why = demand != NULL ? g_strdup (demand->why) : part->deny (exercise, from, to);
      append_option (html, FALSE, demand != NULL, text, why);
    }
}

static void
append_blanks (GString *html, const PlateauPart *part)
{
  g_string_append (html, "<table cellpadding=\"4\">\n<tr>");
  for (guint i = 0; i < part->blanks->len; i++)
    {
      const PlateauBlank *blank = plateau_part_get_blank (part, i);

      g_string_append (html, i > 0 && !blank->continues ? "</tr>\n<tr><td>" : "<td>");
      if (blank->time > 0)
        g_string_append_printf (html, "%d. ", blank->time);
      for (int k = 0; k < blank->depth; k++)
        g_string_append (html, "&emsp;");
      plateau_html_append_text (html, blank->label);
      g_string_append (html, "</td><td>{1:MULTICHOICE:");
      for (guint k = 0; k < blank->options->len; k++)
        append_option (html, k == 0, blank->accepted >> k & 1, blank->options->pdata[k],
                       blank->why);
      g_string_append (html, "}</td>");
    }
  g_string_append (html, "</tr>\n</table>\n");
}

static void
append_part (GString *html, const PlateauExercise *exercise, const PlateauPart *part)
{
  const char *sentences[] = {
    part->given,
    part->question,
    part->form == PLATEAU_FORM_ARCS
    ? _("Tick each of its arcs.")
                                             : part->tree != NULL
    ? _("Choose the weakest that will do.") : NULL,
    };

  g_string_append (html, "<p>");
  for (gsize i = 0; i < G_N_ELEMENTS (sentences); i++)
    if (sentences[i] != NULL)
      plateau_html_append_text (g_string_append (html, html->str[html->len - 1] != '>' ? " " : ""),
                                sentences[i]);
  g_string_append (html, "</p>\n");
  if (part->form == PLATEAU_FORM_BLANKS)
    {
      append_blanks (html, part);
      return;
    }

  /* A graph counts for as much as it has transactions, which tells nothing of its arcs. */
  if (part->form == PLATEAU_FORM_ARCS)
    {
      g_string_append_printf (html, "<div>{%u:MULTIRESPONSE:", part->members->len);
      append_arcs (html, exercise, part);
    }
  else if (part->form == PLATEAU_FORM_PICK)
    append_picks (g_string_append (html, "<div>{1:MULTICHOICE:"), exercise, part);
  else
    {
      append_response (g_string_append (html, "<div>{1:MULTICHOICE:"), exercise, part, TRUE, TRUE,
                       _("Yes"));
      append_response (html, exercise, part, FALSE, FALSE, _("No"));
    }
  g_string_append (html, "}</div>\n");
}

void
plateau_cloze_append (GString *html, const PlateauExercise *exercise)
{
  for (guint i = 0; i < exercise->parts->len; i++)
    if (!plateau_exercise_get_part (exercise, i)->is_sequel)
      append_part (html, exercise, plateau_exercise_get_part (exercise, i));
}
