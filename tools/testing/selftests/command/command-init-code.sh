#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
#
# lcdkit init-code. The short code here is made up.
#
# board: --append fbcon=map:1

. "$TOP/tools/testing/selftests/panel/lib.sh"
. "$TOP/tools/testing/selftests/command/output.sh"

cd "$TMPDIR" || exit

CLEAN='DSI_CMD(2,0xB9); DSI_PA(1); DSI_CMD(0x03,0xBA);
DSI_PA(0xA0);
DSI_PA(0x05);
DSI_CMD(0x01,0x11);
DelayX1ms(300);
DSI_CMD(0x01,0x29);
DelayX1ms(20);'

# The text on standard input must give the same file as $CLEAN.
expect_converted()
{
	cat >in.txt
	run 0 lcdkit init-code in.txt out.bin
	expect "$(od -An -v -w64 -tx1 out.bin)" " 4d 49 50 49 20 44 42 49 00 00 00 00 00 00 00 01 \
b9 01 01 ba 02 a0 05 11 00 00 01 ff 00 01 2d 29 00 00 01 14"
}

test_writes_the_format_of_panel_mipi_dbi()
{
	expect_converted <<<"$CLEAN"
	says 'Packets: 4. Bytes: 36'
}

test_takes_the_text_as_it_is_pasted_or_mailed()
{
	expect_converted <<-'END'
		7. Initial code (rev. 2)
		(2) Reset takes 120 ms.
		#define Width 600
		DSI_CMD(2); DSI_PA(0xB9); DSI_PA(1); // DSI_PA(2);
		DSI_CMD(0x03,0xBA); /// set it up /* old
		DSI_PA(0xA0); //1 D7:on/ D6:
		off, GATE[7:0] (was 0x90)
		ACME DISPLAY CO., LTD    Page (3)
		//DSI_PA(0x04);
		  dsi_pa ( 5 )
		/* DSI_CMD(0x01,0x10);
		   DelayX1ms(5); */ DSI_CMD(1, 0X11); DelayX1ms(300);
		DSI_CMD(0x01,0x29); // EQ_DELAY[7:0], after 5 ms
		DelayX1ms(20);
	END

	printf '\xef\xbb\xbf%s' "${CLEAN//$'\n'/$'\r\n'}" | expect_converted
	tr '\n' '\r' <<<"$CLEAN" | expect_converted
	sed 's/(/（/; s/)/）/; s/,/，/; s/;/；/' <<<"$CLEAN" | expect_converted
	expect_converted <<<"${CLEAN//(/$'\u3000\u200b('}"
	expect_converted <<<"${CLEAN//DSI/$'> \f\xc2\xa0DSI'}"
}

test_refuses_a_wrong_text_with_its_line_and_keeps_the_old_file()
{
	local row

	echo old >out.bin
	for row in '3d|1: .*needs 2 DSI_PA, but 1 follow' '3p|1: .*but 3 follow' \
		'6s/0x01/0x02/; 7d|6: .*but 0 follow' '1s/.*//|2: this DSI_PA follows no DSI_CMD' \
		'2s/0xA0/0x1A0/|2: the parameter is .0x1A0' '2s/0xA0/010/|2: .*write it with 0x' \
		'4s/0x11/0x00/|4: the command is .0x00' '4s/,0x11//|4: .*needs 1 DSI_PA, but 0' \
		'5s/X1ms//|5: .Delay.300.;. is not Winstar' '2s/)//|2: .*not Winstar' \
		'5i SSD_SEND(1, 0x36)|5: .*not Winstar' '5i {0x36, 1, {0x00}},|5: .*not Winstar' \
		'5s/(/\n(/|5: .DelayX1ms. is not' '5s/.*/Delay 250ms/|5: .Delay 250ms. is not' \
		'5s/.*/then 250 ms/|5: .*not Winstar' '4s/_/\xe2\x80\x8b_/; 4s/;//|4: .*not Winstar' \
		'4s|$| // on DelayX1ms(9);|;|4: its comment has a statement' \
		'4i #if 0|4: .*not Winstar' '4i /* old|4: this comment has no end'; do
		sed "${row%|*}" <<<"$CLEAN" >in.txt
		run 1 lcdkit init-code in.txt out.bin
		says "in.txt, line ${row##*|}"
	done
	for row in 's/.*/39 00 02 b1 a0/|has no DSI_CMD' 's/BA/B1/|lacks command BA' \
		's/B9/B1/|lacks command B9' 's/300/4451/|more than 5 s of waits'; do
		sed "${row%|*}" <<<"$CLEAN" >in.txt
		run 1 lcdkit init-code in.txt out.bin
		says "in.txt.* ${row#*|}"
	done
	expect_file out.bin old
}

test_keeps_to_the_size_that_the_driver_takes()
{
	echo 'DSI_CMD(2,0xB9); DSI_PA(0); DSI_CMD(2,0xBA); DSI_PA(0);' >in.txt
	printf 'DSI_CMD(1,0x13);\n%.0s' {1..2037} >>in.txt
	run 0 lcdkit init-code in.txt out.bin
	expect "$(stat -c %s out.bin)" 4096
	echo 'DSI_CMD(1,0x13);' >>in.txt
	run 1 lcdkit init-code in.txt out.bin
	says 'larger than 4096 bytes'
	run 1 lcdkit init-code /dev/zero out.bin
	says 'larger than 1 MiB'
}

# With the driver's own 550 ms, this has the longest waits that either of the two takes.
test_the_driver_sends_what_was_converted()
{
	awk '{ print "DSI_CMD(" NF ",0x" $1 ");"; for (i = 2; i <= NF; i++) print "DSI_PA(0x" $i ");" }
		END { print "DSI_CMD(1,0x11); DelayX1ms(4450); DSI_CMD(1,0x29);" }' "$INIT_CODE" >in.txt
	run 0 lcdkit init-code in.txt code.bin
	printf %s "$PWD" >/sys/module/firmware_class/parameters/path
	plug_framebuffer wf0675 '&panel { firmware-name = "code.bin"; };'
	turn_on
	expect "$(sent_packets)" "$(<"$INIT_CODE")"
	(($(time_between 'lp 05 11 00 36' 'display on') >= 4450000))
	turn_off
}

test_names_a_wrong_file()
{
	expect_converted <<<"$CLEAN"
	run 1 lcdkit init-code out.bin in.txt
	says 'out.bin: it is not plain text'
	iconv -t UTF-16 in.txt >wide.txt
	run 1 lcdkit init-code wide.txt out.bin
	says UTF-16
	run 2 lcdkit init-code in.txt ./in.txt
	expect_file in.txt "$CLEAN"
	run 2 lcdkit init-code in.txt .
	run 1 lcdkit init-code . out.bin
	says 'Is a directory'
	run 1 lcdkit init-code in.txt missing/out.bin
	says 'cannot write missing/out.bin: No such file'
}

run_cases "$@"
