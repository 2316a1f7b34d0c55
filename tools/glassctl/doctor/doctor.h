/* SPDX-License-Identifier: GPL-2.0 */
#ifndef GLASSCTL_DOCTOR_H
#define GLASSCTL_DOCTOR_H

#include "display.h"
#include "util.h"

/* Each file calls only those that are listed before it. */

/* problem.c */
extern int problem_count;
void problem(const char *what, const char *fix);

/* holders.c */
const char *device_of(const char *node, const char *dir);
const char *processes_using(const char *path);
bool check_gpios(const char *node);

/* modules.c */
void check_missing_module(const char *module);
void check_module_version(const char *module);

/* config.c */
void check_boot_files(bool any_node);

/* boot.c */
void check_missing_device(const char *node);
void check_missing_driver(const struct display *display);

/* use.c */
void check_use(const struct display *display);

#endif
