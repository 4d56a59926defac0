#include "plateau-run-figure.h"

#include "plateau-glyph.h"
#include "plateau-i18n.h"
#include "plateau-timeline.h"

#include <math.h>

#define HEAD 32 /* the row of arrivals */
#define LANE 30
#define MAX_LANE 40
#define SOURCE_LANE 42 /* with a line for the versions that are read */
#define PADDING 4
#define BAND_GAP 10
#define BRIEFEST 3   /* the wording of a wait that names nobody */
#define MAX_LANES 16 /* a band that would have more leaves out those who only wait in it */

typedef struct
{
  PlateauFigure *figure;
  const PlateauTrace *trace;
  const PlateauTimeline *timeline;
  int n_events;
  int now; /* the beat of the last event that is shown, or -1 */
  double left;
  double lane;

  /* The band that is being drawn. */
  int from;
  int to; /* exclusive */
  double top;
  double *xs; /* by beat, its left edge if there were one band */
  double *ys; /* by transaction, the middle of its lane; 0 if it has none */
} Drawing;

static const PlateauBeat *
get_beat (const Drawing *self, int index)
{
  return &g_array_index (self->timeline->beats, PlateauBeat, index);
}

static double
get_x (const Drawing *self, int beat)
{
  return self->left + self->xs[CLAMP (beat, self->from, self->to)] - self->xs[self->from];
}

/* What fills a beat where no item comes out. */
static const char *
get_word (const PlateauEvent *event)
{
  switch (event->kind)
    {
    case PLATEAU_EVENT_DEADLOCK:
      return _("deadlock");
    case PLATEAU_EVENT_RESTART:
      return _("restart");
    case PLATEAU_EVENT_WAIT:
      return _("waits");
    case PLATEAU_EVENT_ANTICIPATE:
      return _("locks early");
    case PLATEAU_EVENT_SKIP:
      return _("skipped");
    case PLATEAU_EVENT_ESCALATE:
      return _("escalates");
    case PLATEAU_EVENT_RELEASE:
      return _("releases");
    default:
      return "";
    }
}

/* Returns: (transfer full) (nullable): for a read, whose version it sees, where that is of interest
 */
static char *
name_source (const PlateauTrace *trace, const PlateauEvent *event)
{
  int writer = plateau_trace_get_writer (trace, event);

  if (!plateau_trace_tells_sources (trace) || plateau_trace_get_run (trace, event) != PLATEAU_READ)
    return NULL;
  return writer >= 0 ? g_strdup_printf ("T%u", plateau_trace_get_number (trace, writer))
                     : g_strdup (_("initial"));
}

static double
measure_beat (const Drawing *self, const PlateauBeat *beat)
{
  double width = 0;
  PlateauItem item;

  if (beat->mark >= 0)
    {
      const PlateauEvent *event = plateau_trace_get_event (self->trace, beat->mark);
      g_autofree char *source = name_source (self->trace, event);

      width = plateau_trace_get_item (self->trace, event, &item)
                  ? plateau_glyph_measure_item (&item)
                  : plateau_font_measure (PLATEAU_FONT_SMALL, get_word (event));
      if (source != NULL)
        width = MAX (width, plateau_font_measure (PLATEAU_FONT_SMALL, source));
    }
  if (beat->arrival >= 0)
    {
      item = plateau_arrivals_get_item (self->trace->arrivals, beat->arrival);
      width = MAX (width, plateau_glyph_measure_item (&item));
    }
  return ceil (width) + 2 * PADDING + 3;
}

static PlateauRect
get_box (const Drawing *self, int beat, double y)
{
  return (PlateauRect){ get_x (self, beat) + 1.5, y - 12,
                        get_x (self, beat + 1) - get_x (self, beat) - 3, 24 };
}

static void
add_item (const Drawing *self, const PlateauItem *item, PlateauInk ink, PlateauRect box)
{
  plateau_glyph_add_item (self->figure, item, ink,
                          box.x + (box.width - plateau_glyph_measure_item (item)) / 2, box.y + 11);
}

