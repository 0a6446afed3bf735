"""What headers mean, for every reader: in English, German, Polish, Russian and Ukrainian.

Each entry is a regular expression for a header's `plain_name`. Where a meaning has several, a
header that fits an earlier one is preferred.
"""

from __future__ import annotations

import re
import unicodedata
from functools import cache, lru_cache

from geonet_plugin.formats.tables.units import METRIC, rate_named, unit_named

_POINT = "name|point|pointid|station"
_NUMBER = "pt|pid|number|no|пункт|точка|номер"
_SITE = "(station|site|sta|point|benchmark)(id|name|code)?|code|marker"
_PLACE = (
    "punkt(u|nummer|nr|name)?|pkt(nr)?|stacj[ai]|reper|nazwa(punktu|stacji)?|(nr|numer)punktu"
    "|bezeichnung|пункт|точка|станц[иі]я|репер|марка|(назва|название|имя|код|номер|no)"
    "(пункт[ау]|точки|станції|станции|репера)|назва|название|имя"
)
_COUNT = "nr|numer|nummer|номер|код|kod"

_SD = "sd|std|stdev|stddev|sigma|ско|скп"
_OTHER_SD = (
    "1?σ|1sigma|stdv|sig|rms|rmse|standard(deviation|error|abweichung)|stderr|st(d|and)?abw|mittlererfehler"
    "|błąd(średni)?|odch(ylenie)?(st(d|andardowe))?|похибка|погрешность|ошибка|сигма"
    "|середняквадратичнапохибка|средняяквадратическая(ошибка|погрешность)"
)
_ERROR = "err|error|unc|uncertainty|fehler|niepewność"
_S = f"(s|{_SD}|{_OTHER_SD}|{_ERROR})"
_V = "(v|vel|velo|velocity|rate|geschw(indigkeit)?|prędkoś(ć|ci)|скорост[ьи]|швидк(ість|ості))"
_MOTION = "(ruch(u|ów)|движени[яй]|рух(у|ів))?"
_EAST = r"(e|east|ost|wsch(ód|odni\w{0,2})?|вост(ок|очн\w{2,3})?|сх(ід|ідн\w{1,3})?)"
_NORTH = r"(n|north|nord|półn(oc|ocn\w{1,2})?|сев(ер|ерн\w{2,3})?|півн(іч|ічн\w{1,3})?)"
_UP = (
    r"(u|up|vert|vertical|uplift|vertikale?[rn]?|hebungs|pionow\w{1,3}|верт(икальн\w{1,3})?"
    f"|поднятия|підняття){_MOTION}"
)
_SIGHT = "(los|lineofsight)"
_MEAN = "(mean|avg|average|linear)?"
_HEIGHT = "h|height|z|elevation|elev|level|rl|высота|висота|отметка"


def _rate(axis: str) -> str:
    return f"{_V}{axis}|{axis}{_V}"


def _sigma(axis: str) -> str:
    return f"({_S}|m)({_V}?{axis}|{axis}{_V})|{axis}{_V}?{_S}|{_V}{axis}{_S}|{_V}{_S}{axis}"


