// SPDX-License-Identifier: GPL-2.0-only
/* The parallel pins of a module, and their timing. A bad pulse is lost. */

#include "../lcd.h"

static bool lasted(struct lcd_module *module, const char *what, u64 ns, u32 least)
{
	if (ns >= least)
		return true;

	lcdsim_violation(&module->chip, "%s was %llu ns, and must be %u", what, ns, least);

	return false;
}

static void pulse(struct lcd_module *module, unsigned int controller, u64 now)
{
	const struct lcd_levels *levels = &module->port.levels;

	if (lcd_controller_pulse(&module->controllers[controller], levels->rs, levels->rw,
				 levels->data, now))
		lcd_glass_watch(module);
}

/* Noise on E: the controller takes whatever is on the lines. */
void lcd_port_stray_pulse(struct lcd_module *module, u64 now)
{
	unsigned int i;

	for (i = 0; i < 2; i++)
		pulse(module, i, now);
}

/* The data lines, with a 0 for each that a controller pulls down. */
u8 lcd_port_output(const struct lcd_module *module, u64 now)
{
	const struct lcd_levels *levels = &module->port.levels;
	unsigned int i;
	u8 lines = 0xff;

	for (i = 0; i < 2; i++)
		if (levels->rw && levels->e[i])
			lines &= lcd_controller_output(&module->controllers[i], levels->rs, now);

	return lines;
}

static void e_rises(struct lcd_module *module, unsigned int i, u64 now)
{
	const struct lcd_datasheet *sheet = module->sheet;
	struct lcd_port *port = &module->port;

	port->spoilt[i] = !lasted(module, "the set-up of RS and RW", now - port->address_changed,
				  sheet->address_setup_ns) ||
			  !lasted(module, "the E cycle", now - port->rose[i], sheet->cycle_ns);
	port->rose[i] = now;
}

static void e_falls(struct lcd_module *module, unsigned int i, u64 now)
{
	const struct lcd_datasheet *sheet = module->sheet;
	struct lcd_port *port = &module->port;

	if (port->spoilt[i] || !lasted(module, "E high", now - port->rose[i], sheet->pulse_ns))
		return;
	if (!port->levels.rw &&
	    !lasted(module, "the data set-up", now - port->data_changed, sheet->data_setup_ns))
		return;

	pulse(module, i, now);
	if (module->pulses_to_stray && !--module->pulses_to_stray)
		lcd_port_stray_pulse(module, now);
}

/*
 * The pins take these levels, all at once. The hold times are 10 ns, and CPU
 * work takes no time here, so only a change together with E breaks them.
 */
void lcd_port_set(struct lcd_module *module, const struct lcd_levels *levels, u64 now)
{
	struct lcd_port *port = &module->port;
	const struct lcd_levels *was = &port->levels;
	bool address_changes = levels->rs != was->rs || levels->rw != was->rw;
	bool data_changes = levels->data != was->data;
	unsigned int i;

	for (i = 0; i < 2 && module->powered; i++) {
		if (was->e[i] && address_changes)
			lcdsim_violation(&module->chip, "RS or RW changed while E was high");
		if (was->e[i] && !levels->e[i]) {
			if (data_changes && !was->rw)
				lcdsim_violation(&module->chip, "the data changed as E fell");
			e_falls(module, i, now);
		}
	}

	if (address_changes)
		port->address_changed = now;
	if (data_changes)
		port->data_changed = now;

	for (i = 0; i < 2 && module->powered; i++)
		if (!was->e[i] && levels->e[i])
			e_rises(module, i, now);

	port->levels = *levels;
}
