/* `setup --check`: shows each behaviour of the chip that is only inferred, and prints a report. */
#pragma once

#include "commands/setup/interview.h"

int check_chip(struct interview *interview, struct session *session, struct error *error);
