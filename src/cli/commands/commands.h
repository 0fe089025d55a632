/* What the table of commands points to. */
#pragma once

#include "cli/session.h"

typedef int command_function(struct session *session, const struct call *call, struct error *error);

command_function run_init, run_clear, run_refresh;               /* reset.c */
command_function run_text, run_print;                            /* text.c */
command_function run_follow;                                     /* follow.c */
command_function run_marquee;                                    /* marquee.c */
command_function run_blit;                                       /* blit.c */
command_function run_cgram;                                      /* cgram.c */
command_function run_draw;                                       /* draw.c */
command_function run_scroll, run_reverse, run_home, run_shift;   /* view.c */
command_function run_sleep, run_standby, run_wake, run_display;  /* modes.c */
command_function run_entry, run_cursor, run_icon, run_backlight; /* modes.c */
command_function run_raw, run_read;                              /* raw.c */
command_function run_batch;                                      /* batch.c */
command_function run_screenshot;                                 /* screenshot.c */
command_function run_status;                                     /* status.c */
command_function run_testcard;                                   /* testcard.c */
command_function run_doctor;                                     /* doctor.c */
