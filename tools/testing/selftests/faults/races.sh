# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# cpus: 2
#
# Drivers that come, go and sleep while everything that they offer is in use.

# shellcheck source=tools/testing/selftests/faults/boards.bash
. ./boards.bash

reload()
{
	churn reload "$(pick 3 200)"
}

suspend_and_resume()
{
	churn suspend "$(pick 3 200)"
}

test_load_and_unload()
{
	on_all_boards reload
}

test_suspend_and_resume()
{
	on_all_boards suspend_and_resume
}
