// SPDX-License-Identifier: GPL-2.0-only
/* Attaching, against detaching, writers, adapter removal, module unloading and lack of memory. */
#include <errno.h>
#include <fcntl.h>
#include <glob.h>
#include <pthread.h>
#include <stdatomic.h>
#include <sys/mount.h>
#include <sys/stat.h>
#include <sys/syscall.h>

#include "board.h"
#include "kselftest_harness.h"
#include "needs.h"

#define ITEMS		"/sys/kernel/config/auxlcd"
#define SIM		"/sys/bus/platform/drivers/auxlcd-sim"
#define FAILSLAB	"/sys/kernel/debug/failslab"
#define SIZE		"display-width-chars=16 display-height-chars=2 "

/* Display N is on hosts[N]. */
static const struct host {
	const char *panel, *command, *properties;
} hosts[] = {
	{ "panel1", "--gpio panel1 pin_rs=8,pin_en=10,pin_d4=4,pin_d5=5,pin_d6=6,pin_d7=7,pin_bl=12",
	  SIZE "rs-gpios=8 enable-gpios=10 data-gpios=4,5,6,7 backlight-gpios=12" },
	{ "usb-left", "--i2c usb-left lcd1",
	  SIZE "rs-gpios=0 rw-gpios=1 enable-gpios=2 data-gpios=4,5,6,7 backlight-gpios=3" },
};

#define HOSTS	ARRAY_SIZE(hosts)

static atomic_bool finished;
static atomic_int made[HOSTS], refused, served, gone, unexpected, unloaded, pinned;
static int bus;

static bool run(const char *command)
{
	return !system(format_string("exec >/dev/null 2>&1; %s", command));
}

static void plug(const struct host *host)
{
	file_write(SIM "/unbind", host->panel);
	file_write(SIM "/bind", host->panel);
}

static void prepare(void)
{
	glob_t found;

	if (!file_exists(SIM))
		skip_test("there is no virtual panel");
	if (!run("modprobe auxlcd && modprobe auxlcd-attach && modprobe auxlcd-sim-no-tree"))
		skip_test("this kernel has no configfs");
	mount("configfs", "/sys/kernel/config", "configfs", 0, "");
	run("lcdctl detach --all");
	for (size_t i = 0; i < HOSTS; i++)
		plug(&hosts[i]);
	if (glob(format_string(SIM "/%s/i2c-*", hosts[1].panel), 0, NULL, &found))
		give_up("%s has no bus", hosts[1].panel);
	bus = atoi(strrchr(found.gl_pathv[0], '-') + 1);
	globfree(&found);
}

static int store(size_t number, const char *attribute, const char *text)
{
	return file_write(format_string(ITEMS "/%zu/%s", number, attribute), text);
}

static void describe(size_t number)
{
	mkdir(format_string(ITEMS "/%zu", number), 0755);
	store(number, "gpio_chip", number ? format_string("%d-0027", bus) : hosts[0].panel);
	store(number, "i2c_device", number ? format_string("%d 0x27 pcf8574-lcd", bus) : "\n");
	store(number, "i2c_properties", "gpio-line-names=rs,rw,e");
	store(number, "properties", hosts[number].properties);
}

static void *attach_by_hand(void *argument)
{
	uint32_t seed = (uintptr_t)argument;

	while (!finished) {
		size_t number = random_below(&seed, HOSTS);

		describe(number);
		if (store(number, "live", "1"))
			refused++;
		else
			made[number]++;
		sleep_ms(random_below(&seed, 100));
		if (random_below(&seed, 2))
			store(number, "live", "0");
		for (number = 0; number < HOSTS; number++)
			rmdir(format_string(ITEMS "/%zu", number));
		sleep_ms(random_below(&seed, 200));
	}
	return NULL;
}

static void *attach_by_lcdctl(void *argument)
{
	uint32_t seed = (uintptr_t)argument;

	while (!finished) {
		run(format_string("lcdctl attach %s", hosts[random_below(&seed, HOSTS)].command));
		run("lcdctl detach --all");
		sleep_ms(random_below(&seed, 500));
	}
	return NULL;
}

static void *use_device(void *argument)
{
	const char *device = (uintptr_t)argument % 2 ? "/dev/lcd1" : "/dev/lcd";

	while (!finished) {
		int fd = open(device, O_WRONLY | O_CLOEXEC);

		for (int i = 0; fd >= 0 && i < 8; i++) {
			/* The chip may be on its way out. */
			if (dprintf(fd, "\f\033[L*é %d", i) > 0 && (!fsync(fd) || errno == EIO))
				served++;
			else if (errno == ENODEV)
				gone++;
			else
				unexpected++;
		}
		if (fd >= 0)
			close(fd);
		sleep_ms(5);
	}
	return NULL;
}

static void *pull_out(void *argument)
{
	uint32_t seed = (uintptr_t)argument;

	while (!finished) {
		sleep_ms(random_below(&seed, 400));
		plug(&hosts[random_below(&seed, HOSTS)]);
	}
	return NULL;
}

