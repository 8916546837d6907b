"""The columns of a room list, and the choice among headings that compete."""

import re
from collections import Counter

from hxlib.files.rooms.notation import RATING_POINT, rating_points
from hxlib.files.tables.headings import SET, VAGUE, Chosen, Column, Headings, Match, fits, phrase
from hxlib.files.tables.reader import Candidates
from hxlib.files.tables.table import Table
from hxlib.units.kinds import (
    AREA,
    COUNT,
    HEAT_FLUX,
    LENGTH,
    NUMBER,
    POWER,
    RESISTANCE,
    TEMPERATURE,
    Quantity,
    Unit,
)

RADIATOR = r"radiator|\brads?\b|emitter|panel|heizkörper|\bhk\b"
_ROOM = r"\broom|raum|zimmer|space|ceiling|decke|lichte"
_FABRIC = (
    r"wall|wand|window|fenster|glaz|door|\btür|roof|dach|ceiling|decke|pipe|rohr|valve|ventil\b"
)
_PLANNED = (
    r"\b(new|neu\w*)\b|propos|replace|upgrade|recommend|suggest|geplant|vorschlag|ersatz|tausch"
)
_NEEDED = r"requir|needed|\breq|\berf|benötigt|notwendig|bedarf|\bsoll"
_OUTPUT = r"output|rating|power|watt|capacity|leistung|abgabe|unit w\b"
_SAYS_RATED = r"rated|nominal|catalog|katalog|datasheet|standard|norm|nenn"
_DERIVED = (
    r"actual|correct|adjust|derat|effective|short|deficit|surplus|excess|differen|margin|oversi"
    r"|coverage|korr|\bist\b|deckung|fehl|reserve|überschuss|%"
)
_ALONE = r"^(\d )?({})( \d)?( unit.*)?$"


def _split(names: str) -> list[str]:
    return [name.strip() for name in names.split(",")]


def _size(name: str, synonyms: str, word: str, fallbacks: str, low: float, high: float) -> Column:
    return Column(
        name, LENGTH, _split(synonyms), like=[f"{RADIATOR} & {word}", rf"\bbau({word})"],
        vague=[_ALONE.format(word.replace("|width|breite", "")), rf"existing|bestand & {word}"],
        fallbacks=_split(fallbacks), never=f"{_ROOM}|{_FABRIC}|{_PLANNED}", unit="mm",
        low=low, high=high,
    )  # fmt: skip


