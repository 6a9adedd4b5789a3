// SPDX-License-Identifier: GPL-2.0-only
/* What the guided check prints at its end. */

#include <stdio.h>
#include <sys/utsname.h>

#include "../lib/tree.h"
#include "../lib/util.h"
#include "check.h"

static const char *const edge_names[] = { "top", "right", "bottom", "left" };

static int rotation(const struct findings *findings)
{
	return 90 * findings->up;
}

static const char *describe_touch(const struct fit *fit)
{
	static const char *const mirrors[2][2] = {
		{ "not mirrored", "mirrored along the long side" },
		{ "mirrored along the short side", "mirrored along both sides" },
	};

	return format("%s, %s", mirrors[fit->mirror_x][fit->mirror_y],
		      fit->swapped ? "x and y swapped" : "not swapped");
}

static bool same_axis(const struct touch_axis *a, const struct touch_axis *b)
{
	return a->min == b->min && a->size == b->size && a->inverted == b->inverted;
}

static bool same_touch(const struct touch_properties *a, const struct touch_properties *b)
{
	return a->swapped == b->swapped && same_axis(&a->axis[0], &b->axis[0]) &&
	       same_axis(&a->axis[1], &b->axis[1]);
}

static void print_summary(const struct findings *findings, int output, bool in_use)
{
	const struct fit *fit = &findings->best->fit;

	if (findings->best == &findings->narrow)
		puts("\nUse 480 columns. The whole picture is then on the screen.");
	else
		printf("\nUse 600 columns, because 480 gave no whole picture. The screen shows\n"
		       "only columns %d to %d, so keep your programs within those.\n",
		       fit->first, fit->first + GLASS_COLUMNS - 1);

	printf("Touch is %s.\nThe panel's %s edge is uppermost.\n", describe_touch(fit),
	       edge_names[findings->up]);
	printf("Programs know the panel as the output DSI-%d.\n", output);
	puts(in_use ? "This system already has the settings below." :
		      "This system has other settings. Change them as below, and reboot.");
}

/* Leave sizex out where it is the width, because hactive sets it too. */
static void print_config_line(const struct findings *findings,
			      const struct touch_properties *touch)
{
	const int defaults[] = { findings->best->mode.hdisplay, GLASS_ROWS };

	printf("\nOn a Raspberry Pi, in config.txt:\n"
	       "  dtoverlay=lcdkit-wf0675,hactive=%d,rotation=%d", defaults[0], rotation(findings));
	for (int i = 0; i < 2; i++) {
		if (touch->axis[i].min)
			printf(",min%c=%d", "xy"[i], touch->axis[i].min);
		if (touch->axis[i].size != defaults[i])
			printf(",size%c=%d", "xy"[i], touch->axis[i].size);
		if (touch->axis[i].inverted)
			printf(",inv%c", "xy"[i]);
	}
	puts(touch->swapped ? ",swapxy" : "");
	puts("Keep your parameters for the wiring, such as dsi0, two-lane or pin_bl. They can\n"
	     "go on the next line, after dtparam=.");
}

static void print_panel_node(const struct findings *findings)
{
	const drmModeModeInfo *mode = &findings->best->mode;

	printf("\nOn another board, in the panel's node:\n"
	       "  rotation = <%d>;\n"
	       "  panel-timing {\n"
	       "      clock-frequency = <%u>;\n", rotation(findings), mode->clock * 1000);
	printf("      hactive = <%d>; hfront-porch = <%d>; hsync-len = <%d>; hback-porch = <%d>;\n",
	       mode->hdisplay, mode->hsync_start - mode->hdisplay,
	       mode->hsync_end - mode->hsync_start, mode->htotal - mode->hsync_end);
	printf("      vactive = <%d>; vfront-porch = <%d>; vsync-len = <%d>; vback-porch = <%d>;\n",
	       mode->vdisplay, mode->vsync_start - mode->vdisplay,
	       mode->vsync_end - mode->vsync_start, mode->vtotal - mode->vsync_end);
	if (mode->flags & (DRM_MODE_FLAG_PHSYNC | DRM_MODE_FLAG_NHSYNC))
		printf("      hsync-active = <%d>;\n", !!(mode->flags & DRM_MODE_FLAG_PHSYNC));
	if (mode->flags & (DRM_MODE_FLAG_PVSYNC | DRM_MODE_FLAG_NVSYNC))
		printf("      vsync-active = <%d>;\n", !!(mode->flags & DRM_MODE_FLAG_PVSYNC));
	puts("  };");
}

