// SPDX-License-Identifier: GPL-2.0-only
/* What shows for a character, and who gets the slots when they run out. */

#include "lcd-test.h"

/* The codes of the first slots, which leave so many to the driver. */
#define NO_SLOT		"\xef\x80\x80" ONE_SLOT
#define ONE_SLOT	"\1" TWO_SLOTS
#define TWO_SLOTS	"\2\3\4\5\6\7"

#define LAST_ROW	"\033[4H"

/* Cyrillic, Greek, and what Serbian adds to Latin; each in up to four parts. */
static const char *const alphabets[][4] = {
	{ "АБВГДЕЁЖЗИЙКЛМНОПРСТУФХЦЧШЩЪЫЬЭЮЯ",
	  "абвгдеёжзийклмнопрстуфхцчшщъыьэюя",
	  "ҐЄІЇЎЍЂЈЉЊЋЏЃЌЅ", "ґєіїўѝђјљњћџѓќѕ" },
	{ "ΑΒΓΔΕΖΗΘΙΚΛΜΝΞΟΠΡΣΤΥΦΧΨΩΆΈΉΊΌΎΏΪΫ",
	  "αβγδεζηθικλμνξοπρσςτυφχψωάέήίόύώϊϋΐΰ" },
	{ "ČĆĐŠŽčćđšž" },
};

static void show_text(struct display *display, const char *text)
{
	write_text(display, text);
	if (display_update(display, LCDKIT_TRUST))
		display_update(display, LCDKIT_TRUST);
}

static struct display *display_with(struct kunit *test, enum lcdkit_rom rom, const char *text)
{
	struct display *display = new_display(test, SHAPE_40X4);

	display->config.chip.rom = rom;
	show_text(display, text);

	return display;
}

/* What one sees in a cell: a character of the ROM's or of ours, or a slot's code. */
static u32 seen_at(const struct display *display, unsigned int x, unsigned int y)
{
	u8 code = display->shown.codes[lcdkit_place(&display->config.geometry, x, y)];

	if (code < LCDKIT_SLOTS && display->shown.drawn[code])
		return display->shown.drawn[code];

	return lcdkit_rom_name(display->config.chip.rom, LCDKIT_ROM_CODE(code));
}

static const char *first_row(struct kunit *test, const struct display *display)
{
	char *text = kunit_kzalloc(test, LCDKIT_TEXT_MAX, GFP_KERNEL), *end = text;
	unsigned int x;

	KUNIT_ASSERT_NOT_NULL(test, text);
	for (x = 0; x < display->config.geometry.columns; x++)
		end += lcdkit_encode_utf8(seen_at(display, x, 0), end);

	return strim(text);
}

/* Stores the letters of an alphabet, all of two bytes, and returns how many. */
static unsigned int letters_of(const char *const *parts, u16 *letters)
{
	unsigned int i, count = 0;
	const char *text;

	for (i = 0; i < ARRAY_SIZE(alphabets[0]) && parts[i]; i++)
		for (text = parts[i]; *text; text += 2)
			letters[count++] = (text[0] & 0x1f) << 6 | (text[1] & 0x3f);

	return count;
}

/* The dots of a glyph; or the character itself, for ASCII. */
static u64 dots_of(u32 c)
{
	u64 dots = lcdkit_best(LCDKIT_ROM_ASCII, c);

	lcdkit_draw(dots, (u8 *)&dots);

	return dots;
}

static void no_two_letters_look_the_same(struct kunit *test)
{
	unsigned int alphabet, count, i, j;
	u16 letters[128];

	for (alphabet = 0; alphabet < ARRAY_SIZE(alphabets); alphabet++) {
		count = letters_of(alphabets[alphabet], letters);
		for (i = 0; i < count; i++)
			for (j = 0; j < i; j++)
				if (dots_of(letters[i]) == dots_of(letters[j]))
					KUNIT_FAIL(test, "U+%04X looks like U+%04X",
						   letters[i], letters[j]);
	}
}

