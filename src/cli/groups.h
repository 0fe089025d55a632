/* Options that several commands share. Each group fills a struct within the command's own. */
#pragma once

#include "cli/types.h"
#include "render/icon.h"
#include "session/box.h"
#include "session/pictures.h"
#include "session/rows.h"
#include "session/text_style.h"

extern const struct option_spec box_group[];
#define BOX_GROUP(owner, member) AS_GROUP(box_group, struct box, owner, member)

/* Of a question. */
extern const struct option_spec timeout_group[];
#define TIMEOUT_GROUP(owner, member) AS_GROUP(timeout_group, int64_t, owner, member)

extern const struct option_spec decoding_group[];
#define DECODING_GROUP(owner, member)                                                              \
    AS_GROUP(decoding_group, struct decoding_options, owner, member)

extern const struct option_spec align_group[];
#define ALIGN_GROUP(owner, member) AS_GROUP(align_group, enum align, owner, member)

/* --align, and how rows wrap. */
extern const struct option_spec row_group[];
#define ROW_GROUP(owner, member) AS_GROUP(row_group, struct row_options, owner, member)

/* --font and --size. In the second, the size may be "fit". */
extern const struct option_spec type_group[];
extern const struct option_spec fitting_type_group[];
#define TYPE_GROUP(owner, member) AS_GROUP(type_group, struct type_options, owner, member)
#define FITTING_TYPE_GROUP(owner, member)                                                          \
    AS_GROUP(fitting_type_group, struct type_options, owner, member)

extern const struct option_spec picture_group[];
#define PICTURE_GROUP(owner, member) AS_GROUP(picture_group, struct picture_options, owner, member)

/* It has no font if it is not given. */
extern const struct value_type icon_type;
#define AS_ICON(owner, member) AS(icon_type, struct icon, owner, member)
