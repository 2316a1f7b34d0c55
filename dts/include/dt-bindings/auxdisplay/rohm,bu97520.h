/* SPDX-License-Identifier: (GPL-2.0-only OR BSD-2-Clause) */
/* Constants for the ROHM BU97520 and BU91530. BU9XXX_KEY() also serves the Sanyo parts. */

#ifndef _DT_BINDINGS_AUXDISPLAY_ROHM_BU97520_H
#define _DT_BINDINGS_AUXDISPLAY_ROHM_BU97520_H

/* The fields of rohm,frame-layout, by the datasheets' names. */
#define BU9XXX_ZERO	0	/* padding */
#define BU9XXX_D	1	/* the next display bits */
#define BU9XXX_DD	2	/* the frame's number, which ends it */
#define BU9XXX_KM	3
#define BU9XXX_P	4
#define BU9XXX_FL	5
#define BU9XXX_DR	6
#define BU9XXX_DT	7
#define BU9XXX_FC	8
#define BU9XXX_OC	9
#define BU9XXX_SC	10
#define BU9XXX_BU	11
#define BU9XXX_PG	12
#define BU9XXX_PF	13
#define BU9XXX_CT	14
#define BU9XXX_W1	15
#define BU9XXX_W2	16
#define BU9XXX_W3	17
#define BU9XXX_W4	18
#define BU9XXX_W5	19
#define BU9XXX_W6	20
#define BU9XXX_W7	21
#define BU9XXX_W8	22
#define BU9XXX_W9	23

/* Added to a field that the figure shows with its highest index first. */
#define BU9XXX_REVERSED	0x100

/* An entry of linux,keymap, for the key between the pins KS<ks> and KI<ki>. */
#define BU9XXX_KEY(ks, ki, code) ((((ks) - 1) << 24) | (((ki) - 1) << 16) | (code))

#endif
