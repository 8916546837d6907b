// Which column of a room list is read as what, and where that is only a guess.

const WORDS = ["panel_type", "size", "emitter"], SIZES = ["height", "length", "depth", "sections"];

class Columns {
  constructor(grid, { columns, rows, titles }) {
    Object.assign(this, { grid, data: grid.data, columns, rows, titles, all: [...columns.keys()] });
    this.matches = columns.map(({ heading }) => grid.headings.match(heading));
  }

  // Which of a row's radiators the heading speaks of, as in "Rad 2 type". Repeated headings count up.
  ordinal(c, as, isEarlier) {
    if (!this.data.ofEmitter.includes(as)) return 1;
    const text = this.columns[c].heading.replace(pattern(this.data.quantities.nominal_output.qualifier, "gi"), " ").replace(/EN ?\d+(-\d)?/gi, " ");
    const found = /\b([2-9])(?:nd|rd|th)?\b|\b(second|zweite)|\b(third|dritte)/.exec(phrase(text));
    return found ? Number(found[1] ?? (found[2] ? 2 : 3)) : 1 + this.all.slice(0, c).filter(isEarlier).length;
  }

  // The columns in use, by quantity, for each radiator of a row. The first has the room's too.
  groups() {
    const groups = [];
    for (const [c, { as }] of this.columns.entries()) {
      if (!as) continue;
      const group = (groups[this.ordinal(c, as, (d) => this.columns[d].as === as) - 1] ??= {});
      if (as in group) throw new Refusal(`Columns ${group[as] + 1} and ${c + 1} are both read as ${quoted(this.data.quantities[as].label)}. Set one to “Not used”.`);
      group[as] = c;
    }
    return [groups[0] ?? {}, ...groups.slice(1).filter(Boolean)];
  }

  // Of the headings that compete, the one of least cost wins.
  cost(c) {
    const { as, rank, unit, strange } = this.matches[c], { heading } = this.columns[c];
    let cost = rank;
    if (as === "nominal_output") {
      // A stated rating point beats none, and a catalogue's own beats one converted to a low temperature.
      const [supply, back, room] = (ratingPoints(heading, this.data)[0] ?? "").split("/").map(Number), far = Math.abs((supply + back) / 2 - room - 50);
      cost = Number.isNaN(far) ? 10 + rank : (far <= 10 ? 0 : 10 + RANK.like) + far / 100;
    } else if (SIZES.includes(as) && this.isBare(c)) {
      // A bare Length is the radiator's if it follows its type, and the room's if it is in metres.
      const anchor = this.matches.findIndex((match) => WORDS.includes(match?.as));
      cost = Math.max(rank, RANK.vague) + 10 * (c < anchor) + 10 * ["m", "ft"].includes(unit);
    }
    return cost + 100 * Boolean(strange);
  }