static void expect_stand_in(struct kunit *test, enum lcdkit_rom rom, u32 c)
{
	static const u32 no_slots[LCDKIT_SLOTS];
	u8 code = lcdkit_nearest(rom, no_slots, lcdkit_best(rom, c));

	if (code == '?' || code < 2 * LCDKIT_SLOTS)
		KUNIT_FAIL(test, "U+%04X is code %#x on ROM %d", c, code, rom);
}

static void no_letter_is_a_question_mark(struct kunit *test)
{
	/* Latin, box drawing with the blocks, and fractions */
	static const u16 ranges[][2] = {
		{ 0x00a0, 0x00ac }, { 0x00ae, 0x00be }, { 0x00c0, 0x0131 }, { 0x0134, 0x017f },
		{ 0x2500, 0x259f }, { 0x2150, 0x215f },
	};
	unsigned int rom, i, count;
	u16 letters[128];
	u32 c;

	for (rom = 0; rom < LCDKIT_ROMS; rom++) {
		for (i = 0; i < ARRAY_SIZE(alphabets); i++)
			for (count = letters_of(alphabets[i], letters); count--;)
				expect_stand_in(test, rom, letters[count]);
		for (i = 0; i < ARRAY_SIZE(ranges); i++)
			for (c = ranges[i][0]; c <= ranges[i][1]; c++)
				expect_stand_in(test, rom, c);
	}
}

/* And all of ASCII. */
static void charset_has_every_latin_1_letter(struct kunit *test)
{
	unsigned int rom;
	u32 c;

	for (rom = 0; rom < LCDKIT_ROMS; rom++)
		for (c = ' '; c <= 0xff; c++)
			if ((c <= '~' || (c >= 0xc0 && c != 0xd7)) && lcdkit_best(rom, c) != c)
				KUNIT_FAIL(test, "U+%04X is lost on ROM %u", c, rom);
}

static const struct sight {
	const char *name;
	enum lcdkit_rom rom;
	const char *text;
	const char *seen;
} sights[] = {
	{ "Cyrillic", LCDKIT_ROM_A00, "Привет", "Пpивeт" },
	{ "Greek", LCDKIT_ROM_A00, "ΘΕΡΜΟ λ σ", "ΘEPMO λ σ" },
	{ "digraphs", LCDKIT_ROM_A00, "ǅep ǉ", "Džep lj" },
	{ "signs", LCDKIT_ROM_A00,
	  "ẞ ♪ ½ ✔ ═ ╔╦╗ ✘ ⅜ CO₂", "ẞ ♪ ½ ✓ = +++ x ⅜ CO₂" },
	{ "look-alikes", LCDKIT_ROM_A00, "\u00b5\u2126\u02da\u212a\u0410\uff21", "μΩ°KAA" },
	{ "typography", LCDKIT_ROM_A00, "„a“\u2018–—−\u00a0\u2009…", "\"a\"'---  ..." },
	{ "punctuation", LCDKIT_ROM_A00, "Hawaiʻi 〜【】‼", "Hawai'i ~[]!!" },
	{ "a player", LCDKIT_ROM_A00,
	  "⏵⏸⏹⏺⏮⏭⏯⏏▶", "▶⏸⏹●⏮⏭⏯⏏▶" },
	{ "the weather", LCDKIT_ROM_A00, "☀☁☂❄🌧", "☀☁☂❄☂" },
	{ "a player without slots", LCDKIT_ROM_A00, "▶⏹⏮" LAST_ROW NO_SLOT, "→#<" },
	{ "dashed lines", LCDKIT_ROM_A00, "┄┆┈┊╌╎╴╵╱", "-|-|-|-|/" },
	{ "kanji", LCDKIT_ROM_A00, "500円 3万 2千" LAST_ROW NO_SLOT, "500円 3万 2千" },
	{ "ASCII first", LCDKIT_ROM_A00, "жжж ддд \\~" LAST_ROW TWO_SLOTS, "jjj ddd \\~" },
	{ "ASCII before a bar", LCDKIT_ROM_A00,
	  "▁▂▃▄▅▆▇ é\\~", "_▂▃▄▅▆▆ é\\~" },
	{ "a letter before a sign", LCDKIT_ROM_A00, "€€ ж" LAST_ROW ONE_SLOT, "EE ж" },
	{ "a sign before an accent", LCDKIT_ROM_A00, "éé €" LAST_ROW ONE_SLOT, "ee €" },
	{ "no stand-in first", LCDKIT_ROM_A00, "ввв ттт ж" LAST_ROW ONE_SLOT, "BBB TTT ж" },
	{ "commonest first", LCDKIT_ROM_A00, "ж дд ллл" LAST_ROW TWO_SLOTS, "j дд ллл" },
	{ "one slot for both cases", LCDKIT_ROM_A00,
	  "ддд Жжжж" LAST_ROW ONE_SLOT, "ddd жжжж" },
	{ "a letter for its kin", LCDKIT_ROM_A00,
	  "ййй и д" LAST_ROW TWO_SLOTS, "иии и д" },
	{ "the ROM's other case", LCDKIT_ROM_A02, "жди ф" LAST_ROW ONE_SLOT, "ЖДИ ф" },
	{ "no slot", LCDKIT_ROM_A00, "Удар Γαλα {\\}" LAST_ROW NO_SLOT, "Ydap Gαlα {/}" },
	{ "nothing like it", LCDKIT_ROM_A00, "çÅž漢😀" LAST_ROW NO_SLOT, "cAz??" },
	{ "large font", LCDKIT_ROM_A00, "\033[Ln\033[LFУдар", "Ydap" },
	{ "a bar from two slots", LCDKIT_ROM_A00,
	  "▁▂▃▄▅▆▇█" LAST_ROW TWO_SLOTS, "_▂▄▄▄▄██" },
	{ "a bar from none", LCDKIT_ROM_ASCII, "▁▂▇█▊▏." LAST_ROW NO_SLOT, "__### ." },
};

