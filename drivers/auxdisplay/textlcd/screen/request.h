/* SPDX-License-Identifier: GPL-2.0 */
#ifndef TEXTLCD_REQUEST_H
#define TEXTLCD_REQUEST_H

#include <linux/types.h>

enum textlcd_switch {
	TEXTLCD_LIGHT_AS_IS,
	TEXTLCD_LIGHT_OFF,
	TEXTLCD_LIGHT_ON,
};

/* What writers ask of the next update, other than a change of content. */
struct textlcd_request {
	enum textlcd_switch light;
	enum textlcd_switch held_light;	/* as @light, but only while the held window lasts */
	bool flash;
	bool repair;
	bool finish;	/* the frame is complete, so cleared rows stop lingering */
	bool wake;	/* end the screen saver, even if the text is unchanged */
};

static inline bool textlcd_request_has_light(const struct textlcd_request *request)
{
	return request->light != TEXTLCD_LIGHT_AS_IS ||
	       request->held_light != TEXTLCD_LIGHT_AS_IS || request->flash;
}

static inline bool textlcd_request_switches_on(const struct textlcd_request *request)
{
	return request->light == TEXTLCD_LIGHT_ON || request->held_light == TEXTLCD_LIGHT_ON ||
	       request->flash;
}

#endif
