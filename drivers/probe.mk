# SPDX-License-Identifier: GPL-2.0-only
#
# Stable series and vendors backport interfaces, so a version number tells nothing.
# $(call lcdkit-probe,feature,header,regex) gives -DHAVE_<feature> on a match.

lcdkit-probe = $(shell grep -qsE '$(strip $(3))' $(srctree)/include/$(strip $(2)) && \
		       echo -DHAVE_$(1))

# $(call lcdkit-probe-export,feature,file in drivers/,symbol) does so if modules can use the
# symbol. Headers come with a list of those, and a source tree that is not yet built has none.
lcdkit-probe-export = $(shell grep -qsE '(EXPORT_SYMBOL\w*.|^0x\w+\s)$(strip $(3))\b' \
	$(objtree)/Module.symvers $(srctree)/drivers/$(strip $(2)) && echo -DHAVE_$(1))