# Not x, y, vz, vh or λ: they mean different things to different people.
WORDS: dict[str, tuple[str, ...]] = {
    "point": (f"id|{_POINT}|{_NUMBER}", _PLACE, f"{_SITE}|{_COUNT}"),
    "site": (f"id|{_POINT}|{_SITE}", _PLACE, f"{_NUMBER}|{_COUNT}"),
    "lon": (
        "lon|long|lng|longitude",
        "(geogr(aph|af)?(ische)?)?l(ä|ae)nge(ngrad)?|długość(geogr(aficzna)?)?|долгота|довгота",
        "l",
    ),
    "lat": (
        "lat|latitude",
        "(geogr(aph|af)?(ische)?)?breite(ngrad)?|szerokość(geogr(aficzna)?)?|широта",
        "b|в",
    ),
    "east": ("e|east|eastings?", "rechts(wert)?|ost(wert)?|wschód|восток|схід|е"),
    "north": ("n|north|northings?", "hoch(wert)?|nord(wert)?|północ|север|північ"),
    "height": (_HEIGHT, "alt(itude)?|h(ö|oe)he|wysokość|rzędna|позначка|відмітка|н"),
    "velocity": (_V,),
    "ve": (_rate(_EAST),),
    "vn": (_rate(_NORTH),),
    "vu": (_rate(_UP),),
    "sd": (_SD, f"{_OTHER_SD}|m"),
    "sd of a rate": (f"{_SD}|{_OTHER_SD}|{_ERROR}|m|({_S}|m){_V}|{_MEAN}{_V}{_S}",),
    "se": (_sigma(_EAST),),
    "sn": (_sigma(_NORTH),),
    "su": (_sigma(_UP),),
    "corr": (
        "(corr?|correl|correlation|rho|ρ)(en|ne|eastnorth|northeast|vevn|vnve|xy)"
        "|(en|ne)corr?|ren|rne",
        "corr?|correl|correlation|rho|ρ|korrelation|korelacja|кореляція|корреляция",
    ),
    "v_los": (f"{_MEAN}({_rate(_SIGHT)})|{_SIGHT}{_MEAN}{_V}", _SIGHT),
    "s_los": (_sigma(_SIGHT),),
    "los_e": (f"{_SIGHT}(e|east)|(e|east){_SIGHT}",),
    "los_n": (f"{_SIGHT}(n|north)|(n|north){_SIGHT}",),
    "los_u": (f"{_SIGHT}(u|up)|(u|up){_SIGHT}",),
    "incidence": ("(los)?(incidence|incid|inc)(angle|ang)?",),
    "heading": ("(heading|head)(angle)?|trackangle",),
    "rate of a radar point": (f"{_MEAN}{_V}|{_V}{_MEAN}",),
    "sh": (f"({_S}|m)({_HEIGHT}|н|höhe|wysokości|высоты|висоти)",),
    "unit": ("units?|uom|einheit|jednostk[ai]|единиц[аы](измерения)?|едизм|одиниц[яі](виміру)?",),
    "crs": ("crs",),
    "role": ("role(en|xy)?", "rolle|rola|роль"),
    "role_h": ("role[hz]|heightrole",),
    "station": (
        "station|from|at|stn|occupied|fromid|frompoint|станц[иі]я",
        "von|stand(punkt)?|od|stanowisko|от|від|з|с|початок|начало",
    ),
    "target": (
        "target|to|fs|foresight|toid|topoint|цель|ціль",
        "nach|bis|ziel(punkt)?|do|cel|до|на|кінець|конец",
    ),
    "backsight": ("backsight|bs|back", "rückblick|wstecz|задн(яя|я|ий|ій)(точка)?"),
    "kind": ("kind|type|obstype|observation|тип|вид", "art|typ|messart|rodzaj"),
    "value": (
        "value|val|obs|observed|measured|measurement|reading|значение|значення",
        "(mess)?wert|messung|wartość|pomiar|измерение|вимір",
    ),
    "set": ("set|round|setup|series", "satz|seria|при[её]м|прийом"),
    "hi": (
        "hi|ih|instr?(ument)?(height|ht|h)|heightofinstrument|fromdh",
        "instrumentenh(ö|oe)he|wysokośćinstrumentu|высота(инструмента|прибора)"
        "|висота(інструмент[ау]|приладу)",
    ),
    "ht": (
        "ht|th|hr|rod|prism|(prism|reflector|target|tgt|rod|pole)(height|ht|h)|heightoftarget|todh",
        "(ziel|reflektor)h(ö|oe)he|wysokość(celu|lustra|sygnału)"
        "|высота(цели|отражателя|визирования)|висота(цілі|відбивача|візування)",
    ),
    "length": (
        "length|len|km|lengthkm",
        "l(ä|ae)nge|długość(odcinka|ciągu)?|длина(хода|секции)?|довжина(ходу|секції)?",
        "l",
    ),
    "epoch": (
        "epoch|date|year",
        "epoche|datum|jahr|epoka|data|rok|эпоха|епоха|дата|год|рік",
        "cycle|campaign|cykl|цикл",
    ),
    "use": ("use|used|enabled|active", "verwenden|aktiv|użyj|использовать|використати"),
}
TOTALS = (
    "(σ|totals?|sums?|means?|averages?|avg|median|summe|gesamt|mittel|durchschnitt|razem|suma"
    "|ogółem|średni[ao]|итого|всего|сумма|среднее|средняя|разом|[ву]сього|сума|середн[єя]|підсумок"
    f"|min(imum)?|max(imum)?|м[иі]н([иі]мум)?|макс(имум)?|count|{_SD}|{_OTHER_SD})"
    "(values?|wert|wartość|значение|значення)?"
)
# A column with one of these words changes a result, in its author's mind.
_WEIGHTY = (
    rf"({_SD}|{_OTHER_SD}|{_ERROR})[xyzenuh]?|\d?σ\w*|[sm][xyz0]|mf|velocity|rate|{WORDS['unit'][0]}"
    r"|weights?|gewicht|waga|вес|вага|variance|varianz|wariancja|дисперс\w*"
    r"|accuracy|precision|genauigkeit|dokładność|точность|точність"
    r"|correction|korrektur|poprawka|поправка|ppm"
    r"|fix(ed)?|exclude[d]?|ignored?|skip|reject(ed)?|omit"
)
_BARE_UNITS = {*METRIC, "ft", "US survey foot", "deg", "gon", "cc", "arcsec"}


