from datetime import datetime
from math import nan

import openpyxl
import pytest

from hxlib import InputError
from hxlib.files.rooms.reader import read_rooms
from hxlib.jobs.house.template import write_template

HEAD = "Room;Heat load;Rating\n"
TWO_ROOMS = HEAD + "A;500;1100\n;;700\nB;800;1500\n"


@pytest.fixture
def read(tmp_path):
    def run(content, encoding="utf-8", **options):
        if isinstance(content, str):
            (path := tmp_path / "rooms.csv").write_bytes(content.encode(encoding, "replace"))
        else:
            content.save(path := tmp_path / "rooms.xlsx")
        return read_rooms(path, **options)

    return run


def ratings(rooms):
    return [(name, round(one.rating)) for name, one in rooms.emitters]


def workbook(*rows, merge=()):
    book = openpyxl.Workbook()
    for row in [["Raum", "Heizlast", "Normleistung"], *rows]:
        book.active.append(row)
    for cells in merge:
        book.active.merge_cells(cells)
    return book


@pytest.mark.parametrize(
    ("text", "encoding"),
    [
        ("room,heat_load,t_room,nominal_output\nBüro,1250,25,1500\nBüro,,,1200\nWC,90,,", "utf-8"),
        (
            "Haus 4;;;\r\n;;;\r\nRAUM;Heizlast [W];Raumtemperatur [°C];Normleistung 75/65/20 [W]"
            "\r\nBüro;1.250;25,0;1.500\r\n;;;1.200\r\nWC;90;;-\r\n;;;\r\nSumme;1.340;;2.700\r\n",
            "cp1252",
        ),
        (
            "Room\tArea\tHeat loss (kW)\tRoom temp (°F)\tOutput at ΔT50 (BTU/h)\n"
            "Büro\t20\t1.25\t77\t5,118\nbüro\t20\t1.25\t77\t4,095\nWC\t2\t0.09\t\t\n",
            "utf-16",
        ),
        (
            "Raum;Heizlast;Temp;Leistung\nBüro;1,25 kW;25 °C;1500 W\ndito;0;;1,2 kW\nWC;90 W",
            "utf-8",
        ),
    ],
)
def test_one_house_in_several_spellings(read, text, encoding):
    rooms = read(text, encoding)
    assert rooms.heat_load == pytest.approx({"Büro": 1250, "WC": 90})
    assert rooms.t_room == pytest.approx({"Büro": 25, "WC": nan}, nan_ok=True)
    assert ratings(rooms) == [("Büro", 1500), ("Büro", 1200)]
    assert not rooms.reading.doubts + rooms.reading.warnings


def test_names_stay_as_typed(read):
    names = ["101", "1.10", "1.1", "NA", "007", "=1+1", "<b>x</b>", "-1.02", "Summer house", "None"]
    rooms = read(HEAD + "".join(f"{name};{310 + i * 7};990\n" for i, name in enumerate(names)))
    assert list(rooms.heat_load) == names


@pytest.mark.parametrize(
    ("spelling", "point"),
    [
        ("ΔT50", (75, 65, 20)),
        ("∆T 60 K", (90, 70, 20)),
        ("dT=60", (90, 70, 20)),
        ("Delta T 30°C", (55, 45, 20)),
        ("?T60", (90, 70, 20)),
        ("T60", (90, 70, 20)),
        ("90/70/20", (90, 70, 20)),
        ("70/55/24 °C", (70, 55, 24)),
        ("55/45", (55, 45, 20)),
        ("55°C/45°C/20°C", (55, 45, 20)),
    ],
)
@pytest.mark.parametrize(
    "layout",
    [
        "Room;Heat load;Rating;Rating point\nA;500;900;{}",
        "Room;Heat load;Output at {} (W)\nA;500;900",
        "Room;Heat load;Rating (W, {})\nA;500;900",
        "Room;Heat load;Watts @ {}\nA;500;900",
        "Raum;Heizlast;Normleistung\n;W;{}\nA;500;900",
    ],
)
def test_rating_points(read, layout, spelling, point):
    ((_, one),) = read(layout.format(spelling)).emitters
    assert (one.nominal, one.rating) == (point, 900)


def test_the_apostrophe_that_guards_a_formula_is_no_part_of_a_name(read):
    assert list(read(HEAD + "'=1+1;500;900\n't Huis;400;900").heat_load) == ["=1+1", "'t Huis"]


def test_a_column_headed_delta_t(read):
    rooms = read("Room;Heat load;Rating;ΔT\nA;500;900;60\nB;400;900;")
    assert [one.nominal for _, one in rooms.emitters] == [(90, 70, 20), (75, 65, 20)]


