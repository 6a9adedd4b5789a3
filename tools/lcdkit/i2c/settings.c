// SPDX-License-Identifier: GPL-2.0-only

#include <ctype.h>
#include <stdio.h>
#include <string.h>

#include "../display.h"
#include "../../lib/util.h"
#include "bus.h"
#include "settings.h"

/* A day, in milliseconds. The driver checks the limits of each setting. */
#define NUMBER_MAX	86400000
/* The driver's limit for a text, and that of a file name for a label. */
#define TEXT_MAX	255

const struct setting settings[SETTING_COUNT] = {
	[WIDTH] = { "display-width-chars", NUMBERS, "display_width" },
	[HEIGHT] = { "display-height-chars", NUMBERS, "display_height" },
	[PIN_MAP] = { "pin-map", NUMBERS },
	[ACTIVE_LOW] = { "backlight-active-low", FLAG, "bl_active_low" },
	[ROM] = { "character-rom", CHOICE, "rom", "rom",
		  "a00|a02|ascii|cyrillic|european|st7032|us2066-a", "the character ROM" },
	[ENCODING] = { "encoding", CHOICE, "encoding", "encoding", "utf-8|latin1|raw",
		       "the encoding of the text that programs write" },
	[LABEL] = { "label", TEXT, "label", "label", "LABEL",
		    "a name for the display, which no other may have" },
	[SPLIT_ROW] = { "split-row", FLAG, "split_row", "split-row", NULL,
			"its single row is wired as two halves" },
	[BUFFER_WIDTH] = { "internal-buffer-width", NUMBERS, NULL, "buffer-width", "CELLS",
			   "the address at which the third row begins" },
	[INSTRUCTION_US] = { "instruction-time-us", NUMBERS, "instruction_us", "instruction-us",
			     "TIME", "the wait after an instruction, for a slow controller" },
	[CLEAR_US] = { "clear-time-us", NUMBERS, "clear_us", "clear-us", "TIME",
		       "the wait after a clear, for a slow controller" },
	[REFRESH_MS] = { "refresh-ms", NUMBERS, "refresh_ms", "refresh-ms", "TIME",
			 "how often to send the whole screen again; 0 for never" },
	[CONTRAST] = { "contrast", NUMBERS, "contrast", "contrast", "N",
		       "the contrast of an ST7032i, ST7036i or US2066" },
	[FIVE_VOLT] = { "five-volt", FLAG, "five_volt", "five-volt", NULL,
			"the same as a supply of 5" },
	[FOLLOWER] = { "follower-ratio", NUMBERS, "follower", "follower", "N",
		       "the follower ratio of an ST7032i or ST7036i" },
	[BOOT_TEXT] = { "boot-text", TEXT, "boot_text", "boot-text", "TEXT",
			"what to show until a program writes" },
	[SHUTDOWN_TEXT] = { "shutdown-text", TEXT, "shutdown_text", "shutdown-text", "TEXT",
			    "what to show when the system stops" },
	[SEPARATE_BACKLIGHT] = { "separate-backlight", FLAG, "sainsmart", "sainsmart", NULL,
				 "the plate is SainSmart's, with a plain backlight" },
	[SIZE] = { "size", SPECIAL, NULL, "size", "SIZE", "COLUMNSxROWS, such as 20x4", 's' },
	[PINOUT] = { "pinout", SPECIAL, NULL, "pinout", "PINOUT",
		     "a name, or the pins of RS,RW,E,DB4,DB5,DB6,DB7,backlight", 'p' },
	[BACKLIGHT] = { "backlight", CHOICE, NULL, "backlight", "high|low",
			"the level that switches the backlight on", 'b' },
	[SUPPLY] = { "supply", CHOICE, NULL, "supply", "3.3|5",
		     "the voltage of an ST7032i, ST7036i or US2066; required" },
	[KIND] = { "kind", SPECIAL },
	[ADDRESS] = { "address", SPECIAL, "addr" },
	[BUS] = { "bus", SPECIAL },
	[DISPLAY_NUMBER] = { "number", NUMBERS },
};

