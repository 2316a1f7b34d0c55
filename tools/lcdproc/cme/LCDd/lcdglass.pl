# SPDX-License-Identifier: GPL-2.0
#
# Our driver's section of LCDd.conf, for cme. The driver checks the values itself.

use strict;
use warnings;

my %text = (type => 'leaf', value_type => 'uniline');

return [{
	name => 'LCDd::lcdglass',
	element => [ Icon => { type => 'list', cargo => { %text } } ],
	accept => [ '.*' => { %text } ],
}];
