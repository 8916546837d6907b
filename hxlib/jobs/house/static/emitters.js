// The radiators and heated floors on each row of a room list: by their rating, or by kind and size.

class Emitters {
  // `groups` has the columns of each radiator in a row, and `used` gains those that count.
  constructor(sheet, groups, take, used) {
    Object.assign(this, { sheet, groups, take, used, data: sheet.grid.data, at: groups[0] });
  }

  of(room) {
    return room.rows.flatMap((r) => {
      if (this.isRemoved(r)) return this.sheet.skipped.set(r, "Its radiator is left out as removed") && [];
      const all = this.groups.flatMap((at) => this.one(r, at, room) ?? []);
      for (const { missing } of all.filter((one) => one.missing)) {
        room.unrated = 1;
        this.sheet.doubtRow(r, `Row ${r + 1} (${quoted(room.name)}) is not counted: ${missing}.`);
      }
      const remark = !all.length && this.remarks(r).find((text) => this.sheet.grid.described(text, "").kind);
      if (remark) this.sheet.doubtRow(r, `Row ${r + 1} has no radiator, but mentions ${quoted(remark)}. Move that to a column read as “Radiator”, or delete it.`);
      return all.filter((one) => !one.missing);
    });
  }

  // What stands in the columns that are not used, unless the reader has said so.
  remarks(r) {
    return this.sheet.rows[r].filter((text, c) => /[a-z]/i.test(text) && !this.sheet.columns[c].as && !this.sheet.columns[c].sure);
  }

  isRemoved(r) {
    const { sheet, at } = this, { gone, removed } = this.data.words;
    const status = folded(sheet.text(r, at.status)), heading = folded(sheet.columns[at.status]?.heading ?? "");
    if (/^(yes|y|x|ja|j|true|1)$/.test(status) && pattern(gone).test(heading)) return true;
    if (/^(no|n|nein|false|0)$/.test(status) && /keep|kept|retain|bleibt/.test(heading)) return true;
    const says = (as) => ["status", "nominal_output", ...WORDS].includes(as);
    const texts = sheet.columns.flatMap(({ as, sure }, c) => ((says(as) || !(as || sure)) && /[a-z]{4}/i.test(sheet.rows[r][c]) ? [[as, folded(sheet.text(r, c))]] : []));
    if (texts.some(([as, text]) => pattern(`(?:^${as && "|[(,;-] ?"})(?:${removed})$`).test(text))) return true;
    if (texts.some(([, text]) => pattern(gone).test(text) && !/\b(not|nicht|trv|valve)\b/.test(text)) || /\b(new|neu)\b|propos|planned|geplant/.test(status)) {
      sheet.doubtRow(r, `The radiator in row ${r + 1} is counted, though it may be marked as removed or as planned. Delete the radiator, or the remark.`);
    }
    return false;
  }

  text(r, c) {
    const text = this.sheet.text(r, c);
    return this.data.words.nothing.includes(text.toLowerCase()) ? "" : text;
  }

  one(r, at, room) {
    const { sheet, take } = this, worded = WORDS.map((as) => at[as]).filter((c) => this.text(r, c));
    const [text, heading] = [(c) => this.text(r, c), (c) => sheet.columns[c].heading].map((part) => worded.map(part).join(" "));
    const said = sheet.grid.described(text, heading), count = take(r, at.count);
    if (count % 1 > 0) sheet.fault(r, at.count, "This must be a whole number.");
    const one = { row: r + 1, count: Number.isNaN(count) ? (said.count ?? 1) : count, exponent: take(r, at.exponent), factor: take(r, at.factor) };
    if (!one.count) return null;
    let rating = this.text(r, at.nominal_output) ? take(r, at.nominal_output) : sheet.text(r, at.nominal_output) ? 0 : NaN;
    for (const found of Number.isNaN(rating) ? worded.map((c) => splitNumber(sheet.text(r, c))) : []) {
      const unit = found?.unit && findUnit(this.data.quantities.nominal_output, found.unit); // a rating in place of a description
      if (unit) rating = unit.factor * found.values.at(unit.factor <= 1 ? -1 : 0);
    }
    const hasFloor = at === this.at && this.text(r, at.spacing), kind = hasFloor && !text && !(rating > 0) ? "underfloor" : said.kind;
    if (hasFloor && kind !== "underfloor") sheet.doubtRow(r, `Row ${r + 1} has a pipe spacing beside a radiator, which alone is counted. Give the floor its own row.`);
    if (kind === "electric") return { missing: "an electric heater is not on the water circuit. Take its share off the load, and delete it" };
    if (rating > 0 && (kind !== "underfloor" || sheet.text(r, at.rating_point))) {
      return { ...one, exponent: one.exponent || (kind === "underfloor" ? 1 : NaN), ...this.rated(r, at, rating, one.count) };
    }
    // A size with a bare heading in metres is the room's.
    const tells = (c) => sheet.text(r, c) && (sheet.columns[c].sure || !["m", "ft"].includes(sheet.columns[c].unit)) && sheet.numbers(c)[r] > 0;
    if (!text && !kind && (rating === 0 || ![at.count, at.exponent, ...SIZES.map((as) => at[as])].some(tells))) return null;
    for (const c of worded) this.used.add(c);
    return { ...one, ...this.sized(r, at, { ...said, kind }, text, room) };
  }