def test_panels_counts_and_rooms_without_radiators(read):
    rooms = read(
        "Raum;Heizlast;Normleistung;Anzahl;Typ;Höhe (cm);Länge (m)\n"
        "A;500;;2;Typ 22;60;1,2\nA;;;;K1;300 mm;0,8\nB;400;45;20;Guss;hoch;\nC;100;900;0\nD;80;0"
    )
    first, second, third = (one for _, one in rooms.emitters)
    assert (first.kind, first.size, first.count) == ("type 22", {"height": 0.6, "length": 1.2}, 2)
    assert (second.kind, second.size["height"], second.count) == ("type 11", 0.3, 1)
    assert (third.kind, third.rating, third.count) == ("rated", 45, 20)
    assert list(rooms.heat_load) == list("ABCD")


@pytest.mark.parametrize(
    "text",
    [
        TWO_ROOMS + "Total;1300;3300",
        TWO_ROOMS + "Gesamt:;1300;",
        TWO_ROOMS + "Summe Erdgeschoss;1300;3300\nGesamtsumme;1300;3300",
        TWO_ROOMS + "Whole house;1300;3300",
        TWO_ROOMS + ";1300;3300",
        TWO_ROOMS + "Average;650;1100\nChecked in May",
        HEAD + "Total;1300;3300\nA;500;1100\n;;700\nB;800;1500",
        HEAD + "A;500;1100\nA;500;700\nA total;500;1800\nB;800;1500\nSubtotal;800;1500",
        "Nr;Room;Heat load;Rating\n1;A;500;1100\n2;;;700\n3;B;800;1500\nTotal;;1300;3300",
        "Room;Heat load;Rating;n\nA;500;1100;1,3\n;;700;1,3\nB;800;1500;1,3\nSum;1300;3300;3,9",
    ],
)
def test_totals_are_left_out(read, text):
    rooms = read(text)
    assert rooms.heat_load == {"A": 500, "B": 800}
    assert ratings(rooms) == [("A", 1100), ("A", 700), ("B", 1500)]
    assert not rooms.reading.doubts + rooms.reading.warnings


@pytest.mark.parametrize("row", ["Total;1500;3000", ";;3300"])
def test_a_doubtful_total_is_left_out_with_a_warning(read, row):
    rooms = read(TWO_ROOMS + row)
    assert len(rooms.emitters) == 3
    assert "Left out as a total" in rooms.reading.doubts[0]


@pytest.mark.parametrize("row", ["Total;300;600", "Total Fitness;4000;6000", "Cottage;1300;3300"])
def test_a_room_that_looks_like_a_total_is_kept_with_a_warning(read, row):
    rooms = read(TWO_ROOMS + row)
    assert list(rooms.heat_load) == ["A", "B", row.split(";")[0]]
    assert "looks like a total" in rooms.reading.doubts[0]


def test_such_a_room_keeps_all_its_radiators(read):
    rooms = read(HEAD + "Total Gym;900;1000\nTotal Gym;;1000\nB;400;700")
    assert ratings(rooms) == [("Total Gym", 1000), ("Total Gym", 1000), ("B", 700)]


@pytest.mark.parametrize(
    ("text", "names"),
    [
        ("Etage;" + HEAD + "EG;Bad;400;900\n;;;500\nOG;Bad;400;800", ["Bad (EG)", "Bad (OG)"]),
        ("Room no;" + HEAD + "1;Office;400;900\n2;Office;400;800", ["Office (1)", "Office (2)"]),
        (HEAD + "EG\nBad;400;900\nOG\nBad;300;800", ["Bad (EG)", "Bad (OG)"]),
        ("Floor;" + HEAD + "0;Stairs;400;900\n1;Stairs;;800", ["Stairs"]),
        ("Raum-Nr.;Heizlast;Leistung\n1.10;400;900", ["1.10"]),
        (HEAD + "Café;400;900\nCafe\u0301;400;800", ["Café"]),
    ],
)
def test_rooms_of_one_name(read, text, names):
    assert list(read(text).heat_load) == names


