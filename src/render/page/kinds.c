#include "render/page/kinds.h"

#include <strings.h>

/* Each is in the file of its name, in widgets/. */
#define KINDS(X) X(title) X(text) X(big) X(value) X(bar) X(graph) X(icon) X(image) X(qr)

#define DECLARE(name) extern const struct widget_kind name##_widget;
KINDS(DECLARE)

#define LIST(name) &name##_widget,
const struct widget_kind *const widget_kinds[] = {KINDS(LIST) NULL};

const struct widget_kind *widget_kind_named(const char *name)
{
    for (int i = 0; widget_kinds[i]; i++)
        if (strcasecmp(name, widget_kinds[i]->name) == 0)
            return widget_kinds[i];
    return NULL;
}
