/* Merges the settings: a flag beats the environment, which beats the configuration files. */
#pragma once

#include "cli/call.h"
#include "session/settings.h"

#define SYSTEM_CONFIG "/etc/lcd.conf"
#define USER_CONFIG ".config/lcd/lcd.conf" /* in the home folder */

struct setting_flags settings_flags(const struct call *call);

/* The settings are to be freed whatever the result. */
int settings_load(struct settings *settings, const struct setting_flags *flags,
                  struct error *error);
void settings_free(struct settings *settings);

/* Gives the name of a setting's variable, and returns its value or NULL. */
enum { VARIABLE_SIZE = 32 };
const char *settings_variable(enum setting id, char name[VARIABLE_SIZE]);

/* Puts what the flags said into the environment, for the lcd commands of a program that we start.
 */
void settings_export(const struct settings *settings);
