// SPDX-License-Identifier: GPL-2.0-only
/* The fields that need no feed: the time, and the state of this host. */

#include <arpa/inet.h>
#include <ifaddrs.h>
#include <math.h>
#include <net/if.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/param.h>
#include <sys/statvfs.h>
#include <unistd.h>

#include "base/base.h"
#include "draw/pages/fields.h"

#define LINK_LOCAL_NET	0xa9fe	/* 169.254/16 */

/* A share of fewer of /proc/stat's ticks than this would be mostly rounding. */
#define CPU_TICKS_LEAST	20

/* How likely an address is to be the one that people reach this host by. */
enum rank { UNREACHABLE, RANK_LINK_LOCAL, RANK_IPV6, RANK_IPV4, RANK_UPLINK };

static bool read_hostname(struct reading *reading)
{
	return !gethostname(reading->text, sizeof(reading->text));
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
		if (sscanf(line, "%15s %*x %*x %*x %*d %*d %u %x", name, &metric, &mask) != 3)
			continue;
		if (!mask && metric < best) {
			memcpy(uplink, name, sizeof(name));
			best = metric;
		}
	}
	fclose(routes);
}

static enum rank rank_address(const struct ifaddrs *entry, const char *uplink, const void **address)
{
	const struct sockaddr_in6 *v6 = (const void *)entry->ifa_addr;
	const struct sockaddr_in *v4 = (const void *)entry->ifa_addr;

	if (!entry->ifa_addr || !(entry->ifa_flags & (IFF_RUNNING | IFF_LOOPBACK)))
		return UNREACHABLE;
	if (entry->ifa_addr->sa_family == AF_INET6) {
		*address = &v6->sin6_addr;
		if (IN6_IS_ADDR_LOOPBACK(&v6->sin6_addr) || IN6_IS_ADDR_LINKLOCAL(&v6->sin6_addr))
			return UNREACHABLE;
		return RANK_IPV6;
	}
	if (entry->ifa_addr->sa_family != AF_INET)
		return UNREACHABLE;

	*address = &v4->sin_addr;
	if (ntohl(v4->sin_addr.s_addr) >> IN_CLASSA_NSHIFT == IN_LOOPBACKNET)
		return UNREACHABLE;
	if (ntohl(v4->sin_addr.s_addr) >> IN_CLASSB_NSHIFT == LINK_LOCAL_NET)
		return RANK_LINK_LOCAL;
	if (strcmp(entry->ifa_name, uplink))
		return RANK_IPV4;
	return RANK_UPLINK;
}

static bool read_ip(struct reading *reading)
{
	enum rank best = UNREACHABLE;
	char uplink[IF_NAMESIZE];
	struct ifaddrs *all;

	strcpy(reading->text, "no network");
	if (getifaddrs(&all))
		return false;
	find_uplink(uplink);
	for (const struct ifaddrs *entry = all; entry; entry = entry->ifa_next) {
		const void *address = NULL;
		enum rank rank = rank_address(entry, uplink, &address);

		if (rank > best) {
			best = rank;
			inet_ntop(entry->ifa_addr->sa_family, address, reading->text,
				  sizeof(reading->text));
		}
	}
	freeifaddrs(all);
	return best != UNREACHABLE;
}

static bool read_clock(struct reading *reading)
{
	struct timespec now;

	/* time() may still be in the last second for a tick. */
	clock_gettime(CLOCK_REALTIME, &now);
	tzset();
	reading->time = moment_from_unix(now.tv_sec);
	return reading->time.kind;
}

static bool read_date(struct reading *reading)
{
	bool known = read_clock(reading);

	reading->time.precision = SECONDS_A_DAY;
	return known;
}

static bool read_uptime(struct reading *reading)
{
	char line[64];

	if (!read_line("/proc", "uptime", line, sizeof(line)))
		return false;
	reading->time = moment_from_seconds(atol(line));
	reading->number = (struct number){ .value = atol(line), .unit = "s" };
	return true;
}