COLUMNS = (
    Column(
        "room", "text", _split("Room name, Raum, Raumname, Raumbezeichnung, Zimmer, Rooms, Räume"),
        like=[r"^(room|space|zone|area|raum|zimmer) ?(name|description|title|bez\w*|location)$",
              r"^name (of )?(the )?(room|space)$"],
        fallbacks=_split("Name, Bezeichnung?, Space, Zone?, Location, Ort?, Bereich?"),
        required=True, instead=["room_number"],
    ),
    Column(
        "room_number", "text",
        _split("Room no, Room nr, Room ID, Room ref, Raumnummer, Raum-Nr, Zimmernummer, Zimmer-Nr"),
    ),
    Column("floor", "text", _split("Storey, Level, Geschoss, Etage, Stockwerk, Stock, Ebene")),
    Column("flat", "text", _split("Apartment, Dwelling, Wohnung, Wohneinheit")),
    Column(
        "heat_load", POWER,
        _split("Heat loss, Heizlast, Total heat loss, Total heat load, Normheizlast, ΦHL"),
        like=[r"heat(ing)? ?(loss|load|demand|requirement)|heizlast|wärme(bedarf|verlust)"
              r"|leistungsbedarf",
              r"room|design|total|peak & \b(load|loss)", r"\b(φ|phi|q) ?hl\b"],
        vague=[rf"{_NEEDED} & {_OUTPUT}|heat|wärme"
               rf" & ^(?!.*(qualified|{RADIATOR}|rating|norm|nenn))",
               r"\b(load|loss|losses|demand|last|bedarf)\b"],
        never=r"fabric|ventilation|infiltr|transmiss|lüftung|spez|specific|annual|year|jahr|kwh"
              r"|coeff"
              rf"|\bm2\b|\bw k\b|cool|kühl|floor|boden|{_FABRIC}|{_DERIVED}",
        required=True, instead=["area", "load_per_area"], unit="W", low=0, high=100e3, least=5,
    ),
    Column(
        "area", AREA, _split("Floor area, Room area, Fläche, Raumfläche, Grundfläche, Wohnfläche"),
        like=[r"^(room |net |floor )*(area|size unit m2)",
              r"(raum|netto|nutz|boden)\w*(fläche|grösse unit)|\b(grund|wohn|raum)fl\b"],
        vague=["^ ?unit m2"], fallbacks=["A"], never=f"{_FABRIC}|name", unit="m²", low=0, high=5000,
    ),
    Column(
        "load_per_area", HEAT_FLUX,
        _split("Specific load, Specific heat load, Spezifische Heizlast"),
        like=[r"unit w m2", r"spez|specific & last|load|loss|bedarf"],
        never=rf"{_FABRIC}|\bu\b|output|ufh|fbh|leistung",
        unit="W/m²", low=0, high=400,
    ),
    Column(
        "t_room", TEMPERATURE, _split("Room temperature, Raumtemperatur, Room temp, T Raum, θint"),
        like=[rf"{_ROOM}|indoor|inside|intern|innen|\bair\b|luft & temp|\bt\b|unit c"],
        vague=[r"set ?point|sollwert", r"soll|\bset\b|design|target|desired|want|requir|comfort"
                                       r"|wunsch|ziel|ausleg & temp|unit c",
               "^ ?unit c"],
        fallbacks=_split("Temperature, Temp, Temperatur, T, Ti, θi"),
        never=r"flow|supply|return|water|mwt|mean|lauf|\b[vr]l\b|wasser|mittel|outdoor|outside"
              r"|extern|aussen"
              r"|delta|δ|\bdt\b|diff|übertemp|ground|adjacent|surface|oberfl|boden|measured"
              rf"|\bist\b|{RADIATOR}|{_OUTPUT}",
        unit="°C", low=5, high=35,
    ),
    Column(
        "nominal_output", POWER, _split("Rating, Normleistung, Rated output, Nennleistung"),
        like=[rf"{_OUTPUT} & {_SAYS_RATED}|qualified", r"^(\d )?rating( \d)?( unit.*)?$",
              r"^(existing|installed|vorhanden|bestand)? ?qualified"],
        vague=[rf"{_OUTPUT} & {RADIATOR}|existing|installed|current|bestand|vorhanden",
               _ALONE.format(r"(total |gesamt ?)?((heat )?output|rating|(wärme|heiz)?leistung)"
                             r"( each| (per|pro|je) (section|glied|element|stück))?"
                             r"|power|watts?|wattage|capacity")],
        never=rf"{_PLANNED}|{_NEEDED}|{_DERIVED}|loss|load|demand|last\b|factor|faktor|\bm2\b|temp"
              r"|point|condition|\b(per|pro|je) (lfd? ?)?(m|met(re|er)|foot|ft)\b|laufmeter",
        unit="W", low=0, high=50e3, least=10, qualifier=RATING_POINT,
    ),
    Column(
        "exponent", NUMBER, ["Exponent n"], like=["exponent"], never=_PLANNED,
        fallbacks=_split("n, Exp, n value, n-Wert, n factor, n coefficient"), low=0.9, high=1.7,
    ),
    Column(
        "count", COUNT,
        _split("Quantity, Anzahl, Qty, Pieces, Pcs, Stück, Stückzahl, Stk, Anz, Menge, No off"),
        like=[r"\b(no|nr|number) of|how many|count|qty|quantity|anzahl|\banz\b|stück"
              rf" & {RADIATOR}|units",
              _ALONE.format("qty|quantity|count|anzahl|stück")],
        never=rf"{_PLANNED}|section|glied|element|column|säule|panels|platten"
              rf"|{_FABRIC}", low=0, high=500,
    ),
    Column(
        "rating_point", "text",
        _split(
            "Rated at, Normbedingungen, Nominal, Rating conditions, Rating temperatures, "
            "Nominal temperatures, Nominal conditions, Nominal point, Normpunkt, Normbedingung, "
            "Normtemperaturen, Bezugstemperaturen, Bezugspunkt, Nennbedingungen, Prüfbedingungen, "
            "Rating ΔT, Rated ΔT, Rated delta T, Catalogue ΔT, Normübertemperatur"
        ),
        fallbacks=_split("ΔT, ∆T, Delta T, dT, Übertemperatur, Norm, Bezug, Auslegungspunkt"),
    ),
    Column(
        "panel_type", "text", _split("Type, Typ, Bauart, Panel, Bautyp, Plattentyp"),
        like=[rf"{RADIATOR}|existing|heating|heiz|bestand"
              r" & type?\b|art\b|style|kind", _ALONE.format("type?|bauart")],
        never=f"{_ROOM}|{_FABRIC}|{_PLANNED}|anschluss",
    ),
    Column(
        "size", "text", _split("Dimensions, Abmessungen, Maße"),
        like=[rf"{RADIATOR} & size|dimension|abmess|masse|grösse", r"\b[hlwb] ?x ?[hlwb]\b",
              r"^(existing )?(size|dimensions?|abmessung\w*|masse|grösse)( \d)?( mm| cm| m)?$"],
        never=f"{_ROOM}|{_FABRIC}|{_PLANNED}|m2|{_OUTPUT}",
    ),
    Column(
        "emitter", "text", _split("Radiator, Heizkörper, Heizfläche, Heat emitter"),
        like=[r"^((existing|current|installed|vorhanden\w*|bestand\w*|second|2nd|zweiter|\d)"
              rf" ?)?({RADIATOR})s?"
              r" ?(\d|model\w*|descr\w*|beschreibung|bezeichnung"
              r"|details|spec\w*|existing|bestand|make)?$"],
        fallbacks=_split("Model, Modell, Description?, Beschreibung?, Product?, Heating?,"
                         " Heizung?"), never=_PLANNED,
    ),
    _size("height", "Radiator height, BH", r"height|höhe|\bht?\b", "Height", 0.05, 3),
    _size("length", "Radiator length, BL", r"length|länge|\bl\b|width|breite",
          "Length, Width?, Breite?, B?, Width 2?, Breite 2?", 0.2, 6),
    _size("depth", "Radiator depth, BT", "depth|tiefe", "Depth", 0.02, 0.5),
    Column("sections", COUNT, ["Glieder"], like=["sections|glieder|elements|elemente|rippen"],
           never=_PLANNED, low=0, high=200),
    Column(
        "floor_area", AREA, _split("Heated area, Verlegefläche"),
        like=[r"ufh|fbh|underfloor|heated|beheizt|verlege & area|fläche"],
        unit="m²", low=0, high=5000,
    ),
    Column(
        "spacing", LENGTH, _split("Pipe spacing, Verlegeabstand, VA"),
        like=[r"spacing|pipe (centres|centers|pitch)|(rohr|verlege)abstand"],
        unit="mm", low=0.02, high=1,
    ),
    Column(
        "covering", RESISTANCE, _split("Floor covering, Bodenbelag"),
        like=[r"covering|belag|floor finish|flooring|\btog\b|rλ"],
        unit="m² K/W", low=0, high=1,
    ),
    Column(
        "factor", Quantity(Unit("", ""), Unit("%", "", 0.01)),
        _split("Cover factor, Minderungsfaktor"),
        like=[r"cover\b|niche|enclos|cabinet|shelf|recess|install|nische|verkleid|einbau|minder"
              r" & factor|faktor"],
        fallbacks=["Factor", "Faktor"], low=0.3, high=1.2,
    ),
    Column("status", "text", _split("Action, Maßnahme, Zustand, Keep, Retain, Remove, Removed,"
                                    " Bleibt, Entfällt, Ausbau"),
           like=[r"status|\b(keep|kept|retain\w*|remove\w*)\b"]),
)  # fmt: skip
BY_NAME = {column.name: column for column in COLUMNS}

