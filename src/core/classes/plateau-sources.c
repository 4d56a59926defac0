#include "plateau-sources.h"

#include "plateau-class-private.h"

static gboolean
is_undone (const PlateauQuestion *question, int write, int now)
{
  const PlateauTransaction *writer =
      &question->schedule->transactions[plateau_question_who (question, write)];

  return writer->aborted && writer->last < now;
}

void
plateau_find_sources (const PlateauQuestion *question,
                      PlateauSources kind,
                      int *sources,
                      int *latest)
{
  for (int time = 1; time <= question->schedule->n_operations; time++)
    {
      const PlateauOperation *operation = plateau_question_at (question, time);
      int *write;

      sources[time] = 0;
      if (operation->resource < 0 || (kind == PLATEAU_SOURCES_COUNTED &&
                                      !plateau_question_counts (question, operation->transaction)))
        continue;

      write = &latest[operation->resource];
      while (kind == PLATEAU_SOURCES_UNDONE && *write != 0 && is_undone (question, *write, time))
        *write = sources[*write];
      sources[time] = *write;
      if (operation->kind == PLATEAU_WRITE)
        *write = time;
    }
}