  isBare(c) {
    return this.matches[c].rank >= RANK.vague || /^(height|length|depth)\W*([([].*)?$/i.test(this.columns[c].heading);
  }

  rivals(c) {
    const { as } = this.matches[c], same = (d) => (e) => this.columns[e].heading === this.columns[d].heading;
    const repeated = this.all.some((d) => ["nominal_output", ...WORDS].includes(this.matches[d]?.as) && this.all.filter(same(d)).length > 1);
    const ordinal = (d) => this.ordinal(d, as, (e) => repeated && same(d)(e));
    return this.all.filter((d) => d !== c && this.matches[d]?.as === as && ordinal(d) === ordinal(c));
  }

  texts(c) {
    return this.rows.map((row) => row[c].trim()).filter((text) => !this.data.blanks.includes(text.toLowerCase()));
  }

  guess() {
    for (const [c, column] of this.columns.entries()) {
      const match = this.matches[c];
      if (!match || this.rivals(c).some((d) => this.cost(d) < this.cost(c) || (this.cost(d) === this.cost(c) && d < c))) continue;
      // A bare ΔT of 50 or 60 is a catalogue's. A smaller one is more often the design's.
      const isCatalogue = (text) => ratingPoint(text, this.data)?.reduce((sum, t, i) => sum + (i < 2 ? t / 2 : -t), 0) >= 49;
      if (match.as === "rating_point" && match.rank >= RANK.vague && !this.texts(c).every(isCatalogue)) continue;
      Object.assign(column, { as: match.as, unit: match.unit ?? "", qualifier: this.grid.qualifierOf(match.as, column.heading) });
    }
  }

  // `used` are the columns from which a value has been taken.
  doubt(sheet, used) {
    for (const [c, column] of this.columns.entries()) {
      const why = column.sure || !this.texts(c).length ? "" : column.as ? used.has(c) && this.doubtUsed(c, sheet) : this.doubtUnused(c, sheet);
      if (why) sheet.doubt(c, `${why} Check the selector above column ${c + 1}.`);
    }
  }

  doubtUsed(c, sheet) {
    const { as, heading, unit } = this.columns[c], match = this.matches[c], name = sheet.called(c), { label, units } = this.data.quantities[as];
    if (match?.as !== as) return `Nothing says that column ${c + 1} holds ${quoted(label)}.`;
    if (match.strange) return `In ${name}, ${quoted(match.strange)} is not understood.`;
    const differs = (d) => String(this.texts(d)) !== String(this.texts(c)) && this.texts(d).length;
    const rival = this.rivals(c).find((d) => !this.columns[d].sure && Math.floor(this.cost(d)) <= this.cost(c) && this.cost(c) >= (as === "nominal_output" ? 10 : 0) && differs(d));
    if (rival >= 0) return `${name} is read as ${quoted(label)}, but ${sheet.called(rival)} could be meant.`;
    if (SIZES.includes(as) && this.isBare(c) && ["m", "ft"].includes(unit)) return `${name} is read as the radiator's, but may be the room's.`;
    if (as === "exponent" && /^n$/i.test(heading) && this.texts(c).every((text) => text === "1")) return `${name} is read as the exponent, but may be a count.`;
    const unused = this.all.filter((d) => !this.columns[d].as && !this.columns[d].sure), remarks = [this.titles, ...unused.flatMap((d) => this.texts(d))];
    const foreign = /btu|kcal|\bkw\b/i.exec(remarks.join(" "));
    if (foreign && !unit && units[0]?.base === "W" && this.texts(c).some((text) => readNumber(text).length)) return `The table mentions ${foreign[0]}, but ${name} is read as W.`;
    if (as !== "nominal_output" || this.columns[c].qualifier || sheet.columnsOf("rating_point").length) return "";
    const isRated = match.rank < RANK.vague && /rated|nominal|catalog|katalog|datasheet|standard|norm|nenn|442/i.test(heading);
    const headings = unused.map((d) => this.columns[d].heading).filter((text) => !/output|leistung|watt/i.test(text));
    const points = [...remarks, ...headings].filter((text) => !isRated || /output|rat(ing|ed)|leistung/i.test(text)).flatMap((text) => ratingPoints(text, this.data));
    const other = points.find((point) => point !== "75/65/20" && ratingPoint(point, this.data));
    const design = match.rank >= RANK.vague && [heading, ...headings].find((text, i) => (i ? /flow temp|supply temp|vorlauf|mwt|water temp/i : /design|ausleg/i).test(text));
    return (other || design) && `The table mentions ${quoted(other || design)}, but ${name} is read as holding at 75/65/20.`;
  }

  doubtUnused(c, sheet) {
    const { heading } = this.columns[c], texts = this.texts(c), why = `${sheet.called(c)} is not used, but`;
    if (this.matches[c]) {
      const open = sheet.columnsOf("nominal_output").some((d) => !this.columns[d].qualifier);
      return this.matches[c].as === "rating_point" && open && `${why} the ratings may hold at its values.`;
    }
    if (this.grid.headings.isOther(heading)) return "";
    const counts = texts.length > 2 && texts.every((text, i) => Number(text) === i + 1);
    if (!counts && 2 * texts.filter(splitNumber).length >= texts.length) return `${why} it holds numbers.`;
    return texts.some((text) => described(text, "", this.data).kind) && `${why} it seems to describe radiators.`;
  }
}
