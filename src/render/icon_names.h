/* Today's names of the icons that had other names in the version that Debian has. */
#pragma once

/* NULL if it is none of those. */
const char *icon_old_name(const char *name);

/* Each of today's names in turn, from 0, and then NULL. */
const char *icon_new_name(int index);
