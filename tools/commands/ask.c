// SPDX-License-Identifier: GPL-2.0-only
/* ask: have the user answer a question, set a number or enter a text. */

#include <stdio.h>
#include <stdlib.h>

#include "base/base.h"
#include "commands/commands.h"
#include "commands/options/options.h"
#include "draw/dialog/dialog.h"

static struct {
	const char *start, *range, *step, *chars;
	bool live, text, secret;
	u64 timeout;
} opt;

static const struct option_spec opt_default = {
	0, "--default", "ANSWER", "start at yes, or at this number or text", .text = &opt.start
};
static const struct option_spec opt_number = {
	0, "--number", "MIN..MAX", "ask for a number in this range, and print it", .text = &opt.range
};
static const struct option_spec opt_step = {
	0, "--step", "N", "with --number: change it by N, with N's decimals (1)", .text = &opt.step
};
static const struct option_spec opt_live = {
	0, "--live", NULL, "with --number: also print each change at once", .flag = &opt.live
};
static const struct option_spec opt_text = {
	0, "--text", NULL, "ask for a text, and print it", .flag = &opt.text
};
static const struct option_spec opt_chars = {
	0, "--chars", "LIST", "with --text: these characters, not all of ASCII", .text = &opt.chars
};
static const struct option_spec opt_secret = {
	0, "--secret", NULL, "with --text: show only the character being chosen", .flag = &opt.secret
};
static const struct option_spec opt_timeout = {
	0, "--timeout", "SECONDS", "go back after so long without a press", .duration = &opt.timeout
};

static bool ask_question(const struct dialog_config *config, const char *start)
{
	static const char *const answers[] = { "no", "yes" };
	static struct question question;

	if (!*config->title)
		fail_usage("give the question, as in lcdctl ask 'Shut down?'");
	question_init(&question,
		      *start && parse_choice("--default", start, answers, ARRAY_SIZE(answers)));
	return dialog_run(&question.dialog, config) && question.yes;
}

static void print_number(const struct number *number)
{
	char text[NUMBER_TEXT_MAX];

	puts(number_format(number, number->value, text));
	if (fflush(stdout))
		fail("cannot write to standard output: %m");
}

static bool ask_for_number(const struct dialog_config *config, const char *start)
{
	static struct number number;

	number_init(&number, opt.range, opt.step ?: "1", start);
	if (opt.live) {
		number.changed = print_number;
		/* If the reader goes, leave by exit(), which gives the terminal back. */
		signal(SIGPIPE, SIG_IGN);
	}
	if (!dialog_run(&number.dialog, config))
		return false;
	print_number(&number);
	return true;
}

static bool ask_for_text(const struct dialog_config *config, const char *start)
{
	static struct entry entry;
	char text[ENTRY_MAX * AUXLCD_UTF8_MAX];

	entry_init(&entry, opt.chars ? argument_as_utf8(opt.chars) : NULL, start, opt.secret);
	/* Every user can read a process's arguments. */
	if (opt.secret && opt.start)
		explicit_bzero((char *)opt.start, strlen(opt.start));
	if (!dialog_run(&entry.dialog, config))
		return false;
	printf("%.*s\n", (int)cell_row_encode(entry.text, entry.length, text), text);
	return true;
}

static int run_ask(const struct args *args)
{
	struct dialog_config config = {
		.title = argument_as_utf8(join_operands(args)),
		.input = input_device,
		.timeout = opt.timeout,
	};
	const char *start = argument_as_utf8(opt.start);
	bool answered;

	if (opt.range)
		options_refuse(OPTIONS(&opt_text), "--number cannot go with");
	else
		options_refuse(OPTIONS(&opt_step, &opt_live), "--number is needed for");
	if (!opt.text)
		options_refuse(OPTIONS(&opt_chars, &opt_secret), "--text is needed for");

	config.box = box_open();
	if (opt.range)
		answered = ask_for_number(&config, start);
	else if (opt.text)
		answered = ask_for_text(&config, start);
	else
		answered = ask_question(&config, start);
	return answered ? EXIT_SUCCESS : EXIT_FAILURE;
}

const struct command ask_command = {
	.name = "ask",
	.operands = "[TEXT...]",
	.most_operands = ANY_NUMBER,
	.summary = "ask for yes or no, a number or a text",
	.details = "A question starts on No, and its answer is the status: 0 for Yes, 1 for No.\n"
		   "Up, down or a knob change the answer, and enter or right takes it. Left or\n"
		   "a long press goes back, with status 1.",
	.example = "--number 5..30 --step 0.5 --default 20 Heating",
	.options = OPTIONS(&opt_default, &opt_number, &opt_step, &opt_live, &opt_text, &opt_chars,
			   &opt_secret, &opt_timeout, &opt_input, &opt_no_transliterate),
	.run = run_ask,
};