static void
add_word (const Drawing *self, const char *word, PlateauInk ink, PlateauRect box)
{
  plateau_figure_add_text (self->figure, PLATEAU_FONT_SMALL, ink, box.x + box.width / 2,
                           box.y + 16.5, 0.5, word);
}

/* One that has had to wait has a dashed frame, until it can no longer run and is struck out. */
static void
add_arrival (const Drawing *self, int index)
{
  const PlateauBeat *beat = get_beat (self, index);
  PlateauItem item = plateau_arrivals_get_item (self->trace->arrivals, beat->arrival);

  PlateauRect box = get_box (self, index, self->top + HEAD / 2.0);
  gboolean has_come = index <= self->now;
  gboolean is_lost = self->timeline->losses[beat->arrival] < self->n_events;
  PlateauInk ink =
      has_come && !is_lost ? plateau_ink_for_transaction (item.transaction) : PLATEAU_INK_DIM;

  if (self->timeline->delays[beat->arrival] < self->n_events && !is_lost)
    plateau_figure_add_box (self->figure, (PlateauPen){ .stroke = ink, .width = 1, .dashed = TRUE },
                            box, 6);
  add_item (self, &item, ink, box);
  if (has_come && is_lost)
    plateau_figure_add_line (self->figure, (PlateauPen){ .stroke = ink, .width = 1 }, box.x + 2,
                             box.y + 13, box.x + box.width - 2, box.y + 13);
  plateau_figure_add_target (self->figure, beat->arrival, box);
}

static void
add_deadlock (const Drawing *self, int index, const PlateauEvent *event)
{
  PlateauPen pen = { .stroke = PLATEAU_INK_BAD, .fill = PLATEAU_INK_BAD, .width = 2 };
  double x = get_x (self, self->timeline->beat_of[index] + 1) - 7;
  double bottom = self->top + HEAD;
  PlateauRect box = get_box (self, self->timeline->beat_of[index], self->top + HEAD / 2.0);

  for (int i = 0; i < event->n_others; i++)
    {
      double y = self->ys[plateau_trace_get_other (self->trace, event, i)];

      if (y > 0)
        plateau_figure_add_box (self->figure, pen, (PlateauRect){ x - 3, y - 3, 6, 6 }, 3);
      bottom = MAX (bottom, y);
    }
  plateau_figure_add_line (self->figure, pen, x, box.y + box.height, x, bottom);
  plateau_figure_add_box (self->figure, (PlateauPen){ .fill = PLATEAU_INK_BAD }, box, 6);
  add_word (self, get_word (event), PLATEAU_INK_PAPER, box);
  plateau_figure_add_target (self->figure, self->trace->arrivals->n_arrivals + index, box);
}

