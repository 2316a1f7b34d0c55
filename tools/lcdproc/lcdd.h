/* SPDX-License-Identifier: GPL-2.0 */
/*
 * What LCDd expects of a driver. It installs no header, so this declares the
 * interface anew, and a test compares it with LCDd's source.
 *
 * Columns and rows count from 1, and levels are in thousandths.
 */
#ifndef LCDPROC_LCDD_H
#define LCDPROC_LCDD_H

#define LCDD_API_VERSION	"0.5"
#define FULL_LEVEL		1000

enum {
	LCDD_RPT_ERR = 1,
	LCDD_RPT_WARNING,
	LCDD_RPT_NOTICE,
};

enum {
	LCDD_ICON_BLOCK_FILLED = 0x100,
	LCDD_ICON_HEART_OPEN = 0x108,
	LCDD_ICON_HEART_FILLED,
	LCDD_ICON_ARROW_UP = 0x110,
	LCDD_ICON_ARROW_DOWN,
	LCDD_ICON_ARROW_LEFT,
	LCDD_ICON_ARROW_RIGHT,
	LCDD_ICON_CHECKBOX_OFF = 0x120,
	LCDD_ICON_CHECKBOX_ON,
	LCDD_ICON_CHECKBOX_GRAY,
	LCDD_ICON_SELECTOR_AT_LEFT = 0x128,
	LCDD_ICON_SELECTOR_AT_RIGHT,
	LCDD_ICON_ELLIPSIS = 0x130,
	LCDD_ICON_STOP = 0x200,
	LCDD_ICON_PLAY = 0x202,
	LCDD_ICON_PLAYR,
};

/* One loaded driver. LCDd has a stand-in for each drawing function that stays NULL. */
struct lcdd {
	void *symbols[4];

	int (*init)(struct lcdd *lcdd);
	void (*close)(struct lcdd *lcdd);
	int (*width)(struct lcdd *lcdd);
	int (*height)(struct lcdd *lcdd);
	void (*clear)(struct lcdd *lcdd);
	void (*flush)(struct lcdd *lcdd);
	void (*string)(struct lcdd *lcdd, int column, int row, const char *text);
	void (*chr)(struct lcdd *lcdd, int column, int row, char c);
	const char *(*get_key)(struct lcdd *lcdd);
	void (*vbar)(struct lcdd *lcdd, int column, int row, int cells, int level, int style);
	void (*hbar)(struct lcdd *lcdd, int column, int row, int cells, int level, int style);
	void (*num)(struct lcdd *lcdd, int column, int digit);
	void (*heartbeat)(struct lcdd *lcdd, int on);
	int (*icon)(struct lcdd *lcdd, int column, int row, int icon);
	void *unused_drawing[3];
	int (*cellwidth)(struct lcdd *lcdd);
	void *unused_cell_height;
	int (*get_contrast)(struct lcdd *lcdd);
	void (*set_contrast)(struct lcdd *lcdd, int level);
	void *unused_brightness[2];
	void (*backlight)(struct lcdd *lcdd, int on);
	void (*output)(struct lcdd *lcdd, int bits);
	const char *(*get_info)(struct lcdd *lcdd);

	char *name;
	void *unused_module[2];
	void *private_data;
	void *unused_store;

	/* @nth picks among lines with the same key. */
	short (*config_get_bool)(const char *section, const char *key, int nth, short absent);
	long (*config_get_int)(const char *section, const char *key, int nth, long absent);
	void *unused_float;
	const char *(*config_get_string)(const char *section, const char *key, int nth,
					 const char *absent);
	void *unused_config[2];

	/* 0 until the first display has set the size of all screens */
	int (*request_display_width)(void);
};

/* What LCDd looks for in a driver, beside four variables */
#define EXPORT __attribute__((visibility("default")))
EXPORT int lcdglass_init(struct lcdd *lcdd);
EXPORT void lcdglass_close(struct lcdd *lcdd);

/* LCDd's log */
void report(const int level, const char *format, ...);

/* The rest is not meant for drivers, and holds for this version only. */
#define LCDD_VERSION		"0.5.9"

enum {
	LCDD_WID_NONE,
	LCDD_WID_FRAME = 7,
};

struct lcdd_screen {
	void *unused_names[2];
	int unused_settings[5];
	short unused_marks[5];
	void *unused_keys;
	struct lcdd_list *widgetlist;
};

struct lcdd_widget {
	void *unused_id;
	unsigned int type;
	void *unused_screen;
	int unused_geometry[10];
	char *text;
	struct lcdd_screen *frame_screen;
};

extern char *version;

struct lcdd_screen *screenlist_current(void);
void *LL_GetFirst(struct lcdd_list *list);
void *LL_GetNext(struct lcdd_list *list);

#endif
