/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef TERMINAL_H
#define TERMINAL_H

#include <stdio.h>

#include "model.h"

void print_lcds(const struct lcd *lcds, int count, bool live, FILE *out);
void print_custom_characters(const struct lcd *lcd, bool live, FILE *out);

#endif
