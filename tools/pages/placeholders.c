// SPDX-License-Identifier: GPL-2.0-only
/* The names in braces that a page's text may hold, and their values. */

#include <arpa/inet.h>
#include <ctype.h>
#include <ifaddrs.h>
#include <net/if.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/utsname.h>
#include <time.h>

#include "base/files.h"
#include "pages/placeholders.h"

static void put_hostname(FILE *out)
{
	struct utsname system;

	if (!uname(&system))
		fputs(system.nodename, out);
}

/* The interface of the best default route, or "". */
static void find_uplink(char uplink[IF_NAMESIZE])
{
	FILE *routes = fopen("/proc/net/route", "re");
	unsigned int metric, mask, best = UINT_MAX;
	char line[256], name[IF_NAMESIZE];

	*uplink = '\0';
	if (!routes)
		return;
	while (fgets(line, sizeof(line), routes)) {
		if (sscanf(line, "%15s %*x %*x %*x %*d %*d %u %x", name, &metric, &mask) == 3 &&
		    !mask && metric < best) {
			memcpy(uplink, name, sizeof(name));
			best = metric;
		}
	}
	fclose(routes);
}

/* How likely an address is to be the one that people reach this host by; 0 if they cannot. */
static int rank(const struct ifaddrs *entry, const char *uplink, const void **address)
{
	const struct sockaddr_in6 *v6 = (const void *)entry->ifa_addr;
	const struct sockaddr_in *v4 = (const void *)entry->ifa_addr;

	if (!entry->ifa_addr || !(entry->ifa_flags & (IFF_RUNNING | IFF_LOOPBACK)))
		return 0;
	if (entry->ifa_addr->sa_family == AF_INET6) {
		*address = &v6->sin6_addr;
		return !IN6_IS_ADDR_LOOPBACK(&v6->sin6_addr) && !IN6_IS_ADDR_LINKLOCAL(&v6->sin6_addr);
	}
	if (entry->ifa_addr->sa_family != AF_INET ||
	    ntohl(v4->sin_addr.s_addr) >> IN_CLASSA_NSHIFT == IN_LOOPBACKNET)
		return 0;
	*address = &v4->sin_addr;
	return strcmp(entry->ifa_name, uplink) ? 2 : 3;
}

static void put_ip(FILE *out)
{
	char uplink[IF_NAMESIZE], text[INET6_ADDRSTRLEN] = "no network";
	struct ifaddrs *all;
	int best = 0;

	find_uplink(uplink);
	if (!getifaddrs(&all)) {
		for (const struct ifaddrs *entry = all; entry; entry = entry->ifa_next) {
			const void *address = NULL;
			int ranked = rank(entry, uplink, &address);

			if (ranked > best) {
				best = ranked;
				inet_ntop(entry->ifa_addr->sa_family, address, text, sizeof(text));
			}
		}
		freeifaddrs(all);
	}
	fputs(text, out);
}

static struct tm local_time(void)
{
	struct timespec now;
	struct tm fields = { 0 };

	/* time() may still be in the last second for a tick. */
	clock_gettime(CLOCK_REALTIME, &now);
	tzset();
	localtime_r(&now.tv_sec, &fields);
	return fields;
}

static void put_time(FILE *out)
{
	struct tm now = local_time();

	fprintf(out, "%02d:%02d:%02d", now.tm_hour, now.tm_min, now.tm_sec);
}

static void put_date(FILE *out)
{
	struct tm now = local_time();

	fprintf(out, "%d-%02d-%02d", now.tm_year + 1900, now.tm_mon + 1, now.tm_mday);
}

static bool read_temperature(double *celsius)
{
	char line[32];

	if (!read_line("/sys/class/thermal/thermal_zone0", "temp", line, sizeof(line)) &&
	    !read_line("/sys/class/hwmon/hwmon0", "temp1_input", line, sizeof(line)))
		return false;
	*celsius = atoi(line) / 1000.0;
	return true;
}

bool has_temperature(void)
{
	double celsius;

	return read_temperature(&celsius);
}

static void put_temperature(FILE *out)
{
	double celsius;

	if (read_temperature(&celsius))
		fprintf(out, "%.1f°C", celsius);
	else
		fputs("--°C", out);
}

static const struct placeholder {
	const char *name;
	void (*put)(FILE *out);
	char stands_for;
} placeholders[] = {
	{ "{hostname}", put_hostname, 0 },
	{ "{ip}", put_ip, 0 },
	{ "{time}", put_time, 0 },
	{ "{date}", put_date, 0 },
	{ "{temperature}", put_temperature, 0 },
	{ "{{", NULL, '{' },
	{ "\\n", NULL, '\n' },
	{ "\\\\", NULL, '\\' },
};

static const struct placeholder *placeholder_at(const char *text)
{
	for (size_t i = 0; i < ARRAY_SIZE(placeholders); i++)
		if (!strncasecmp(text, placeholders[i].name, strlen(placeholders[i].name)))
			return &placeholders[i];
	return NULL;
}

const char *placeholders_find_unknown(const char *text)
{
	while (*text) {
		const struct placeholder *known = placeholder_at(text);
		const char *end = text + 1;

		while (*text == '{' && (isalpha((u8)*end) || *end == '_'))
			end++;
		if (!known && end > text + 1 && *end == '}')
			return text;
		text += known ? strlen(known->name) : 1;
	}
	return NULL;
}

char *placeholders_fill(const char *text)
{
	char *filled = NULL;
	size_t size;
	FILE *out = allocated(open_memstream(&filled, &size));

	while (*text) {
		const struct placeholder *known = placeholder_at(text);

		if (known && known->put)
			known->put(out);
		else
			fputc(known ? known->stands_for : *text, out);
		text += known ? strlen(known->name) : 1;
	}
	fclose(out);
	return allocated(filled);
}
