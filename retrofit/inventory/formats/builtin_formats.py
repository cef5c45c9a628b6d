"""The number formats that xlsx and xls give by number alone, as Excel in Japan shows them."""

from xlrd.formatting import std_format_strings

_ERA_SHORT, _ERA_LONG = "ge.m.d", 'ggge"年"m"月"d"日"'
BUILTIN_FORMATS: dict[int, str] = {
    **std_format_strings,
    14: "yyyy/m/d",
    22: "yyyy/m/d h:mm",
    30: "m/d/yy",
    31: 'yyyy"年"m"月"d"日"',
    32: 'h"時"mm"分"',
    33: 'h"時"mm"分"ss"秒"',
    **dict.fromkeys((27, 36, 50, 57), _ERA_SHORT),
    **dict.fromkeys((28, 29, 51, 54, 58), _ERA_LONG),
    **dict.fromkeys((34, 52, 55), 'yyyy"年"m"月"'),
    **dict.fromkeys((35, 53, 56), 'm"月"d"日"'),
}
