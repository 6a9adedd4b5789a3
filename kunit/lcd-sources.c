// SPDX-License-Identifier: GPL-2.0-only
/*
 * The parts of the LCD core that do no I/O. The driver exports none of them, so
 * the tests and the fuzzer compile a copy of their own.
 */

#include "../drivers/auxdisplay/glass/font.c"
#include "../drivers/auxdisplay/glass/glyphs.c"
#include "../drivers/auxdisplay/glass/nearest.c"
#include "../drivers/auxdisplay/glass/rom.c"
#include "../drivers/auxdisplay/glass/similar.c"
#include "../drivers/auxdisplay/glass/slots.c"
#include "../drivers/auxdisplay/glass/utf8.c"

#include "../drivers/auxdisplay/glass/frame.c"
#include "../drivers/auxdisplay/glass/plan.c"
#include "../drivers/auxdisplay/glass/protocols.c"
#include "../drivers/auxdisplay/text/accents.c"
#include "../drivers/auxdisplay/text/command.c"
#include "../drivers/auxdisplay/text/encoding.c"
#include "../drivers/auxdisplay/text/guess.c"
#include "../drivers/auxdisplay/text/hold.c"
#include "../drivers/auxdisplay/text/parser.c"
#include "../drivers/auxdisplay/text/screen.c"
#include "../drivers/auxdisplay/text/terminal.c"
#include "../drivers/auxdisplay/text/unicode.c"