#: What describes one emitter. A second one in the same row has them as "height 2" and so on.
SIZES = ("height", "length", "depth", "sections")
WORDS = ("panel_type", "size", "emitter")
OF_EMITTER = ("nominal_output", "exponent", "count", "rating_point", "factor", *WORDS, *SIZES)
#: Headings of what is known to be none of the above, and so raises no doubt.
OTHER = (
    rf"{_FABRIC}|{_PLANNED}|{_DERIVED}|area|fläche|volum|\bm3\b|note|comment|remark|bemerk|notiz"
    r"|hinweis|\b(no|nr|id|ref|pos|item|lfd|index|row|line)\b|nummer|height|höhe|length|länge"
    r"|width|breite|depth|perimeter|air ?change|\bach\b|luftwechsel|\bu\b|fabric|ventilation"
    r"|transmiss|lüftung|infiltr|flow|supply|return|lauf|mwt|strom|durchfluss|outdoor|outside"
    r"|extern|aussen|occup|person|cost|price|preis|kosten|date|datum|year|jahr|kwh|\bkv|trv|preset"
    r"|einstell|colou?r|farbe|orient|make|hersteller|manufact|brand|conversion|umrechn|spreiz"
    r"|spread|loss|load|last\b|bedarf|required|version"
)
_GROUPS = f"{RADIATOR}|{_ROOM}|{_PLANNED}|existing|bestand"
_ORDINAL = re.compile(r"(?<!\w)([2-9])(?:nd|rd|th)?(?!\w)|\b(second|zweite)|\b(third|dritte)")


