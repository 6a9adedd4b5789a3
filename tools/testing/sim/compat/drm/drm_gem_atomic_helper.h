/* SPDX-License-Identifier: GPL-2.0-only */
/* Linux 5.10 lacks this header. ../linux-5.10.h has what the models use of it. */
