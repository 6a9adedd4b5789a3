# SPDX-License-Identifier: GPL-2.0-only

$(call program,lcdkit.so,$(wildcard lcdproc/*.[ch]),-shared -fPIC)
