// SPDX-License-Identifier: GPL-2.0
/* The program behind "lab replay", which gives it a whole device tree for the overlay. */

#include <getopt.h>
#include <stdlib.h>

#include "render.h"
#include "replay.h"
#include "tree.h"
#include "util.h"

#define TEXT_SIZE	(1 << 20)

struct options {
	const char *png, *glass, *name;
	double sample_hz;
	bool from_power_on;
};

static struct options parse_options(int argc, char **argv)
{
	static const struct option known[] = {
		{ "from-power-on", no_argument, NULL, 'o' },
		{ "glass", required_argument, NULL, 'g' },
		{ "name", required_argument, NULL, 'n' },
		{ "png", required_argument, NULL, 'p' },
		{ "sample-rate", required_argument, NULL, 'r' },
		{}
	};
	struct options options = {};
	int letter;

	while ((letter = getopt_long(argc, argv, "", known, NULL)) != -1) {
		switch (letter) {
		case 'o':
			options.from_power_on = true;
			break;
		case 'g':
			options.glass = optarg;
			break;
		case 'n':
			options.name = optarg;
			break;
		case 'p':
			options.png = optarg;
			break;
		case 'r':
			options.sample_hz = recording_parse_rate(optarg);
			if (!options.sample_hz)
				errx(EXIT_TROUBLE, "\"%s\" is not a rate, such as 24MHz", optarg);
			break;
		default:
			exit(EXIT_TROUBLE);
		}
	}
	if (argc - optind < 2)
		errx(EXIT_TROUBLE, "give a compiled device tree and a recording");
	return options;
}

static FILE *open_file(const char *path, const char *mode)
{
	FILE *file = fopen(path, mode);

	if (!file)
		err(EXIT_TROUBLE, "%s", path);
	return file;
}

static void *load_tree(const char *path)
{
	FILE *file = open_file(path, "rb");
	void *fdt = tree_read(file);

	fclose(file);
	if (!fdt)
		errx(EXIT_TROUBLE, "%s is not a compiled device tree", path);
	return fdt;
}

/* The chips are put on a board once just to see how they are wired. */
static void find_pins(struct playback *p, char **namings, int count)
{
	const char *error;

	circuit_init(&p->circuit, NULL, 0);
	error = tree_add_chips(p->root, &p->circuit);
	if (error || !p->circuit.nr_models)
		errx(EXIT_TROUBLE, "the overlay: %s", error ?: "it has no chip that the lab knows");

	place_probes(&p->probes, &p->circuit, &p->rec, namings, count);
	tree_remove_chips(&p->circuit);
}

static FILE *ask_chips(const struct circuit *c, bool for_picture)
{
	static char buf[TEXT_SIZE];
	struct model_text text = { buf, 0, sizeof(buf) };

	for (unsigned int i = 0; i < c->nr_models; i++) {
		struct model *m = c->models[i];

		(for_picture ? m->type->picture : m->type->glass)(m, &text);
	}
	return must(fmemopen(buf, text.len, "r"));
}

static void save_glass(const struct circuit *c, const char *path)
{
	FILE *text = ask_chips(c, false), *file = open_file(path, "w");
	int byte;

	while ((byte = getc(text)) != EOF)
		putc(byte, file);
	fclose(text);
	if (ferror(file) || fclose(file))
		err(EXIT_TROUBLE, "%s", path);
}

static void show_glass(const struct circuit *c, const char *png)
{
	FILE *text = ask_chips(c, true);
	static struct album album;
	const char *error = album_read(&album, text);

	fclose(text);
	if (error)
		errx(EXIT_TROUBLE, "the glass cannot be drawn: %s", error);

	for (unsigned int i = 0; i < album.nr_pictures; i++)
		draw_terminal(&album.pictures[i], stdout);
	if (png)
		draw_png(&album, png);
	album_free(&album);
}

static void print_verdict(const struct playback *p)
{
	for (unsigned int i = 0; i < p->circuit.nr_models; i++)
		if (!p->circuit.models[i]->bytes)
			printf("No byte reached the %s: check which channel is which pin.\n",
			       p->circuit.models[i]->type->name);
	if (!p->from_power_on)
		printf("The chip was taken to be set up and blank when the recording began.\n");
	if (!p->exact && p->circuit.tolerance != NO_GUESS_YET)
		printf("Times were allowed to be %llu ns short%s.\n", p->circuit.tolerance,
		       p->rec.sample_hz ? "" : ", which is a guess: give --sample-rate");
	printf("%llu violation%s\n", p->transcript.total, p->transcript.total == 1 ? "" : "s");
}

static void check_recording(const struct recording *rec, const char *path)
{
	if (fflush(stdout))
		err(EXIT_TROUBLE, "standard output");
	if (*rec->error)
		errx(EXIT_TROUBLE, "%s, line %lu: %s", path, rec->line, rec->error);
}

int main(int argc, char **argv)
{
	const struct options options = parse_options(argc, argv);
	const char *path = argv[optind + 1];
	void *fdt = load_tree(argv[optind]);
	struct model_node *root = tree_open(fdt);
	static struct playback p;

	recording_open(&p.rec, strcmp(path, "-") ? open_file(path, "r") : stdin);
	check_recording(&p.rec, options.name ?: path);
	p.root = root;
	p.from_power_on = options.from_power_on || is_lab_trace(&p.rec);
	p.exact = !options.sample_hz && is_lab_trace(&p.rec);
	find_pins(&p, argv + optind + 2, argc - optind - 2);
	p.rec.sample_hz = options.sample_hz ?: p.rec.sample_hz;

	/* Show the glass even if the file turns out to be damaged. */
	play(&p);
	show_glass(&p.circuit, options.png);
	if (options.glass)
		save_glass(&p.circuit, options.glass);
	print_verdict(&p);
	check_recording(&p.rec, options.name ?: path);

	tree_remove_chips(&p.circuit);
	free(root);
	free(fdt);
	return p.transcript.total ? EXIT_FAILURE : EXIT_SUCCESS;
}
