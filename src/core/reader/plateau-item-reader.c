#include "plateau-item-reader.h"

#include "plateau-i18n.h"

static char *
describe_flaw (PlateauFlaw flaw, const char *quote)
{
  switch (flaw)
    {
    case PLATEAU_FLAW_NO_TRANSACTION:
      return g_strdup_printf (_("“%s” does not say which transaction it belongs to. Add the number, as in r1(x) or c1."),
          quote);
    case PLATEAU_FLAW_NO_RESOURCE:
      return g_strdup_printf (_("“%s” needs a resource in brackets, as in r1(x)."), quote);
    case PLATEAU_FLAW_UNCLOSED:
      return g_strdup_printf (_("The bracket in “%s” is not closed. Close it after the resource, as in r1(x)."), quote);
    case PLATEAU_FLAW_BAD_NAME:
      return g_strdup_printf (_("The resource in “%s” is not a name. A name is a number, or a letter and then letters, digits or underscores."),
          quote);
    case PLATEAU_FLAW_SEVERAL_RESOURCES:
      return g_strdup_printf (
          _("“%s” has more than one resource. Write one operation for each, as in r1(x) r1(y)."),
             quote);
    case PLATEAU_FLAW_END_WITH_RESOURCE:
      return g_strdup_printf (_("“%s” has a resource, but a begin, a commit, an abort or a validation takes none. Write it as in c1."),
          quote);
    case PLATEAU_FLAW_LETTERED:
      return g_strdup_printf (_("“%s” has a letter where the transaction goes. Number the transactions, as in r1(x) w2(x)."),
          quote);
    case PLATEAU_FLAW_FOREIGN:
      return g_strdup_printf (_("“%s” may be a write in another language. Use r for a read and w for a write, as in w1(x)."),
          quote);
    case PLATEAU_FLAW_HUGE_NUMBER:
      return g_strdup_printf (_("The number of the transaction in “%s” is too large. Use nine digits at most."), quote);
    default:
      return g_strdup_printf (_("“%s” names two transactions. Keep one of them."), quote);
    }
}

gboolean
plateau_refuse_flaw (PlateauFindings *found, PlateauFlaw flaw, PlateauSpan span)
{
  g_autofree char *text = describe_flaw (flaw, plateau_findings_quote (found, span));

  return plateau_findings_fail (found, span,
                                flaw == PLATEAU_FLAW_FOREIGN ||
                                        flaw == PLATEAU_FLAW_TWO_TRANSACTIONS
                                    ? PLATEAU_ERROR_AMBIGUOUS
                                    : PLATEAU_ERROR_SYNTAX,
                                "%s", text);
}

const PlateauToken *
plateau_refuse_owner (PlateauFindings *found, PlateauSpan span, gint64 context)
{
  plateau_findings_fail (
      found, span, PLATEAU_ERROR_AMBIGUOUS,
      /* Translators: %1$s is an operation, such as r2(x) */
      _("“%1$s” stands under T%2$u, but names another transaction. Move it, or correct its number."),
         plateau_findings_quote (found, span), (guint) context);
  return NULL;
}

const PlateauToken *
plateau_refuse (PlateauFindings *found, const PlateauToken *token)
{
  const PlateauToken *end = plateau_match_name (token);
  const PlateauToken *close =
      end != NULL && plateau_token_is (end, "([") ? plateau_tokens_skip (end + 1, "wn_,") : NULL;
  PlateauSpan span =
      plateau_findings_span (found, token,
                             close != NULL && plateau_token_is (close, ")]") ? close + 1
                             : end != NULL                                   ? end
                                                                             : token + 1);
  const char *quote = plateau_findings_quote (found, span);

  if (close != NULL)
    plateau_findings_fail (
        found, span, PLATEAU_ERROR_SYNTAX,
        _("“%s” is not an operation that Plateau knows. Use r to read, w to write, c to commit and a to abort, as in r1(x) or c1."),
           quote);
  else
    plateau_findings_fail (
        found, span, PLATEAU_ERROR_SYNTAX,
        _("“%s” is not an operation. Write operations as in r1(x) w2(x) c1, and start a comment with #."),
           quote);
  return NULL;
}

void
plateau_add_marker (PlateauFindings *found, const PlateauMarker *mark)
{
  PlateauPassage *passage = &found->passage;
  PlateauPlacedMarker placed = { *mark, passage->items->len };

  /* Of marks with no item between them, the last counts. */
  if (passage->marks->len > 0 &&
      g_array_index (passage->marks, PlateauPlacedMarker, passage->marks->len - 1).index ==
          placed.index)
    g_array_set_size (passage->marks, passage->marks->len - 1);
  g_array_append_val (passage->marks, placed);
  passage->start = MIN (passage->start, mark->span.start);

  passage->is_decorated = TRUE;
  found->has_content = TRUE;
}