@pytest.mark.parametrize(
    ("text", "warning"),
    [
        (HEAD + "Bad;400;900\nB;300;700\nBad;400;800", "rows stand apart"),
        (HEAD + "Kitchen;400;900\nKitchn;400;800", "Taken as two rooms"),
        (HEAD + "A;55;2000", "30 times the load"),
        ("Outputs at ΔT60\n" + HEAD + "A;400;900", "mentions 90/70/20"),
        ("All in BTU/h\n" + HEAD + "A;400;900", "mentions BTU"),
        ("Room;Heat load;Rating;Exponnt\nA;400;900;1,2", "was not used"),
        ("Room;Heat load;Heizlast;Rating\nA;500;600;900", '--column "heat_load='),
        ("Room;Heat load;Rating;Wunsch\nA;500;900;24", '--column "t_room=Wunsch"'),
        ("Room;Heat load;Rating;Notes\nA;400;900;\nB;500;;old cast iron", "describes one"),
        ("Room;Heat load;Rating;n\nA;400;900;1", "read as the exponent"),
    ],
)
def test_warnings(read, text, warning):
    reading = read(text).reading
    (found,) = reading.doubts + reading.warnings
    assert warning in found


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("Room;Heat load (kW);Rating\nA;1.450 W;900\nB;2.5;1,5", "column C .*Is it in kW"),
        (HEAD + "A;500;900\nB;1,45;900", "row 3, column B .*Is it in kW"),
        (HEAD + "A;32;45000\nB;25;30000", "row 2, column B .*Is it in kW"),
        (HEAD + "A;500;1,7", "column C .*Is it in kW"),
        ("Room;Heat load (kW);Rating\nA;1450;900", "100 kW. Is it in W"),
        ("Room;Heat load (W/m²);Rating\nA;80;900", "or its area"),
        (HEAD + "A;500;5831 BTU/h\nB;500;4661", "row 3, column C .*has no unit"),
        (HEAD + "A;-500;900", "below the least sensible value, 0 W"),
        (HEAD + "A;500;900\nA;600;900", 'row 3, column B .*differs from "500" in row 2'),
        (HEAD + "A;500;900\n;600;900", "row 3, column B .*differs"),
        (HEAD + "A;;900", 'must give the load of "A"'),
        ("Room;Heat load;Rated output per metre\nA;500;900", "Not recognised"),
        (HEAD + ";500;900", "needs the room's name"),
        ("Room;Heat load;Gizmo\nA;500;900", "--column"),
        ("Room;Heat load;Rating;Temp\nA;500;900;20\nA;;900;22", "column D .*differs"),
        ("Room;Heat load;Rating;Temp\nA;500;900;68", "Is it in °F"),
        ("Room;Heat load;Rating;Count\nA;500;900;1,5", "whole number"),
        ("Room;Heat load;Rating;Exponent\nA;500;900;Jan 33", "is not a number"),
        ("Room;Heat load;Rating ΔT50;Rated at\nA;500;900;ΔT60", "contradicts the heading"),
        ("Room;Heat load;Rating;Rated at\nA;500;900;65/75/20", "no rating point"),
        ("Room;Heat load;Rating;Rated at\nA;500;900;75", "no rating point"),
        ("Room;Heat load;Type;Height;Length\nA;500;22;60;100", "Is it in cm"),
    ],
)
def test_refusals(read, text, message):
    with pytest.raises(InputError, match=message):
        read(text)


def test_a_tiny_load_can_be_insisted_on(read):
    assert read(HEAD + "A;500;900\nStore;15 W;").heat_load["Store"] == 15


def test_merged_cells(read):
    rooms = read(workbook([101, 500, 900], [None, None, 700], merge=["A2:A3", "B2:B3"]))
    assert (rooms.heat_load, ratings(rooms)) == ({"101": 500}, [("101", 900), ("101", 700)])
    with pytest.raises(InputError, match=r"row 3, column B .*merged over two rooms"):
        read(workbook(["A", 500, 900], ["B", None, 700], merge=["B2:B3"]))
    with pytest.raises(InputError, match=r"row 3, column C .*merged over several rows"):
        read(workbook(["A", 500, 900], ["A"], merge=["C2:C3"]))


def test_a_total_needs_no_saved_result_but_a_name_must_be_no_date(read):
    book = workbook(["A", 500, 900], ["Summe", "=SUM(B2:B2)", "=SUM(C2:C2)"])
    assert read(book).heat_load == {"A": 500}
    with pytest.raises(InputError, match=r"column A .*is a date"):
        read(workbook([datetime(2024, 10, 1), 500, 900]))


@pytest.mark.parametrize("name", ["t.csv", "t.xlsx"])
def test_the_template_reads_back_and_never_replaces_a_file(tmp_path, name):
    write_template(tmp_path / name, decimal_comma=True)
    rooms = read_rooms(tmp_path / name)
    assert list(rooms.heat_load.values())[:2] == [1400, 450]
    assert not rooms.unrated + rooms.reading.doubts
    assert rooms.emitters[0][1].exponent == 1.33
    assert "examples are still counted" in rooms.reading.warnings[0]
    (tmp_path / name).write_text("mine")
    with pytest.raises(InputError, match="exists already"):
        write_template(tmp_path / name)
    assert [path.read_text() for path in tmp_path.iterdir()] == ["mine"]


