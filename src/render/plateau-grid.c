#include "plateau-grid.h"

#include "plateau-i18n.h"

#define MAX_LINE_LABELS 6

static const PlateauGlyph glyphs[] = {
  [PLATEAU_READ] = PLATEAU_GLYPH_READ,
  [PLATEAU_WRITE] = PLATEAU_GLYPH_WRITE,
  [PLATEAU_COMMIT] = PLATEAU_GLYPH_COMMIT,
  [PLATEAU_ABORT] = PLATEAU_GLYPH_ABORT,
  [PLATEAU_SHARED_LOCK] = PLATEAU_GLYPH_SHARED_LOCK,
  [PLATEAU_EXCLUSIVE_LOCK] = PLATEAU_GLYPH_EXCLUSIVE_LOCK,
  [PLATEAU_LOCK] = PLATEAU_GLYPH_EXCLUSIVE_LOCK,
  [PLATEAU_UPDATE_LOCK] = PLATEAU_GLYPH_SHARED_LOCK,
  [PLATEAU_IS_LOCK] = PLATEAU_GLYPH_SHARED_LOCK,
  [PLATEAU_IX_LOCK] = PLATEAU_GLYPH_SHARED_LOCK,
  [PLATEAU_SIX_LOCK] = PLATEAU_GLYPH_SHARED_LOCK,
  [PLATEAU_UNLOCK] = PLATEAU_GLYPH_UNLOCK,
  [PLATEAU_SHARED_UNLOCK] = PLATEAU_GLYPH_UNLOCK,
  [PLATEAU_EXCLUSIVE_UNLOCK] = PLATEAU_GLYPH_UNLOCK,
};

static PlateauGrid *
grid_new (int n_columns)
{
  PlateauGrid *self = g_new0 (PlateauGrid, 1);

  self->rows = g_ptr_array_new_with_free_func (g_free);
  self->times = g_array_set_size (g_array_new (FALSE, TRUE, sizeof (int)), n_columns);
  self->marks = g_array_new (FALSE, FALSE, sizeof (PlateauMark));
  self->lines = g_array_new (FALSE, FALSE, sizeof (PlateauLine));
  self->holds = g_array_new (FALSE, FALSE, sizeof (PlateauHold));
  self->arrows = g_array_new (FALSE, FALSE, sizeof (PlateauArrow));
  self->followed = -1;
  return self;
}

static void
add_rows (PlateauGrid *self, const PlateauSchedule *schedule)
{
  for (int i = 0; i < schedule->n_resources; i++)
    g_ptr_array_add (self->rows, g_strdup (schedule->resources[i]));
  if (schedule->has_ends)
    g_ptr_array_add (self->rows, NULL);
}

static void
add_node (PlateauGrid *self,
          const PlateauSchedule *schedule,
          PlateauNode node,
          PlateauGlyph glyph,
          int column)
{
  const PlateauOperation *operation = &schedule->operations[plateau_node_get_time (node) - 1];
  PlateauMark mark = {
    .id = node,
    .glyph = glyph,
    .transaction = schedule->transactions[operation->transaction].number,
    .row = operation->resource < 0 ? schedule->n_resources : operation->resource,
    .column = column,
  };

  g_array_append_val (self->marks, mark);
  if (plateau_node_is_time (node))
    g_array_index (self->times, int, column) = plateau_node_get_time (node);
}

/* Follows each transaction's lock on each row. Where the marks came from items, a lock that changes
 * the mode of one that is held gets its own glyph here. */
static void
find_holds (PlateauGrid *self)
{
  g_autoptr (GHashTable) open = g_hash_table_new (g_int64_hash, g_int64_equal);
  g_autofree gint64 *keys = g_new (gint64, self->marks->len + 1);

  for (guint i = 0; i < self->marks->len; i++)
    {
      PlateauMark *mark = plateau_grid_get_mark (self, i);
      PlateauHold hold = { .to = i };

      if (plateau_glyph_is_operation (mark->glyph))
        continue;

      keys[i] = (gint64) mark->transaction * self->rows->len + mark->row;
      hold.from = GPOINTER_TO_INT (g_hash_table_lookup (open, &keys[i])) - 1;
      if (hold.from >= 0)
        {
          PlateauGlyph taken = plateau_grid_get_mark (self, hold.from)->glyph;

          hold.exclusive = taken == PLATEAU_GLYPH_EXCLUSIVE_LOCK || taken == PLATEAU_GLYPH_UPGRADE;
          g_array_append_val (self->holds, hold);
          if (mark->glyph ==
              (hold.exclusive ? PLATEAU_GLYPH_SHARED_LOCK : PLATEAU_GLYPH_EXCLUSIVE_LOCK))
            mark->glyph = hold.exclusive ? PLATEAU_GLYPH_DOWNGRADE : PLATEAU_GLYPH_UPGRADE;
        }
      g_hash_table_insert (open, &keys[i],
                           GINT_TO_POINTER (mark->glyph == PLATEAU_GLYPH_UNLOCK ? 0 : i + 1));
    }
}

