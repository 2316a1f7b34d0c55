// SPDX-License-Identifier: GPL-2.0
/* What glassctl map knows */

#include <stdlib.h>
#include <string.h>

#include "map.h"

void map_reset(struct map *map)
{
	free(map->segments);
	free(map->rejected.claim);
	*map = (struct map){
		.names = map->names,
		.has_keys = map->has_keys,
		.segments = zalloc(map->names.count * sizeof(*map->segments)),
	};
}

struct map_field *field_of(const struct map *map, int digit)
{
	const struct map_field *field = map->fields;

	while (digit >= field->first + field->digits)
		field++;
	return (struct map_field *)field;
}

struct map_field *find_field(const struct map *map, const char *name)
{
	for (int i = 0; i < map->num_fields; i++)
		if (!strcmp(map->fields[i].name, name))
			return (struct map_field *)&map->fields[i];
	return NULL;
}

/* The segment that is this part of this digit, or -1 */
int map_find_part(const struct map *map, int digit, int part)
{
	for (int i = 0; i < map->names.count; i++)
		if (map->segments[i].digit == digit && map->segments[i].parts & PART(part))
			return i;
	return -1;
}

unsigned int known_parts(const struct map *map, int digit)
{
	unsigned int parts = 0;

	for (int i = 0; i < map->names.count; i++)
		if (map->segments[i].digit == digit)
			parts |= map->segments[i].parts;
	return parts;
}

struct names icon_names(const struct map *map)
{
	struct names icons = {};

	for (int i = 0; i < map->names.count; i++)
		if (map->segments[i].icon && names_find(&icons, map->segments[i].icon) < 0)
			names_add(&icons, map->segments[i].icon);
	return icons;
}

void segment_pins(const struct map *map, int segment, int *pin, int *common)
{
	if (sscanf(map->names.name[segment], "S%3d.COM%1d", pin, common) != 2 ||
	    *pin < 1 || *common < 1)
		die("the driver has a segment called \"%s\"", map->names.name[segment]);
}

void claims_add(struct claims *claims, struct claim claim)
{
	claims->claim = grow(claims->claim, claims->count, sizeof(claim));
	claims->claim[claims->count++] = claim;
}
