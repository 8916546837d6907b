"""The headings of a coil's log, as patterns over their words in English and German."""

from hxlib.files.tables.headings import Column
from hxlib.files.tables.times import TIME_COLUMNS
from hxlib.units import kinds
from hxlib.units.kinds import FLOW, FRACTION, TEMPERATURE, Quantity

INPUTS = ("air_flow", "t_air_in", "liquid_flow", "t_liquid_in")
OUTLETS = ("t_air_out", "t_liquid_out")
#: The forms of the entering air's moisture. A table keeps the surest one that it has.
MOISTURE = ("humidity", "humidity_ratio", "t_dew", "t_wet_bulb")

_AIR = r"\bair|air\b|luft|\b(sa|ma|da|oa|zul|aul|mil|[tv]a)\b|duct|kanal"
_LIQUID = r"water|liquid|glycol|brine|fluid|wasser|sole|medi(um|en)"
_LIQUID += r"|\b(l?t?h|lph|ch|hh|c)w\b|\b(p[wk]|[tv])w\b"
_IN = r"\b(in|inlet|on|onto|entering|enter|ent|before|pre|upstream|ein|vor)\b|eintritt|eingang"
_OUT = (
    r"\b(out|outlet|off|leaving|lvg|after|post|downstream|discharge|aus|nach|hinter)\b|austritt"
    r"|ausgang"
)
_COIL = r"coil|heater|cooler|battery|\b(hc|cc)\b|erhitzer|kühler|register"
_NO_SENSOR = (
    r"set ?(point|pt)|\b(sp|spt|stpt|setp)\b|soll|target|limit|grenz|alarm|delta|\bdt\b|δ"
    r"|diff|spreiz"
)
_ELSEWHERE = (
    r"(return|extract|exhaust|relief) air|\b(ra|ea|rat|abl|fol)\b|extract|exhaust|abluft|fortluft"
    r"|umluft|room|space|zone|raum|indoor"
)
_NO_TEMPERATURE = (
    rf"{_NO_SENSOR}|{_ELSEWHERE}|humid|feucht|\brh\b|dew|taupunkt|wet ?bulb|\bwb\b|press|druck"
    r"|valve"
    r"|ventil\b|damper|klappe|enthalp|frost(?! coil)|strom|menge|durchfluss|volum|\brate\b"
    r"|^(?!.*(temp|unit c|\bt\b)).*flow"
)
_NO_FLOW = rf"{_NO_SENSOR}|{_ELSEWHERE}|temp|switch|wächter|status|total|zähler"
_NOT_ENTERING = rf"{_NO_SENSOR}|{_ELSEWHERE}|{_OUT}|supply|zuluft|\b(sa|da|zul|lwb)\b"
OUTDOOR = r"outdoor|outside|fresh|ambient|external|aussen|frischluft|\b(oa[th]?|aul|at)\b"
_SUPPLY, _RETURN = r"supply|vorlauf|zuluft", r"return|rücklauf"
HEATING = r"heat(ing|er)|preheat|reheat|\b(h?hws?r?t?|lthw|lphw|htg|hc|pww|le)\b|heiz|erhitzer|hot"
COOLING = r"cool|chill|\b(chws?r?t?|cw|clg|cc|pkw|lk)\b|kühl|kalt|kälte"
PRIMARY = r"primär|primary|boiler|kessel|chiller|district|fernwärme"
BEFORE_COIL = (
    r"\b(wrg|hrv|erv|mvhr|kvs)\b|recover|wheel|rotor|rückgewinn|\bmix|misch|economi|umluft|recirc"
    r"|bypass"
)
_FLOWS = r"flow|volum|strom|menge|durchfluss|durchsatz|unit (m3|kg) s"


def _flow(
    name: str, high: float, synonyms: list[str], like: list[str], never: str, vague: list[str]
) -> Column:
    # No default unit: kg/s and m³/h are both usual. A meter at rest may show a little below zero.
    never = f"{_NO_FLOW}|{never}"
    return Column(
        name,
        FLOW,
        synonyms,
        like=like,
        vague=vague,
        never=never,
        gaps=True,
        low=-high / 500,
        high=high,
    )


def _temperature(
    name: str, synonyms: list[str], like: list[str], vague: list[str], never: str
) -> Column:
    return Column(
        name, TEMPERATURE, synonyms, like=like, vague=vague, never=f"{_NO_TEMPERATURE}|{never}",
        gaps=True, unit="°C", low=-60, high=150,
    )  # fmt: skip


def _moisture(name: str, kind: Quantity, synonyms: list[str], words: str, high: float) -> Column:
    unit, low = ("°C", -60) if kind is TEMPERATURE else (None, 0)
    return Column(
        name, kind, synonyms, like=[f"{words} & {_IN}|mixed|misch"], vague=[words],
        never=_NOT_ENTERING, gaps=True, unit=unit, low=low, high=high,
    )  # fmt: skip