  rated(r, at, given, count) {
    const { sheet } = this, c = at.nominal_output, { heading = "", qualifier, sure } = sheet.columns[c] ?? {};
    let rating = /total|gesamt|summe|combined/i.test(heading) ? given / count : given;
    if (/(per|pro|je|\/) ?(section|glied|element)/i.test(heading)) rating *= this.take(r, at.sections);
    if (Number.isNaN(rating)) return { missing: "a rating for each section needs the number of sections" };
    if (rating * count < 40) sheet.fault(r, c, "This is too little for a radiator. If it is in kW, choose that unit above the column.");
    const own = at.rating_point ?? this.at.rating_point, text = sheet.text(r, own), point = sheet.grid.ratingPoint(text || qualifier || "75/65/20");
    if (!point) sheet.fault(r, text ? own : c, "This has no sensible rating point. Write one as 75/65/20 in °C, or as ΔT50.");
    else if (text && qualifier && !sure && point.join("/") !== qualifier) sheet.fault(r, own, `This contradicts the heading ${sheet.called(c)}.`);
    if (text) this.used.add(own);
    const [t_supply, t_return, t_air] = point ?? [];
    return { kind: "rated", rating, t_supply, t_return, t_air };
  }

  sized(r, at, said, text, room) {
    const { sheet, take } = this, { needs: all, pitch, depths, words, quantities } = this.data, name = text ? quoted(text) : "the radiator";
    const covering = Object.keys(words.coverings).find((source) => pattern(source).test(folded(`${sheet.text(r, this.at.covering)} ${text}`)));
    const readers = {
      area: () => take(r, this.at.floor_area) || take(r, this.at.area) || room.area,
      spacing: () => take(r, this.at.spacing),
      covering: () => (covering && !splitNumber(sheet.text(r, this.at.covering)) ? words.coverings[covering] : take(r, this.at.covering)),
      sections: () => take(r, at.sections) || Math.round(size("length") / pitch[kind]),
    };
    const size = (key) => said.size[key] ?? readers[key]?.() ?? take(r, at[key]);
    let { kind } = said;
    if (kind === "column" && size("depth")) {
      kind = `${Object.keys(depths).sort((a, b) => Math.abs(depths[a] - size("depth")) - Math.abs(depths[b] - size("depth")))[0]} column`;
    }
    if (`upright ${kind}` in all && size("height") >= 1.4) kind = `upright ${kind}`;
    if (!Object.hasOwn(all, kind)) return { missing: `${name} needs its rating, or a known type such as 22, K2, 3 column or Underfloor` };
    const needs = all[kind], sizes = Object.fromEntries(Object.keys(needs).map((key) => [key, size(key)]));
    const lacking = Object.keys(needs).filter((key) => Number.isNaN(sizes[key])), label = (key) => quantities[key].label;
    if (lacking.length) {
      const advice = lacking.some((key) => !(key in at)) ? ". Add a column under the table" : "";
      return { missing: `${name} needs ${listed(lacking.map((key) => quoted(label(key))))}${kind === "underfloor" ? "" : ", or its rating"}${advice}` };
    }
    const outside = Object.keys(needs).find((key) => sizes[key] < needs[key][0] - 1e-9 || sizes[key] > needs[key][1] + 1e-9);
    if (outside) {
      const unit = findUnit(quantities[outside], sheet.grid.unitFor(outside)), [low, high] = needs[outside].map((end) => brief(end / unit.factor, ""));
      return { missing: `${name} needs its rating, as the figures cover a ${label(outside).toLowerCase()} of ${low} to ${withUnit(high, unit.symbol)}` };
    }
    if (kind === "towel rail" && /chrom|stainless|edelstahl/i.test(text)) return { missing: `${name} needs its rating, as the figures are for painted rails, which give more` };
    if (said.unsure) sheet.doubtRow(r, `The size in row ${r + 1} is read as height by length. Write it as 1800(h) x 500(l), or the other way.`);
    return { kind, ...sizes };
  }
}
