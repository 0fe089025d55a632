/* Sends a plan, and keeps the record true however that ends. */
#pragma once

#include "panel/panel.h"

/* `intent` is on record. It gives way to the plan's state if all is sent, and to `before` if the
 * pins cannot be had. If a signal stops the sending, the process ends here, with the bus idle. */
int send_plan(struct panel *panel, struct plan *plan, struct state *before, struct state *intent,
              struct error *error);