static void
add_event (const Drawing *self, int index)
{
  const PlateauEvent *event = plateau_trace_get_event (self->trace, index);
  PlateauInk ink =
      plateau_ink_for_transaction (plateau_trace_get_number (self->trace, event->transaction));
  PlateauRect box = get_box (self, self->timeline->beat_of[index], self->ys[event->transaction]);
  gboolean is_victim = event->kind == PLATEAU_EVENT_ABORT;
  g_autofree char *source = name_source (self->trace, event);
  PlateauItem item;

  if (plateau_trace_get_item (self->trace, event, &item))
    {
      double radius = plateau_kind_is_end (item.kind) ? 12 : 6;

      plateau_figure_add_box (
          self->figure, (PlateauPen){ .fill = is_victim ? PLATEAU_INK_BAD : PLATEAU_INK_PAPER },
          box, radius);
      if (!is_victim)
        plateau_figure_add_box (self->figure, (PlateauPen){ .fill = ink, .tint = 0.15 }, box,
                                radius);
      add_item (self, &item, is_victim ? PLATEAU_INK_PAPER : ink, box);
      if (source != NULL)
        plateau_figure_add_text (
            self->figure, PLATEAU_FONT_SMALL,
            event->source != 0 ? plateau_ink_for_transaction (plateau_trace_get_number (
                                     self->trace, plateau_trace_get_writer (self->trace, event)))
                               : PLATEAU_INK_DIM,
            box.x + box.width / 2, box.y + box.height + 12, 0.5, source);
    }
  else if (event->kind == PLATEAU_EVENT_RESTART || event->kind == PLATEAU_EVENT_SKIP ||
           event->kind == PLATEAU_EVENT_ESCALATE || event->kind == PLATEAU_EVENT_ANTICIPATE ||
           (event->kind == PLATEAU_EVENT_RELEASE &&
            get_beat (self, self->timeline->beat_of[index])->mark == index))
    {
      plateau_figure_add_box (self->figure,
                              (PlateauPen){ .stroke = ink, .fill = PLATEAU_INK_PAPER, .width = 1 },
                              box, 12);
      add_word (self, get_word (event), ink, box);
    }

  else if (event->kind != PLATEAU_EVENT_WAIT)
    {
      if (event->kind == PLATEAU_EVENT_DEADLOCK)
        add_deadlock (self, index, event);
      return;
    }
  plateau_figure_add_target (self->figure, self->trace->arrivals->n_arrivals + index, box);
}

/* Those who are in the way within the band, up to the step that is shown. */
static void
add_blockers (const Drawing *self, const PlateauPause *pause, GString *names)
{
  for (int i = 0; i < pause->n_blockers && pause->since[i] < self->n_events &&
                  self->timeline->beat_of[pause->since[i]] < self->to;
       i++)
    if (pause->blockers[i] < 0)
      g_string_append (names, names->len > 0 ? ", …" : "");
    else if (self->timeline->lasts[pause->blockers[i]] >= self->from)
      {
        if (names->len > 0)
          /* Translators: between transactions that are waited for one after the other */
          g_string_append (names, pause->since[i] > pause->since[i - 1] ? _(", then ") : ", ");
        g_string_append_printf (names, "T%u",
                                plateau_trace_get_number (self->trace, pause->blockers[i]));
      }
}

static char *
word_pause (const Drawing *self, const PlateauEvent *event, const char *names, int brevity)
{
  switch (brevity)
    {
    case 0:
      /* Translators: %1$s is a list of transactions, and %2$s a resource */
      return g_strdup_printf (_("waits for %1$s on %2$s"), names,
                                 self->trace->arrivals->resources[event->resource].name);
    case 1:
      /* Translators: %s is a list of transactions */
      return g_strdup_printf (_("waits for %s"), names);
    case 2:
      /* Translators: short for “waits for %s” */
      return g_strdup_printf (_("for %s"), names);
    default:
      return g_strdup (get_word (event));
    }
}

/* The longest of its labels that fits in @room. */
static char *
label_pause (const Drawing *self, const PlateauPause *pause, double room)
{
  const PlateauEvent *event = plateau_trace_get_event (self->trace, pause->event);
  g_autoptr (GString) names = g_string_new (NULL);

  add_blockers (self, pause, names);
  for (int brevity = names->len > 0 ? 0 : BRIEFEST; brevity <= BRIEFEST; brevity++)
    {
      g_autofree char *label = word_pause (self, event, names->str, brevity);

      if (plateau_font_measure (PLATEAU_FONT_SMALL, label) <= room)
        return g_steal_pointer (&label);
    }
  return g_strdup ("…");
}

static gboolean
is_deadlock (const Drawing *self, int beat)
{
  int mark = get_beat (self, beat)->mark;

  return mark >= 0 && plateau_trace_get_event (self->trace, mark)->kind == PLATEAU_EVENT_DEADLOCK;
}

