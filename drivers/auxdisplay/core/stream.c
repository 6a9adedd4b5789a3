// SPDX-License-Identifier: GPL-2.0-only
/* Feeds text to the parser: from a file, or the boot text and the shutdown text. */

#include <linux/backlight.h>
#include <linux/cleanup.h>
#include <linux/device.h>
#include <linux/sched.h>
#include <linux/string.h>

#include "core.h"

/* How many bytes to parse between calls to cond_resched(). */
#define SLICE		1024
/* Userspace gets a uevent once the backlight has stayed as it is for this long. */
#define REPORT_MS	250

void lcdkit_stream_init(struct lcdkit *lcd, struct lcdkit_parser *parser)
{
	*parser = (struct lcdkit_parser) {
		.term.screen = &lcd->screen,
		.term.decoder.encoding = READ_ONCE(lcd->encoding),
		.term.wrap = READ_ONCE(lcd->wrap),
		.term.scroll = READ_ONCE(lcd->scroll),
	};
}

/*
 * Log bad sequences and bad UTF-8. The write still succeeds, as on a terminal.
 * The program's name is escaped, because the program can choose it.
 */
static void lcdkit_complain(struct lcdkit *lcd, struct lcdkit_terminal *term, const char *from)
{
	int length = strlen(from);

	if (term->complaint && __ratelimit(&lcd->log_limit))
		dev_notice(lcd->dev, "%s: dropped a sequence from %*pEhp: %s\n",
			   lcd->name, length, from, term->complaint);
	term->complaint = NULL;

	if (term->decoder.not_utf8 && !lcd->told_of_encoding) {
		dev_notice(lcd->dev,
			   "%s: bytes from %*pEhp are not UTF-8, and were taken as ROM codes; if the text is wrong, set encoding to raw for ROM codes, or to latin1 for Latin-1\n",
			   lcd->name, length, from);
		lcd->told_of_encoding = true;
	}
}

/* Parse @bytes and schedule an update. If @last, also end the stream. */
static void lcdkit_feed(struct lcdkit *lcd, struct lcdkit_parser *parser, const char *from,
			const u8 *bytes, size_t count, bool last)
{
	bool unfinished, was_on = lcd->screen.backlight;
	size_t done;

	lockdep_assert_held(&lcd->lock);

	for (done = 0; done < count; done += SLICE) {
		if (done)
			cond_resched();
		lcdkit_parse(parser, bytes + done, min_t(size_t, count - done, SLICE));
	}
	if (last)
		lcdkit_parse_end(parser);
	unfinished = lcdkit_parse_pause(parser);
	lcdkit_complain(lcd, &parser->term, from);

	/* Update the backlight device's brightness now, or its next update would revert it. */
	if (lcd->backlight && lcd->screen.backlight != was_on) {
		WRITE_ONCE(lcd->backlight->props.brightness, lcd->screen.backlight);
		lcd->due[LCDKIT_DUE_REPORT] = ktime_add_ms(ktime_get(), REPORT_MS);
	}

	lcdkit_changed(lcd, 0);
	if (unfinished)
		lcdkit_expect_more(lcd);
}

/* Parse a write. The first one erases the boot text. NULL @bytes ends the stream. */
void lcdkit_stream_write(struct lcdkit *lcd, struct lcdkit_parser *parser, const u8 *bytes,
			 size_t count)
{
	char name[TASK_COMM_LEN];

	if (!lcd->written)
		lcdkit_screen_wipe(&lcd->screen);
	lcd->written = true;

	get_task_comm(name, current);
	lcdkit_feed(lcd, parser, name, bytes, count, !bytes);
}

static void lcdkit_say(struct lcdkit *lcd, const char *name, const char *text, size_t length)
{
	struct lcdkit_parser parser;

	lcdkit_stream_init(lcd, &parser);
	lcdkit_feed(lcd, &parser, name, text, length, true);
}

/* Show the boot text, unless a program has already written to the device file. */
void lcdkit_say_hello(struct lcdkit *lcd, const char *text)
{
	guard(mutex)(&lcd->lock);
	if (!lcd->written)
		lcdkit_say(lcd, "boot-text", text, strlen(text));
}

/* Show the shutdown text. If it starts with an escape sequence, keep the screen under it. */
void lcdkit_say_goodbye(struct lcdkit *lcd)
{
	guard(mutex)(&lcd->lock);
	if (!lcd->shutdown_length)
		return;

	if (!lcd->written || lcd->shutdown_text[0] != '\033')
		lcdkit_screen_wipe(&lcd->screen);
	lcdkit_say(lcd, "shutdown-text", lcd->shutdown_text, lcd->shutdown_length);
}
