// SPDX-License-Identifier: GPL-2.0-only
/* Each system call on both drivers: what succeeds in-tree succeeds here, with the same panel. */
#define _GNU_SOURCE
#include <errno.h>
#include <fcntl.h>
#include <limits.h>
#include <poll.h>
#include <sys/epoll.h>
#include <sys/file.h>
#include <sys/ioctl.h>
#include <sys/mman.h>
#include <sys/select.h>
#include <sys/sendfile.h>
#include <sys/uio.h>
#include <unistd.h>

#include "board.h"
#include "kselftest_harness.h"

#define BOARD	"lcd-stock-16x2"
#define PIECES(...)	(struct iovec[]){ __VA_ARGS__ }, ARRAY_SIZE(((struct iovec[]){ __VA_ARGS__ }))
#define PIECE(text)	{ (char *)text, sizeof(text) - 1 }

/* What came of a call, and what the panel shows after "<", the call and ">". */
struct outcome {
	long result;
	int error;
	char visible[64];
};

static struct outcome try(void (*start)(struct board *b, const char *name), int flags,
			  long (*call)(int fd))
{
	struct outcome outcome = { -1, 0, "" };
	struct board b;
	int fd;

	start(&b, BOARD);
	fd = open(b.device, flags, 0644);
	if (fd >= 0 && write(fd, "<", 1) == 1)
		outcome.result = call(fd);
	outcome.error = outcome.result < 0 ? errno : 0;
	if (fd >= 0 && (write(fd, ">", 1) != 1 || close(fd)) && !outcome.error)
		give_up("the file is of no use after the call: %m");

	board_sync(&b);
	snprintf(outcome.visible, sizeof(outcome.visible), "%s", panel_text(&b));
	return outcome;
}

/* The in-tree driver's error is stated, so that no comparison is empty unnoticed. */
static void compare(struct __test_metadata *_metadata, int flags, long (*call)(int fd), int error,
		    const char *visible)
{
	struct outcome theirs = try(board_open_in_tree, flags, call);
	struct outcome ours = try(board_open, flags, call);

	EXPECT_EQ(error, theirs.error);
	if (!theirs.error) {
		EXPECT_EQ(theirs.result, ours.result);
		EXPECT_STREQ(theirs.visible, ours.visible);
	}
	if (visible) {
		EXPECT_EQ(0, ours.error);
		EXPECT_STREQ(visible, ours.visible);
	} else {
		EXPECT_EQ(error, ours.error);
	}
}

