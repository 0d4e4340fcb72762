/* SPDX-License-Identifier: GPL-2.0 */
/*
 * The protocol between the preloaded library and the server, which emulates the backpack.
 *
 * The server has one datagram socket with an abstract name, so the requests of all threads and
 * processes form one queue. Anybody can find such a name, so each request carries a key that is
 * only in the program's environment.
 */
#ifndef RUN_PROTOCOL_H
#define RUN_PROTOCOL_H

#include <stdint.h>

/* The environment variable that leads to the server. Its value is "BUS ADDRESS NAME KEY". */
#define RUN_VARIABLE	"TEXTLCD_RUN"
/* Linux makes up five hexadecimal digits for a socket that is bound to no name. */
#define NAME_LENGTH	5
#define KEY_LENGTH	32

/* The maximum length of one i2c-dev message */
#define MAX_MESSAGE	8192

enum request_kind {
	REQUEST_WRITE,		/* the bytes written to the port follow */
	REQUEST_READ,		/* the answer is one byte: the port */
	REQUEST_FINISH,		/* a process exits; answered once the glass is up to date */
	/* What else the program has tried, for a hint if it never finds the backpack */
	REQUEST_SAW_GPIO,
	REQUEST_SAW_ADDRESS,	/* a struct sighting follows */
};

struct request {
	char key[KEY_LENGTH];
	uint32_t kind;
};

struct sighting {
	int32_t bus, address;
};

#endif
