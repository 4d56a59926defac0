#include "plateau-glyph.h"
#include "plateau-i18n.h"
#include "plateau-table-figure.h"

#define LINE_HEIGHT 24
#define SIGN_WIDTH 21
#define ENTRY_GAP 16

typedef struct
{
  PlateauFigure *figure;
  double limit;
  double x;
} Legend;

/* Adds the words of an entry. Returns where its sign goes: the left edge, and the middle. */
static PlateauPoint
add_entry (Legend *legend, const char *words)
{
  PlateauFigure *figure = legend->figure;
  double width = SIGN_WIDTH + plateau_font_measure (PLATEAU_FONT_SMALL, words);
  PlateauPoint sign;

  if (figure->height == 0 || legend->x + width > legend->limit)
    {
      figure->height += LINE_HEIGHT;
      legend->x = 0;
    }

  sign = (PlateauPoint){ legend->x + 1, figure->height - LINE_HEIGHT / 2.0 };
  plateau_figure_add_text (figure, PLATEAU_FONT_SMALL, PLATEAU_INK_DIM, legend->x + SIGN_WIDTH,
                           sign.y + 4.5, 0, words);
  figure->width = MAX (figure->width, legend->x + width);
  legend->x += width + ENTRY_GAP;
  return sign;
}

static void
add_bar (Legend *legend, const char *words, PlateauPen pen)
{
  PlateauPoint at = add_entry (legend, words);

  plateau_figure_add_box (legend->figure, pen, (PlateauRect){ at.x, at.y - 1.5, 15, 3.4 }, 2);
}

static gboolean
has_early_lock (const PlateauGrid *grid)
{
  for (guint i = 0; i < grid->marks->len; i++)
    if (plateau_grid_get_mark (grid, i)->early)
      return TRUE;
  return FALSE;
}

static void
add_arrow (Legend *legend, const char *words, PlateauPen pen)
{
  PlateauPoint at = add_entry (legend, words);

  plateau_figure_add_line (legend->figure, pen, at.x - 3, at.y, at.x + 10, at.y);
  plateau_figure_add_path (
      legend->figure, (PlateauPen){ .fill = pen.stroke },
      (PlateauPoint[]){ { at.x + 16, at.y }, { at.x + 9, at.y - 4 }, { at.x + 9, at.y + 4 } }, 3);
}

static void
add_picture_entries (Legend *legend, const PlateauGrid *grid)
{
  gboolean must = FALSE, broken = FALSE;

  for (guint i = 0; i < grid->arrows->len; i++)
    {
      const PlateauArrow *arrow = &g_array_index (grid->arrows, PlateauArrow, i);

      must |= arrow->premise->kind == PLATEAU_PREMISE_MUST && arrow->from != arrow->to;
      broken |= arrow->premise->kind == PLATEAU_PREMISE_BROKEN && arrow->premise->number == 0;
    }
  if (must)
    /* Translators: what an arrow from one thing to another means */
    add_arrow (legend, _("must come before"),
                          (PlateauPen){ .stroke = PLATEAU_INK_TEXT, .width = 1.5 });
  if (broken)
    /* Translators: what an arrow from one thing to another means */
    add_arrow (legend, _("must come before, but cannot"),
                          (PlateauPen){ .stroke = PLATEAU_INK_BAD, .width = 2.4, .dashed = TRUE });
  if (grid->n_curves > 0)
    {
      PlateauPoint at = add_entry (legend, _("locks held"));

      plateau_figure_add_path (
          legend->figure,
          (PlateauPen){
              .stroke = PLATEAU_INK_DIM, .fill = PLATEAU_INK_DIM, .tint = 0.2, .width = 1.2 },
          (PlateauPoint[]){ { at.x - 1, at.y + 4 },
                            { at.x + 4, at.y - 4 },
                            { at.x + 11, at.y - 4 },
                            { at.x + 16, at.y + 4 } },
          4);
    }
}