PlateauGlyph
plateau_glyph_for_node (const PlateauGraph *graph, PlateauNode node)
{
  switch (graph->kinds[node])
    {
    case PLATEAU_NODE_TIME:
      return glyphs[plateau_graph_get_operation (graph, node)->kind];
    case PLATEAU_NODE_SHARED_LOCK:
      return PLATEAU_GLYPH_SHARED_LOCK;
    case PLATEAU_NODE_EXCLUSIVE_LOCK:
      return PLATEAU_GLYPH_EXCLUSIVE_LOCK;
    case PLATEAU_NODE_UPGRADE:
      return PLATEAU_GLYPH_UPGRADE;
    case PLATEAU_NODE_DOWNGRADE:
      return PLATEAU_GLYPH_DOWNGRADE;
    default:
      return PLATEAU_GLYPH_UNLOCK;
    }
}

static int
compare_marks (gconstpointer a, gconstpointer b)
{
  const PlateauMark *p = a;
  const PlateauMark *q = b;

  return p->column != q->column ? p->column - q->column : p->row - q->row;
}

PlateauGrid *
plateau_grid_new (const PlateauResult *result, PlateauGridFlags flags)
{
  return plateau_grid_new_at_stage (result, result->layout->last, flags);
}

PlateauGrid *
plateau_grid_new_at_stage (const PlateauResult *result, PlateauStage stage, PlateauGridFlags flags)
{
  const PlateauPartition *parts = &result->layout->stages[stage];
  PlateauInequality culprits = plateau_result_get_culprits (result);
  PlateauGrid *self = grid_new (parts->n_parts);

  self->flags = flags;
  add_rows (self, result->schedule);
  for (int i = 0; i < parts->starts[parts->n_parts]; i++)
    {
      PlateauNode node = parts->nodes[i];

      add_node (self, result->schedule, node, plateau_glyph_for_node (result->graph, node),
                parts->part_of[node]);
      plateau_grid_get_mark (self, i)->circled =
          (flags & PLATEAU_GRID_CULPRITS) && (node == culprits.before || node == culprits.after);
      plateau_grid_get_mark (self, i)->early =
          (flags & PLATEAU_GRID_EARLY) && plateau_layout_is_early (result->layout, node);
    }
  g_array_sort (self->marks, compare_marks);
  find_holds (self);

  if ((flags & PLATEAU_GRID_PLATEAUS) && stage == result->layout->last)
    {
      g_autoptr (GArray) order = plateau_result_list_plateaus (result);

      for (guint i = 0; i < order->len; i++)
        {
          int transaction = g_array_index (order, int, i);
          PlateauLine line = { result->layout->plateaus[transaction],
                               result->schedule->transactions[transaction].number };

          g_array_append_val (self->lines, line);
        }
    }
  return self;
}

PlateauGrid *
plateau_grid_new_blank (const PlateauSchedule *schedule, int gap)
{
  PlateauGrid *self = grid_new (schedule->n_operations * (gap + 1) + gap);

  add_rows (self, schedule);
  for (int time = 1; time <= schedule->n_operations; time++)
    add_node (self, schedule, plateau_time_node (time), glyphs[schedule->operations[time - 1].kind],
              time * (gap + 1) - 1);
  return self;
}

static PlateauGrid *
grid_new_for_evidence (const PlateauEvidence *evidence)
{
  PlateauGrid *self = plateau_grid_new_blank (evidence->schedule, 0);

  for (guint i = 0; evidence->steps != NULL && i < self->marks->len; i++)
    {
      const PlateauTraceRow *step = &evidence->steps[i];
      PlateauMark *mark = plateau_grid_get_mark (self, i);
      gboolean reads = mark->glyph == PLATEAU_GLYPH_READ;

      mark->circled = step->outcome == PLATEAU_FATE_KILLED;
      mark->idle = step->outcome == PLATEAU_FATE_PASSED_OVER;
      if (step->outcome == PLATEAU_FATE_ACCEPTED &&
          (reads ? step->read_stamp == step->timestamp : mark->glyph == PLATEAU_GLYPH_WRITE))
        g_snprintf (mark->note, sizeof mark->note, "%s %d",
                    reads ? _("RTS") : _("WTS"), step->timestamp);
    }
  return self;
}

/* The plateaus of a non-member would pass for a serial order. The two sides of the rule that breaks
 * are circled, which need not be the culprits. */
