// SPDX-License-Identifier: GPL-2.0-only
/* The driver's parser, built into the command so that both read a text in the same way. */

#include "../../lib/kernel-compat.h"

#include "../../../drivers/auxdisplay/text/accents.c"
#include "../../../drivers/auxdisplay/text/command.c"
#include "../../../drivers/auxdisplay/text/encoding.c"
#include "../../../drivers/auxdisplay/text/guess.c"
#include "../../../drivers/auxdisplay/text/parser.c"
#include "../../../drivers/auxdisplay/text/screen.c"
#include "../../../drivers/auxdisplay/text/terminal.c"
#include "../../../drivers/auxdisplay/text/unicode.c"
