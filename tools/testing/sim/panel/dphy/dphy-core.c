// SPDX-License-Identifier: GPL-2.0-only
/* The D-PHY receiver as a device: its parameters, and its signals in debugfs. */

#include <linux/cleanup.h>
#include <linux/debugfs.h>
#include <linux/export.h>
#include <linux/mod_devicetable.h>
#include <linux/platform_device.h>
#include <linux/seq_file.h>
#include <linux/time64.h>

#include "dphy-rx.h"

#define AT(member)	offsetof(struct dphy_rx_config, member)

/* With the guide's defaults */
static const struct setting dphy_rx_settings[] = {
	{ "lanes", AT(lanes), 4, 1, DPHY_MAX_LANES, true },
	{ "byte-clock-mhz", AT(byte_clock_mhz), 100, 10, 187 },
	{ "core-clock-mhz", AT(core_clock_mhz), 100, 40, 100 },
	{ "continuous-clock", AT(continuous), 1, 0, 1 },
	{ "bidir", AT(bidir), 1, 0, 1 },
	{ "lpx-ns", AT(lpx), 50, 0, NSEC_PER_MSEC },
	{ "clk-term-en-ns", AT(clk_term_en), 38, 0, NSEC_PER_MSEC },
	{ "d-term-en-ns", AT(d_term_en), 35, 0, NSEC_PER_MSEC },
	{ "hs-settle-ns", AT(hs_settle), 85, 0, NSEC_PER_MSEC },
	{ "hs-prepare-zero-ns", AT(hs_prepare_zero), 145, 0, NSEC_PER_MSEC },
	{ "hs-exit-ns", AT(hs_exit), 100, 0, NSEC_PER_MSEC },
	{ "wakeup-ns", AT(wakeup), 1000, 0, NSEC_PER_SEC },
	{ }
};

static unsigned int data_lanes_in(const struct dphy_rx *rx, unsigned long states, u8 command)
{
	unsigned int i, lanes = 0;

	for (i = 0; i < dphy_rx_lanes(rx); i++)
		if (states & BIT(rx->lanes[i].state) &&
		    (!command || rx->lanes[i].command == command))
			lanes |= BIT(i);

	return lanes;
}

static unsigned int triggers(const struct dphy_rx *rx)
{
	static const u8 commands[] = {
		DPHY_ESC_RESET, DPHY_ESC_HS_TEST, DPHY_ESC_UNKNOWN_4, DPHY_ESC_UNKNOWN_5,
	};
	unsigned int i;

	for (i = 0; rx->config.bidir && i < ARRAY_SIZE(commands); i++)
		if (rx->lanes[0].command == commands[i])
			return BIT(i);

	return 0;
}

/* The PHY protocol interface, in hexadecimal, with a bit for each lane. */
static int signals_show(struct seq_file *s, void *unused)
{
	unsigned long escape = BIT(LANE_ESC_SPACE) | BIT(LANE_ESC_MARK);
	unsigned long ulps = BIT(LANE_ULPS) | BIT(LANE_ULPS_EXIT);
	struct dphy_rx *rx = s->private;
	unsigned int error;

	guard(spinlock_irqsave)(&lcdsim_lock);
	seq_printf(s, "RxStopState=%x\n", data_lanes_in(rx, BIT(LANE_STOP), 0));
	seq_printf(s, "RxActiveHS=%x\n", data_lanes_in(rx, BIT(LANE_HS_ACTIVE), 0));
	seq_printf(s, "RxLPDTEsc=%x\n", data_lanes_in(rx, escape, DPHY_ESC_LPDT));
	seq_printf(s, "RxUlpsEsc=%x\n", data_lanes_in(rx, ulps, 0));
	seq_printf(s, "RxUlpsClkNot=%x\n", !(ulps & BIT(rx->lanes[DPHY_CLOCK_LANE].state)));
	seq_printf(s, "RxTriggerEsc=%x\n", triggers(rx));
	for (error = 0; error < DPHY_NUM_ERRORS; error++)
		seq_printf(s, "%s=%lx\n", dphy_error_names[error], rx->errors[error]);

	return 0;
}
DEFINE_SHOW_ATTRIBUTE(signals);

void dphy_rx_add_source(struct dphy_rx *rx, struct notifier_block *source)
{
	blocking_notifier_chain_register(&rx->sources, source);
}
EXPORT_SYMBOL_GPL(dphy_rx_add_source);

void dphy_rx_remove_source(struct dphy_rx *rx, struct notifier_block *source)
{
	blocking_notifier_chain_unregister(&rx->sources, source);
}

void dphy_rx_ask_for_frame(struct dphy_rx *rx)
{
	blocking_notifier_call_chain(&rx->sources, 0, NULL);
}

static int dphy_rx_probe(struct platform_device *pdev)
{
	struct device *dev = &pdev->dev;
	struct dphy_rx *rx;
	int ret;

	rx = devm_kzalloc(dev, sizeof(*rx), GFP_KERNEL);
	if (!rx)
		return -ENOMEM;

	BLOCKING_INIT_NOTIFIER_HEAD(&rx->sources);
	ret = devm_lcdsim_chip_init(dev, &rx->chip);
	if (ret)
		return ret;

	settings_create(&rx->settings, dev, rx->chip.dir, dphy_rx_settings, &rx->config);
	debugfs_create_file("signals", 0400, rx->chip.dir, rx, &signals_fops);
	platform_set_drvdata(pdev, rx);

	return 0;
}

static const struct of_device_id dphy_rx_of_match[] = {
	{ .compatible = "lcdsim,dphy-rx" },
	{ }
};

struct platform_driver dphy_rx_driver = {
	.probe = dphy_rx_probe,
	.driver = {
		.name = "lcdsim-dphy-rx",
		.of_match_table = dphy_rx_of_match,
	},
};
