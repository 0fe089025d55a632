/* Sends a plan, and keeps the record true however that ends. */
#pragma once

#include "panel/plan/plan.h"
#include "panel/storage.h"

/* `intent` is on record. It gives way to the plan's state if all is sent, and to `before` if the
 * pins cannot be had. If a signal stops the sending, the process ends here, with the bus idle. */
int send_plan(struct pins *pins, struct storage *storage, struct plan *plan, struct state *before,
              struct state *intent, struct error *error);
