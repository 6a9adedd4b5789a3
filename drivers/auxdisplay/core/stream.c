// SPDX-License-Identifier: GPL-2.0-only
/* Text on its way to the screen: from a file, or the display's own at boot and power-off. */

#include <linux/backlight.h>
#include <linux/cleanup.h>
#include <linux/device.h>
#include <linux/sched.h>
#include <linux/string.h>

#include "core.h"

/* How many bytes to parse before others may have the CPU. */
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
 * As on a terminal, a write with such faults succeeds, since the rest of it shows.
 * A program chooses its own name, so that is escaped.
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

/* @last: no more bytes will follow these. */
static void lcdkit_feed(struct lcdkit *lcd, struct lcdkit_parser *parser, const char *from,
			const u8 *bytes, size_t count, bool last)
{
	bool unfinished, was_lit = lcd->screen.backlight;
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

	/* The class device must know at once, or its next update would undo this. */
	if (lcd->backlight && lcd->screen.backlight != was_lit) {
		WRITE_ONCE(lcd->backlight->props.brightness, lcd->screen.backlight);
		lcd->due[LCDKIT_DUTY_REPORT] = ktime_add_ms(ktime_get(), REPORT_MS);
	}

	lcdkit_changed(lcd, 0);
	if (unfinished)
		lcdkit_expect_more(lcd);
}

/* With no @bytes, this is the end of the stream. */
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

/* The device file is there already, so a quick writer may have come first. */
void lcdkit_say_hello(struct lcdkit *lcd, const char *text)
{
	guard(mutex)(&lcd->lock);
	if (!lcd->written)
		lcdkit_say(lcd, "boot-text", text, strlen(text));
}

/* A text that begins with a sequence may want to add to the screen, or just to darken it. */
void lcdkit_say_goodbye(struct lcdkit *lcd)
{
	guard(mutex)(&lcd->lock);
	if (!lcd->shutdown_length)
		return;

	if (!lcd->written || lcd->shutdown_text[0] != '\033')
		lcdkit_screen_wipe(&lcd->screen);
	lcdkit_say(lcd, "shutdown-text", lcd->shutdown_text, lcd->shutdown_length);
}
