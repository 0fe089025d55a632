/* The lists that are open in a menu, from the top level down. Each ends with a row that goes back.
 */
#pragma once

#include "commands/menu/rows.h"
#include "session/questions/list.h"

struct path {
    struct size room;
    const char *back; /* the name of that row */
    int depth;
    struct open_list {
        const struct path *path;
        const struct menu_row *submenu;
        struct list list;
    } lists[MAX_MENU_DEPTH];
};

void path_start(struct path *path, const struct menu_rows *rows, const char *title,
                struct size room);
void path_enter(struct path *path, const struct menu_row *submenu);

struct list *path_list(struct path *path);
/* NULL for the row that goes back. */
const struct menu_row *path_marked(const struct path *path);

/* Goes to a place of an earlier call. Returns false if its row has gone, and then marks the one
 * that goes back. */
bool path_restore(struct path *path, const struct place *place);
void path_record(const struct path *path, struct place *place);

/* SIGN_ON, SIGN_OFF, or SIGN_NONE for a state that is neither. */
enum row_sign toggle_sign(const struct menu_row *toggle);
