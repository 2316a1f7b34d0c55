// SPDX-License-Identifier: GPL-2.0
/* Unicode's canonical pairs of a letter and a mark, for Latin, Greek, Cyrillic and kana */

#include "unicode.h"
#include "util.h"

static const struct {
	wchar_t mark;
	const wchar_t *bases, *composed;
} pairs[] = {
	{ 0x0300, L"AEIOUaeiouÜüNnЕИ",
		  L"ÀÈÌÒÙàèìòùǛǜǸǹЀЍ" },
	{ 0x0300, L"еиĒēŌōWwÂâĂăÊêÔô",
		  L"ѐѝḔḕṐṑẀẁẦầẰằỀềỒồ" },
	{ 0x0300, L"ƠơƯưYy", L"ỜờỪừỲỳ" },
	{ 0x0301, L"AEIOUYaeiouyCcLlNnRrSsZzÜüGgÅåÆæ",
		  L"ÁÉÍÓÚÝáéíóúýĆćĹĺŃńŔŕŚśŹźǗǘǴǵǺǻǼǽ" },
	{ 0x0301, L"ØøΑΕΗΙΟΥΩϊαεηιϋουωГКгкÇçĒēÏïKkMm",
		  L"ǾǿΆΈΉΊΌΎΏΐάέήίΰόύώЃЌѓќḈḉḖḗḮḯḰḱḾḿ" },
	{ 0x0301, L"ÕõŌōPpŨũWwÂâĂăÊêÔôƠơƯư",
		  L"ṌṍṒṓṔṕṸṹẂẃẤấẮắẾếỐốỚớỨứ" },
	{ 0x0302, L"AEIOUaeiouCcGgHhJjSsWwYyZzẠạẸẹỌọ",
		  L"ÂÊÎÔÛâêîôûĈĉĜĝĤĥĴĵŜŝŴŵŶŷẐẑẬậỆệỘộ" },
	{ 0x0303, L"ANOanoIiUuVvÂâĂăEeÊêÔôƠơƯưYy",
		  L"ÃÑÕãñõĨĩŨũṼṽẪẫẴẵẼẽỄễỖỗỠỡỮữỸỹ" },
	{ 0x0304, L"AaEeIiOoUuÜüÄäȦȧÆæǪǫÖöÕõȮȯYyGgḶḷ",
		  L"ĀāĒēĪīŌōŪūǕǖǞǟǠǡǢǣǬǭȪȫȬȭȰȱȲȳḠḡḸḹ" },
	{ 0x0304, L"Ṛṛ", L"Ṝṝ" },
	{ 0x0306, L"AaEeGgIiOoUuУИиуȨȩẠạ",
		  L"ĂăĔĕĞğĬĭŎŏŬŭЎЙйўḜḝẶặ" },
	{ 0x0307, L"CcEeGgIZzAaOoBbD",
		  L"ĊċĖėĠġİŻżȦȧȮȯḂḃḊ" },
	{ 0x0307, L"dFfHhMmNnPpRrSsŚ",
		  L"ḋḞḟḢḣṀṁṄṅṖṗṘṙṠṡṤ" },
	{ 0x0307, L"śŠšṢṣTtWwXxYyſ",
		  L"ṥṦṧṨṩṪṫẆẇẊẋẎẏẛ" },
	{ 0x0308, L"AEIOUaeiouyYΙΥιυЕІеіHhÕõŪūWwXxt",
		  L"ÄËÏÖÜäëïöüÿŸΪΫϊϋЁЇёїḦḧṎṏṺṻẄẅẌẍẗ" },
	{ 0x0309, L"AaÂâĂăEeÊêIiOoÔôƠơUuƯưYy",
		  L"ẢảẨẩẲẳẺẻỂểỈỉỎỏỔổỞởỦủỬửỶỷ" },
	{ 0x030a, L"AaUuwy", L"ÅåŮůẘẙ" },
	{ 0x030b, L"OoUu", L"ŐőŰű" },
	{ 0x030c, L"CcDdEeLlNnRrSsTtZzAaIiOoUuÜüGgKk",
		  L"ČčĎďĚěĽľŇňŘřŠšŤťŽžǍǎǏǐǑǒǓǔǙǚǦǧǨǩ" },
	{ 0x030c, L"ƷʒjHh", L"ǮǯǰȞȟ" },
	{ 0x030f, L"AaEeIiOoRrUu", L"ȀȁȄȅȈȉȌȍȐȑȔȕ" },
	{ 0x0311, L"AaEeIiOoRrUu", L"ȂȃȆȇȊȋȎȏȒȓȖȗ" },
	{ 0x031b, L"OoUu", L"ƠơƯư" },
	{ 0x0323, L"BbDdHhKkLlMmNnRr",
		  L"ḄḅḌḍḤḥḲḳḶḷṂṃṆṇṚṛ" },
	{ 0x0323, L"SsTtVvWwZzAaEeIi",
		  L"ṢṣṬṭṾṿẈẉẒẓẠạẸẹỊị" },
	{ 0x0323, L"OoƠơUuƯưYy", L"ỌọỢợỤụỰựỴỵ" },
	{ 0x0324, L"Uu", L"Ṳṳ" },
	{ 0x0325, L"Aa", L"Ḁḁ" },
	{ 0x0326, L"SsTt", L"ȘșȚț" },
	{ 0x0327, L"CcGgKkLlNnRrSsTtEeDdHh",
		  L"ÇçĢģĶķĻļŅņŖŗŞşŢţȨȩḐḑḨḩ" },
	{ 0x0328, L"AaEeIiUuOo", L"ĄąĘęĮįŲųǪǫ" },
	{ 0x032d, L"DdEeLlNnTtUu", L"ḒḓḘḙḼḽṊṋṰṱṶṷ" },
	{ 0x032e, L"Hh", L"Ḫḫ" },
	{ 0x0330, L"EeIiUu", L"ḚḛḬḭṴṵ" },
	{ 0x0331, L"BbDdKkLlNnRrTtZzh",
		  L"ḆḇḎḏḴḵḺḻṈṉṞṟṮṯẔẕẖ" },
	{ 0x3099, L"かきくけこさしすせそたちつてとはひふへほ",
		  L"がぎぐげござじずぜぞだぢづでどばびぶべぼ" },
	{ 0x3099, L"うゝカキクケコサシスセソタチツテトハヒフ",
		  L"ゔゞガギグゲゴザジズゼゾダヂヅデドバビブ" },
	{ 0x3099, L"ヘホウワヰヱヲ", L"ベボヴヷヸヹヺ" },
	{ 0x309a, L"はひふへほハヒフヘホ", L"ぱぴぷぺぽパピプペポ" },
};

