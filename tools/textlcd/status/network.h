/* SPDX-License-Identifier: GPL-2.0 */
/* The address by which others can reach this machine. */
#ifndef STATUS_NETWORK_H
#define STATUS_NETWORK_H

/* The address of @interface or, if that is NULL, of the best interface. NULL if there is none. */
const char *network_address(const char *interface);

/* A descriptor that is readable when a link, an address or a route has changed. */
int network_watch(void);
/* Waits for a burst of changes to end, and discards their messages. */
void network_settle(int watch);

#endif