enum setting_id find_setting(const char *name)
{
	enum setting_id id = 0;

	while (id < SETTING_COUNT && !same_name(name, settings[id].name) &&
	       !same_name(name, settings[id].parameter) && !same_name(name, settings[id].option))
		id++;

	return id;
}

enum setting_id setting_blamed(const char *message)
{
	enum setting_id id;

	for (id = 0; id < PROPERTY_COUNT; id++)
		if (starts_with(message, format("%s ", settings[id].name)))
			return id;

	return starts_with(message, "reg ") ? ADDRESS : SETTING_COUNT;
}

const char *label_fault(const char *label)
{
	const char *c;

	for (c = label; c && *c; c++)
		if (iscntrl((unsigned char)*c))
			return "the label must be one line, with no control character";

	if (label && (strchr(label, '/') || streq(label, ".") || streq(label, "..")))
		return format("the label '%s' cannot be a file's name in /dev/lcd-by-label", label);

	return NULL;
}

static const char plain[] = "\n\r\\", escaped[] = "nr\\";

const char *escape(const char *text)
{
	char *result = allocate(2 * strlen(text) + 1), *to = result;

	for (; *text; text++) {
		if (strchr(plain, *text))
			to += sprintf(to, "\\%c", escaped[strchr(plain, *text) - plain]);
		else
			*to++ = *text;
	}

	return result;
}

const char *unescape(const char *text)
{
	char *result = allocate(strlen(text) + 1), *to = result;

	for (; *text; text++) {
		if (*text == '\\' && text[1] && strchr(escaped, text[1]))
			*to++ = plain[strchr(escaped, *++text) - escaped];
		else
			*to++ = *text;
	}

	return result;
}

void setup_use_pinout(struct setup *setup, const struct pinout *pinout)
{
	const char *list = NULL;
	int i;

	if (memcmp(pinout->pins, find_pinout(setup->kind->expander, NULL)->pins, PIN_COUNT))
		for (i = 0; i < PIN_COUNT; i++)
			list = join(list, " ", format("%d", pinout->pins[i]));

	setup->values[PIN_MAP] = list;
	setup->values[ACTIVE_LOW] = pinout->active_low ? "1" : NULL;
}

/* Each read_*() function returns what is wrong with @text, or NULL. */

static const char *read_kind(struct setup *setup, const char *text)
{
	const char *known = NULL;
	const struct kind *kind;

	setup->kind = find_kind(text);
	if (setup->kind)
		return NULL;

	for (kind = kinds; kind->name; kind++)
		known = join(known, ", ", kind->name);

	return format("the kind is '%s'; it must be one of %s", text, known);
}

static const char *read_number(const char *name, const char *text, long least, long most,
			       const char **value)
{
	long number;
	const char *fault = parse_number(name, text, least, most, &number);

	*value = format("%ld", number);

	return fault;
}

static const char *read_size(struct setup *setup, const char *text)
{
	char *rows = format("%s", text), *columns = strsep(&rows, "xX");

	if (!rows)
		return format("the size is '%s'; it must be COLUMNSxROWS, such as 20x4", text);

	return read_number("the width", trim(columns), 1, COLUMNS_MAX, &setup->values[WIDTH]) ?:
	       read_number("the height", trim(rows), 1, ROWS_MAX, &setup->values[HEIGHT]);
}

/* A name, or eight pin numbers. */
static const char *read_pinout(struct setup *setup, const char *text)
{
	const struct pinout *named = find_pinout(setup->kind->expander, text);
	struct pinout pinout = { };
	const char *next = text;
	int i, used = 0;

	for (i = 0; i < PIN_COUNT && strspn(next, "01234567") == 1; i++) {
		pinout.pins[i] = *next++ - '0';
		used |= 1 << pinout.pins[i];
		next += strspn(next, ", \t");
	}
	if (!named && (used != 0xff || *next))
		return format("the pinout is '%s'; it must be %s, or each of 0 to 7 once",
			      text, pinout_names(setup->kind->expander));

	setup_use_pinout(setup, named ?: &pinout);

	return NULL;
}

