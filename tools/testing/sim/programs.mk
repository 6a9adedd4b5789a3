# SPDX-License-Identifier: GPL-2.0-only

$(call program,lcdsim-poweroff,testing/sim/poweroff.c)
$(call program,lcdsim-usb-i2c,testing/sim/usb-i2c.c)