static void print_touch_node(const struct touch_properties *touch)
{
	puts("In the touch controller's node, in place of all its touchscreen-* properties:");
	for (int i = 0; i < 2; i++) {
		if (touch->axis[i].min)
			printf("  touchscreen-min-%c = <(%d)>;\n", "xy"[i], touch->axis[i].min);
		printf("  touchscreen-size-%c = <%d>;\n", "xy"[i], touch->axis[i].size);
		if (touch->axis[i].inverted)
			printf("  touchscreen-inverted-%c;\n", "xy"[i]);
	}
	if (touch->swapped)
		puts("  touchscreen-swapped-x-y;");
}

static void advise_settings(const struct findings *findings, const struct screen *screen,
			    const struct touch_properties *present)
{
	int width = findings->best->mode.hdisplay;
	struct touch_properties touch = fit_properties(&findings->best->fit, width);

	print_summary(findings, screen->connector->connector_type_id,
		      screen->connector->modes[0].hdisplay == width &&
		      screen->up == findings->up && same_touch(present, &touch));
	print_config_line(findings, &touch);
	print_panel_node(findings);
	print_touch_node(&touch);
}

static void advise_on_failure(const struct findings *findings, const struct tap_reader *reader)
{
	const struct trial *full = &findings->full, *narrow = &findings->narrow;

	puts("\nThe check cannot tell which settings are right.");
	if (findings->verdict == REJECTED) {
		puts("You answered NO to the last screen. Run the check again. If the frame is\n"
		     "still cut off, please report the lines below.");
	} else if (!reader->touched) {
		puts("No touch arrived at all. What to try:\n"
		     "- If you needed more time, give a longer --seconds.\n"
		     "- If you touched the rings, check the touch controller's interrupt wire.\n"
		     "- If the screen stayed dark, turn on the ID read as root, with\n"
		     "    echo 1 >" READ_ID "\n"
		     "  Then run this check again, and after it 'lcdkit doctor'.");
	} else if (narrow->outcome == UNEXPLAINED ||
		   (!findings->best && full->outcome == UNEXPLAINED)) {
		puts("The touches do not match the rings. Run the check again with a stylus or\n"
		     "a little finger. If it still fails, please report the lines below.");
	} else {
		puts("A step was not answered in time. Run the check again, perhaps with a longer\n"
		     "--seconds.");
		if (reader->held)
			puts("Something is resting on the glass. Take it off first.");
		if (narrow->outcome == UNTOUCHED && full->outcome != FITTED)
			puts("If a ring was missing, this panel may need 600 columns. Those\n"
			     "need four lanes, and a line of at least 672 clocks.");
	}
}

static void report_trial(const struct trial *trial, int width)
{
	printf("  %d columns: ", width);
	if (trial->outcome == NOT_TRIED) {
		puts("not tried, as the mode has too few clocks in a line");
		return;
	}

	printf("%u kHz, line of %u; ", trial->mode.clock, trial->mode.htotal);
	if (trial->outcome == FITTED)
		printf("visible from %d;", trial->fit.first);
	else
		printf(trial->outcome == UNTOUCHED ? "timed out;" : "no match;");
	printf(trial->count ? " touches" : " no touch");
	for (int i = 0; i < trial->count; i++)
		printf(" %d,%d", trial->taps[i].x, trial->taps[i].y);
	putchar('\n');
}

void print_findings(const struct findings *findings, const struct screen *screen,
		    const struct tap_reader *reader)
{
	struct utsname kernel;

	if (findings->verdict == CONFIRMED)
		advise_settings(findings, screen, &reader->properties);
	else
		advise_on_failure(findings, reader);

	uname(&kernel);
	printf("\nFor a bug report:\n  %s, Linux %s\n", attribute(TREE, "model"), kernel.release);
	report_trial(&findings->full, FULL_COLUMNS);
	report_trial(&findings->narrow, GLASS_COLUMNS);
	if (findings->best)
		printf("  touch: %s\n", describe_touch(&findings->best->fit));
	if (findings->verdict == CONFIRMED)
		printf("  rotation: %d\n", rotation(findings));
}
