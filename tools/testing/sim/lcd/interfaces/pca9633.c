// SPDX-License-Identifier: GPL-2.0-only
/* A PCA9633, less its blinking, its group addresses and its partial auto-increments. */

#include <linux/container_of.h>
#include <linux/string.h>

#include "pca9633.h"

enum { MODE1, MODE2, PWM0, GRPPWM = PWM0 + 4, GRPFREQ, LEDOUT, LAST = LEDOUT + 4 };

#define MODE1_SLEEP	0x10
#define MODE2_INVRT	0x10

static struct lcd_pca9633 *to_pca(struct lcdsim_i2c_target *target)
{
	return container_of(target, struct lcd_pca9633, target);
}

void lcd_pca9633_reset(struct lcd_pca9633 *pca)
{
	static const u8 defaults[sizeof(pca->registers)] = {
		[MODE1] = 0x11, [MODE2] = 0x05, [GRPPWM] = 0xff,
		[LEDOUT + 1] = 0xe2, 0xe4, 0xe8, 0xe0,
	};

	memcpy(pca->registers, defaults, sizeof(defaults));
	pca->control = 0x80;
}

/* For how many 255ths of the time the LED is lit. Asleep, the chip has no PWM. */
u8 lcd_pca9633_output(const struct lcd_pca9633 *pca, unsigned int led)
{
	const u8 *registers = pca->registers;
	u8 pwm = registers[MODE1] & MODE1_SLEEP ? 0 : registers[PWM0 + led];
	u8 sources[] = { 0, 255, pwm, pwm * registers[GRPPWM] / 255 };
	u8 level = sources[registers[LEDOUT] >> 2 * led & 3];

	return registers[MODE2] & MODE2_INVRT ? 255 - level : level;
}

/* The control byte has the register, and in bit 7 whether to step through all of them. */
static u8 *next_register(struct lcd_pca9633 *pca)
{
	u8 index = pca->control & 0x0f;

	if (pca->control & 0x80)
		pca->control = 0x80 | (index + 1) % (LAST + 1);

	return &pca->registers[index];
}

static bool pca_start(struct lcdsim_i2c_target *target, u8 address, bool read, u64 now)
{
	struct lcd_pca9633 *pca = to_pca(target);

	pca->control_next = true;

	return pca->module->powered && address == pca->address;
}

static bool pca_write(struct lcdsim_i2c_target *target, u8 byte, u64 now)
{
	struct lcd_pca9633 *pca = to_pca(target);

	if (!pca->control_next) {
		*next_register(pca) = byte;
		return true;
	}
	if ((byte & 0x1f) > LAST)
		return false;

	pca->control = byte;
	pca->control_next = false;

	return true;
}

static u8 pca_read(struct lcdsim_i2c_target *target, u64 now)
{
	return *next_register(to_pca(target));
}

int lcd_pca9633_connect(struct lcd_pca9633 *pca, struct lcd_module *module, struct device *dev)
{
	pca->module = module;
	pca->target.start = pca_start;
	pca->target.write = pca_write;
	pca->target.read = pca_read;

	return devm_lcdsim_i2c_connect(dev, &pca->target);
}