COLUMNS = (
    _flow(
        "air_flow", 500, ["Air flow", "Luftmenge"],
        [f"{_AIR} & {_FLOWS}", r"\bcfm\b", f"fan|ventilator & {_FLOWS}",
         r"^supply volume\b"], _LIQUID, ["^(air|luft)$"],
    ),
    _temperature(
        "t_air_in", ["Air in", "Luft ein", "EAT", "EDB"],
        [f"{_AIR} & {_IN}", r"\b(eat|mat?|mil)\b|mixed air|mischluft|\bon coil|\bcoil on\b",
         rf"\b(before|upstream|vor)\b & {_COIL}",
         r"\b(after|nach|hinter)\b & \b(wrg|hrv|erv|recovery|wheel)\b|rückgewinn"],
        [OUTDOOR],
        rf"{_LIQUID}|\b(before|vor)\b.*\b(wrg|recovery)",
    ),
    _flow(
        "liquid_flow", 200, ["Liquid flow", "Wassermenge"],
        [rf"{_LIQUID}|pump|{_COIL}|heiz|heat meter|\bwmz\b & {_FLOWS}", r"\bgpm\b"],
        _AIR, [_FLOWS, f"^({_LIQUID})$"],
    ),
    _temperature(
        "t_liquid_in", ["Liquid in", "Vorlauf", "EWT", "EFT"],
        [rf"{_LIQUID} & {_IN}|supply|flow|\bsup\b", r"vorlauf|\b(t?vl|ewt|(c?h|hh|ch)wst?)\b",
         r"\bflow (temp|t\b)|^flow unit c"],
        [r"\bsupply\b"], f"{_AIR}|return|rücklauf",
    ),
    _temperature(
        "t_air_out", ["Air out", "Luft aus", "LAT", "LDB"],
        [rf"{_AIR} & {_OUT}", r"\b(lat|dat?)\b|discharge|\boff coil|\bcoil off\b",
         rf"\b(after|downstream|nach|hinter)\b & {_COIL}"],
        [r"supply air|zuluft|einblas|\b(sat?|zul)\b"],
        rf"{_LIQUID}|outdoor|outside|aussen|\b(wrg|hrv|erv|recovery|wheel)\b|rückgewinn"
        r"|\b(before|vor)\b",
    ),
    _temperature(
        "t_liquid_out", ["Liquid out", "Rücklauf", "LWT", "LFT"],
        [rf"{_LIQUID} & {_OUT}|return|\bret\b", r"rücklauf|\b(t?rl|lwt|(c?h|hh|ch)wrt?)\b",
         f"{_COIL} & return"],
        [r"\breturn\b"], _AIR,
    ),
    Column(
        "humidity", FRACTION, ["relative humidity", "air humidity", "RH", "Feuchte", "Luftfeuchte"],
        like=[rf"humid|feucht|\b(rh|rf)\b & {_IN}|mixed|misch"], vague=[r"humid|feucht"
            r"|\b(rh|rf)\b"],
        never=f"{_NOT_ENTERING}|abs|ratio|humidifier|befeucht|kugel",
        gaps=True, unit="%", low=0.011, high=1.03,  # less is a fraction taken for per cent
    ),
    _moisture("humidity_ratio", kinds.MOISTURE, ["Water content", "Wassergehalt"],
              r"humidity ratio|\babs\w* (humid|feucht)|moisture|content|gehalt|unit kg kg", 0.05),
    _moisture("t_dew", TEMPERATURE, ["Dew point", "Taupunkt"], r"dew ?p|\bdew\b|taupunkt", 45),
    _moisture("t_wet_bulb", TEMPERATURE, ["Wet bulb", "Feuchtkugel", "EWB"],
              r"wet ?bulb|\be?wb\b|feuchtkugel", 45),
    Column(
        "running", "text", ["Status", "Betrieb", "Operation", "Enable", "Freigabe"], gaps=True,
        like=[r"fan|ventilator|lüfter|\bsf\b|ahu|unit|anlage & stat|\brun|betrieb|enable|on off"],
        vague=[r"fan|ventilator|lüfter|\bsf\b & speed|drehzahl|\bhz\b|vfd|\bs$"],
        never=f"alarm|fault|stör|hours|stunden|temp|pump|valve|damper|{_ELSEWHERE}|return",
    ),
    *TIME_COLUMNS,
)  # fmt: skip
OTHER = (
    rf"{_NO_SENSOR}|{_ELSEWHERE}|valve|ventil|damper|klappe|press|druck|speed|drehzahl|\bhz\b|power"
    r"|leistung|energ|\bkwh?\b|co ?2|status|state|mode|note|comment|remark|bemerk|name|label|\bid\b"
    r"|\bnr\b|\bno\b|index|case|point|fall|humid|feucht|\brh\b|dew|taupunkt|filter|pump|signal|%"
)
BY_NAME = {column.name: column for column in COLUMNS}
#: An upper heading that changes the meaning of those below it.
GROUPS = f"{_AIR}|{_LIQUID}|{_ELSEWHERE}|{_COIL}"
#: For an unknown column, the words by which it cannot be this quantity.
RULES_OUT = {
    "air_flow": rf"{_LIQUID}|temp|\bt\w?\b|{_IN}|{_OUT}",
    "liquid_flow": rf"{_AIR}|temp|\bt\w?\b|{_IN}|{_OUT}",
    "t_air_in": f"{_LIQUID}|{_OUT}|{_SUPPLY}|{_RETURN}",
    "t_air_out": f"{_LIQUID}|{_IN}|{_RETURN}",
    "t_liquid_in": f"{_AIR}|{_OUT}|{_RETURN}",
    "t_liquid_out": f"{_AIR}|{_IN}|{_SUPPLY}",
}
