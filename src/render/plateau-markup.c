#include "plateau-markup.h"

char *
plateau_markup_node (const PlateauGraph *graph, PlateauNode node)
{
  PlateauItem item = plateau_graph_get_item (graph, node);
  int time = plateau_node_get_time (node);

  if (plateau_node_is_time (node))
    return g_strdup_printf ("%d", time);
  return g_markup_printf_escaped ("<i>%s</i><sub>%u</sub><sup><i>%s</i>[%d]</sup>",
                                  plateau_node_kind_get_symbol (graph->kinds[node]),
                                  item.transaction, item.resource, time);
}

char *
plateau_markup_inequality (const PlateauGraph *graph, PlateauInequality arc)
{
  g_autofree char *before = plateau_markup_node (graph, arc.before);
  g_autofree char *after = plateau_markup_node (graph, arc.after);

  return g_strconcat (before, " &lt; ", after, NULL);
}

char *
plateau_markup_items (const PlateauItem *items, int n_items, const gboolean *marked)
{
  GString *markup = g_string_new (NULL);

  for (int i = 0; i < n_items; i++)
    {
      gboolean is_marked = marked != NULL && marked[i];
      g_autofree char *name = items[i].resource != NULL
                                  ? g_markup_printf_escaped ("(<i>%s</i>)", items[i].resource)
                                  : g_strdup ("");

      g_string_append_printf (
          markup, "%s%s<i>%s</i><sub>%u</sub>%s%s", i > 0 ? " " : "",
          is_marked ? "<span weight=\"bold\" background=\"#3584e4\" background_alpha=\"25%\">" : "",
          plateau_kind_get_symbol (items[i].kind), items[i].transaction, name,
          is_marked ? "</span>" : "");
    }
  return g_string_free (markup, FALSE);
}
