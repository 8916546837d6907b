// The table of rooms as a source: from its cells to the arrays of arrays.py, and to a file.

SOURCES.rooms = class extends Grid {
  known = new Map();

  // Texts are read again on every key, and seldom change.
  cached(key, read) {
    if (!this.known.has(key)) this.known.set(key, read());
    return this.known.get(key);
  }

  described(text, heading) {
    return this.cached(`${heading}\n${text}`, () => described(text, heading, this.data));
  }

  ratingPoint(text) {
    return this.cached(text, () => ratingPoint(text, this.data));
  }

  qualifierOf(as, heading) {
    return as === "nominal_output" ? ratingPoints(heading, this.data).join(" or ") : "";
  }

  guess(state) {
    const version = /hxlib room list, version (\d+)/.exec(state.columns.map(({ heading }) => heading).join())?.[1];
    if (version > this.data.version) throw new Refusal(`It is a room list of version ${version}, which is newer than this page.`);
    new Columns(this, state).guess();
  }

  // The row below may have no name and no load of its own, and must not join another room.
  handDown(r) {
    const { columns, rows } = this.state, [row, below] = rows.slice(r), name = columns.findIndex(({ as }) => as === "room");
    if (!this.house?.rooms.some((room) => room.rows.includes(r) && room.rows.includes(r + 1)) && (!below?.some(Boolean) || below[name] !== "")) return;
    columns.forEach(({ as }, c) => {
      if (["room", ...PLACES, ...this.data.byRoom].includes(as)) below[c] ||= row[c];
    });
  }

  interpret(sheet) {
    this.house = null;
    const columns = new Columns(this, sheet), groups = columns.groups(), [at] = groups;
    const used = new Set([at.room]), take = (r, c) => (sheet.text(r, c) && used.add(c), sheet.number(r, c));
    for (const [labels, ...any] of [["“Room”", "room", "room_number"], ["“Heat load” or “Area”", "heat_load", "area"], ["“Rating” or “Type”", "nominal_output", ...WORDS, "spacing"]]) {
      if (!any.some((as) => as in at)) throw new Refusal(`No column is read as ${labels}. Choose it in the selector above its column, or add such a column.`);
    }
    const reader = new Rooms(sheet, at, take), rooms = reader.list, ofRows = new Emitters(sheet, groups, take, used);
    const emitters = rooms.flatMap((room, index) => {
      const own = ofRows.of(room).map((one) => ({ ...one, room: index }));
      if (room.heat_load > 0 && sum(own.map((one) => one.rating * one.count)) > 30 * room.heat_load) {
        sheet.doubtRow(room.rows[0], `The rating is over 30 times the load in ${quoted(room.name)}. Check the units, and that the load is not one for each m².`);
      }
      return own;
    });
    columns.doubt(sheet, used);
    if (sheet.faults.length) sheet.refuse();
    if (!emitters.length) throw new Refusal(sheet.doubts.find(({ r }) => r >= 0)?.text ?? "Give at least one room with its heat load and a radiator.");
    const size = this.data.sizes.findIndex((most) => most >= Math.max(rooms.length, emitters.length));
    if (size < 0) throw new Refusal(`The table may have at most ${this.data.sizes.at(-1)} radiators. ${this.data.beyond}`);
    this.house = { rooms, emitters };

    const padded = (items, value, filler) => Float64Array.from({ length: this.data.sizes[size] }, (_, i) => (i < items.length ? (value(items[i]) ?? NaN) : filler));
    const arrays = { listed: rooms.length, doubt: sheet.doubts.length };
    for (const key of this.data.byRoom) arrays[`rooms.${key}`] = padded(rooms, (room) => room[key], ["heat_load", "unrated"].includes(key) ? 0 : NaN);
    for (const key of this.data.byEmitter) arrays[key] = padded(emitters, (one) => one[key], key === "room" ? 0 : NaN);
    arrays.kind = padded(emitters, (one) => this.data.kinds.indexOf(one.kind), this.data.kinds.indexOf("none"));
    return { arrays, size, words: { names: rooms.map((room) => room.name) }, summary: this.summed(sheet, reader.notes) };
  }

  summed(sheet, notes) {
    const { rooms, emitters } = this.house, all = new Map(), count = (n, word) => `${n} ${word}${n === 1 ? "" : "s"}`;
    for (const [text, item] of [...[...sheet.skipped].map(([r, why]) => [why, `row ${r + 1}`]), ...notes]) all.set(text, [...(all.get(text) ?? []), item]);
    const floors = emitters.filter((one) => one.kind === "underfloor").length;
    const parts = [count(rooms.length, "room"), count(sum(emitters.map((one) => one.kind !== "underfloor" && one.count)), "radiator"), ...(floors ? [count(floors, "heated floor")] : [])];
    return [`Read${this.fileName && ` from ${this.fileName}`}: ${listed(parts)}.`, ...[...all].map(([text, items]) => `${text}: ${listed(items)}.`)].join(" ");
  }

  read({ valve_kv, weather }) {
    const table = super.read(), presets = this.presets(valve_kv), values = [...presets.values()];
    const arrays = { ...table.arrays, presets: Array.from({ length: this.data.mostPresets }, (_, i) => values[i] ?? Infinity) };
    return { ...table, arrays: { ...arrays, ...this.year(weather) }, words: { ...table.words, preset_names: [...presets.keys()] } };
  }

  year(region) {
    const [t, hours] = region === "none" ? [[], []] : this.late[region];
    const padded = (values) => Array.from({ length: this.data.weatherClasses }, (_, i) => values[i] ?? 0);
    return { t_outdoor: padded(t), hours: padded(hours), has_weather: t.length, is_whole_year: t.length };
  }

  // A comma separates only where it cannot be a decimal mark.
  presets(text) {
    const pairs = text.trim().replace(/\s*[=:]\s*/g, "=").split(text.includes(".") ? /[\s;,]+/ : /[\s;]+|,\s+/).filter(Boolean).map((word) => word.split("="));
    const presets = new Map(pairs.map((pair, i) => [pair.at(-2) ?? String(i + 1), typedNumber(pair.at(-1))])), values = [...presets.values()];
    const refuse = (message) => {
      throw new Refusal(message, "valve_kv");
    };
    if (presets.size < pairs.length || !values.every((kv) => kv > 0 && kv <= 50)) refuse("Write the kv values as 0.04 0.08 0.12.");
    if (values.some((kv, i) => kv <= values[i - 1])) refuse("The kv must rise from each preset to the next.");
    if (values.length > this.data.mostPresets) refuse(`Give at most ${this.data.mostPresets} presets.`);
    return presets;
  }

  // The house as it was read, under the command's own headings. A table with a fault or a doubt
  // goes out as it stands, so that the file does not look surer than the page.
  exported() {
    const head = (as, unit, more = "") => [this.quantities[as].label, more, unit && `(${unit})`].filter(Boolean).join(" ");
    const mark = `Notes (hxlib room list, version ${this.data.version})`, { columns, rows, titles } = this.state;
    if (!this.house || this.sheet.doubts.length) {
      const heads = columns.map(({ heading, as, unit, qualifier, sure }) => (as && (sure || !heading) ? head(as, unit, qualifier) : heading));
      return [...(titles ? [[titles]] : []), heads, ...rows];
    }
    const lines = this.house.rooms.flatMap((room, index) => {
      const own = this.house.emitters.filter((one) => one.room === index);
      return (own.length ? own : [{}]).map((one, i) => ({
        ...one,
        floor_area: one.area,
        ...(i ? { area: NaN } : room),
        room: room.name,
        count: one.count > 1 ? one.count : NaN,
        nominal_output: one.rating,
        rating_point: one.rating && [one.t_supply, one.t_return, one.t_air].join("/"),
        panel_type: one.rating ? "" : one.kind,
      }));
    });
    const isGiven = (value) => value || value === 0, always = ["room", "heat_load", "nominal_output"];
    const keys = Object.keys(this.quantities).filter((as) => always.includes(as) || lines.some((line) => isGiven(line[as])));
    const cell = (as, value) => (typeof value === "number" ? value / findUnit(this.quantities[as], this.quantities[as].unit).factor : (value ?? ""));
    return [[...keys.map((as) => head(as, this.quantities[as].unit)), mark], ...lines.map((line) => [...keys.map((as) => cell(as, line[as])), ""])];
  }
};
