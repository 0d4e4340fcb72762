// SPDX-License-Identifier: GPL-2.0

#include <arpa/inet.h>
#include <errno.h>
#include <ifaddrs.h>
#include <limits.h>
#include <linux/rtnetlink.h>
#include <net/if.h>
#include <stdio.h>
#include <string.h>
#include <unistd.h>

#include "lib/util.h"
#include "network.h"

#define NO_ROUTE	UINT_MAX
#define SETTLE_US	200000

/* The criteria for ranking addresses, the most important first. The lower value wins. */
enum criterion {
	SELF_ASSIGNED,
	UNROUTED,
	IS_IPV6,
	IPV4_METRIC,
	IPV6_METRIC,
	CRITERIA
};

static bool is_default_ipv4(const char *line, char *interface, unsigned int *metric)
{
	unsigned int mask;

	/* Iface Destination Gateway Flags RefCnt Use Metric Mask */
	return sscanf(line, "%15s %*x %*x %*x %*d %*u %u %x", interface, metric, &mask) == 3 &&
	       !mask;
}

static bool is_default_ipv6(const char *line, char *interface, unsigned int *metric)
{
	unsigned int prefix;

	/* destination prefix source prefix gateway metric references use flags interface */
	return sscanf(line, "%*s %x %*s %*x %*s %x %*x %*x %*x %15s", &prefix, metric,
		      interface) == 3 && !prefix;
}

/* The lowest metric of a default route through @interface */
static unsigned int default_metric(const char *interface, bool ipv6)
{
	FILE *routes = fopen(ipv6 ? "/proc/net/ipv6_route" : "/proc/net/route", "re");
	unsigned int metric, lowest = NO_ROUTE;
	char line[256], through[IF_NAMESIZE];

	if (!routes)
		return NO_ROUTE;
	while (fgets(line, sizeof(line), routes))
		if ((ipv6 ? is_default_ipv6 : is_default_ipv4)(line, through, &metric) &&
		    streq(through, interface))
			lowest = MIN(lowest, metric);
	fclose(routes);
	return lowest;
}

/* The address as text, or NULL if other machines cannot reach it */
static const char *usable_address(const struct ifaddrs *entry)
{
	const struct sockaddr_in6 *ipv6 = (const void *)entry->ifa_addr;
	const struct sockaddr_in *ipv4 = (const void *)entry->ifa_addr;
	char *text = xzalloc(INET6_ADDRSTRLEN);

	if (!entry->ifa_addr || entry->ifa_flags & IFF_LOOPBACK ||
	    !(entry->ifa_flags & IFF_RUNNING))
		return NULL;
	if (entry->ifa_addr->sa_family == AF_INET)
		return inet_ntop(AF_INET, &ipv4->sin_addr, text, INET6_ADDRSTRLEN);
	if (entry->ifa_addr->sa_family == AF_INET6 && !IN6_IS_ADDR_LINKLOCAL(&ipv6->sin6_addr))
		return inet_ntop(AF_INET6, &ipv6->sin6_addr, text, INET6_ADDRSTRLEN);
	return NULL;
}

static bool ranks_before(const unsigned int a[CRITERIA], const unsigned int b[CRITERIA])
{
	for (int i = 0; i < CRITERIA; i++)
		if (a[i] != b[i])
			return a[i] < b[i];
	return false;
}

const char *network_address(const char *interface)
{
	unsigned int rank[CRITERIA], best_rank[CRITERIA];
	const char *best = NULL;
	struct ifaddrs *entries;

	if (getifaddrs(&entries))
		return NULL;
	for (const struct ifaddrs *entry = entries; entry; entry = entry->ifa_next) {
		const char *address = usable_address(entry);
		/* An alias, such as eth0:1, has its interface's routes. */
		const char *name = xasprintf("%.*s", (int)strcspn(entry->ifa_name, ":"),
					     entry->ifa_name);

		if (!address || (interface && !streq(interface, name)))
			continue;
		rank[SELF_ASSIGNED] = !!skip_prefix(address, "169.254.");
		rank[IS_IPV6] = entry->ifa_addr->sa_family == AF_INET6;
		rank[IPV4_METRIC] = default_metric(name, false);
		rank[IPV6_METRIC] = default_metric(name, true);
		rank[UNROUTED] = rank[IPV4_METRIC] == NO_ROUTE && rank[IPV6_METRIC] == NO_ROUTE;
		if (!best || ranks_before(rank, best_rank)) {
			best = address;
			memcpy(best_rank, rank, sizeof(rank));
		}
	}
	freeifaddrs(entries);
	return best;
}

int network_watch(void)
{
	const struct sockaddr_nl news = {
		.nl_family = AF_NETLINK,
		.nl_groups = RTMGRP_LINK | RTMGRP_IPV4_IFADDR | RTMGRP_IPV4_ROUTE |
			     RTMGRP_IPV6_IFADDR | RTMGRP_IPV6_ROUTE,
	};
	int watch = socket(AF_NETLINK, SOCK_RAW | SOCK_NONBLOCK | SOCK_CLOEXEC, NETLINK_ROUTE);

	if (watch < 0 || bind(watch, (const struct sockaddr *)&news, sizeof(news)))
		die("cannot watch the network: %m");
	return watch;
}

void network_settle(int watch)
{
	usleep(SETTLE_US);
	/* ENOBUFS means that messages were dropped, which is harmless: all are discarded. */
	while (recv(watch, NULL, 0, 0) >= 0 || errno == ENOBUFS)
		;
}
