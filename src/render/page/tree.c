#include "render/page/tree.h"

/* Widgets that were given side by side. */
struct given_row {
    struct widget *widgets;
    int count;
    bool spans;
};

struct given_rows {
    struct given_row rows[MAX_WIDGETS];
    int count;
};

static void find_rows(struct given_rows *given, struct widget *widgets, int count)
{
    given->count = 0;
    int number = -1;
    for (struct widget *widget = widgets; widget < widgets + count; widget++) {
        const bool starts_row = widget == widgets || widget->joint != JOINT_BESIDE;
        if (starts_row)
            number++;
        widget->row = number;
        if (widget->is_left_out)
            continue;
        if (starts_row || !given->count) {
            given->rows[given->count] = (struct given_row){.widgets = widget};
            given->count++;
        }
        struct given_row *row = &given->rows[given->count - 1];
        row->count++;
        if (widget->kind->spans)
            row->spans = true;
    }
}

static struct node *add_node(struct tree *tree, struct node *parent, enum node_type type)
{
    struct node *node = &tree->nodes[tree->count];
    tree->count++;
    *node = (struct node){.type = type};
    if (!parent)
        return node;
    struct node **end = &parent->first;
    while (*end)
        end = &(*end)->next;
    *end = node;
    parent->count++;
    return node;
}

static void add_row(struct tree *tree, struct node *stack, struct widget *widgets, int count)
{
    struct node *row = add_node(tree, stack, NODE_ROW);
    for (int i = 0; i < count; i++)
        add_node(tree, row, NODE_WIDGET)->widget = &widgets[i];
}

/* The index of the first row after those that may be parted into columns. */
static int section_end(const struct given_rows *given, int start)
{
    int end = start + 1;
    while (end < given->count && !given->rows[start].spans && !given->rows[end].spans &&
           given->rows[end].widgets->joint != JOINT_NEW_ROW)
        end++;
    return end;
}

static void add_section(struct tree *tree, const struct given_row *rows, int count)
{
    struct node *page = &tree->nodes[0];
    bool has_columns = false;
    for (int i = 1; i < count; i++)
        if (rows[i].widgets->joint == JOINT_NEW_COLUMN)
            has_columns = true;
    struct node *columns = has_columns ? add_node(tree, page, NODE_ROW) : NULL;
    struct node *stack = page;
    for (int i = 0; i < count; i++) {
        if (columns && (i == 0 || rows[i].widgets->joint == JOINT_NEW_COLUMN))
            stack = add_node(tree, columns, NODE_STACK);
        add_row(tree, stack, rows[i].widgets, rows[i].count);
    }
}

static bool is_all_centred(const struct given_row *row)
{
    for (int i = 0; i < row->count; i++)
        if (!row->widgets[i].kind->is_centred)
            return false;
    return true;
}

/* An icon stays beside the words that it marks. */
static void add_apart(struct tree *tree, const struct given_row *row)
{
    int at = 0;
    while (at < row->count) {
        const bool is_marker = row->widgets[at].kind->takes == TAKES_ICON && at + 1 < row->count &&
                               !row->widgets[at + 1].kind->is_centred;
        const int count = is_marker ? 2 : 1;
        add_row(tree, &tree->nodes[0], &row->widgets[at], count);
        at += count;
    }
}

/* How many rows from that one on are pictures or large numbers with their captions; or 0. */
static int captioned_rows(const struct given_rows *given, int start)
{
    int centred = 0;
    int count = 0;
    for (const struct given_row *row = &given->rows[start]; start + count < given->count;
         row++, count++) {
        if (row->count != given->rows[start].count)
            break;
        centred += is_all_centred(row);
    }
    return centred && centred < count ? count : 0;
}

/* Captions stay with what they name, so their table is taken column by column. */
static void add_unfolded(struct tree *tree, const struct given_rows *given)
{
    int at = 0;
    while (at < given->count) {
        const struct given_row *rows = &given->rows[at];
        const int count = captioned_rows(given, at);
        for (int column = 0; column < rows->count; column++)
            for (int i = 0; i < count; i++)
                add_row(tree, &tree->nodes[0], &rows[i].widgets[column], 1);
        if (!count)
            add_apart(tree, rows);
        at += MAX(count, 1);
    }
}

