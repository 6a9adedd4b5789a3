# SPDX-License-Identifier: GPL-2.0-only

$(call program,lcdsim-poweroff,testing/sim/poweroff.c)