/* The call gets @error in-tree. Here it leaves @visible, or if that is NULL gets the same error. */
#define COMPARE(name, flags, call, error, visible)			\
	static long call_##name(int fd __attribute__((unused)))		\
	{								\
		return call;						\
	}								\
	TEST(name##_is_no_worse)					\
	{								\
		compare(_metadata, flags, call_##name, error, visible);	\
	}

#define OPEN(name, flags)	COMPARE(open_##name, O_WRONLY | (flags), write(fd, "ab", 2), 0, "<ab>")
#define WORKS(name, call, visible)	COMPARE(name, O_WRONLY, call, 0, visible)
#define ONLY_HERE(name, call, error, visible)	COMPARE(name, O_WRONLY, call, error, visible)
#define FAILS(name, call, error)	COMPARE(name, O_WRONLY, call, error, NULL)

static int file_with(const char *text)
{
	int fd = memfd_create("text", 0);

	return pwrite(fd, text, strlen(text), 0) < 0 ? -1 : fd;
}

static int pipe_with(const char *text)
{
	int ends[2];

	return pipe(ends) || write(ends[1], text, strlen(text)) < 0 ? -1 : ends[0];
}

static void *unreadable(void)
{
	return mmap(NULL, 1, PROT_NONE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
}

/* Lighting a light that is on costs the in-tree driver no time. */
static long write_much(int fd)
{
	static char text[10000];

	for (size_t i = 0; i < sizeof(text); i += 4)
		memcpy(text + i, "\033[L+", 4);
	memcpy(text + sizeof(text) - 4, "\rend", 4);
	return write(fd, text, sizeof(text));
}

static long poll_for(int fd, short events)
{
	struct pollfd one = { fd, events, 0 };

	return poll(&one, 1, 0) < 0 ? -1 : one.revents;
}

/* As a program does that passes its one set for both writing and exceptions. */
static long select_output(int fd)
{
	fd_set writable, exceptional;

	FD_ZERO(&writable);
	FD_SET(fd, &writable);
	exceptional = writable;
	return select(fd + 1, NULL, &writable, &exceptional, &(struct timeval){ 0 });
}

static long through_stdio(int fd, const char *mode)
{
	FILE *file = fdopen(dup(fd), mode);

	return !file || fputs("ab", file) < 0 || fclose(file) ? -1 : 0;
}

static long map(int fd)
{
	void *page = mmap(NULL, 1, PROT_WRITE, MAP_SHARED, fd, 0);

	return page == MAP_FAILED ? -1 : munmap(page, 1);
}

static long from_a_child(int fd)
{
	int status;

	if (!fork())
		_exit(write(fd, "ab", 2) == 2 ? 0 : 1);
	return wait(&status) < 0 ? -1 : status;
}

OPEN(plainly, 0)
OPEN(as_the_shell_does, O_CREAT | O_TRUNC)
OPEN(to_append, O_CREAT | O_APPEND)
OPEN(not_to_block, O_NONBLOCK)
OPEN(in_sync, O_SYNC)
OPEN(in_data_sync, O_DSYNC)
OPEN(exclusively, O_EXCL)
OPEN(with_the_other_flags, O_NOCTTY | O_CLOEXEC | O_NOATIME | O_NOFOLLOW | O_ASYNC | O_LARGEFILE)
COMPARE(open_to_read_too, O_RDWR, write(fd, "ab", 2), EPERM, "<ab>")
COMPARE(open_directly, O_WRONLY | O_DIRECT, 0, EINVAL, NULL)

WORKS(write_nothing, write(fd, "", 0), "<>")
WORKS(write_much, write_much(fd), "end>")
WORKS(write_from_a_child, from_a_child(fd), "<ab>")
WORKS(writev, writev(fd, PIECES(PIECE("a"), PIECE(""), PIECE("b"))), "<ab>")
WORKS(writev_half_escapes, writev(fd, PIECES(PIECE("\033[Lx"), PIECE("3y1;a"))), "<\n   a>")
WORKS(writev_nothing, writev(fd, PIECES(PIECE(""))), "<>")
WORKS(writev_up_to_a_fault, writev(fd, PIECES(PIECE("ab"), { unreadable(), 1 })), "<ab>")
WORKS(pwritev2_at_no_offset, pwritev2(fd, PIECES(PIECE("ab")), -1, RWF_HIPRI), "<ab>")
WORKS(stdio_writing, through_stdio(fd, "w"), "<ab>")
WORKS(stdio_appending, through_stdio(fd, "a"), "<ab>")
ONLY_HERE(pwrite, pwrite(fd, "ab", 2, 9), ESPIPE, "<ab>")
FAILS(write_from_nowhere, write(fd, unreadable(), 1), EFAULT)

/* Programs let ESPIPE pass, but no other error. */
ONLY_HERE(seek_to_the_start, lseek(fd, 0, SEEK_SET), ESPIPE, "<>")
ONLY_HERE(seek_nowhere, lseek(fd, 0, SEEK_CUR), ESPIPE, "<>")
ONLY_HERE(seek_back, lseek(fd, -100, SEEK_CUR), ESPIPE, "<>")
ONLY_HERE(seek_to_the_end, lseek(fd, 0, SEEK_END), ESPIPE, "<>")
ONLY_HERE(seek_far, lseek(fd, LONG_MAX, SEEK_SET) < 0 ? -1 : 0, ESPIPE, "<>")
FAILS(truncate, ftruncate(fd, 0), EINVAL)
FAILS(allocate, fallocate(fd, 0, 0, 1), ENODEV)
FAILS(map, map(fd), EACCES)

ONLY_HERE(sendfile, sendfile(fd, file_with("ab"), NULL, 2), EINVAL, "<ab>")
ONLY_HERE(splice, splice(pipe_with("ab"), NULL, fd, NULL, 2, 0), EINVAL, "<ab>")
/* cat and cp fall back on write() after this error. */
FAILS(copy_file_range, copy_file_range(file_with("ab"), NULL, fd, NULL, 2, 0), EINVAL)

WORKS(poll_for_output, poll_for(fd, POLLOUT | POLLWRNORM), "<>")
WORKS(poll_for_all, poll_for(fd, POLLIN | POLLOUT | POLLPRI), "<>")
WORKS(select, select_output(fd), "<>")
ONLY_HERE(epoll, epoll_ctl(epoll_create1(0), EPOLL_CTL_ADD, fd,
			   &(struct epoll_event){ .events = EPOLLOUT }), EPERM, "<>")
ONLY_HERE(fsync, fsync(fd), EINVAL, "<>")
ONLY_HERE(fdatasync, fdatasync(fd), EINVAL, "<>")

WORKS(set_flags, fcntl(fd, F_SETFL, O_APPEND | O_NONBLOCK | O_ASYNC), "<>")
WORKS(set_not_to_block, ioctl(fd, FIONBIO, &(int){ 1 }), "<>")
WORKS(flock, flock(fd, LOCK_EX | LOCK_NB), "<>")
WORKS(lockf, lockf(fd, F_TLOCK, 0), "<>")
WORKS(advise, posix_fadvise(fd, 0, 0, POSIX_FADV_DONTNEED), "<>")
WORKS(be_no_terminal, isatty(fd), "<>")
ONLY_HERE(window_size, ioctl(fd, TIOCGWINSZ, &(struct winsize){ 0 }), ENOTTY, "<>")
FAILS(unknown_ioctl, ioctl(fd, TIOCEXCL), ENOTTY)

TEST_HARNESS_MAIN
