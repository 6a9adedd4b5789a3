// SPDX-License-Identifier: GPL-2.0-only
/*
 * Usage: lcdsim-usb-i2c BUS PORT [SERIAL]
 *
 * The firmware of an i2c-tiny-usb adapter. While it runs, the adapter is plugged into
 * that port of the kernel's emulated USB host, and its wires are those of I2C bus BUS.
 * Each request takes a byte from standard input, if there is one. An "x" makes it fail.
 */

#include <err.h>
#include <errno.h>
#include <fcntl.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include <linux/i2c-dev.h>
#include <linux/i2c.h>
#include <linux/usb/raw_gadget.h>

/* The low bits of a transfer's request say whether a start and a stop go with it. */
enum { GET_FUNCTIONS = 1, SET_DELAY, GET_STATUS, TRANSFER, TRANSFER_LAST = TRANSFER | 3 };
enum { ACKNOWLEDGED = 1, NOT_ACKNOWLEDGED };

static struct usb_device_descriptor device = {
	.bLength = USB_DT_DEVICE_SIZE,
	.bDescriptorType = USB_DT_DEVICE,
	.bcdUSB = 0x0110,
	.bDeviceClass = USB_CLASS_VENDOR_SPEC,
	.bMaxPacketSize0 = 64,
	.idVendor = 0x0403,
	.idProduct = 0xc631,
	.bNumConfigurations = 1,
};

static const struct {
	struct usb_config_descriptor head;
	struct usb_interface_descriptor interface;
} configuration = {
	{ USB_DT_CONFIG_SIZE, USB_DT_CONFIG, sizeof(configuration), .bNumInterfaces = 1,
	  .bConfigurationValue = 1, .bmAttributes = USB_CONFIG_ATT_ONE },
	{ USB_DT_INTERFACE_SIZE, USB_DT_INTERFACE, .bInterfaceClass = USB_CLASS_VENDOR_SPEC },
};

static struct {
	struct usb_raw_ep_io io;
	__u8 bytes[512];
} packet;

static const char *serial = "";
static int gadget, wires;
static __u8 status;

static void answer(const struct usb_ctrlrequest *request, const void *data, size_t length)
{
	packet.io.length = length < request->wLength ? length : request->wLength;
	memmove(packet.bytes, data, packet.io.length);
	ioctl(gadget, USB_RAW_IOCTL_EP0_WRITE, &packet);
}

static void receive(const struct usb_ctrlrequest *request)
{
	packet.io.length = request->wLength;
	ioctl(gadget, USB_RAW_IOCTL_EP0_READ, &packet);
}

static void describe(const struct usb_ctrlrequest *request)
{
	__u16 string[64] = { 0, 0x0409 };
	size_t length = 1;

	if (request->wValue >> 8 == USB_DT_DEVICE) {
		answer(request, &device, sizeof(device));
	} else if (request->wValue >> 8 == USB_DT_CONFIG) {
		answer(request, &configuration, sizeof(configuration));
	} else {
		/* String 0 lists the languages, and the only other is the serial number. */
		if (request->wValue & 0xff)
			for (length = 0; serial[length] && length < 63; length++)
				string[1 + length] = serial[length];
		string[0] = USB_DT_STRING << 8 | (2 + 2 * length);
		answer(request, string, 2 + 2 * length);
	}
}

/* The protocol can report that an address was not acknowledged, and no other error. */
static void transfer(const struct usb_ctrlrequest *request)
{
	struct i2c_msg message = { request->wIndex, request->wValue & I2C_M_RD, request->wLength,
				   packet.bytes };
	struct i2c_rdwr_ioctl_data messages = { &message, 1 };

	if (!message.flags)
		receive(request);
	status = ioctl(wires, I2C_RDWR, &messages) < 0 && errno == ENXIO ? NOT_ACKNOWLEDGED :
									   ACKNOWLEDGED;
	if (message.flags)
		answer(request, packet.bytes, message.len);
}

static void serve(const struct usb_ctrlrequest *request)
{
	const __u32 functions = I2C_FUNC_I2C | I2C_FUNC_SMBUS_EMUL;
	int vendor = (request->bRequestType & USB_TYPE_MASK) == USB_TYPE_VENDOR;
	int code = request->bRequest;
	char fate;

	if (read(STDIN_FILENO, &fate, 1) == 1 && fate == 'x')
		ioctl(gadget, USB_RAW_IOCTL_EP0_STALL, 0);
	else if (!vendor && code == USB_REQ_GET_DESCRIPTOR)
		describe(request);
	else if (code == (vendor ? SET_DELAY : USB_REQ_SET_CONFIGURATION))
		receive(request);
	else if (vendor && code == GET_FUNCTIONS)
		answer(request, &functions, sizeof(functions));
	else if (vendor && code == GET_STATUS)
		answer(request, &status, sizeof(status));
	else if (vendor && code >= TRANSFER && code <= TRANSFER_LAST &&
		 request->wLength <= sizeof(packet.bytes))
		transfer(request);
	else
		ioctl(gadget, USB_RAW_IOCTL_EP0_STALL, 0);
}

int main(int argc, char **argv)
{
	struct usb_raw_init init = { .driver_name = "dummy_udc", .speed = USB_SPEED_FULL };
	struct {
		struct usb_raw_event event;
		struct usb_ctrlrequest request;
	} next;
	char path[32];

	if (argc != 3 && argc != 4)
		errx(EXIT_FAILURE, "usage: lcdsim-usb-i2c BUS PORT [SERIAL]");
	if (argc == 4) {
		serial = argv[3];
		device.iSerialNumber = 1;
	}
	snprintf(path, sizeof(path), "/dev/i2c-%s", argv[1]);
	snprintf((char *)init.device_name, sizeof(init.device_name), "dummy_udc.%s", argv[2]);
	fcntl(STDIN_FILENO, F_SETFL, O_NONBLOCK);

	wires = open(path, O_RDWR);
	if (wires < 0)
		err(EXIT_FAILURE, "%s", path);
	gadget = open("/dev/raw-gadget", O_RDWR);
	if (gadget < 0 || ioctl(gadget, USB_RAW_IOCTL_INIT, &init) ||
	    ioctl(gadget, USB_RAW_IOCTL_RUN, 0))
		err(EXIT_FAILURE, "cannot plug into port %s", argv[2]);

	for (;;) {
		next.event.length = sizeof(next.request);
		if (ioctl(gadget, USB_RAW_IOCTL_EVENT_FETCH, &next))
			err(EXIT_FAILURE, "cannot get a request");
		if (next.event.type == USB_RAW_EVENT_CONTROL)
			serve(&next.request);
	}
}
