/* What a page takes from the panel's history, and what it adds with its update. */
#pragma once

#include "render/page/easel.h"
#include "render/page/item.h"
#include "session/session.h"

/* Gives each graph its points, the newest included, and queues an edit that stores that one. */
int memory_add_points(struct session *session, struct item_list *list, struct error *error);

/* Lets each runner carry on where the last page left it. */
int memory_resume_runners(struct session *session, struct easel *easel, struct error *error);

/* Queues an edit that stores where they are, after so many more steps. */
int memory_mark_runners(struct session *session, const struct easel *easel, uint32_t steps,
                        struct error *error);