static void
add_pause (const Drawing *self, const PlateauPause *pause)
{
  int transaction = plateau_trace_get_event (self->trace, pause->event)->transaction;
  int from = self->timeline->beat_of[pause->event];
  int to = self->now + 1;
  int clear = MAX (from, self->from);
  PlateauInk ink =
      plateau_ink_for_transaction (plateau_trace_get_number (self->trace, transaction));
  g_autofree char *label = NULL;
  PlateauRect box;

  /* It stops short of an abort, or of a written lock that is granted. */
  if (pause->end < self->n_events)
    to = self->timeline->beat_of[pause->end] +
         (get_beat (self, self->timeline->beat_of[pause->end])->mark != pause->end);
  if (pause->event >= self->n_events || self->ys[transaction] == 0 || from >= self->to ||
      to <= self->from)
    return;

  box = (PlateauRect){ get_x (self, from) + 1.5, self->ys[transaction] - 10,
                       get_x (self, to) - get_x (self, from) - 3, 20 };

  /* The label stays clear of a deadlock's line. */
  while (clear < MIN (to, self->to) && !is_deadlock (self, clear++))
    ;
  label = label_pause (self, pause,
                       get_x (self, clear) - box.x - 2 * PADDING -
                           (is_deadlock (self, clear - 1) ? 10 : 0));
  plateau_figure_add_box (
      self->figure,
      (PlateauPen){ .stroke = ink, .fill = PLATEAU_INK_PAPER, .width = 1, .dashed = TRUE }, box, 6);
  plateau_figure_add_text (self->figure, PLATEAU_FONT_SMALL, PLATEAU_INK_TEXT, box.x + PADDING,
                           box.y + 14.5, 0, label);
}

/* Gives a lane to each transaction that is alive in the band. Returns the band's bottom. */
static double
add_lanes (Drawing *self, int end)
{
  const PlateauTimeline *timeline = self->timeline;
  int n = self->trace->arrivals->n_transactions;
  double y = self->top + HEAD + 2;
  int n_alive = 0;

  for (int i = 0; i < n; i++)
    n_alive += timeline->firsts[i] < self->to && timeline->lasts[i] >= self->from;
  for (int i = 0; i < n; i++)
    self->ys[i] =
        n_alive <= MAX_LANES && timeline->firsts[i] < self->to && timeline->lasts[i] >= self->from;
  for (int i = get_beat (self, self->from)->first; i < end; i++)
    if (plateau_trace_get_event (self->trace, i)->kind != PLATEAU_EVENT_IGNORE)
      self->ys[plateau_trace_get_event (self->trace, i)->transaction] = 1;

  for (int i = 0; i < n; i++)
    if (self->ys[i] > 0)
      {
        g_autofree char *name = g_strdup_printf ("T%u", plateau_trace_get_number (self->trace, i));
        PlateauInk ink = plateau_ink_for_transaction (plateau_trace_get_number (self->trace, i));

        self->ys[i] = y + (plateau_trace_tells_sources (self->trace) ? 14 : self->lane / 2);
        y += self->lane;
        plateau_figure_add_text (self->figure, PLATEAU_FONT_BOLD, ink, self->left - 10,
                                 self->ys[i] + 5, 1, name);
        plateau_figure_add_line (self->figure,
                                 (PlateauPen){ .stroke = PLATEAU_INK_RULE, .width = 1 }, self->left,
                                 self->ys[i], get_x (self, self->to), self->ys[i]);
      }
  return y;
}

