/* SPDX-License-Identifier: GPL-2.0-only */
/* All that differs between kernels. Kbuild looks in their headers and defines HAVE_*. */
#ifndef AUXLCD_COMPAT_H
#define AUXLCD_COMPAT_H

#include <linux/pwm.h>

#ifndef HAVE_PWM_APPLY_MIGHT_SLEEP
#define pwm_apply_might_sleep	pwm_apply_state
#endif

#endif
