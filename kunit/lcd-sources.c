// SPDX-License-Identifier: GPL-2.0-only
/*
 * The parts of the LCD core that do no I/O. The driver exports none of them, so
 * the tests and the fuzzer compile a copy of their own.
 */

#include "../drivers/auxdisplay/lcdkit-accents.c"
#include "../drivers/auxdisplay/lcdkit-command.c"
#include "../drivers/auxdisplay/lcdkit-encoding.c"
#include "../drivers/auxdisplay/lcdkit-font.c"
#include "../drivers/auxdisplay/lcdkit-frame.c"
#include "../drivers/auxdisplay/lcdkit-parser.c"
#include "../drivers/auxdisplay/lcdkit-plan.c"
#include "../drivers/auxdisplay/lcdkit-rom.c"
#include "../drivers/auxdisplay/lcdkit-screen.c"
#include "../drivers/auxdisplay/lcdkit-terminal.c"
#include "../drivers/auxdisplay/lcdkit-unicode.c"