static void describe_node(struct node *node)
{
    if (node->widget) {
        const struct widget_kind *kind = node->widget->kind;
        node->is_picture = widget_is_picture(node->widget);
        node->spans = kind->spans;
        node->is_ruled = kind->is_ruled;
        node->is_centred = kind->is_centred;
        return;
    }
    node->is_picture = true;
    node->is_centred = true;
    node->spans = node->count == 1 && node->first->spans;
    for (const struct node *child = node->first; child; child = child->next) {
        node->is_picture = node->is_picture && child->is_picture;
        node->is_centred = node->is_centred && child->is_centred;
        node->is_ruled = node->is_ruled || child->is_ruled;
    }
    for (struct node *child = node->first; child && node->type == NODE_ROW; child = child->next) {
        child->is_attached = child->is_picture && !node->is_picture;
        if (child->widget)
            child->widget->is_beside_words = child->is_attached;
    }
}

bool rows_are_alike(const struct node *row, const struct node *other)
{
    if (row->count != other->count || row->spans != other->spans)
        return false;
    const struct node *twin = other->first;
    for (const struct node *cell = row->first; cell; cell = cell->next) {
        if (!cell->widget || !twin->widget || cell->is_attached != twin->is_attached)
            return false;
        twin = twin->next;
    }
    return true;
}

bool node_ends_group(const struct node *cell)
{
    const struct node *words = cell->next;
    while (words && words->is_attached)
        words = words->next;
    return !cell->is_attached && words;
}

static bool has_caption_role(const struct node *stack, const struct node *row)
{
    for (const struct node *other = stack->first; other; other = other->next) {
        const bool is_over_lone_row =
            row->count == 1 && other->first->is_attached && other->count == 2;
        if (other->is_centred && (rows_are_alike(row, other) || is_over_lone_row))
            return true;
    }
    return false;
}

/* Texts side by side keep apart: at the left, in the middle and at the right. */
static void align_row(const struct node *stack, const struct node *row, enum align wanted)
{
    const bool is_caption = has_caption_role(stack, row);
    const struct node *before = NULL;
    for (const struct node *cell = row->first; cell && cell->widget; cell = cell->next) {
        const bool follows_words = before && !before->is_picture;
        const bool precedes_words = cell->next && !cell->next->is_picture;
        enum align *align = &cell->widget->align;
        const bool is_words = !cell->is_centred && !cell->spans;
        *align = wanted;
        if (is_words && is_caption)
            *align = wanted == ALIGN_UNSAID ? ALIGN_CENTER : wanted;
        else if (is_words && follows_words)
            *align = precedes_words ? ALIGN_CENTER : ALIGN_RIGHT;
        else if (is_words && (precedes_words || (row->count > 1 && wanted == ALIGN_UNSAID)))
            *align = ALIGN_LEFT;
        before = cell;
    }
}

static void find_lone_widget(struct widget *widgets, int count)
{
    int others = 0;
    for (int i = 0; i < count; i++)
        if (!widget_is_picture(&widgets[i]) && !widgets[i].kind->spans)
            others++;
    for (int i = 0; i < count; i++)
        widgets[i].is_alone = others == 1;
}

void tree_build(struct tree *tree, struct widget *widgets, int count, bool is_unfolded,
                enum align align)
{
    struct given_rows given;
    find_rows(&given, widgets, count);
    find_lone_widget(widgets, count);
    tree->count = 0;
    add_node(tree, NULL, NODE_STACK);
    if (is_unfolded)
        add_unfolded(tree, &given);
    for (int at = 0; !is_unfolded && at < given.count; at = section_end(&given, at))
        add_section(tree, &given.rows[at], section_end(&given, at) - at);
    /* Children come after their parents. */
    for (int i = tree->count - 1; i >= 0; i--)
        describe_node(&tree->nodes[i]);
    for (const struct node *stack = tree->nodes; stack < tree->nodes + tree->count; stack++)
        for (const struct node *row = stack->first; row && stack->type == NODE_STACK;
             row = row->next)
            align_row(stack, row, align);
}
