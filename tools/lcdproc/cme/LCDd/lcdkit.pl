# SPDX-License-Identifier: GPL-2.0-only
#
# cme's model of the section [lcdkit]. It keeps every setting, as the plug-in checks them.

[{
	name => 'LCDd::lcdkit',
	accept => ['.*' => { type => 'leaf', value_type => 'uniline' }],
}];
