// SPDX-License-Identifier: GPL-2.0-only
/*
 * The functions of the C library that we stand in front of. Which name a program calls depends
 * on how it was compiled: with large files, a 64-bit time_t, or _FORTIFY_SOURCE.
 */

#include <dlfcn.h>
#include <fcntl.h>
#include <stdarg.h>

#include "clients/preload/preload.h"

/*
 * Start the definition of hook_NAME(), exported as NAME whatever the headers rename that to.
 * real_NAME() gives the function behind it. That is looked up at the start, since a signal
 * handler cannot, or else when another library's constructor comes first.
 */
#define HOOK(type, name, ...) \
	__attribute__((visibility("default"))) type hook_##name(__VA_ARGS__) __asm__(#name); \
	static typeof(hook_##name) *real_##name(void) \
	{ \
		static void *found; \
		\
		if (!found) \
			found = dlsym(RTLD_NEXT, #name); \
		return found; \
	} \
	__attribute__((constructor)) static void find_##name(void) \
	{ \
		real_##name(); \
	} \
	type hook_##name(__VA_ARGS__)

/* Without these flags the caller gave no mode. */
#define GET_MODE(flags) ({ \
	mode_t mode = 0; \
	va_list rest; \
	\
	va_start(rest, flags); \
	if ((flags & O_CREAT) || (flags & O_TMPFILE) == O_TMPFILE) \
		mode = va_arg(rest, mode_t); \
	va_end(rest); \
	mode; \
})

#define HOOK_OPEN(suffix) \
	HOOK(int, open##suffix, const char *path, int flags, ...) \
	{ \
		int fd = real_open##suffix()(path, flags, GET_MODE(flags)); \
		\
		return i2c_dev_opened(fd, path, flags); \
	} \
	HOOK(int, openat##suffix, int directory, const char *path, int flags, ...) \
	{ \
		int fd = real_openat##suffix()(directory, path, flags, GET_MODE(flags)); \
		\
		return i2c_dev_opened(fd, path, flags); \
	} \
	HOOK(int, __open##suffix##_2, const char *path, int flags) \
	{ \
		return i2c_dev_opened(real___open##suffix##_2()(path, flags), path, flags); \
	}

#define HOOK_IOCTL(name) \
	HOOK(int, name, int fd, unsigned long request, ...) \
	{ \
		void *argument; \
		va_list rest; \
		\
		va_start(rest, request); \
		argument = va_arg(rest, void *); \
		va_end(rest); \
		return i2c_dev_ioctl(real_##name(), fd, request, argument); \
	}

/* The bus takes no notice of an offset, so only the first three @arguments matter to it. */
#define HOOK_TRANSFER(name, function, reading, arguments, ...) \
	HOOK(ssize_t, name, int fd, __VA_ARGS__) \
	{ \
		if (i2c_dev_serves(fd)) \
			return function(fd, reading, data, count); \
		return real_##name() arguments; \
	}

#define HOOK_PLAIN(name, reading, arguments, ...) \
	HOOK_TRANSFER(name, i2c_dev_transfer, reading, arguments, \
		      void *data, size_t count, ##__VA_ARGS__)

#define HOOK_VECTOR(name, reading, arguments, ...) \
	HOOK_TRANSFER(name, i2c_dev_transfer_vector, reading, arguments, \
		      const struct iovec *data, int count, ##__VA_ARGS__)

#define HOOK_DIRECTION(verb, reading) \
	HOOK_PLAIN(verb, reading, (fd, data, count)) \
	HOOK_PLAIN(p##verb, reading, (fd, data, count, at), long at) \
	HOOK_PLAIN(p##verb##64, reading, (fd, data, count, at), off64_t at) \
	HOOK_VECTOR(verb##v, reading, (fd, data, count)) \
	HOOK_VECTOR(p##verb##v, reading, (fd, data, count, at), long at) \
	HOOK_VECTOR(p##verb##v64, reading, (fd, data, count, at), off64_t at) \
	HOOK_VECTOR(p##verb##v2, reading, (fd, data, count, at, flags), long at, int flags) \
	HOOK_VECTOR(p##verb##v64v2, reading, (fd, data, count, at, flags), off64_t at, int flags)

/* A read that overruns its buffer is left to the C library, which ends the program. */
#define HOOK_CHECKED(name, arguments, ...) \
	HOOK(ssize_t, name, int fd, void *data, size_t count, __VA_ARGS__) \
	{ \
		if (count <= room && i2c_dev_serves(fd)) \
			return i2c_dev_transfer(fd, true, data, count); \
		return real_##name() arguments; \
	}

HOOK_OPEN()
HOOK_OPEN(64)
HOOK_IOCTL(ioctl)
HOOK_IOCTL(__ioctl_time64)
HOOK_DIRECTION(read, true)
HOOK_DIRECTION(write, false)
HOOK_CHECKED(__read_chk, (fd, data, count, room), size_t room)
HOOK_CHECKED(__pread_chk, (fd, data, count, at, room), long at, size_t room)
HOOK_CHECKED(__pread64_chk, (fd, data, count, at, room), off64_t at, size_t room)