static const char *
keep_name (PlateauFindings *found, const PlateauToken *first, const PlateauToken *end)
{
  g_autofree char *name = NULL;

  if (end == first + 1 && g_str_is_ascii (first->text))
    return first->text;
  name = plateau_tokens_dup_name (first, end);
  return g_string_chunk_insert (found->reading->strings, name);
}

static gboolean
fill_resource (PlateauFindings *found, const PlateauPhrase *phrase, PlateauWritten *written)
{
  written->item.resource = keep_name (found, phrase->name, phrase->name_end);
  written->name_span = plateau_findings_span (found, phrase->name, phrase->name_end);
  written->has_value = phrase->value != NULL;
  written->is_letter_s = !phrase->is_word && plateau_token_is_letter (phrase->first, "sS");
  if (phrase->value != NULL && phrase->value_is_name)
    written->value_name = keep_name (found, phrase->value, plateau_match_name (phrase->value));

  else if (phrase->value != NULL && phrase->value[-1].type == ',' &&
           phrase->value->type == PLATEAU_TOKEN_NUMBER && phrase->value + 2 == phrase->end)
    written->value_number = plateau_token_get_number (phrase->value);

  if (g_unichar_ismark (g_utf8_get_char (written->item.resource)))
    return plateau_refuse_flaw (found, PLATEAU_FLAW_BAD_NAME, written->span);
  if (g_utf8_strlen (written->item.resource, -1) > PLATEAU_MAX_NAME_CHARS)
    return plateau_findings_fail (found, written->name_span, PLATEAU_ERROR_LIMIT,
                                  _("This name is too long: the limit is %d characters."),
                                     PLATEAU_MAX_NAME_CHARS);
  return TRUE;
}

/* The seam since the last item ends here. */
static PlateauSeam
take_seam (PlateauFindings *found, gsize at)
{
  PlateauSeam seam = found->seam;

  for (; found->next_caption < found->captions->len &&
         g_array_index (found->captions, PlateauSpan, found->next_caption).start < at;
       found->next_caption++)
    {
      seam.caption = g_array_index (found->captions, PlateauSpan, found->next_caption);
      seam.flags |= PLATEAU_SEAM_CAPTION;
    }
  found->seam = (PlateauSeam){ 0 };
  return seam;
}

static gboolean
add_written (PlateauFindings *found, PlateauWritten *written)
{
  PlateauPassage *passage = &found->passage;

  if (passage->table_ended && passage->items->len > 0)
    return plateau_findings_fail (
        found, written->span, PLATEAU_ERROR_AMBIGUOUS,
        _("“%s” stands outside the table. Move it into a cell, or give it a label, such as “S2:”, if it starts another schedule."),
           plateau_findings_quote (found, written->span));
  if (passage->items->len == PLATEAU_MAX_ITEMS)
    {
      passage->overflows = TRUE;
      return plateau_findings_fail_too_much (found, written->span);
    }

  written->seam = take_seam (found, written->span.start);
  g_array_append_vals (passage->items, written, 1);
  passage->start = MIN (passage->start, written->span.start);
  passage->end = MAX (passage->end, written->span.end);
  return TRUE;
}

/* unlock(A, B) is an unlock of each. */
static gboolean
add_more_names (PlateauFindings *found, const PlateauPhrase *phrase, PlateauWritten written)
{
  PlateauPhrase each = *phrase;

  for (each.name = phrase->more_names; each.name != NULL;
       each.name = each.name_end->type == ',' ? each.name_end + 1 : NULL)
    {
      each.name_end = plateau_match_name (each.name);
      if (!fill_resource (found, &each, &written) || !add_written (found, &written))
        return FALSE;
    }
  return TRUE;
}