def headings(chosen: Chosen) -> Headings:
    return Headings(COLUMNS, chosen, other=OTHER, groups=_GROUPS)


def says_rated(heading: str) -> bool:
    return fits(_SAYS_RATED, phrase(heading)) or "442" in heading


def arrange(found: Candidates, _: Table) -> None:
    """Give further radiators in a row columns of their own, and put the likeliest heading first."""
    repeated = any(
        count > 1
        for name in ("nominal_output", *WORDS)
        for count in Counter(match.heading for match in found.get(name, [])).values()
    )
    anchor = min((m.position for name in WORDS for m in found.get(name, [])), default=-1)
    for name in OF_EMITTER:
        seen: Counter[str] = Counter()
        for match in sorted(found.pop(name, []), key=lambda match: match.position):
            seen[match.heading] += 1
            seen["set"] += match.rank == SET
            ordinal = max(_ordinal(match.heading), seen[match.heading] if repeated else 1)
            ordinal = seen["set"] if match.rank == SET else ordinal
            found.setdefault(name if ordinal == 1 else f"{name} {ordinal}", []).append(match)
    for name, matches in found.items():
        if name.startswith("nominal_output"):
            matches[:] = map(_ranked_rating, matches)
        elif name.split()[0] in SIZES:
            matches[:] = (_ranked_size(match, anchor) for match in matches)
        matches.sort(key=lambda match: (bool(match.unknown) and match.rank != SET, match.rank))


def _ordinal(heading: str) -> int:
    found = _ORDINAL.search(
        phrase(re.sub(r"(?i)\b(BS |DIN )?EN ?\d+(-\d)?", " ", RATING_POINT.sub(" ", heading)))
    )
    return 1 if found is None else int(found[1] or (2 if found[2] else 3))


def _ranked_rating(match: Match) -> Match:
    """A stated rating point beats none, and of several the one nearest to the standard's wins."""
    points = rating_points(match.heading)
    if match.rank == SET or not points:
        return match._replace(rank=match.rank and match.rank + 1000)
    supply, back, room = next(iter(points))
    far = abs((supply + back) / 2 - room - 50)
    # A catalogue's own figure beats one that the list has converted to a low temperature.
    return match._replace(rank=(1 if far <= 10 else 1003) + round(far) / 100)


def _ranked_size(match: Match, anchor: int) -> Match:
    """A bare Length is the radiator's if it follows its type, and the room's if it is in metres."""
    if match.rank < VAGUE and not fits(
        _ALONE.format("height|length|depth"), phrase(re.sub(r"[(\[].*", "", match.heading))
    ):
        return match
    in_metres = match.unit is not None and match.unit.symbol in ("m", "ft")
    rank = max(match.rank, VAGUE) + 10 * (0 <= match.position < anchor) + 10 * in_metres
    return match if match.rank == SET else match._replace(rank=rank)
