#include "plateau-section-handout.h"

#include "plateau-i18n.h"

void
plateau_handout_add_optional_text (PlateauHandout *handout, const char *text)
{
  if (text != NULL && *text != '\0')
    plateau_handout_add_text (handout, text);
}

void
plateau_handout_add_rows (PlateauHandout *handout, const PlateauSection *section)
{
  guint n_columns = section->columns != NULL ? g_strv_length (section->columns) : 0;
  g_autoptr (GPtrArray) cells = g_ptr_array_new_with_free_func (g_free);
  g_autoptr (GString) words =
      g_string_new (NULL); /* a list of single words needs no line for each */
  g_autofree char *omitted = plateau_section_describe_omitted (section);

  for (guint c = 0; c < n_columns; c++)
    g_ptr_array_add (cells, g_markup_escape_text (section->columns[c], -1));
  for (guint i = 0; i < section->rows->len; i++)
    {
      const PlateauRow *row = plateau_section_get_row (section, i);

      if (n_columns == 0 && strchr (row->cells[0], ' ') == NULL)
        g_string_append_printf (words, "%s%s", words->len > 0 ? ", " : "", row->cells[0]);
      else if (n_columns == 0)
        plateau_handout_add_text (handout, row->cells[0]);
      for (guint c = 0; c < n_columns; c++)
        g_ptr_array_add (cells,
                         g_markup_printf_escaped (row->tone == PLATEAU_TONE_FAULT   ? "<b>%s</b>"
                                                  : row->tone == PLATEAU_TONE_MUTED ? "<i>%s</i>"
                                                                                    : "%s",
                                                  row->cells[c]));
    }

  if (cells->len > n_columns)
    (n_columns == 2 ? plateau_handout_add_foldable_table
                    : plateau_handout_add_table) (handout, n_columns, g_steal_pointer (&cells));
  plateau_handout_add_optional_text (handout, words->str);
  plateau_handout_add_optional_text (handout, omitted);
  plateau_handout_add_optional_text (handout, section->note);
}

void
plateau_handout_add_subheading (PlateauHandout *handout, const char *text)
{
  g_autofree char *markup = g_markup_printf_escaped ("<b>%s</b>", text);

  plateau_handout_add_markup (handout, markup);
  plateau_handout_keep_with_next (handout);
}

void
plateau_handout_add_section (PlateauHandout *handout, const PlateauSection *section)
{
  plateau_handout_add_subheading (handout, section->title);
  plateau_handout_add_rows (handout, section);
}

void
plateau_handout_add_section_form (PlateauHandout *handout,
                                  const PlateauSection *section,
                                  guint n_given)
{
  GPtrArray *cells = g_ptr_array_new_with_free_func (g_free);
  guint n = g_strv_length (section->columns);

  for (guint c = 0; c < n; c++)
    g_ptr_array_add (cells, g_markup_escape_text (section->columns[c], -1));
  for (guint i = 0; i < n * section->rows->len; i++)
    g_ptr_array_add (
        cells,
        g_markup_escape_text (
            i % n < n_given ? plateau_section_get_row (section, i / n)->cells[i % n] : "", -1));
  plateau_handout_add_ruled_table (handout, n, cells, TRUE);
}

void
plateau_handout_add_differences (PlateauHandout *handout,
                                 const PlateauSection *trace,
                                 const PlateauSection *other)
{
  g_autoptr (GPtrArray) rows = g_ptr_array_new ();
  PlateauSection part = { .columns = trace->columns, .rows = rows };

  for (guint i = 0; i < trace->rows->len; i++)
    if (!g_strv_equal ((const char *const *) plateau_section_get_row (trace, i)->cells,
                       (const char *const *) plateau_section_get_row (other, i)->cells))
      g_ptr_array_add (rows, trace->rows->pdata[i]);
  plateau_handout_add_text (handout, rows->len > 0
                            ? _("The trace differs from the one before in these rows:")
                            : _("The trace is the same as the one before."));
  if (rows->len > 0)
    plateau_handout_keep_with_next (handout);
  plateau_handout_add_rows (handout, &part);
}