@pytest.mark.parametrize(
    ("text", "missing"),
    [
        ("Room;Heat load;Rating;Count\nA;500;;2", "rating"),
        ("Room;Heat load;Rating;n\nA;400;;1,3", "rating"),
        ("Room;Heat load;Type;Height;Length\nA;500;44;600;1000", "type"),
        ("Room;Heat load;Type;Height;Length\nA;500;22;600;", "length"),
        ("Room;Heat load;Radiator\nA;500;old one under the window", "rating"),
        ("Room;Heat load;Emitter;Rating\nA;500;Fußbodenheizung;900", "spacing"),
    ],
)
def test_a_described_emitter_is_never_none(read, text, missing):
    rooms = read(text)
    ((room, words),) = rooms.unrated
    assert (room, rooms.emitters) == ("A", [])
    assert "row 2" in words and missing in words


@pytest.mark.parametrize(
    "text",
    [
        "Room;Heat load;Type;Height;Length\nA;500;K2;600;1200",
        "Room;Heat load;Radiator type;Size (H x L)\nA;500;Double panel double convector;600 x 1200",
        "Raum;Heizlast;Heizkörper\nA;500;Typ 22 600x1200",
        "Raum;Heizlast;Heizkörper\nA;500;22/600/1200",
        "Raum;Raumlänge (m);Heizlast;HK-Typ;Bauhöhe;Baulänge\nA;4,5;500;22;600;1200",
        "Room;Heat load;Type;H (cm);L (cm)\nA;500;Type 22;60;120",
    ],
)
def test_one_panel_in_several_notations(read, text):
    rooms = read(text)
    ((_, one),) = rooms.emitters
    assert (one.kind, one.size) == ("type 22", pytest.approx({"height": 0.6, "length": 1.2}))
    assert not rooms.reading.doubts


def test_the_rating_is_the_catalogues_and_not_the_output_at_design(read):
    rooms = read("Room;Heat load;Output at design temp;Output ΔT50;Design ΔT\nA;500;460;900;30")
    ((_, one),) = rooms.emitters
    assert (one.rating, one.nominal) == (900, (75, 65, 20))
    assert [name for _, _, name, _ in rooms.reading.columns][2::2] == [None, None]


@pytest.mark.parametrize(
    "columns",
    ["Total output;Qty\nA;500;1800;2", "Rating each;Qty\nA;500;900;2",
     "Output per section (W);Sections\nA;500;90;20"],
)  # fmt: skip
def test_a_rating_for_all_for_each_or_for_a_section(read, columns):
    ((_, one),) = read("Room;Heat load;" + columns).emitters
    assert one.rating * one.count == 1800


def test_further_columns_and_removed_radiators(read):
    rooms = read(
        "Room;Heat load;Rad 1 output;Rad 2 output;Status\n"
        "A;500;900;700;keep\nB;400;800;;removed\nB;;1200;;keep"
    )
    assert ratings(rooms) == [("A", 900), ("A", 700), ("B", 1200)]


@pytest.mark.parametrize(("total", "load"), [(2200, 1400), (1500, 700)])
def test_the_total_settles_whether_loads_add_up(read, total, load):
    rooms = read(HEAD + f"A;700;1100\nA;700;700\nB;800;1500\nTotal;{total};3300")
    assert rooms.heat_load == {"A": load, "B": 800}


def test_rooms_and_radiators_on_two_sheets(read):
    book = openpyxl.Workbook()
    for row in [["Room", "Heat loss (W)"], ["Hall", 300], ["Den", 800]]:
        book.active.append(row)
    radiators = book.create_sheet("Radiators")
    for row in [["Room", "Output ΔT50 (W)"], ["den", 900], ["Hall", 500], ["Den", 700]]:
        radiators.append(row)
    rooms = read(book)
    assert rooms.heat_load == {"Hall": 300, "Den": 800}
    assert sorted(ratings(rooms)) == [("Den", 700), ("Den", 900), ("Hall", 500)]
    radiators.append(["Attic", 400])
    with pytest.raises(InputError, match=r"row 5.*not on the sheet of rooms"):
        read(book)


def test_columns_can_be_set_and_ignored(read):
    text = "Wo;Bedarf;Kann;Wunsch;Temp\nA;1,2;900;75;3"
    chosen = ["room=Wo", "heat_load=Bedarf (kW)", "nominal_output=C", "t_room=Wunsch (°F)"]
    rooms = read(text, chosen=[*chosen, "ignore=Temp"])
    assert (rooms.heat_load, ratings(rooms)) == ({"A": 1200}, [("A", 900)])
    assert rooms.t_room["A"] == pytest.approx((75 - 32) / 1.8)
    assert not rooms.reading.doubts
    with pytest.raises(InputError, match='--column names "Gibt"'):
        read(text, chosen=[*chosen, "count=Gibt"])


def test_a_later_version_is_refused(read):
    with pytest.raises(InputError, match="version 3: it needs a newer hxlib"):
        read("Room;Heat load;Rating;Notes (hxlib room list, version 3)\nA;500;900;")
