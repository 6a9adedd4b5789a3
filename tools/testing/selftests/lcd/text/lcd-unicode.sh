#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
#
# Encodings, the character ROMs, and the characters that the driver draws.
#
# needs: examples unicode

. "$TOP/tools/testing/selftests/lcd/lib.sh"

E_ACUTE=02040e111f100e00

test_rom_a00()
{
	use backpack
	shows '23.5°C 4.7 kΩ\n10 µs Größe\n← → ¥ π √ ∞ ÷ █\nｱｲｳ カタカナ ガパ。' \
	      '23.5°C 4.7 kΩ' '10 μs Grö⑦e' '← → ¥ π √ ∞ ÷ █' 'ｱｲｳ ｶﾀｶﾅ ｶﾞﾊ°｡'
	expect_dots 9 1 0c12121412111600
	shows '500円 3万 2千\nΘΕΡΜΟ λ σ\nПривет' '500円 3万 2千' '②EPMO ① σ' '⑥p⑤④e③'
	expect_dots 0 2 1f11111111111100
}

# rom_shows ROM FORMAT ROW...
rom_shows()
{
	rig gpio8 40x4 "character-rom = \"$1\";" "rom = \"$1\";"
	shows "${@:2}"
	unrig
}

test_other_roms()
{
	rom_shows a02 '23.5°C 4.7 kΩ\n10 μs Größe é\n←↑→↓ \\~ “a” ≤±\nПривет ЖЮЯ' \
		  '23.5°C 4.7 kΩ' '10 µs Größe é' '←↑→↓ \~ “a” ≤±' 'Пp⑦⑥e⑤ ЖЮЯ'
	rom_shows a02 '\xaf\u2018\u00b4' $'\u2018\u2018\''
	rom_shows ascii '23°C Größe\n10 µΩ → ｱ' '23⑦C Gr⑥⑤e' '10 ④③ ② ?'
	rom_shows cyrillic 'Привет, Щука № ½' 'Пpивeт, Щyкa No ½'
	rom_shows european 'Ça été 5° αβγδ ΘΞΨ ≤ ┌┐' 'Ça été 5° αβγδ ΘΞΨ ≤ ┌┐'
	rom_shows st7032 'Ça été 5° カナ Ω →' 'Ça été 5° ｶﾅ Ω →'
	rom_shows us2066-a 'Ärger ¿à? 5° ½ µ Ý' 'Ärger ¿à? 5° ½ μ Ý'
}

test_ascii_shows_as_written_on_every_rom()
{
	local signs='#$@[\\]^_`{|}~?'

	rom_shows a00 "$signs" '#$@[⑦]^_`{|}⑥?'
	rom_shows a02 "$signs" '#$@[\]^_`{|}~?'
	rom_shows cyrillic "$signs" '#$@[⑦]^_`⑥⑤④③?'
	rom_shows european "$signs" '#$@[\]^_`{|}~?'
	rom_shows st7032 "$signs" '#$@[⑦]^_`{|}⑥?'
	rom_shows us2066-a "$signs" '#$@[\]^_⑦{⑥}~?'
	rom_shows us2066-a "\\e%%@$signs" '#¤¡ÄÖÑÜ§¿äöñü?'
}

# Whatever a ROM code reads back as must give the same picture when it is written.
test_every_rom_code_reads_back_as_itself()
{
	local rom first code codes before

	for rom in a00 a02 cyrillic european st7032 us2066-a; do
		rig gpio8 40x4 "character-rom = \"$rom\";" "rom = \"$rom\";"
		for first in 32 144; do
			codes=
			for ((code = first; code < first + 112; code++)); do
				printf -v codes '%s\\x%x' "$codes" $code
			done
			send "\\f\\e[LW\\e%%@$codes"
			look state
			before=$reading
			cat $DEVICE >"$TMPDIR/text"
			send '\f%s' "$(<"$TMPDIR/text")"
			look state
			expect "$reading" "$before"
		done
		unrig
	done
}

test_widths_emoji_and_punctuation_by_unicodes_data()
{
	rig gpio8 40x4 'character-rom = "a02";' 'rom = "a02";'
	python3 -S "$TOP/tools/testing/selftests/lcd/text/unicode-data.py"
}

test_missing_characters_are_drawn()
{
	use cfah1602a
	shows '\\~é€▁▄▌' ⑦⑥⑤④③②①
	expect_dots 0 0 0010080402010000
	expect_dots 2 0 $E_ACUTE
	expect_dots 3 0 07081e081e080700
	expect_dots 5 0 000000001f1f1f1f
	expect_dots 6 0 1c1c1c1c1c1c1c1c
}

test_a_slot_that_does_not_show_is_lent()
{
	local slot

	use cfah1602a
	for slot in {0..7}; do
		send '\e[LG%d%s;' "$slot" 0"$slot"1f1f1f1f1f1f1f
	done
	shows é ⑦
	expect_dots 0 0 $E_ACUTE

	# The é moves out, and then the definition comes back: one change for each cell.
	zero_counts
	send '\e[1;2H\7'
	expect_glass ⑥⑦
	expect_count changes 2
	expect_dots 0 0 $E_ACUTE
	expect_dots 1 0 071f1f1f1f1f1f1f

	shows plain plain
	expect_state 'slot 6 061f1f1f1f1f1f1f'
}

# A cell changes to the stand-in and then to its glyph, and no glyph changes in view.
test_a_slot_on_the_glass_is_never_taken()
{
	use cfah1602a
	shows àáâãèéêë ⑦⑥⑤④③②①⓪
	zero_counts
	shows ìíîïòóôõ ⑦⑥⑤④③②①⓪
	expect_count changes 16
	expect_dots 0 0 08040c0404040e00
}

test_raw_encoding()
{
	use cfah1602a
	shows '\e%%@\xc2\xb0\\~\x0e\e%%G\xc2\xb0' ﾂｰ¥→⑥°
	shows '\xc2\xb0' °
	setting encoding raw
	shows '\xc2\xb0' ﾂｰ
}

test_files_as_editors_save_them()
{
	local end

	use cfah1602a
	for end in '' '\r\n' '\r\n\r\n' '\n   \n' '\n\n\n\t'; do
		printf '\ufeff23°C 😀\r\nGrün%b' "$end" >"$TMPDIR/file"
		send '\f'
		cat "$TMPDIR/file" >$DEVICE
		expect_glass '23°C ?' Grün
		# Bash writes each line by itself.
		shows "one\\ntwo$end" one two
	done
}

run_cases "$@"
