// SPDX-License-Identifier: GPL-2.0-only
/* A dialog's texts, as UTF-8. */

#include <stdio.h>
#include <unistd.h>

#include "draw/dialog/dialog.h"

#define INPUT_MIB	16

/*
 * A byte that is not UTF-8 is kept if it comes from a pipe, since the item may be the name of a
 * file, which a script needs as it was.
 */
static char *decode_all(struct decoder *decoder, size_t *size)
{
	bool keeps_bytes = !decoder->converts && !decoder->stored;
	char *text, bytes[AUXLCD_UTF8_MAX];
	FILE *stream = allocated(open_memstream(&text, size));
	size_t total = 0;
	int ch;

	while ((ch = keeps_bytes ? decoder_next(decoder) : decoder_next_checked(decoder)) >= 0) {
		size_t length = 1;

		if (ch == DECODER_BAD)
			bytes[0] = decoder->next[-1];
		else
			length = auxlcd_utf8_encode(ch, bytes);
		total += fwrite_unlocked(bytes, 1, length, stream);
		if (total > INPUT_MIB << 20)
			fail("a menu holds %d MiB of items; give it fewer", INPUT_MIB);
	}
	return allocated(fclose(stream) ? NULL : text);
}

char *input_as_utf8(size_t *size)
{
	struct decoder decoder;

	decoder_from_fd(&decoder, STDIN_FILENO, "standard input");
	return decode_all(&decoder, size);
}

const char *argument_as_utf8(const char *argument)
{
	struct decoder decoder;
	size_t size;

	if (!argument || !input_encoding)
		return argument ?: "";
	decoder_from_memory(&decoder, argument, strlen(argument));
	decoder_use_encoding(&decoder);
	return decode_all(&decoder, &size);
}
