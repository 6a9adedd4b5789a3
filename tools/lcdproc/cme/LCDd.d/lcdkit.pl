# SPDX-License-Identifier: GPL-2.0-only
#
# Add the driver and the section "lcdkit" to cme's model of LCDd.conf. Debian's lcdproc runs
# "cme fix" at each upgrade, which deletes whatever the model lacks.

[{
	name => 'LCDd::server',
	element => [Driver => { choice => ['lcdkit'] }],
}, {
	name => 'LCDd',
	element => [lcdkit => { type => 'node', config_class_name => 'LCDd::lcdkit' }],
}];
