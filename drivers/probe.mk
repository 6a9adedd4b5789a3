# SPDX-License-Identifier: GPL-2.0-only
#
# Stable series and vendors backport interfaces, so a version number tells nothing.
# $(call lcdkit-probe,feature,header,regex) gives -DHAVE_<feature> on a match.

lcdkit-probe = $(shell grep -qsE '$(strip $(3))' $(srctree)/include/$(strip $(2)) && \
		       echo -DHAVE_$(1))
