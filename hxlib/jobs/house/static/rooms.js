// The rooms of a room list: their rows, loads and temperatures, without headings and totals.

const PLACES = ["flat", "floor", "room_number"];
const sum = (values) => values.reduce((total, x) => total + (x || 0), 0);

class Rooms {
  // `at` has the column of each quantity, and `take` reads a cell as a number that counts.
  constructor(sheet, at, take) {
    Object.assign(this, { sheet, at, take, words: sheet.grid.data.words, notes: [] });
    this.nameColumn = at.room ?? at.room_number;
    this.names = sheet.rows.map((_, r) => (sheet.text(r, at.room) || sheet.text(r, at.room_number)).replace(/^(-? ?["”„〃] ?-?|''|dit?to|dto\.?)$/i, ""));
    const data = [...sheet.columns.keys()].filter((c) => sheet.columns[c].as && !["room", ...PLACES].includes(sheet.columns[c].as));
    this.filled = sheet.rows.map((_, r) => data.some((c) => sheet.text(r, c)));
    this.findTotals();
    this.list = this.grouped().map((room) => this.complete(room));
    this.checkLoads();
  }

  values(as) {
    return this.sheet.rows.map((_, r) => (as in this.at ? this.sheet.numbers(this.at[as])[r] : NaN));
  }

  // A total is left out. It may show that the loads on a room's rows add up.
  findTotals() {
    const { sheet, names, words } = this, [loads, ratings, counts] = ["heat_load", "nominal_output", "count"].map((as) => this.values(as));
    const labels = sheet.rows.map((row, r) => (names[r] || (row.find((cell) => /^\p{L}/u.test(cell)) ?? "")).replace(/^[ :.=*]+|[ :.=*]+$/g, ""));
    const whole = pattern(`^(?:${words.total}|${words.mean}|(?:whole |ganzes )?(?:house|haus|building|gebäude)|all rooms|alle räume)$`, "i");
    const worded = labels.map((label, r) => whole.test(label) || pattern(`${names[r] ? "" : "^"}(?:${words.total})`, "i").test(label));
    const all = [...names.keys()].filter((r) => this.filled[r] && !worded[r]);
    let name = "";
    const owners = names.map((own, r) => (name = (!worded[r] && own) || name));
    const near = (given, x) => Math.abs(given - x) <= 0.004 * x;
    const once = (rows) => sum(rows.filter((r) => loads[r] > 0).filter((r, i, loaded) => owners[r] !== owners[loaded[i - 1]]).map((r) => loads[r]));
    const each = (rows) => sum(rows.map((r) => loads[r]));
    const rated = (rows, r) => [() => 1, (i) => counts[i] || 1].some((count) => near(ratings[r], sum(rows.map((i) => ratings[i] * count(i)))));
    let last = -1;
    for (const r of names.keys()) {
      const details = ["t_room", "exponent", "height", ...WORDS].some((as) => sheet.text(r, this.at[as]));
      if (!this.filled[r] || !(worded[r] || (!details && (!names[r] || r === all.at(-1))))) continue;
      const above = all.filter((i) => i < r && !sheet.skipped.has(i)), next = worded.indexOf(true, r + 1);
      const parts = [above, above.filter((i) => i > last), ...(worded[r] ? [all, all.filter((i) => i > r && (next < 0 || i < next))] : [])];
      const fitting = parts.filter((rows) => {
        const enough = worded[r] || new Set(rows.map((i) => owners[i])).size > 1;
        return enough && (loads[r] > 0 ? near(loads[r], once(rows)) || near(loads[r], each(rows)) : rated(rows, r));
      });
      const row = `Row ${r + 1}${labels[r] && ` (${quoted(labels[r])})`}`;
      if (fitting.length && (worded[r] || (!names[r] && loads[r] > 0))) {
        this.addUp ||= loads[r] > 0 && !fitting.some((rows) => near(loads[r], once(rows)));
      } else if (worded[r] && whole.test(labels[r]) && !details) {
        const isSum = !pattern(words.mean, "i").test(labels[r]) && (sheet.text(r, this.at.heat_load) || ratings[r] > 0);
        if (isSum) sheet.doubtRow(r, `${row} is left out as a total, but is not the sum of the rows. Correct it or delete it.`);
      } else {
        const suspect = worded[r] || fitting.some((rows) => (names[r] ? rated(rows, r) : rows.length > 2));
        if (suspect) sheet.doubtRow(r, `${row} is counted, though it looks like a total. Delete it, or give it a plain name and an exponent.`);
        continue;
      }
      sheet.skipped.set((last = r), "Left out as a total");
    }
  }

  // A row with no name belongs to the room above. One with only a name is a heading.
  grouped() {
    const { sheet, names, filled, at } = this, rooms = new Map(), place = { flat: "", floor: "", room_number: "", heading: "" };
    const plain = (name) => name.normalize("NFKC").toLowerCase().replace(/\s+/g, " ");
    let room;
    for (const [r, name] of names.entries()) {
      if (sheet.skipped.has(r)) room = null;
      if (sheet.skipped.has(r) || !(name || filled[r])) continue;
      for (const as of ["flat", "floor"]) place[as] = sheet.text(r, at[as]) || place[as];
      if (!filled[r] && !(filled[r + 1] && !names[r + 1])) {
        [place.heading, room] = [name, null];
        sheet.skipped.set(r, "Taken as a heading");
        if (!filled.includes(true, r)) sheet.doubtRow(r, `Row ${r + 1} (${quoted(name)}) has only a name so far.`);
        continue;
      }
      if (name) {
        const number = sheet.text(r, at.room_number);
        if (number || name !== room?.name) place.room_number = number;
        const key = JSON.stringify([plain(name), place]);
        room = rooms.get(key) ?? rooms.set(key, { name, place: Object.values(place), rows: [] }).get(key);
      }
      if (room) room.rows.push(r);
      else sheet.fault(r, this.nameColumn, "The room's name is needed.");
    }
    // Rooms of one name in different places are different rooms, if each has a load of its own.
    const byName = new Map(), loaded = ({ rows }) => rows.filter((r) => sheet.text(r, at.heat_load) || (!sheet.text(rows[0], at.heat_load) && sheet.text(r, at.area)));
    for (const each of rooms.values()) byName.set(plain(each.name), [...(byName.get(plain(each.name)) ?? []), each]);
    const list = [...byName.values()].flatMap((parts) => {
      if (parts.filter((part) => loaded(part).length).length === 1) parts = [{ ...parts[0], rows: parts.flatMap((part) => part.rows) }];
      for (const part of parts) {
        const [first, second] = [loaded(part)[0], loaded(part).at(-1)], where = part.place.filter((text) => text && text !== part.name).join(", ");
        if (names.some((name, r) => r > first && r < second && name && !part.rows.includes(r))) {
          sheet.doubtRow(second, `${quoted(part.name)} in rows ${first + 1} and ${second + 1} is taken as one room, with its load counted once. If these are two rooms, give them two names.`);
        }
        if (parts.length > 1 && where) part.name += ` (${where})`;
      }
      return parts;
    });
    return list.sort((a, b) => a.rows[0] - b.rows[0]);
  }

  // A room's value may stand on one of its rows, or be repeated.
  once({ name, rows }, as) {
    const c = this.at[as], given = rows.map((r) => [r, this.take(r, c)]).filter(([, x]) => !Number.isNaN(x));
    const [[first, value] = [0, given[0]?.[1] ?? NaN], ...others] = given.filter(([, x]) => x > 0);
    if (as === "heat_load" && others.length) {
      this.notes.push([this.addUp ? "The total shows that the loads on a room's rows add up" : "A load that is repeated on a room's rows counts once", name]);
      if (this.addUp) return sum(given.map(([, x]) => x));
    }
    for (const [r, x] of others) {
      if (Math.abs(x - value) > 1e-4 * value) this.sheet.fault(r, c, `This differs from row ${first + 1}. Give ${quoted(name)} one value, and each room its own name.`);
    }
    return value;
  }

  complete(room) {
    const { sheet, at } = this, heat_load = this.once(room, "heat_load"), open = Number.isNaN(heat_load);
    const areas = room.rows.map((r) => (open ? this.take(r, at.area) : "area" in at && sheet.numbers(at.area)[r])).filter((x) => x > 0);
    if (open && !areas.length && !room.rows.some((r) => sheet.text(r, at.heat_load))) {
      sheet.fault(room.rows[0], at.heat_load ?? at.area, "The room's heat load is needed, or its area.");
    }
    const load_per_area = open ? this.once(room, "load_per_area") : NaN;
    return { ...room, heat_load, t_room: this.once(room, "t_room"), area: areas.length ? Math.max(...areas) : NaN, load_per_area, unrated: 0 };
  }

  // Loads that only make sense in another unit.
  checkLoads() {
    const { sheet, list } = this, c = this.at.heat_load, allSmall = !list.some((room) => room.heat_load >= 50);
    if (c === undefined || sheet.unitOf(c).symbol !== "W") return;
    for (const { rows, heat_load } of list) {
      const r = rows.find((each) => readNumber(sheet.text(each, c)).length);
      if (r >= 0 && heat_load > 0 && heat_load < (allSmall ? 50 : 20)) sheet.fault(r, c, `If this is in kW, choose that unit above the column. If not, write “${heat_load} W”.`);
    }
  }
}
