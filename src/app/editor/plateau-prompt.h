/* Asks for a transaction's number or a resource's name. Only a valid one can be accepted. */

#pragma once

#include "plateau-item.h"

#include <adwaita.h>

/* @answer has the transaction or the resource that was asked for; @initial is what was offered. */
typedef void (*PlateauPromptFunc) (gpointer widget,
                                   const PlateauItem *initial,
                                   const PlateauItem *answer);

/* Asks for a resource where @initial has one, and else for a transaction. @body may be NULL. */
void plateau_prompt (gpointer widget,
                     const char *heading,
                     const char *body,
                     const char *verb,
                     const PlateauItem *initial,
                     PlateauPromptFunc done);