static const char *read_choice(const char *name, const char *text, const char *choices,
			       const char **value)
{
	char *rest = format("%s", choices);
	const char *known = NULL;

	while ((*value = strsep(&rest, "|"))) {
		if (same_name(same_name(text, "iso-8859-1") ? "latin1" : text, *value))
			return NULL;
		known = join(known, rest ? ", " : " or ", *value);
	}

	return format("%s is '%s'; it must be %s", name, text, known);
}

const char *read_flag(const char *name, const char *text, const char **value)
{
	if (!read_choice(name, text, "1|y|yes|on|true", value))
		*value = "1";
	else if (!read_choice(name, text, "0|n|no|off|false", value))
		*value = NULL;
	else
		return format("%s is '%s'; it must be yes or no", name, text);

	return NULL;
}

static const char *read_supply(struct setup *setup, const char *name, const char *text)
{
	const char *volts, *fault;

	if (!setup->kind->dual_supply)
		return format("%s makes no difference to the %s", name, setup->kind->name);

	fault = read_choice(name, text, "3.3|5", &volts);
	if (fault && read_choice(name, text, "3.3v|5v", &volts))
		return fault;

	if (*volts == '5')
		setup->values[FIVE_VOLT] = "1";
	else if (setup->values[FIVE_VOLT])
		return format("%s is %s, but five-volt is given too", name, text);

	return NULL;
}

static const char *read_setting(struct setup *setup, enum setting_id id, const char *name,
				const char *text)
{
	const char **values = setup->values, *level, *fault;

	if (!setup->kind->expander && (id == PIN_MAP || id == PINOUT || id == BACKLIGHT))
		return format("%s is for a backpack, and the %s has none", name, setup->kind->name);
	if (id == SEPARATE_BACKLIGHT && !streq(setup->kind->name, "plate"))
		return format("%s is for the plate alone", name);

	switch (id) {
	case ADDRESS:
		setup->address = parse_address(text);
		return setup->address ? NULL :
		       format("the address is '%s'; it must be 0x08 to 0x77", text);
	case SIZE:
		return read_size(setup, text);
	case PIN_MAP:
	case PINOUT:
		return read_pinout(setup, text);
	case BACKLIGHT:
		fault = read_choice(name, text, settings[id].argument, &level);
		values[ACTIVE_LOW] = streq(level, "low") ? "1" : NULL;
		return fault;
	case SUPPLY:
		return read_supply(setup, name, text);
	default:
		break;
	}

	if (settings[id].form == NUMBERS)
		return read_number(name, text, 0, NUMBER_MAX, &values[id]);
	if (settings[id].form == FLAG)
		return read_flag(name, text, &values[id]);
	if (settings[id].form == CHOICE)
		return read_choice(name, text, settings[id].argument, &values[id]);

	text = unescape(text);
	values[id] = text;
	if (strlen(text) > TEXT_MAX)
		return format("%s has %zu bytes; it must have at most %d", name, strlen(text),
			      TEXT_MAX);

	return NULL;
}

struct setup usual_setup(const char *kind, int bus, int address)
{
	struct setup setup = { find_kind(kind), bus, address, { } };

	read_size(&setup, setup.kind->size);

	return setup;
}

const char *read_settings(struct setup *setup, const struct typed *typed, enum setting_id *culprit)
{
	/* These come last, in this order, because each overrides what an earlier one has set. */
	static const enum setting_id last[] = {
		SIZE, PINOUT, ACTIVE_LOW, BACKLIGHT, SUPPLY, ADDRESS
	};
	const char *fault = read_kind(setup, typed[KIND].value);
	enum setting_id id = KIND;
	size_t i;

	if (!fault) {
		setup->address = setup->kind->address;
		read_size(setup, setup->kind->size);
	}

	for (i = 0; !fault && i < PROPERTY_COUNT + ARRAY_SIZE(last); i++) {
		id = i < PROPERTY_COUNT ? i : last[i - PROPERTY_COUNT];
		if (typed[id].value)
			fault = read_setting(setup, id, typed[id].name, typed[id].value);
	}
	*culprit = id;

	return fault;
}
