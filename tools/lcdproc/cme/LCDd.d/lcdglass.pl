# SPDX-License-Identifier: GPL-2.0
#
# Whenever Debian's lcdproc is installed or upgraded, it has cme rewrite /etc/LCDd.conf, and
# cme drops each driver and section that its model lacks. This adds ours to the model.

use strict;
use warnings;

# A further display has a name of the user's choice, and "File=lcdglass.so" in its section.
my %sections = (lcdglass => 1);
if (open my $file, '<', '/etc/LCDd.conf') {
	my $section;
	while (my $line = <$file>) {
		$section = $1 if $line =~ /^\s*\[(.*?)\]/;
		$sections{$section} = 1 if $section && $line =~ /^\s*File\s*=\s*"?lcdglass\.so/i;
	}
}
my @names = sort keys %sections;

return [
	{
		name => 'LCDd',
		element => [ map { $_ => { type => 'node', config_class_name => 'LCDd::lcdglass' } } @names ],
	},
	{
		# The first driver gives the screens their size, so the order has to stay.
		name => 'LCDd::server',
		element => [ Driver => { choice => \@names, ordered => 1 } ],
	},
];
