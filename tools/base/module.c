// SPDX-License-Identifier: GPL-2.0-only
/* Loading a kernel module. */

#include "base/base.h"
#include "base/child.h"

bool load_module(const char *name, const char *file)
{
	const char *argv[] = { "/sbin/modprobe", name, NULL };

	if (!file_exists("%s", file))
		child_run(argv, NULL, 0);
	return file_exists("%s", file);
}

void require_module(const char *name, const char *file)
{
	if (!load_module(name, file))
		fail("cannot load the module %s; 'dkms status' says whether it is built for this kernel",
		     name);
}
