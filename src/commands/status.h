/* What `status` prints, which is also part of the report of `setup --check`. */
#pragma once

#include "session/session.h"

int status_print(struct session *session, struct error *error);
