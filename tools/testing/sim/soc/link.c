// SPDX-License-Identifier: GPL-2.0-only
/*
 * Joins a SoC to the panel's models. A register may be written where nothing can
 * sleep, so a work item takes the pins, the packets and the video to the wires.
 */

#include <linux/cleanup.h>
#include <linux/gpio/consumer.h>
#include <linux/interrupt.h>
#include <linux/io.h>
#include <linux/irq.h>
#include <linux/kfifo.h>
#include <linux/mm.h>
#include <linux/mod_devicetable.h>
#include <linux/platform_device.h>

#include <video/mipi_display.h>

#include "soc.h"

struct soc_packet {
	u32 header;
	bool low_power;
	u8 filled;
	u8 payload[U8_MAX + 1];
};

/* Under lcdsim_lock */
static struct soc_packet next_packet;
static DEFINE_KFIFO(packets, struct soc_packet, 4);

/* Under the host's lock */
static struct dsi_host host;
static struct gpio_descs *wires;
static int touch_irq;
static int levels[SOC_NUM_PINS] = { [0 ... SOC_NUM_PINS - 1] = LCDSIM_RELEASE };
static bool video_started;
static u8 frame[DSI_MAX_WIDTH * DSI_MAX_HEIGHT * DSI_PIXEL_SIZE];

static struct soc_output get_output(void)
{
	struct soc_output out = { };

	guard(spinlock_irqsave)(&lcdsim_lock);
	soc->output(&out);

	return out;
}

static void drive_pin(enum soc_pin pin, int level)
{
	if (level == levels[pin])
		return;

	if (pin == SOC_TOUCH_INT && levels[pin] == LCDSIM_RELEASE)
		disable_irq(touch_irq);
	if (level == LCDSIM_RELEASE)
		gpiod_direction_input(wires->desc[pin]);
	else
		gpiod_direction_output(wires->desc[pin], level);
	if (pin == SOC_TOUCH_INT && level == LCDSIM_RELEASE)
		enable_irq(touch_irq);
	levels[pin] = level;
}

static irqreturn_t touch_fell(int irq, void *unused)
{
	guard(spinlock_irqsave)(&lcdsim_lock);
	soc->touch();
	soc_check_interrupts();

	return IRQ_HANDLED;
}

static void set_power(const struct soc_output *out)
{
	if (!out->link_up) {
		dsi_tx_power_off(&host);
	} else if (!host.powered) {
		host.config.discontinuous_clock = out->clock_stops;
		host.config.lpx_ns = out->lpx_ns;
		WARN_ON(dsi_tx_power_on(&host, (u64)out->line.lane_hz * out->lanes / DSI_PIXEL_BITS,
					out->lanes));
	}
}

/* The host and the display controller are set up apart, and may not agree. */
static bool video_is_possible(const struct soc_output *out)
{
	u64 bits = (u64)out->line.total * BITS_PER_BYTE * host.mode.vtotal;
	s64 host_ns = bits * NSEC_PER_SEC / out->lanes / out->line.lane_hz;

	guard(spinlock_irqsave)(&lcdsim_lock);
	if (out->hactive > DSI_MAX_WIDTH || out->vactive > DSI_MAX_HEIGHT ||
	    !dsi_tx_line_fits(&out->line, out->hactive)) {
		lcdsim_violation(&soc_chip, "no line of %u bytes can be sent", out->line.total);
		return false;
	}
	if (abs(host_ns - (s64)soc->frame_ns()) > host_ns / 1000)
		lcdsim_violation(&soc_chip,
				 "a frame takes the controller %llu us, the host %llu us",
				 soc->frame_ns() / NSEC_PER_USEC, host_ns / NSEC_PER_USEC);

	return true;
}

static void set_video(const struct soc_output *out)
{
	struct drm_display_mode *mode = &host.mode;

	if (video_started == (out->link_up && out->video))
		return;

	video_started = !video_started;
	host.line = out->line;
	mode->hdisplay = out->hactive;
	mode->vdisplay = out->vactive;
	mode->vsync_start = mode->vdisplay + out->vfront;
	mode->vsync_end = mode->vsync_start + out->vsync;
	mode->vtotal = mode->vsync_end + out->vback;
	dsi_tx_video(&host, video_started && video_is_possible(out) ? frame : NULL);
}

