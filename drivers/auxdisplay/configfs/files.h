/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * The files of a display's directory, besides "live". All but "type" are properties.
 * configfs.c includes this list once for each of its definitions of LCDKIT_FILE().
 */
LCDKIT_FILE(TYPE, "type", KIND_TEXT)
LCDKIT_FILE(BACKLIGHT_ACTIVE_LOW, "backlight-active-low", KIND_SWITCH)
LCDKIT_FILE(BOOT_TEXT, "boot-text", KIND_TEXT)
LCDKIT_FILE(CHARACTER_ROM, "character-rom", KIND_TEXT)
LCDKIT_FILE(CLEAR_TIME_US, "clear-time-us", KIND_NUMBERS)
LCDKIT_FILE(CONTRAST, "contrast", KIND_NUMBERS)
LCDKIT_FILE(DISPLAY_HEIGHT_CHARS, "display-height-chars", KIND_NUMBERS)
LCDKIT_FILE(DISPLAY_WIDTH_CHARS, "display-width-chars", KIND_NUMBERS)
LCDKIT_FILE(ENCODING, "encoding", KIND_TEXT)
LCDKIT_FILE(FIVE_VOLT, "five-volt", KIND_SWITCH)
LCDKIT_FILE(FOLLOWER_RATIO, "follower-ratio", KIND_NUMBERS)
LCDKIT_FILE(INSTRUCTION_TIME_US, "instruction-time-us", KIND_NUMBERS)
LCDKIT_FILE(INTERNAL_BUFFER_WIDTH, "internal-buffer-width", KIND_NUMBERS)
LCDKIT_FILE(LABEL, "label", KIND_TEXT)
LCDKIT_FILE(PIN_MAP, "pin-map", KIND_NUMBERS)
LCDKIT_FILE(REFRESH_MS, "refresh-ms", KIND_NUMBERS)
LCDKIT_FILE(SEPARATE_BACKLIGHT, "separate-backlight", KIND_SWITCH)
LCDKIT_FILE(SHUTDOWN_TEXT, "shutdown-text", KIND_TEXT)
LCDKIT_FILE(SPLIT_ROW, "split-row", KIND_SWITCH)
