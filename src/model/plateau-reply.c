#include "plateau-reply.h"

#include "locking/plateau-reason.h"

static PlateauReply *
reply_new (const PlateauResult *result,
           gboolean yes,
           const char *verdict,
           PlateauArgument *argument)
{
  PlateauReply *self = g_rc_box_new (PlateauReply);

  *self = (PlateauReply){ yes, g_strconcat (verdict, ".", NULL), argument,
                          plateau_result_ref (result) };
  return self;
}

PlateauReply *
plateau_reply_new (const PlateauResult *result)
{
  return reply_new (result, result->member,
                    plateau_get_verdict (result->rules.policy, result->member),
                    plateau_argument_new (result));
}

PlateauReply *
plateau_reply_new_for_evidence (const PlateauResult *result, const PlateauEvidence *evidence)
{
  g_autofree char *verdict = plateau_evidence_get_verdict (evidence);
  PlateauReply *self = reply_new (result, evidence->answer == PLATEAU_ANSWER_YES, verdict,
                                  plateau_argument_new_for_evidence (evidence));

  self->evidence = plateau_evidence_ref (evidence);
  return self;
}

PlateauReply *
plateau_reply_new_for_locks (const PlateauResult *result,
                             const PlateauReading *reading,
                             const PlateauEntry *entry,
                             PlateauPolicy policy,
                             gboolean member)
{
  PlateauRules rules = result->rules;
  g_autofree char *verdict = NULL;
  PlateauCheck *check;
  PlateauReply *self;

  rules.policy = policy;
  check = plateau_check_locks (entry->items, entry->n_items, &rules);
  verdict = plateau_dup_lock_verdict (policy, check->n_problems == 0);
  self = reply_new (result, check->n_problems == 0, verdict,
                    plateau_argument_new_for_check (check, entry->items, member));

  self->reading = plateau_reading_ref (reading);
  self->entry = entry;
  self->check = check;
  return self;
}

PlateauReply *
plateau_reply_ref (const PlateauReply *self)
{
  return g_rc_box_acquire ((gpointer) self);
}

static void
clear (gpointer data)
{
  PlateauReply *self = data;

  g_free (self->verdict);
  plateau_argument_free (self->argument);
  plateau_result_unref (self->result);
  g_clear_pointer (&self->evidence, plateau_evidence_unref);
  g_clear_pointer (&self->check, plateau_check_free);
  g_clear_pointer (&self->reading, plateau_reading_unref);
}

void
plateau_reply_unref (PlateauReply *self)
{
  g_rc_box_release_full (self, clear);
}
