/* SPDX-License-Identifier: GPL-2.0-only */
/* What a user can say about an I2C display, on the command line or in a saved file. */
#ifndef SETTINGS_H
#define SETTINGS_H

#include "../kinds.h"

/* The first PROPERTY_COUNT are properties of the kernel's device. The kernel gets no others. */
enum setting_id {
	WIDTH, HEIGHT, PIN_MAP, ACTIVE_LOW, ROM, ENCODING, LABEL, SPLIT_ROW, BUFFER_WIDTH,
	INSTRUCTION_US, CLEAR_US, REFRESH_MS, CONTRAST, FIVE_VOLT, FOLLOWER, BOOT_TEXT,
	SHUTDOWN_TEXT, SEPARATE_BACKLIGHT, PROPERTY_COUNT,
	SIZE = PROPERTY_COUNT, PINOUT, BACKLIGHT, SUPPLY, KIND, ADDRESS, BUS, DISPLAY_NUMBER,
	SETTING_COUNT
};

/**
 * struct setting - one thing that can be said about a display
 * @name: in a saved file; for a property, also in the device tree and in configfs
 * @form: of its value
 * @parameter: of the Raspberry Pi overlays, if they have one; a file in sysfs has this name too
 * @option: of attach, if it has one
 * @argument: of @option, for the help; for a CHOICE, the choices with | between them
 * @help: for @option
 * @letter: the short form of @option, or 0
 */
struct setting {
	const char *name;
	enum { NUMBERS, FLAG, CHOICE, TEXT, SPECIAL } form;
	const char *parameter;
	const char *option;
	const char *argument;
	const char *help;
	char letter;
};

extern const struct setting settings[SETTING_COUNT];

/* A display. @values are as configfs takes them, and NULL for the driver's default. */
struct setup {
	const struct kind *kind;
	int bus, address;
	const char *values[PROPERTY_COUNT];
};

/* A setting as the user has written it. @value is NULL if it was not given. */
struct typed {
	const char *name, *value;
	int line;
};

/* The setting that has this name, parameter or option, or SETTING_COUNT. */
enum setting_id find_setting(const char *name);
/* The setting that a driver's error message begins with, or SETTING_COUNT. */
enum setting_id setting_blamed(const char *message);

/* A display of the kind with this name, in its usual size. */
struct setup usual_setup(const char *kind, int bus, int address);

/*
 * Fill in all of @setup but its bus. @typed has an entry for each setting, and must give the
 * kind. Returns what is wrong and sets @culprit, or returns NULL.
 */
const char *read_settings(struct setup *setup, const struct typed *typed, enum setting_id *culprit);

/* Set @value to "1" for a word such as yes, or else to NULL. Returns what is wrong, or NULL. */
const char *read_flag(const char *name, const char *text, const char **value);

/* What makes the driver ignore @label, or NULL. @label may be NULL. */
const char *label_fault(const char *label);

/* In an option as in a file, \n, \r and \\ are as in C. Any other backslash stands for itself. */
const char *escape(const char *text);
const char *unescape(const char *text);

/* Set the pin map and the backlight's polarity. */
void setup_use_pinout(struct setup *setup, const struct pinout *pinout);

#endif
