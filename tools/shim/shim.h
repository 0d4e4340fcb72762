/* SPDX-License-Identifier: GPL-2.0 */
/*
 * The kernel definitions that the driver's window, terminal, screen and charset code needs, so
 * that it compiles unedited in userspace. Include this before any of its headers.
 */
#ifndef SHIM_H
#define SHIM_H

#include <ctype.h>
#include <errno.h>
#include <limits.h>
#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>
#include <stdlib.h>
#include <string.h>
#include <linux/types.h>

typedef __u8 u8;
typedef __u16 u16;
typedef __u32 u32;
typedef __u64 u64;
typedef __s64 s64;
#define ktime_t		s64
#define unicode_t	u32

#define U8_MAX		UINT8_MAX
#define U16_MAX		UINT16_MAX
#define KTIME_MAX	((ktime_t)INT64_MAX)

#define noinline
#define noinline_for_stack

#ifndef ARRAY_SIZE
#define ARRAY_SIZE(array)	(sizeof(array) / sizeof(*(array)))
#endif
#define container_of(pointer, type, member) \
	((type *)((char *)(pointer) - __builtin_offsetof(type, member)))
#define GFP_KERNEL_ACCOUNT	0
#define kvfree			free
#define BIT(n)			(0x1UL << (n))
#define hweight8(bits)		__builtin_popcount((u8)(bits))
#define round_down(x, step)	((x) & ~((step) - 1))
#define rounddown(x, step)	({ typeof(step) step_ = (step); (x) / step_ * step_; })

#define pick(a, op, b)	({ __auto_type a_ = (a); __auto_type b_ = (b); a_ op b_ ? a_ : b_; })
#define min(a, b)			pick(a, <, b)
#define max(a, b)			pick(a, >, b)
#define clamp(x, low, high)		min(max(x, low), high)
#define min_t(type, a, b)		min((type)(a), (type)(b))
#define max_t(type, a, b)		max((type)(a), (type)(b))
#define clamp_t(type, x, low, high)	min_t(type, max_t(type, x, low), high)

/* A bitmap has a byte for each bit. */
#define DECLARE_BITMAP(name, bits)	bool name[bits]
#define __set_bit(bit, map)		((map)[bit] = true)
#define bitmap_set(map, start, count)	memset(&(map)[start], true, count)
#define bitmap_fill(map, bits)		memset(map, true, bits)
#define bitmap_zero(map, bits)		memset(map, false, bits)
#define bitmap_empty(map, bits)		(!memchr(map, true, bits))
#define for_each_set_bit(bit, map, bits) \
	for (unsigned int *at_ = first_bit(&(bit)); find_bit(map, at_, bits); ++*at_)

static inline unsigned int *first_bit(unsigned int *bit)
{
	*bit = 0;
	return bit;
}

static inline bool find_bit(const bool *map, unsigned int *bit, unsigned int bits)
{
	while (*bit < bits && !map[*bit])
		++*bit;
	return *bit < bits;
}

static inline unsigned int find_next_bit(const bool *map, unsigned int bits, unsigned int bit)
{
	find_bit(map, &bit, bits);
	return bit;
}

static inline void *kvzalloc(size_t size, __attribute((unused)) int flags)
{
	return calloc(1, size);
}

static inline ktime_t ktime_add_ms(ktime_t time, s64 ms)
{
	return time + ms * 1000000;
}

static inline bool ktime_before(ktime_t a, ktime_t b)
{
	return a < b;
}

static inline void memset16(u16 *to, u16 value, size_t count)
{
	while (count--)
		*to++ = value;
}

static inline int hex_to_bin(unsigned char digit)
{
	if (!isxdigit(digit))
		return -1;
	return isdigit(digit) ? digit - '0' : tolower(digit) - 'a' + 10;
}

/* Unlike the kernel's, this assumes one complete sequence of two bytes or more. */
static inline int utf8_to_utf32(const u8 *bytes, int len, u32 *ch)
{
	*ch = bytes[0] & 0x7f >> len;
	for (int i = 1; i < len; i++)
		*ch = *ch << 6 | (bytes[i] & 0x3f);
	return len;
}

#endif
