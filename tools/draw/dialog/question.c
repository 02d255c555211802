// SPDX-License-Identifier: GPL-2.0-only
/* A dialog's content: yes or no. */

#include "draw/dialog/dialog.h"

static void question_layout(struct dialog *dialog, UNUSED struct slots *slots)
{
	bool yes = ((struct question *)dialog)->yes;

	if (dialog->shares_row)
		row_append_text(&dialog->rows[0], yes ? ">Yes" : ">No ");
	else
		row_append_text(&dialog->rows[0], yes ? " No >Yes" : ">No  Yes");
}

/* Neither button is the natural way to Yes, so both change over. A knob has a direction. */
static void question_move(struct dialog *dialog, enum key_name key, UNUSED unsigned int streak)
{
	struct question *question = (struct question *)dialog;

	if (key == KEYS_UP || key == KEYS_DOWN)
		question->yes = !question->yes;
	else
		question->yes = key_is_next(key);
}

void question_init(struct question *question, bool yes)
{
	static const struct dialog_ops ops = {
		.least_rows = 1,
		.move_hint = "Move",
		.layout = question_layout,
		.move = question_move,
	};

	question->dialog.ops = &ops;
	question->dialog.most_rows = 1;
	question->dialog.least_width = strlen(">No  Yes");
	question->yes = yes;
}