bool is_mark(wchar_t c)
{
	return (c >= 0x0300 && c <= 0x036f) || (c >= 0x20d0 && c <= 0x20ff) ||
	       c == VOICED_MARK || c == SEMI_VOICED_MARK;
}

/* Returns @base if the two make no one character. */
wchar_t compose(wchar_t base, wchar_t mark)
{
	for (int i = 0; i < ARRAY_SIZE(pairs); i++) {
		const wchar_t *found = pairs[i].mark == mark ? wcschr(pairs[i].bases, base) : NULL;

		if (found)
			return pairs[i].composed[found - pairs[i].bases];
	}
	return base;
}

bool decompose(wchar_t c, wchar_t *base, wchar_t *mark)
{
	for (int i = 0; c >= 0x80 && i < ARRAY_SIZE(pairs); i++) {
		const wchar_t *found = wcschr(pairs[i].composed, c);

		if (found) {
			*base = pairs[i].bases[found - pairs[i].composed];
			*mark = pairs[i].mark;
			return true;
		}
	}
	return false;
}

/* @c without its accents or stroke */
wchar_t plain_letter(wchar_t c)
{
	static const wchar_t stroked[] = L"ØøÐĐđĦħıŁłŦŧ", plain[] = L"OoDDdHhiLlTt";
	const wchar_t *found;
	wchar_t mark;

	while (decompose(c, &c, &mark))
		;
	found = wcschr(stroked, c);
	return found ? plain[found - stroked] : c;
}