static void send_packet(const struct soc_packet *packet)
{
	u8 parameters[] = { packet->header >> 8, packet->header >> 16 }, answer;
	struct mipi_dsi_msg msg = {
		.type = packet->header & GENMASK(5, 0),
		.channel = packet->header >> 6 & 3,
		.flags = packet->low_power ? MIPI_DSI_MSG_USE_LPM : 0,
		.tx_buf = parameters,
		.tx_len = sizeof(parameters),
		.rx_buf = &answer,
	};
	ssize_t ret = -ENOLINK;

	msg.rx_len = msg.type == MIPI_DSI_DCS_READ;
	if (mipi_dsi_packet_format_is_long(msg.type)) {
		msg.tx_buf = packet->payload;
		msg.tx_len = min_t(u16, packet->header >> 8, packet->filled);
	}
	if (host.powered)
		ret = dsi_tx_message(&host, &msg, false);

	guard(spinlock_irqsave)(&lcdsim_lock);
	if (host.powered)
		soc->sent(msg.rx_len && ret > 0 ? answer : -ENODATA);
	else
		lcdsim_violation(&soc_chip, "packet %06x while the link is down", packet->header);
	soc_check_interrupts();
}

static void link_follow(struct work_struct *work)
{
	struct soc_output out = get_output();
	struct soc_packet packet;
	enum soc_pin pin;

	guard(mutex)(&host.lock);
	for (pin = 0; pin < SOC_NUM_PINS; pin++)
		drive_pin(pin, out.pins[pin]);
	set_power(&out);
	set_video(&out);
	while (kfifo_out_spinlocked(&packets, &packet, 1, &lcdsim_lock))
		send_packet(&packet);
}

static DECLARE_WORK(link_work, link_follow);

void soc_link_update(void)
{
	if (wires)
		schedule_work(&link_work);
}

void soc_link_payload(u32 word, unsigned int bytes)
{
	for (; bytes--; word >>= BITS_PER_BYTE)
		next_packet.payload[next_packet.filled++] = word;
}

void soc_link_send(u32 header, bool low_power)
{
	next_packet.header = header;
	next_packet.low_power = low_power;
	if (!kfifo_put(&packets, next_packet))
		lcdsim_violation(&soc_chip, "packet %06x finds the FIFO full", header);
	next_packet.filled = 0;
}

static __no_sanitize_address void fetch_row(u8 *rgb, u32 address, unsigned int width)
{
	const u8 *xrgb = NULL;

	for (; width--; address += sizeof(u32), xrgb += sizeof(u32)) {
		if (!xrgb || PAGE_ALIGNED(address))
			xrgb = phys_to_virt(soc->translate ? soc->translate(address) : address);
		*rgb++ = xrgb[2];
		*rgb++ = xrgb[1];
		*rgb++ = xrgb[0];
	}
}

static int link_scan_out(struct notifier_block *source, unsigned long action, void *unused)
{
	struct soc_output out;
	unsigned int y;

	guard(mutex)(&host.lock);
	out = get_output();
	if (!host.frame || !out.video)
		return NOTIFY_DONE;

	memset(frame, 0, sizeof(frame));
	for (y = 0; out.has_plane && y < host.mode.vdisplay; y++)
		fetch_row(frame + y * host.mode.hdisplay * DSI_PIXEL_SIZE,
			  out.plane + y * out.pitch, host.mode.hdisplay);
	dsi_tx_video(&host, frame);

	return NOTIFY_OK;
}

static int link_probe(struct platform_device *pdev)
{
	static struct notifier_block source = { .notifier_call = link_scan_out };
	struct device *dev = &pdev->dev;
	struct gpio_descs *gpios;
	int ret;

	mutex_init(&host.lock);
	host.phy.rx = dphy_rx_get(dev);
	if (IS_ERR(host.phy.rx))
		return PTR_ERR(host.phy.rx);

	gpios = devm_gpiod_get_array(dev, NULL, GPIOD_IN);
	if (IS_ERR(gpios))
		return PTR_ERR(gpios);

	/* Only a line whose interrupt is masked can be an output. */
	touch_irq = gpiod_to_irq(gpios->desc[SOC_TOUCH_INT]);
	irq_set_status_flags(touch_irq, IRQ_DISABLE_UNLAZY);
	ret = devm_request_irq(dev, touch_irq, touch_fell, IRQF_TRIGGER_FALLING, "touch", NULL) ?:
	      devm_lcdsim_chip_init(dev, &soc_chip);
	if (ret)
		return ret;

	dphy_rx_add_source(host.phy.rx, &source);
	wires = gpios;
	soc_link_update();

	return 0;
}

static const struct of_device_id link_of_match[] = {
	{ .compatible = "lcdsim,soc-link" },
	{ }
};

struct platform_driver soc_link_driver = {
	.probe = link_probe,
	.driver = {
		.name = "lcdsim-soc-link",
		.of_match_table = link_of_match,
		.suppress_bind_attrs = true,
	},
};
