/* A run in words. All are translated, and those that are not const are transfer full. */

#pragma once

#include "plateau-judgement.h"

char *plateau_trace_describe_event (const PlateauTrace *self, int index);

/* Two static strings: the id for JSON, such as "hold-back", is never translated. */
const char *plateau_event_kind_get_id (PlateauEventKind kind);
const char *plateau_reception_get_id (PlateauReception reception);

/* The result in one line: a few words, and then who ends how and whether that is serializable. */
char *plateau_trace_dup_headline (const PlateauTrace *self);
char *plateau_trace_sum_up (const PlateauTrace *self);

/* The last part of that, which is empty if nothing has committed. */
char *plateau_trace_describe_judgement (const PlateauTrace *self);

char *plateau_trace_describe_dependency (const PlateauTrace *self,
                                         const PlateauDependency *dependency);

/* Both are NULL if what committed is serializable. The id is never translated. */
const char *plateau_trace_get_anomaly (const PlateauTrace *self);
const char *plateau_trace_get_anomaly_id (const PlateauTrace *self);

/* "T1, T2" for an array of int. An ellipsis stands for those past the twelfth. */
char *
plateau_trace_join (const PlateauTrace *self, const GArray *transactions, const char *separator);

/* The rules in force, a sentence for each. */
char *plateau_trace_describe_settings (const PlateauTrace *self);

/* The result, the output, each event on a numbered line, and the rules. */
char *plateau_trace_write_report (const PlateauTrace *self);

/* "T1, T2": the others of an event, with @separator between them. */
char *plateau_trace_name_others (const PlateauTrace *self,
                                 const PlateauEvent *event,
                                 const char *separator);
