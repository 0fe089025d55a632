#include "picture/scene.h"

#include <string.h>

void scene_init(struct scene *scene, struct geometry geometry)
{
    *scene = (struct scene){.geometry = geometry, .modes.display = true, .backlight = true};
    scene_clear_text(scene);
    scene_clear_graphics(scene);
}

void scene_clear_text(struct scene *scene)
{
    for (int i = 0; i < CELLS; i++)
        scene->cells[i] = BLANK_CELL;
}

void scene_clear_graphics(struct scene *scene)
{
    canvas_init(&scene->dots, scene->geometry.sheet);
}

void scene_clear(struct scene *scene)
{
    scene_clear_text(scene);
    scene_clear_graphics(scene);
    scene->modes.scroll = 0;
    scene->modes.shift = 0;
    scene->rolls = false;
    memset(scene->reversed_rows, 0, sizeof scene->reversed_rows);
    memset(scene->modes.reversed_lines, 0, sizeof scene->modes.reversed_lines);
}

void text_patch_put(struct text_patch *patch, int cell, struct cell content)
{
    patch->cells[cell] = content;
    patch->written[cell] = true;
}

/* The cell that shares its word. */
static int other_half(int cell)
{
    return cell ^ 1;
}

void scene_write(struct scene *scene, const struct text_patch *patch)
{
    for (int i = 0; i < CELLS; i++) {
        if (patch->written[i])
            scene->cells[i] = patch->cells[i];
        else if (patch->written[other_half(i)] && scene->cells[i].wide)
            scene->cells[i] = BLANK_CELL;
    }
}

void scene_blank_text(struct scene *scene, struct rect rect)
{
    const struct geometry *geometry = &scene->geometry;
    const int end_row = divide_up(rect_bottom(rect), CELL_HEIGHT);
    const int end_column = divide_up(rect_right(rect), CELL_WIDTH);
    for (int row = rect.at.y / CELL_HEIGHT; row < end_row; row++) {
        for (int column = rect.at.x / CELL_WIDTH; column < end_column; column++) {
            const int place =
                geometry_cell(geometry, (struct position){.row = row, .column = column});
            const int cell = geometry_shift(geometry, place, scene->modes.shift);
            if (scene->cells[cell].wide)
                scene->cells[other_half(cell)] = BLANK_CELL;
            scene->cells[cell] = BLANK_CELL;
        }
    }
}

void scene_lay(struct scene *scene, const struct layer *layer)
{
    const struct rect picture = {.size = scene->geometry.size};
    const struct rect place = {.at = layer->at, .size = layer->dots.size};
    scene_blank_text(scene, rect_intersect(place, picture));
    canvas_erase(&scene->dots, place);
    canvas_paste(&scene->dots, layer->at, &layer->dots);
}

bool scene_has_layer(const struct scene *scene, const struct layer *layer)
{
    struct scene laid = *scene;
    scene_lay(&laid, layer);
    for (int i = 0; i < CELLS; i++) {
        const struct cell *cell = &scene->cells[i];
        if (cell->code != laid.cells[i].code ||
            cell_has_dots(cell) != cell_has_dots(&laid.cells[i]))
            return false;
    }
    return memcmp(scene->dots.words, laid.dots.words, sizeof laid.dots.words) == 0;
}

void scene_feed(struct scene *scene, int rows)
{
    if (!rows)
        return;
    const struct geometry *geometry = &scene->geometry;
    struct text_patch patch = {0};
    for (int row = 0; row < geometry->rows; row++) {
        for (int column = 0; column < geometry->columns; column++) {
            const struct position from = {.row = row + rows, .column = column};
            const struct position to = {.row = row, .column = column};
            struct cell cell = BLANK_CELL;
            if (from.row < geometry->rows)
                cell = scene->cells[geometry_cell(geometry, from)];
            if (cell.wide && geometry_is_half_word(geometry, column))
                cell = BLANK_CELL;
            text_patch_put(&patch, geometry_cell(geometry, to), cell);
        }
    }
    scene_write(scene, &patch);
}

int glyph_slot(unsigned word)
{
    /* Bits 0 and 3 of the code are not decoded (datasheet p. 13). */
    return word < 0x10 ? (int)(word >> 1 & 3) : -1;
}

bool word_is_wide(unsigned word)
{
    return word > 0x7FFF || glyph_slot(word) >= 0;
}

void modes_set_icon(struct modes *modes, int index, uint16_t word)
{
    if (index >= ICON_WORDS)
        return;
    modes->icons[index] = word;
    modes->icons_set |= (uint16_t)(1 << index);
}

bool any_line_reversed(const struct modes *modes)
{
    for (int line = 0; line < LINES; line++)
        if (modes->reversed_lines[line])
            return true;
    return false;
}

bool scene_cell_is_mixed(const struct scene *scene, int cell)
{
    enum { MARGIN_X = 1, MARGIN_Y = 3 }; /* where a frame around the text may run */
    const struct geometry *geometry = &scene->geometry;
    if (scene->cells[cell].code == ' ' && !cell_has_dots(&scene->cells[cell]))
        return false;
    const struct point corner =
        geometry_corner(geometry, geometry_shift(geometry, cell, -scene->modes.shift));
    for (int y = MARGIN_Y; y < CELL_HEIGHT - MARGIN_Y; y++)
        for (int x = MARGIN_X; x < CELL_WIDTH - MARGIN_X; x++)
            if (canvas_get(&scene->dots, corner.x + x, corner.y + y))
                return true;
    return false;
}