static void sight_name(const struct sight *sight, char *name)
{
	strscpy(name, sight->name, KUNIT_PARAM_DESC_SIZE);
}

KUNIT_ARRAY_PARAM(sight, sights, sight_name);

static void text_stays_legible(struct kunit *test)
{
	const struct sight *sight = test->param_value;
	struct display *display = display_with(test, sight->rom, sight->text);

	KUNIT_EXPECT_STREQ(test, first_row(test, display), sight->seen);
}

static void a_cell_that_goes_to_and_fro_moves_no_slot(struct kunit *test)
{
	struct display *display = display_with(test, LCDKIT_ROM_A00, "жжд" LAST_ROW ONE_SLOT);

	show_text(display, "\033[Hд");
	KUNIT_EXPECT_STREQ(test, first_row(test, display), "dжd");
	show_text(display, "\033[Hж");
	KUNIT_EXPECT_STREQ(test, first_row(test, display), "жжd");

	/* A clear majority does. */
	show_text(display, "ждддд");
	KUNIT_EXPECT_STREQ(test, first_row(test, display), "jjдддд");
}

static void a_defined_slot_is_lent_last(struct kunit *test)
{
	struct display *display = display_with(test, LCDKIT_ROM_A00, "\033[LG71f;àáâãèéê");

	KUNIT_EXPECT_EQ(test, display->shown.shown, 0x7f);
	KUNIT_EXPECT_EQ(test, display->shown.glyphs[7][0], 0x1f);
	show_text(display, "ë");
	KUNIT_EXPECT_EQ(test, display->shown.drawn[7], 0xeb);
	show_text(display, "\b");
	KUNIT_EXPECT_EQ(test, display->shown.glyphs[7][0], 0x1f);
}

static struct kunit_case character_cases[] = {
	KUNIT_CASE(no_two_letters_look_the_same),
	KUNIT_CASE(no_letter_is_a_question_mark),
	KUNIT_CASE(charset_has_every_latin_1_letter),
	KUNIT_CASE_PARAM(text_stays_legible, sight_gen_params),
	KUNIT_CASE(a_cell_that_goes_to_and_fro_moves_no_slot),
	KUNIT_CASE(a_defined_slot_is_lent_last),
	{ }
};

static struct kunit_suite character_suite = {
	.name = "lcdkit-characters",
	.test_cases = character_cases,
};

kunit_test_suite(character_suite);
