# SPDX-License-Identifier: GPL-2.0-only

$(call program,lcdsim-glass,testing/selftests/panel/glass.c)
$(call program,lcdsim-contacts,testing/selftests/panel/contacts.c pattern/touch.c \
	pattern/touch.h,-Ipattern)
