# SPDX-License-Identifier: GPL-2.0
#
# The driver is written for the newest kernel. For an older one, the headers in
# linux/ go in front of the kernel's own and fill its gaps. Stable and vendor
# kernels backport changes under old version numbers, so we grep the headers.

# $(call has,HEADER,PATTERN) is empty if no line matches.
has = $(shell grep -sqE '$(2)' $(srctree)/include/linux/$(1) && echo y)

ifeq ($(call has,cleanup.h,scoped_guard),)
$(error textlcd needs a kernel with linux/cleanup.h: 6.5 or later, or a recent 6.1)
endif

gaps := $(if $(call has,backlight.h,\*controls_device),,CONTROLS_DEVICE)
gaps += $(if $(call has,fs.h,copy_splice_read),,COPY_SPLICE_READ)
gaps += $(if $(call has,hex.h,hex_to_bin),,HEX_H)
gaps += $(if $(call has,hrtimer.h,void hrtimer_setup\>),,HRTIMER_SETUP)
gaps += $(if $(call has,i2c.h,\*i2c_get_match_data),,I2C_MATCH_DATA)
gaps += $(if $(call has,i2c.h,\*probe..struct i2c_client \*client.;),,I2C_PLAIN_PROBE)
gaps += $(if $(call has,pwm.h,int pwm_apply_might_sleep),,PWM_MIGHT_SLEEP)

subdir-ccflags-y += $(gaps:%=-DTEXTLCD_LACKS_%)
# NOSTDINC_FLAGS are the only flags that come before the kernel's own include path
export NOSTDINC_FLAGS += -I$(src)/packaging/compat
