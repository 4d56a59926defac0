#include "plateau-tiles.h"

static PlateauGrid *
grid_new_empty (void)
{
  return plateau_grid_new_from_items (NULL, 0);
}

static int
compare_places (gconstpointer a, gconstpointer b)
{
  return ((const PlateauMark *) a)->column - ((const PlateauMark *) b)->column;
}

PlateauGrid *
plateau_grid_spread (const PlateauGrid *grid, int max_marks)
{
  PlateauGrid *self = grid_new_empty ();
  g_autofree int *starts = g_new0 (int, grid->times->len + 1);
  guint next = 0;

  self->flags = grid->flags;
  for (guint row = 0; row < grid->rows->len; row++)
    g_ptr_array_add (self->rows, g_strdup (grid->rows->pdata[row]));

  for (int column = 0; column < (int) grid->times->len; column++)
    {
      int n_parts = 1;

      for (int row = -1, depth = 0;
           next < grid->marks->len && plateau_grid_get_mark (grid, next)->column == column; next++)
        {
          PlateauMark mark = *plateau_grid_get_mark (grid, next);

          depth = mark.row == row ? depth + 1 : 0;
          row = mark.row;
          mark.column = starts[column] + depth / MAX (1, max_marks);
          n_parts = MAX (n_parts, mark.column - starts[column] + 1);
          g_array_append_val (self->marks, mark);
        }
      starts[column + 1] = starts[column] + n_parts;
      g_array_set_size (self->times, starts[column + 1]);
      g_array_index (self->times, int, starts[column]) = g_array_index (grid->times, int, column);
    }
  g_array_sort (self->marks, compare_places);

  for (guint i = 0; i < grid->lines->len; i++)
    {
      PlateauLine line = g_array_index (grid->lines, PlateauLine, i);

      line.columns = starts[line.columns];
      g_array_append_val (self->lines, line);
    }
  return self;
}

static PlateauGrid *
tile_new (const PlateauGrid *grid, int first, int end)
{
  PlateauGrid *tile = grid_new_empty ();

  tile->flags = grid->flags;
  g_array_append_vals (tile->times, &g_array_index (grid->times, int, first), end - first);
  for (guint i = 0; i < grid->lines->len; i++)
    {
      PlateauLine line = g_array_index (grid->lines, PlateauLine, i);

      line.columns -= first;
      if (line.columns > 0 && line.columns <= end - first)
        g_array_append_val (tile->lines, line);
    }
  return tile;
}

GPtrArray *
plateau_grid_cut (const PlateauGrid *grid, int first, int end, int max_rows)
{
  GPtrArray *tiles = g_ptr_array_new_with_free_func ((GDestroyNotify) plateau_grid_free);
  g_autofree gboolean *used = g_new0 (gboolean, grid->rows->len + 1);
  g_autofree int *places = g_new0 (int, grid->rows->len + 1);
  guint from = 0, to;
  int n_rows = 0;

  while (from < grid->marks->len && plateau_grid_get_mark (grid, from)->column < first)
    from++;
  for (to = from; to < grid->marks->len && plateau_grid_get_mark (grid, to)->column < end; to++)
    used[plateau_grid_get_mark (grid, to)->row] = TRUE;

  for (guint row = 0; row < grid->rows->len; row++)
    if (used[row] || grid->rows->len <= PLATEAU_MAX_TILE_ROWS)
      {
        if (n_rows % max_rows == 0)
          g_ptr_array_add (tiles, tile_new (grid, first, end));
        g_ptr_array_add (((PlateauGrid *) tiles->pdata[n_rows / max_rows])->rows,
                         g_strdup (grid->rows->pdata[row]));
        places[row] = n_rows++;
      }

  for (guint i = from; i < to; i++)
    {
      PlateauMark mark = *plateau_grid_get_mark (grid, i);
      PlateauGrid *tile = tiles->pdata[places[mark.row] / max_rows];

      mark.row = places[mark.row] % max_rows;
      mark.column -= first;
      g_array_append_val (tile->marks, mark);
    }
  return tiles;
}