PlateauGrid *
plateau_grid_new_argued (const PlateauResult *result,
                         const PlateauEvidence *evidence,
                         const PlateauArgument *argument)
{
  PlateauInequality culprits = plateau_result_get_culprits (result);
  PlateauGrid *self =
      evidence != NULL
          ? grid_new_for_evidence (evidence)
          : plateau_grid_new (result,
                              result->member ? PLATEAU_GRID_PLATEAUS | PLATEAU_GRID_EARLY : 0);

  plateau_grid_argue (self, argument);
  for (guint i = 0; evidence == NULL && i < self->arrows->len; i++)
    {
      const PlateauArrow *arrow = &g_array_index (self->arrows, PlateauArrow, i);

      if (arrow->premise->kind != PLATEAU_PREMISE_BROKEN)
        continue;
      plateau_grid_get_mark (self, arrow->from)->circled = TRUE;
      plateau_grid_get_mark (self, arrow->to)->circled = TRUE;
      if (arrow->premise->from == culprits.before && arrow->premise->to == culprits.after)
        self->flags |= PLATEAU_GRID_CULPRITS;
    }
  return self;
}

PlateauGrid *
plateau_grid_new_for_step (const PlateauResult *result, int index, PlateauArgument **cycle)
{
  PlateauStep step = plateau_get_step (result, index);
  PlateauGrid *self = plateau_grid_new_at_stage (result, step.stage,
                                                 index == plateau_count_steps (result) - 1
                                                     ? PLATEAU_GRID_ALL | PLATEAU_GRID_EARLY
                                                     : PLATEAU_GRID_CULPRITS);

  *cycle = step.cycle != NULL ? plateau_argument_new_for_cycle (result, step.cycle) : NULL;
  if (*cycle != NULL)
    plateau_grid_argue (self, *cycle);
  return self;
}

PlateauGrid *
plateau_grid_new_checked (const PlateauItem *items,
                          int n_items,
                          const PlateauCheck *check,
                          const PlateauArgument *argument)
{
  PlateauGrid *self = plateau_grid_new_from_items (items, n_items);

  for (int i = 0; i < check->n_problems; i++)
    if (check->problems[i].index < n_items)
      plateau_grid_get_mark (self, plateau_grid_find_mark (self, check->problems[i].index))
          ->circled = TRUE;
  plateau_grid_argue (self, argument);
  return self;
}

static int
compare_rows (gconstpointer a, gconstpointer b)
{
  const char *p = *(const char *const *) a;
  const char *q = *(const char *const *) b;

  return p == NULL || q == NULL ? (p == NULL) - (q == NULL) : plateau_compare_names (p, q);
}

static gboolean
same_row (gconstpointer a, gconstpointer b)
{
  return g_strcmp0 (a, b) == 0;
}

PlateauGrid *
plateau_grid_new_from_items (const PlateauItem *items, int n_items)
{
  PlateauGrid *self = grid_new (n_items);
  int time = 0;

  for (int i = 0; i < n_items; i++)
    if (items[i].kind != PLATEAU_VALIDATE &&
        !g_ptr_array_find_with_equal_func (self->rows, items[i].resource, same_row, NULL))
      g_ptr_array_add (self->rows, g_strdup (items[i].resource));
  g_ptr_array_sort (self->rows, compare_rows);

  for (int i = 0; i < n_items; i++)
    {
      PlateauKind kind = items[i].kind;
      PlateauMode mode = plateau_kind_get_mode (kind);
      PlateauMark mark = { .id = i, .transaction = items[i].transaction, .column = i };
      guint row = 0;

      if (kind == PLATEAU_VALIDATE)
        continue;
      mark.glyph = glyphs[kind];

      if (plateau_kind_is_operation (kind))
        g_array_index (self->times, int, i) = ++time;
      else if (mode == PLATEAU_MODE_UPDATE || plateau_mode_is_intention (mode))
        g_strlcpy (mark.note, plateau_mode_get_letter (mode), sizeof mark.note);

      g_ptr_array_find_with_equal_func (self->rows, items[i].resource, same_row, &row);
      mark.row = row;
      g_array_append_val (self->marks, mark);
    }
  find_holds (self);
  return self;
}

int
plateau_grid_find_mark (const PlateauGrid *self, int id)
{
  for (guint i = 0; i < self->marks->len; i++)
    if (plateau_grid_get_mark (self, i)->id == id)
      return i;
  return -1;
}

void
plateau_grid_argue (PlateauGrid *self, const PlateauArgument *argument)
{
  self->argument = argument;
  for (guint i = 0; i < argument->premises->len; i++)
    {
      const PlateauPremise *premise = plateau_argument_get (argument, i);
      PlateauArrow arrow = { plateau_grid_find_mark (self, premise->from),
                             plateau_grid_find_mark (self, premise->to), premise };

      if (premise->kind == PLATEAU_PREMISE_REMARK || arrow.from < 0 || arrow.to < 0)
        continue;
      plateau_grid_get_mark (self, arrow.from)->apart = TRUE;
      plateau_grid_get_mark (self, arrow.to)->apart = TRUE;

      /* What points at one mark goes nearest to it, inside any arrow that passes there. */
      g_array_insert_val (self->arrows, arrow.from == arrow.to ? 0 : self->arrows->len, arrow);
    }
}

