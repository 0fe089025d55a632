/* Gathers the commands that meson.build, in this folder, lists. */
#include "cli/command.h"
#include "config.h"

#define DECLARE(name) extern const struct command name##_command;
#define POINT_TO(name) &name##_command,

COMMANDS(DECLARE)

const struct command *const commands[] = {COMMANDS(POINT_TO) NULL};