static void *unload(void *argument)
{
	static const char *const modules[] = { "auxlcd", "auxlcd_attach" };
	uint32_t seed = (uintptr_t)argument;

	while (!finished) {
		const char *module = modules[random_below(&seed, ARRAY_SIZE(modules))];

		sleep_ms(random_below(&seed, 300));
		if (syscall(SYS_delete_module, module, O_NONBLOCK)) {
			pinned++;
		} else {
			unloaded++;
			run(format_string("modprobe %s", module));
		}
	}
	return NULL;
}

static void expect_working(struct __test_metadata *_metadata, size_t number)
{
	const char *visible = format_string("/sys/kernel/debug/auxlcd-sim/%s/visible", hosts[number].panel);

	ASSERT_TRUE(run(format_string("echo survived >/dev/lcd%.0zu && sync /dev/lcd%.0zu", number, number)));
	EXPECT_EQ(0, strncmp(file_read(visible), "survived ", 9));
}

static void expect_nothing_left(struct __test_metadata *_metadata, size_t number)
{
	EXPECT_FALSE(file_exists(format_string("/sys/bus/platform/devices/auxlcd.%zu", number)));
	EXPECT_FALSE(file_exists(format_string("/sys/bus/i2c/devices/%d-0027", bus)));
	EXPECT_STREQ("0", file_read("/sys/module/auxlcd/refcnt"));
}

static bool all_have_happened(void)
{
	return made[0] && made[1] && refused && served && gone && unloaded && pinned;
}

SLOW_TEST(everything_at_once)
{
	void *(*const racers[])(void *) = {
		use_device, use_device, attach_by_hand, attach_by_hand, attach_by_lcdctl, pull_out, unload,
	};
	pthread_t threads[ARRAY_SIZE(racers)];

	prepare();
	for (uintptr_t i = 0; i < ARRAY_SIZE(threads); i++)
		ASSERT_EQ(0, pthread_create(&threads[i], NULL, racers[i], (void *)i));
	for (int waited = 0; waited < 240; waited++) {
		if (made[0] + made[1] >= rounds(10, 100) && all_have_happened())
			break;
		sleep_ms(1000);
	}
	finished = true;
	for (size_t i = 0; i < ARRAY_SIZE(threads); i++)
		pthread_join(threads[i], NULL);

	TH_LOG("%d + %d attached, %d refused; %d writes served, %d got ENODEV; %d unloads, %d refused",
	       made[0], made[1], refused, served, gone, unloaded, pinned);
	EXPECT_TRUE(all_have_happened());
	EXPECT_EQ(0, (int)unexpected);

	prepare();
	for (size_t number = 0; number < HOSTS; number++) {
		expect_nothing_left(_metadata, number);
		ASSERT_TRUE(run(format_string("lcdctl attach %s", hosts[number].command)));
		expect_working(_metadata, number);
		ASSERT_TRUE(run("lcdctl detach"));
	}
}

TEST(numbers_end_where_the_drivers_do)
{
	prepare();
	EXPECT_EQ(ERANGE, mkdir(ITEMS "/64", 0755) ? errno : 0);
	ASSERT_EQ(0, mkdir(ITEMS "/63", 0755));
	store(63, "gpio_chip", hosts[0].panel);
	store(63, "properties", hosts[0].properties);
	EXPECT_EQ(0, store(63, "live", "1"));
	EXPECT_TRUE(file_exists("/dev/lcd63"));
	EXPECT_EQ(0, rmdir(ITEMS "/63"));
}

/* Set live with its @nth allocation failing. False if it makes fewer than that. */
static bool attach_short_of_memory(size_t number, int nth, int *error)
{
	int live = open(format_string(ITEMS "/%zu/live", number), O_WRONLY);
	int counter = open("/proc/thread-self/fail-nth", O_RDWR);
	char left[16] = "";

	if (live < 0 || counter < 0 || dprintf(counter, "%d", nth) < 0)
		give_up("cannot arm the failure: %m");
	*error = write(live, "1", 1) == 1 ? 0 : errno;
	/* A failure that is still to come may hit the copying in these two calls. */
	if (pread(counter, left, sizeof(left) - 1, 0) < 0)
		strcpy(left, "1");
	if (pwrite(counter, "0", 1, 0) < 0 && errno != EFAULT)
		give_up("cannot disarm the failure: %m");
	close(counter);
	close(live);
	return !atoi(left);
}

SLOW_TEST(each_allocation_fails_in_turn)
{
	if (file_write(FAILSLAB "/ignore-gfp-wait", "N"))
		skip_test("this kernel cannot inject faults");
	file_write(FAILSLAB "/verbose", "0");
	prepare();

	for (size_t number = 0; number < HOSTS; number++) {
		int nth = 0, failures = 0, error;

		describe(number);
		while (attach_short_of_memory(number, ++nth, &error)) {
			failures += !!error;
			if (!error)
				ASSERT_EQ(0, store(number, "live", "0"));
			expect_nothing_left(_metadata, number);
		}
		TH_LOG("%s: %d of %d failed allocations were fatal", hosts[number].panel, failures, nth - 1);
		EXPECT_LT(0, failures);
		ASSERT_EQ(0, error);
		expect_working(_metadata, number);
		ASSERT_EQ(0, rmdir(format_string(ITEMS "/%zu", number)));
	}
}

TEST_HARNESS_MAIN
