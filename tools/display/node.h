/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * One open file of a display's node, whether the driver or "lcdctl simulate" is behind it.
 * This needs only libc, so that the libraries in clients/ can use it too.
 *
 * The simulator's node is a FIFO, for the shell. Beside it is a SOCK_SEQPACKET socket, on which
 * a connection is an open file. Each request is one packet, and gets one reply. Unlike the
 * driver's, such a file serves no further request once its screen was ended or its wait interrupted.
 */
#ifndef LCDCTL_NODE_H
#define LCDCTL_NODE_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>
#include <sys/types.h>

#include "uapi/auxlcd.h"

#define NODE_SOCKET_SUFFIX	".socket"
#define NODE_KEYS_SUFFIX	".keys"
#define NODE_DATA_MAX		4200
/* The driver applies a write of up to this many bytes whole. */
#define NODE_WRITE_MAX		4096

/* A request is one of these, or else the number of an ioctl, whose result is the reply's data. */
enum {
	NODE_WRITE = 1,		/* the data is what to write */
	NODE_READ,		/* the reply has the screen's text */
	NODE_STORE,		/* the data is an attribute's name, a NUL, its value and a NUL */
};

/* This comes in place of a reply's errno, unasked, to a file that would get POLLPRI. */
#define NODE_CHANGED		UINT32_MAX

/* @code is the request, or in a reply 0 or an errno. @data is as long as the packet says. */
struct node_packet {
	uint32_t code;
	char data[NODE_DATA_MAX];
};

#define NODE_HEADER_SIZE	offsetof(struct node_packet, data)

/**
 * struct node_file - an open file
 * @fd: for poll() and close(), or -1. It gives POLLHUP once its screen was ended by another
 * @change_events: what poll() gives once the screen has changed since node_read()
 * @simulated: @fd is the simulator's socket
 * @has_screen: it has asked for a screen of its own
 */
struct node_file {
	int fd;
	short change_events;
	bool simulated;
	bool has_screen;
};

bool node_is_simulated(const char *path);

/* These return as the system calls do, with the driver's errnos. @flags are those of open(). */
int node_open(struct node_file *file, const char *path, int flags);
ssize_t node_write(struct node_file *file, const void *bytes, size_t length);
ssize_t node_read(struct node_file *file, void *text, size_t size);	/* from the start */
int node_ioctl(struct node_file *file, unsigned long request, void *result);
int node_sync(struct node_file *file);

/* The simulator has no sysfs, so it takes an attribute's new value by this request. */
int node_store(struct node_file *file, const char *name, const char *value);

#endif
