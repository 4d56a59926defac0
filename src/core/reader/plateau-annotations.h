/* Finds what stands beside the schedule in a text: comments, and the lines of the file format.
 * It works on bytes, so the text need not be valid UTF-8. */

#pragma once

#include "plateau-reading.h"

#define PLATEAU_FORMAT_VERSION 2

typedef enum
{
  PLATEAU_ANNOTATION_COMMENT,
  PLATEAU_ANNOTATION_BLOCK,    /* a comment with a closing mark */
  PLATEAU_ANNOTATION_UNCLOSED, /* the opening mark of a block that never closes */
  PLATEAU_ANNOTATION_HEADING,  /* "## Title"; the marks alone, where operations follow them */
  PLATEAU_ANNOTATION_VERSION,
  PLATEAU_ANNOTATION_TITLE,
  PLATEAU_ANNOTATION_RULE,
  PLATEAU_ANNOTATION_OWN_RULE, /* "with policy: …", for one schedule */
  PLATEAU_ANNOTATION_MISSPELT, /* a rule's value after something close to its name */
} PlateauAnnotationKind;

typedef struct
{
  PlateauAnnotationKind kind;
  PlateauSpan span;  /* without the line end */
  PlateauSpan value; /* what follows the mark or the colon, trimmed */
  gboolean starts_line;
  gboolean hides_operations; /* a heading's, which are not read */
  PlateauOption option;
} PlateauAnnotation;

/* Start one as { text, length }. The text must have a zero byte at that length. */
typedef struct
{
  const char *text;
  gsize length;
  gsize at;
  gboolean in_line;
  gboolean never_closes[2];

  gboolean is_first_format; /* a version line has said so */
} PlateauAnnotationIter;

gboolean plateau_annotation_next (PlateauAnnotationIter *iter, PlateauAnnotation *annotation);

/* Returns: (transfer full): the value of @annotation, as valid UTF-8 */
char *plateau_annotation_dup_value (const PlateauAnnotation *annotation, const char *text);

/* Whether it states a rule with a misspelt name, or with a value that the rule does not have. */
gboolean plateau_annotation_is_bad_rule (const PlateauAnnotation *annotation, const char *text);

/* Accepts a version line that this Plateau can read. A newer one is %PLATEAU_ERROR_VERSION. */
gboolean plateau_annotation_check_version (const PlateauAnnotation *annotation,
                                           const char *text,
                                           GError **error);

/* Whether a Typst table opens at @p. */
gboolean plateau_opens_typst_table (const char *p);

/* The bytes that the line end at @p takes, or 0 if there is none. */
static inline gsize
plateau_line_end_length (const char *p)
{
  if (*p >= '\n' && *p <= '\r')
    return p[0] == '\r' && p[1] == '\n' ? 2 : 1;
  if (p[0] == '\xc2' && p[1] == '\x85')
    return 2;
  return p[0] == '\xe2' && p[1] == '\x80' && (p[2] == '\xa8' || p[2] == '\xa9') ? 3 : 0;
}

/* The offset of the first line end from @at on, or @limit. */
gsize plateau_find_line_end (const char *text, gsize at, gsize limit);

/* Whether a whole line between the two offsets is empty. */
gboolean plateau_has_blank_line (const char *text, gsize from, gsize to);
