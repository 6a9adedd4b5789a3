/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef PICTURE_H
#define PICTURE_H

#include "model.h"

void write_picture(const struct lcd *lcd);

#endif
