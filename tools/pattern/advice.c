// SPDX-License-Identifier: GPL-2.0-only
/* What the guided check prints at its end. */

#include <stdio.h>
#include <sys/utsname.h>

#include "../lcdkit/tree.h"
#include "../lcdkit/util.h"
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

static void print_summary(const struct findings *findings)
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
	puts(findings->in_use ? "This system already has the settings below." :
				"This system has other settings. Change them as below, and reboot.");
}

/* The overlay's hactive also sets the size of x, so it comes first. */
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

void advise_settings(const struct findings *findings)
{
	const struct trial *best = findings->best;
	struct touch_properties touch = fit_properties(&best->fit, best->mode.hdisplay);

	print_summary(findings);
	print_config_line(findings, &touch);
	print_panel_node(findings);
	print_touch_node(&touch);
}

static bool either(const struct findings *findings, enum outcome outcome)
{
	return findings->full.outcome == outcome || findings->narrow.outcome == outcome;
}

void advise_on_failure(const struct findings *findings)
{
	printf("\nThe check did not finish. ");
	if (findings->best)
		puts("No edge was touched in time. Run it again, perhaps\n"
		     "with a longer --seconds.");
	else if (either(findings, FITTED))
		puts("With 480 columns a part of the picture is off the\n"
		     "screen, and 600 gave no result. 600 columns need four lanes, and a line of\n"
		     "at least 672 clocks. If you have those, run the check again.");
	else if (either(findings, UNEXPLAINED))
		puts("The touches do not match the rings in any way that it\n"
		     "knows. Run it again with a stylus or a little finger. If it still fails,\n"
		     "please report the lines below.");
	else
		puts("Not all the rings were touched in time. What to try:\n"
		     "- If you needed more time, give a longer --seconds.\n"
		     "- If you touched the rings, check the touch controller's interrupt wire.\n"
		     "- If the screen stayed dark, turn on the ID read as root, with\n"
		     "    echo 1 >" READ_ID "\n"
		     "  Then run this check again, and after it 'lcdkit doctor'.");
}

static void report_trial(const struct trial *trial, int width)
{
	printf("  %d columns: ", width);
	if (trial->outcome == NOT_TRIED) {
		puts("not tried, as the mode has too few clocks in a line");
		return;
	}

	printf("%u kHz, line of %u; ", trial->mode.clock, trial->mode.htotal);
	if (trial->outcome == UNTOUCHED) {
		puts("not touched");
		return;
	}

	if (trial->outcome == FITTED)
		printf("visible from %d; touches", trial->fit.first);
	else
		printf("no match; touches");
	for (int i = 0; i < NUM_TARGETS; i++)
		printf(" %d,%d", trial->touches[i].x, trial->touches[i].y);
	putchar('\n');
}

void print_report(const struct findings *findings, bool complete)
{
	struct utsname kernel;

	uname(&kernel);
	printf("\nFor a bug report:\n  %s, Linux %s\n", attribute(TREE, "model"), kernel.release);
	report_trial(&findings->full, FULL_COLUMNS);
	report_trial(&findings->narrow, GLASS_COLUMNS);
	if (findings->best)
		printf("  touch: %s\n", describe_touch(&findings->best->fit));
	if (complete)
		printf("  rotation: %d\n", rotation(findings));
}