static void
add_band (Drawing *self)
{
  int end = self->to < (int) self->timeline->beats->len ? get_beat (self, self->to)->first
                                                        : (int) self->trace->events->len;
  double bottom;

  plateau_figure_add_box (self->figure, (PlateauPen){ .fill = PLATEAU_INK_SHADE },
                          (PlateauRect){ 0, self->top, get_x (self, self->to) + 3, HEAD }, 8);
  plateau_figure_add_text (self->figure, PLATEAU_FONT_SMALL, PLATEAU_INK_DIM, self->left - 6,
                           self->top + HEAD / 2.0 + 4.5, 1, _("Arrives"));
  bottom = add_lanes (self, end);
  for (guint i = 0; i < self->timeline->pauses->len; i++)
    add_pause (self, &g_array_index (self->timeline->pauses, PlateauPause, i));

  for (int beat = self->from, i = get_beat (self, beat)->first; beat < self->to; beat++)
    {
      if (get_beat (self, beat)->arrival >= 0)
        add_arrival (self, beat);
      for (; i < MIN (end, self->n_events) && self->timeline->beat_of[i] == beat; i++)
        add_event (self, i);
    }
  if (self->n_events < (int) self->trace->events->len && self->now >= self->from &&
      self->now < self->to)
    plateau_figure_add_line (self->figure, (PlateauPen){ .stroke = PLATEAU_INK_ACCENT, .width = 2 },
                             get_x (self, self->now + 1), self->top, get_x (self, self->now + 1),
                             bottom);

  self->figure->width = MAX (self->figure->width, get_x (self, self->to) + 4);
  self->figure->height = bottom + 2;
}

static PlateauFigure *
draw (
    const PlateauTrace *trace, const PlateauTimeline *timeline, int n_events, int now, double width)
{
  int n_beats = timeline->beats->len;
  int n = trace->arrivals->n_transactions;
  g_autofree double *xs = g_new0 (double, n_beats + 1);
  g_autofree double *ys = g_new0 (double, n + 1);
  g_autofree char *widest =
      g_strdup_printf ("T%u", n > 0 ? trace->arrivals->transactions[n - 1].number : 0);
  Drawing self = { plateau_figure_new (),
                   trace,
                   timeline,
                   n_events,
                   now,
                   14 + ceil (MAX (plateau_font_measure (PLATEAU_FONT_SMALL, _("Arrives")),
                                                         plateau_font_measure (PLATEAU_FONT_BOLD,
                                                                               widest))),
                              .xs = xs, .ys = ys };
  double room = width > 0 ? width - self.left - 4 : G_MAXDOUBLE;

  for (int i = 0; i < n_beats; i++)
    xs[i + 1] = xs[i] + measure_beat (&self, get_beat (&self, i));
  self.lane = plateau_trace_tells_sources (trace) ? SOURCE_LANE
              : xs[n_beats] <= room               ? MAX_LANE
                                                  : LANE;

  for (; self.from < n_beats; self.from = self.to)
    {
      self.to = self.from + 1;
      while (self.to < n_beats && xs[self.to + 1] - xs[self.from] <= room)
        self.to++;
      add_band (&self);
      self.top = self.figure->height + BAND_GAP;
    }
  return self.figure;
}

PlateauFigure *
plateau_run_figure_new (const PlateauTrace *trace, int n_events, double width)
{
  g_autoptr (PlateauTimeline) timeline = plateau_timeline_new (trace);

  return draw (trace, timeline, n_events, n_events > 0 ? timeline->beat_of[n_events - 1] : -1,
               width);
}

PlateauFigure *
plateau_run_figure_new_blank (const PlateauTrace *trace, double width)
{
  g_autoptr (PlateauTimeline) timeline = plateau_timeline_new_blank (trace);

  return draw (trace, timeline, 0, timeline->beats->len, width);
}

char *
plateau_run_figure_dup_legend (const PlateauTrace *trace)
{
  gboolean may_wait = (trace->arrivals->traits.options & 1u << PLATEAU_OPTION_DEADLOCK) != 0;

  return g_strjoin (
      " ", may_wait
      ? _("Time runs from left to right. A dashed arrival has to wait, and a struck one is dropped.")
      : _("Time runs from left to right. A struck arrival is dropped."),
           plateau_trace_tells_sources (trace)
           ? _("Under a read stands whose write it sees.") : NULL, NULL);
}
