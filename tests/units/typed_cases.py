"""Texts for one value, with what they mean. The factors are those of NIST SP 811, appendix B."""

from hxlib.description import Flow, Number

FIELDS = {
    "share": Number("Share", "", 0, 1, optional=True),
    "rows": Number("Rows", "", 1, 60, optional=True, whole=True),
    "t": Number("Temperature", "°C", -60, 150, optional=True),
    "power": Number("Power", "W", 0, 1e6, optional=True),
    "heat": Number("Heat", "kW", 0, 1e5, optional=True),
    "air": Flow("Air", "m³/h|cfm", 1, 1e8, optional=True, density=1.2, usual_high=1e6),
    "dp": Number("Drop", "kPa", 0, 999, optional=True),
    "pressure": Number("Pressure", "hPa", 500, 1500, optional=True),
    "tube": Number("Tube", "mm", 5, 30, optional=True),
    "height": Number("Height", "m", 0, 10, optional=True),
    "humidity": Number("Humidity", "%", 0, 100, optional=True),
}
ACCEPTED = [
    ("share", "0,750", 0.75),
    ("share", "45%", 0.45),
    ("t", "-2,5", -2.5),
    ("t", "−2.5", -2.5),
    ("t", "131F", 55),
    ("t", "302 °F", 150),
    ("power", "1.250,5", 1250.5),
    ("power", "245\u202f000", 245000),
    ("heat", "34121 BTU/h", 10),
    ("heat", "1,200 MBH", 1200 * 0.2930711),
    ("air", "1e4", 10000),
    ("air", "2 l/s", 7.2),
    ("air", "9,000cfm", 9000 * 4.719474e-4 * 3600),
    ("air", "1,5 cfm", 1.5 * 4.719474e-4 * 3600),
    ("air", "1.200kg/s", 1.2 * 3600),  # a mass flow is in kg/h, and nobody has 1200 kg/s
    ("dp", "0.1 bar", 10),
    ("dp", "5ft", 5 * 2.989067),
    ("dp", "5 ft w.g.", 5 * 2.989067),
    ("dp", "1/4in", 0.25 * 0.2490889),
    ("pressure", "1,013", 1013),
    ("tube", "5/8in", 15.875),
    ("tube", '5/8"', 15.875),
    ("tube", "1 1/8 in", 28.575),
    ("tube", "1-1/8in", 28.575),
    ("height", "5ft", 1.524),
    ("humidity", "0.5%", 0.5),
    ("humidity", "0", 0),
]
REFUSED = [
    *(("power", text, "not-a-number") for text in ("nan", "-inf", "1e999", "much")),
    ("power", "10,000", "two-readings"),
    ("power", "10.000", "two-readings"),
    ("air", "9,000", "two-readings"),
    ("power", "5 K", "unknown-unit"),
    ("power", "1_000", "unknown-unit"),
    ("rows", "50%", "unknown-unit"),
    ("pressure", "30ft", "unknown-unit"),  # an altitude, and no column of water
    ("t", "70/50", "fraction"),
    ("tube", "5/8", "fraction"),
    ("tube", "5/0in", "fraction"),
    ("t", "180", "maybe-fahrenheit"),
    ("t", "9,000F", "out-of-limits"),
    ("air", "-5", "out-of-limits"),
    ("rows", "2.5", "not-whole"),
    ("humidity", "0.4", "not-percent"),
]