static bool set_number(struct reading *reading, double number, int decimals, const char *unit)
{
	reading->number = (struct number){ .value = number, .unit = unit };
	snprintf(reading->text, sizeof(reading->text), "%.*f%s", decimals, number, unit);
	return true;
}

static bool set_share(struct reading *reading, double used, double unused)
{
	if (used + unused <= 0)
		return false;
	return set_number(reading, 100 * used / (used + unused), 0, "");
}

static bool read_temperature(struct reading *reading)
{
	char line[32];

	strcpy(reading->text, "--°C");
	if (!read_line("/sys/class/thermal/thermal_zone0", "temp", line, sizeof(line)) &&
	    !read_line("/sys/class/hwmon/hwmon0", "temp1_input", line, sizeof(line)))
		return false;
	return set_number(reading, atoi(line) / 1000.0, 1, "°C");
}

/* The share of all CPUs since the last reading, or at first since boot. */
static bool read_cpu(struct reading *reading)
{
	static double last_busy, last_idle, busy_since, idle_since;
	double user, nice, system, idle, iowait, irq, softirq, steal, busy;
	char line[256];

	if (!read_line("/proc", "stat", line, sizeof(line)))
		return false;
	if (sscanf(line, "cpu %lf %lf %lf %lf %lf %lf %lf %lf", &user, &nice, &system, &idle,
		   &iowait, &irq, &softirq, &steal) != 8)
		return false;
	busy = user + nice + system + irq + softirq + steal;
	idle += iowait;
	if (busy + idle >= last_busy + last_idle + CPU_TICKS_LEAST) {
		busy_since = busy - last_busy;
		/* iowait can go backwards. */
		idle_since = MAX(idle - last_idle, 0);
		last_busy = busy;
		last_idle = idle;
	}
	return set_share(reading, busy_since, idle_since);
}

static bool read_memory(struct reading *reading)
{
	double total, available;
	char text[256] = "";

	read_file("/proc", "meminfo", text, sizeof(text) - 1);
	if (sscanf(text, "MemTotal: %lf kB MemFree: %*f kB MemAvailable: %lf", &total,
		   &available) != 2)
		return false;
	return set_share(reading, total - available, available);
}

/* As df has it: the blocks that are kept for root count as neither used nor free. */
static bool read_disk(struct reading *reading)
{
	struct statvfs root;

	if (statvfs("/", &root))
		return false;
	return set_share(reading, root.f_blocks - root.f_bfree, root.f_bavail);
}

static bool read_load(struct reading *reading)
{
	char line[64];

	if (!read_line("/proc", "loadavg", line, sizeof(line)))
		return false;
	return set_number(reading, atof(line), 2, "");
}

static const struct builtin builtins[] = {
	{ .name = "hostname", .read = read_hostname },
	{ .name = "ip", .read = read_ip },
	{ .name = "time", .read = read_clock, .time_format = "%H:%M:%S", .is_clock = true },
	{ .name = "date", .read = read_date, .time_format = "%Y-%m-%d", .is_clock = true },
	{ .name = "uptime", .read = read_uptime, .time_format = "%-dd %H:%M" },
	{ .name = "temperature", .read = read_temperature },
	{ .name = "cpu", .read = read_cpu },
	{ .name = "memory", .read = read_memory },
	{ .name = "disk", .read = read_disk },
	{ .name = "load", .read = read_load },
};

const struct builtin *builtin_find(const char *name)
{
	for (size_t i = 0; i < ARRAY_SIZE(builtins); i++)
		if (!strcasecmp(name, builtins[i].name))
			return &builtins[i];
	return NULL;
}

bool builtin_read(const struct builtin *builtin, struct reading *reading)
{
	const char *format = builtin->time_format;

	*reading = (struct reading){ .text = NO_VALUE, .number = { .value = NAN, .unit = "" } };
	if (!builtin->read(reading))
		return false;
	if (format)
		strftime(reading->text, sizeof(reading->text), format, &reading->time.parts);
	return true;
}