/* These have the arrow of a shared lock, and their letters beside it. */
static void
add_modes (Legend *legend, const PlateauGrid *grid)
{
  const char *letters[2] = { NULL };

  for (guint i = 0; i < grid->marks->len; i++)
    {
      const PlateauMark *mark = plateau_grid_get_mark (grid, i);

      if (!plateau_glyph_is_operation (mark->glyph) && *mark->note != '\0')
        letters[g_str_equal (mark->note, plateau_mode_get_letter (PLATEAU_MODE_UPDATE))] =
            mark->note;
    }
  for (int is_update = FALSE; is_update <= TRUE; is_update++)
    if (letters[is_update] != NULL)
      {
        PlateauPoint at = add_entry (legend, is_update ? _("update lock") : _("intention lock"));

        plateau_figure_add_text (legend->figure, PLATEAU_FONT_SMALL, PLATEAU_INK_TEXT,
                                 at.x + SIGN_WIDTH - 5, at.y + 4.5, 1, letters[is_update]);
      }
}

/* A note is a timestamp beside an operation, and a mode beside a lock. */
static const char *
name_circle (const PlateauGrid *grid)
{
  if (grid == NULL || grid->argument == NULL || (grid->flags & PLATEAU_GRID_CULPRITS))
    /* Translators: one of the two requests that show why a schedule is not in 2PL */
    return _("culprit");
  for (guint i = 0; i < grid->marks->len; i++)
    if (plateau_glyph_is_operation (plateau_grid_get_mark (grid, i)->glyph) &&
        *plateau_grid_get_mark (grid, i)->note != '\0')
      return _("killed");
  return _("at fault");
}

PlateauFigure *
plateau_legend_figure_new (const PlateauGrid *grid, gboolean bars, double width)
{
  Legend legend = { plateau_figure_new (), width > 0 ? width : G_MAXDOUBLE };
  gboolean plain = grid != NULL && (grid->flags & PLATEAU_GRID_BY_TRANSACTION);
  gboolean on_screen = grid != NULL && (grid->flags & PLATEAU_GRID_COMPACT);
  PlateauPoint at;

  for (PlateauGlyph glyph = PLATEAU_GLYPH_SHARED_LOCK; glyph < PLATEAU_N_GLYPHS; glyph++)
    if (grid == NULL || plateau_grid_has_glyph (grid, glyph))
      {
        at = add_entry (&legend, plateau_glyph_get_name (glyph));
        plateau_glyph_add_arrow (legend.figure, glyph,
                                 plain ? PLATEAU_INK_TEXT : plateau_glyph_get_ink (glyph), at.x + 2,
                                 at.y + 1);
      }
  if (grid != NULL)
    add_modes (&legend, grid);
  if (grid != NULL && has_early_lock (grid))
    {
      at = add_entry (&legend, _("has to be early"));
      plateau_glyph_add_star (legend.figure, PLATEAU_INK_TEXT, (PlateauPoint){ at.x + 10, at.y });
    }

  if (grid == NULL || grid->lines->len > 0)
    {
      /* Translators: the moment when a transaction holds all of its locks and has released none */
      at = add_entry (&legend, on_screen && plateau_grid_has_circles (grid)
                      ? _("plateau (these give no serial order)")
                      : _("plateau"));
      plateau_figure_add_line (
          legend.figure, (PlateauPen){ .stroke = PLATEAU_INK_DIM, .width = 1.3, .dashed = TRUE },
          at.x + 9, at.y - 10.5, at.x + 9, at.y + 11);
    }
  if (grid == NULL || plateau_grid_has_circles (grid))
    {
      at = add_entry (&legend, name_circle (grid));
      plateau_figure_add_box (legend.figure,
                              (PlateauPen){ .stroke = PLATEAU_INK_BAD, .width = 1.8 },
                              (PlateauRect){ at.x, at.y - 7, 14, 14 }, 7);
    }
  if (bars)
    {
      add_bar (&legend, _("held shared"),
                           (PlateauPen){ .stroke = plain ? PLATEAU_INK_TEXT : PLATEAU_INK_SHARED,
                                         .width = 1 });
      add_bar (&legend, _("held exclusively"),
                           (PlateauPen){ .stroke = plain ? PLATEAU_INK_TEXT : PLATEAU_INK_EXCLUSIVE,
                                         .fill = plain ? PLATEAU_INK_TEXT : PLATEAU_INK_EXCLUSIVE,
                                         .width = 1 });
    }
  if (grid != NULL)
    add_picture_entries (&legend, grid);
  return legend.figure;
}
