# SPDX-License-Identifier: GPL-2.0-only

$(call program,lcdsim-usb-i2c,testing/selftests/command/usb-i2c.c)
$(call program,lcdsim-hid-i2c,testing/selftests/command/hid-i2c.c)