def _unaccented(text: str) -> str:
    letters = unicodedata.normalize("NFKD", text.replace("ł", "l").replace("±", "σ"))
    return "".join(letter for letter in letters if not unicodedata.combining(letter))


@lru_cache(maxsize=4096)
def plain(text: str) -> str:
    """Without case, accents and punctuation."""
    return re.sub(r"[\W_]+", "", _unaccented(text.casefold()).casefold())


@cache
def _compiled(pattern: str) -> re.Pattern[str]:
    return re.compile(_unaccented(pattern))


def fits(pattern: str, word: str) -> bool:
    return _compiled(pattern).fullmatch(plain(word)) is not None


@lru_cache(maxsize=4096)
def split_header(header: str) -> tuple[str, str]:
    """Its name, and what it says of the unit: 'h (m)', 'h, m', 'h_m' and 'h in m' are alike."""
    inner = re.match(r"(\w+) ?\((\w+)\)", header)
    if inner and fits(f"{_S}|m", inner[1]) and not (unit_named(inner[2]) or rate_named(inner[2])):
        header = f"{inner[1]}{inner[2]}{header[inner.end() :]}"  # σ(vu)
    if (marked := re.search(r"(?<=.)[(\[,]", header)) and plain(header[: marked.start()]):
        return header[: marked.start()], header[marked.end() :].strip("()[] ").casefold()
    for gap in re.finditer(r"(?<=[^\s_])(?:\s+(?:in|w|[ву])\s+|[\s_/]+)", header):
        rest = header[gap.end() :].strip().casefold()
        if rate_named(rest) or rest == "dd" or (unit_named(rest) in _BARE_UNITS and rest != "g"):
            return header[: gap.start()], rest
    return header, ""


def plain_name(header: str) -> str:
    """Without its unit, too."""
    return plain(split_header(header)[0])


def unit_of(header: str) -> str:
    return split_header(header)[1]


def rank_of(header: str, meaning: str) -> int | None:
    """0 for the most usual spellings; None if the header does not have that meaning."""
    name = split_header(header)[0]
    return next(
        (rank for rank, spelling in enumerate(WORDS[meaning]) if fits(spelling, name)), None
    )


def is_known(header: str) -> bool:
    return any(rank_of(header, meaning) is not None for meaning in WORDS)


def looks_weighty(header: str) -> bool:
    """Whether a colleague would expect the column to be used: an error, a weight, a unit."""
    name = split_header(header)[0]
    return any(fits(_WEIGHTY, word) for word in (name, *re.split(r"[\W_]+", name)))
