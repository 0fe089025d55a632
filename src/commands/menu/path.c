#include "commands/menu/path.h"

#include "cli/types.h"
#include "session/questions/words.h"

#include <stdio.h>
#include <stdlib.h>

enum row_sign toggle_sign(const struct menu_row *toggle)
{
    char state[sizeof "false" + 1];
    snprintf(state, sizeof state, "%.*s", (int)MIN(toggle->value.size, sizeof state),
             toggle->value.bytes);
    const int index = word_index(truth_names, state);
    if (index < 0)
        return SIGN_NONE;
    return index % 2 == 0 ? SIGN_ON : SIGN_OFF;
}

static struct list_row row_at(const void *owner, int index)
{
    const struct open_list *open = owner;
    if (index == row_child_count(open->submenu))
        return (struct list_row){.label = slice_of(open->path->back), .sign = SIGN_BACK};
    const struct menu_row *row = row_child(open->submenu, index);
    struct list_row shown = {.label = row_name(row), .value = row->value};
    if (row->kind == ROW_SUBMENU)
        shown.sign = SIGN_OPENS;
    if (row->kind == ROW_TOGGLE)
        shown.sign = toggle_sign(row);
    if (shown.sign == SIGN_ON || shown.sign == SIGN_OFF)
        shown.value.size = 0;
    return shown;
}

static void open_list(struct path *path, const struct menu_row *submenu, struct slice title)
{
    struct open_list *open = &path->lists[path->depth];
    path->depth++;
    *open = (struct open_list){
        .path = path,
        .submenu = submenu,
        .list = {.title = title,
                 .count = row_child_count(submenu) + 1,
                 .row_at = row_at,
                 .owner = open},
    };
    list_lay_out(&open->list, path->room);
}

void path_start(struct path *path, const struct menu_rows *rows, const char *title,
                struct size room)
{
    const struct own_words *usual = own_words_for(slice_of(NULL));
    const struct own_words *words = own_words_for(slice_of(title));
    for (int i = 0; i < rows->count && words == usual; i++)
        words = own_words_for(row_name(&rows->all[i]));
    *path = (struct path){.room = room, .back = words->back};
    open_list(path, rows->all, slice_of(title));
}

void path_enter(struct path *path, const struct menu_row *submenu)
{
    open_list(path, submenu, row_name(submenu));
}

struct list *path_list(struct path *path)
{
    return &path->lists[path->depth - 1].list;
}

static const struct menu_row *marked_in(const struct open_list *open)
{
    const bool goes_back = open->list.marked == row_child_count(open->submenu);
    return goes_back ? NULL : row_child(open->submenu, open->list.marked);
}

const struct menu_row *path_marked(const struct path *path)
{
    return marked_in(&path->lists[path->depth - 1]);
}

/* Of several rows with its name, the one nearest to where it was. Gives -1 if there is none. */
static int find_row(const struct menu_row *submenu, struct level level, bool must_open)
{
    int found = -1;
    for (int i = 0; i < row_child_count(submenu); i++) {
        const struct menu_row *row = row_child(submenu, i);
        const bool is_nearer =
            found < 0 || llabs((int64_t)level.index - i) < llabs((int64_t)level.index - found);
        if (row->key == level.row && (!must_open || row->kind == ROW_SUBMENU) && is_nearer)
            found = i;
    }
    return found;
}

bool path_restore(struct path *path, const struct place *place)
{
    for (int depth = 1; depth <= place->depth; depth++) {
        const struct level level = place->levels[depth - 1];
        const struct menu_row *submenu = path->lists[depth - 1].submenu;
        const int index = find_row(submenu, level, depth < place->depth);
        struct list *list = path_list(path);
        list->marked = index < 0 ? row_child_count(submenu) : index;
        list->first = list->marked - (int)MIN(level.below_first, (uint32_t)list->marked);
        list_lay_out(list, path->room);
        if (index < 0)
            return level.row == 0;
        if (depth < place->depth)
            path_enter(path, row_child(submenu, index));
    }
    return true;
}

void path_record(const struct path *path, struct place *place)
{
    place->depth = path->depth;
    for (int i = 0; i < path->depth; i++) {
        const struct open_list *open = &path->lists[i];
        const struct menu_row *marked = marked_in(open);
        place->levels[i] = (struct level){
            .row = marked ? marked->key : 0,
            .index = (uint32_t)open->list.marked,
            .below_first = (uint32_t)(open->list.marked - open->list.first),
        };
    }
}