static gboolean
has_curve (const PlateauGrid *self, guint transaction)
{
  for (int i = 0; i < self->n_curves; i++)
    if (self->curves[i] == transaction)
      return TRUE;
  return FALSE;
}

void
plateau_grid_choose_curves (PlateauGrid *self, int n)
{
  int n_guilty = self->argument != NULL ? self->argument->n_guilty : 0;

  for (self->n_curves = 0; self->n_curves < n_guilty; self->n_curves++)
    self->curves[self->n_curves] = self->argument->guilty[self->n_curves];
  for (gint64 next = 0; self->n_curves < PLATEAU_MAX_CURVES && next != G_MAXINT64;)
    {
      next = G_MAXINT64;
      for (guint i = 0; i < self->marks->len; i++)
        {
          const PlateauMark *mark = plateau_grid_get_mark (self, i);

          if (mark->transaction < next &&
              (n_guilty > 0 ? mark->apart : !plateau_glyph_is_operation (mark->glyph)) &&
              !has_curve (self, mark->transaction))
            next = mark->transaction;
        }
      if (next != G_MAXINT64)
        self->curves[self->n_curves++] = next;
    }

  self->n_curves = MIN (n, self->n_curves);
  if (self->followed >= 0 && n > 0 && !has_curve (self, self->followed))
    {
      self->n_curves = MIN (self->n_curves + 1, MIN (n, PLATEAU_MAX_CURVES));
      self->curves[self->n_curves - 1] = self->followed;
    }
}

void
plateau_grid_free (PlateauGrid *self)
{
  g_ptr_array_unref (self->rows);
  g_array_unref (self->times);
  g_array_unref (self->marks);
  g_array_unref (self->lines);
  g_array_unref (self->holds);
  g_array_unref (self->arrows);
  g_free (self);
}

gboolean
plateau_grid_has_glyph (const PlateauGrid *self, PlateauGlyph glyph)
{
  for (guint i = 0; i < self->marks->len; i++)
    if (plateau_grid_get_mark (self, i)->glyph == glyph)
      return TRUE;
  return FALSE;
}

gboolean
plateau_grid_has_circles (const PlateauGrid *self)
{
  for (guint i = 0; i < self->marks->len; i++)
    if (plateau_grid_get_mark (self, i)->circled)
      return TRUE;
  return FALSE;
}

char *
plateau_grid_label_lines (const PlateauGrid *self, int columns, const char *prefix)
{
  GString *label = NULL;
  int n = 0;

  for (guint i = 0; i < self->lines->len; i++)
    {
      const PlateauLine *line = &g_array_index (self->lines, PlateauLine, i);

      if (line->columns != columns)
        continue;
      label = label == NULL ? g_string_new (NULL) : g_string_append (label, ", ");
      if (++n > MAX_LINE_LABELS)
        {
          g_string_append (label, "…");
          break;
        }
      g_string_append_printf (label, "%s%u", prefix, line->transaction);
    }
  return label == NULL ? NULL : g_string_free (label, FALSE);
}

const char *
plateau_grid_get_row_name (const PlateauGrid *self, int row)
{
  /* Translators: names the table's row of commits and aborts; keep it short */
  return self->rows->pdata[row] != NULL ? self->rows->pdata[row] : C_("table row", "end");
}

const char *
plateau_glyph_get_name (PlateauGlyph glyph)
{
  static const char *const names[PLATEAU_N_GLYPHS] = {
    NC_ ("noun", "read"),    NC_ ("noun", "write"),       NC_ ("noun", "commit"),
    NC_ ("noun", "abort"),   NC_ ("noun", "shared lock"), NC_ ("noun", "exclusive lock"),
    NC_ ("noun", "upgrade"), NC_ ("noun", "downgrade"),   NC_ ("noun", "unlock"),
  };

  return g_dpgettext2 (GETTEXT_PACKAGE, "noun", names[glyph]);
}

const char *
plateau_glyph_get_letter (PlateauGlyph glyph)
{
  static const char *const letters[PLATEAU_N_GLYPHS] = { [PLATEAU_GLYPH_READ] = "r",
                                                         [PLATEAU_GLYPH_WRITE] = "w",
                                                         [PLATEAU_GLYPH_COMMIT] = "c",
                                                         [PLATEAU_GLYPH_ABORT] = "a" };

  return letters[glyph];
}
