/* SPDX-License-Identifier: GPL-2.0 */
#ifndef I2C_IDENTIFY_H
#define I2C_IDENTIFY_H

#include "bus.h"
#include "models.h"

struct identity {
	const struct backpack *backpack;
	enum light light;
	bool certain;		/* the pin map is certain; the light's polarity never is */
};

/*
 * Works out which backpack is at @place. It writes and reads, so the user must
 * have said that it is one. The panel needs initialising afterwards.
 */
struct identity identify_backpack(struct place place);

#endif