static gboolean
add_phrase (PlateauFindings *found, const PlateauPhrase *phrase, gint64 context)
{
  const PlateauToken *first = phrase->first;
  const PlateauToken *last = phrase->end - 1;
  gint64 transaction = phrase->transaction != PLATEAU_NO_NUMBER ? phrase->transaction : context;
  PlateauWritten written = {
    .item = { phrase->kind, MAX (transaction, 0) },
    .span = plateau_findings_span (found, first, phrase->end),
    .value_number = PLATEAU_NO_NUMBER,
    .time = phrase->time,
    .line = found->line,
    .column = first->column,
    .end_column = last->column + last->width,
    .space = first->tabs > 0 ? first->column : first->space,
    .is_begin = phrase->role == PLATEAU_ROLE_BEGIN,
    .in_run = found->line_is_run && transaction == context,
    .has_colon = found->run_has_colon,
    .takes_context = phrase->transaction == PLATEAU_NO_NUMBER,
    .in_sentence = found->line_has_prose,
    .is_guess = phrase->role == PLATEAU_ROLE_GUESS ||
                (phrase->name != NULL && phrase->name_end > phrase->name + 1 &&
                 !plateau_token_is_glued (phrase->name_end - 1)),
    .is_unowned = transaction == PLATEAU_NO_NUMBER,
  };

  if (found->has_update_locks && phrase->role == PLATEAU_ROLE_GUESS &&
      phrase->kind == PLATEAU_UNLOCK)
    {
      written.item.kind = PLATEAU_UPDATE_LOCK;
      written.is_guess = FALSE;
    }

  /* The whole schedule may yet show whose it is. */
  if (phrase->flaw != PLATEAU_FLAW_NONE &&
      !(phrase->flaw == PLATEAU_FLAW_NO_TRANSACTION && written.is_unowned))
    return plateau_refuse_flaw (found,
                                phrase->flaw == PLATEAU_FLAW_NO_RESOURCE && written.is_unowned
                                    ? PLATEAU_FLAW_NO_TRANSACTION
                                    : phrase->flaw,
                                written.span);
  if (context > PLATEAU_MAX_TRANSACTION)
    return plateau_refuse_flaw (found, PLATEAU_FLAW_HUGE_NUMBER, written.span);

  /* In "T1: read B, A" the A is no abort. */
  if (phrase->name != NULL && !phrase->has_brackets)
    {
      const PlateauToken *next = plateau_tokens_skip (phrase->end, ",");

      if (plateau_token_is_letter (next, "acAC") && !plateau_token_is (next + 1, "n_=a"))
        return plateau_refuse_flaw (found, PLATEAU_FLAW_SEVERAL_RESOURCES,
                                    plateau_findings_span (found, first, next + 1));
    }

  found->passage.is_decorated |= first->after_markup || phrase->end->after_markup;
  return (phrase->name == NULL || fill_resource (found, phrase, &written)) &&
         add_written (found, &written) && add_more_names (found, phrase, written);
}

static const PlateauToken *
skip_separator (PlateauFindings *found, const PlateauToken *token)
{
  PlateauSpan span = { token->start, token->end };

  found->passage.is_decorated = TRUE;
  found->seam.flags |= token->type == '>'   ? PLATEAU_SEAM_ARROW
                       : token->type == '.' ? PLATEAU_SEAM_STOP
                       : token->type == ',' ? PLATEAU_SEAM_GOES_ON
                                            : 0;
  if (token->type == PLATEAU_TOKEN_ELLIPSIS)
    plateau_findings_skip (found, span, PLATEAU_CAVEAT_ELLIPSIS);
  else if (token->space > 0 && g_str_has_prefix (found->text + token->start, "-- ") &&
           !found->passage.is_table)
    plateau_findings_note (found, PLATEAU_CAVEAT_DASHES, span, NULL);
  return token + 1;
}

/* Exercises on validation write a whole set at once, as in R1(A, B), and have no values. */
static void
read_as_set (PlateauPhrase *phrase)
{
  const PlateauToken *end = phrase->value;

  if (end == NULL || end[-1].type != ',' || !plateau_kind_is_access (phrase->kind))
    return;
  while ((end = plateau_match_name (end)) != NULL && end->type == ',')
    end++;
  if (end == NULL || end + 1 != phrase->end || !plateau_token_is (end, ")]"))
    return;
  phrase->more_names = g_steal_pointer (&phrase->value);
  phrase->flaw = phrase->flaw == PLATEAU_FLAW_SEVERAL_RESOURCES ? PLATEAU_FLAW_NONE : phrase->flaw;
}

const PlateauToken *
plateau_read_step (PlateauFindings *found, const PlateauToken *token, gint64 context)
{
  const PlateauToken *end = plateau_match_computation (token, context);
  PlateauPhrase phrase;

  if (end != NULL)
    {
      PlateauSpan span = plateau_findings_span (found, token, end);

      plateau_findings_skip (found, span, PLATEAU_CAVEAT_COMPUTATION);
      found->passage.end = MAX (found->passage.end, span.end);
      found->passage.is_decorated = found->has_content = TRUE;
      return end;
    }
  if (plateau_parse_phrase (token, context, &phrase))
    {
      if (found->has_validations)
        read_as_set (&phrase);
      return add_phrase (found, &phrase, context) ? phrase.end : NULL;
    }
  if (plateau_token_is_separator (token) || token->type == PLATEAU_TOKEN_ELLIPSIS ||
      (token->type == '=' && plateau_tokens_skip_one (token + 1, "=")->type == '>'))
    return skip_separator (found, token);
  return token;
}
