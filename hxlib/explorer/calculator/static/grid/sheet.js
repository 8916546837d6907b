// One reading of a grid: its cells as numbers in base units, and all that is wrong or in doubt.

class Sheet {
  constructor(grid) {
    Object.assign(this, grid.state, { grid, faults: [], doubts: [], skipped: new Map(), parsed: new Map() });
  }

  columnsOf(as) {
    return [...this.columns.keys()].filter((c) => this.columns[c].as === as);
  }

  quantity(c) {
    return this.grid.quantities[this.columns[c].as];
  }

  unitOf(c) {
    const quantity = this.quantity(c), symbol = this.columns[c].unit || quantity.unit;
    return quantity.units.find((unit) => unit.symbol === symbol);
  }

  called(c) {
    return quoted(this.columns[c].heading || this.quantity(c)?.label || `Column ${c + 1}`);
  }

  // Without what people write to say that a cell is empty. There may be no column c.
  text(r, c) {
    const text = this.rows[r][c]?.trim() ?? "";
    return this.grid.data.blanks.includes(text.toLowerCase()) ? "" : text;
  }

  fault(r, c, message) {
    if (!this.faults.some((fault) => fault.r === r && fault.c === c)) this.faults.push({ r, c, message });
  }

  // Doubt about a column ends when the reader sets or confirms it.
  doubt(c, text) {
    if (!this.columns[c].sure && !this.doubts.some((doubt) => doubt.c === c)) this.doubts.push({ c, text });
  }

  doubtRow(r, text) {
    this.doubts.push({ r, text });
  }

  place({ r, c }) {
    return c >= 0 ? `Row ${r + 1}, ${this.called(c)}` : `Row ${r + 1}`;
  }

  refuse() {
    const [first] = this.faults.sort((a, b) => a.r - b.r), more = this.faults.length - 1;
    throw new Refusal(`${this.place(first)}: ${first.message}${more ? ` ${more} more ${more > 1 ? "cells are" : "cell is"} marked.` : ""}`);
  }

  // A cell's number, or NaN. Reading a bad cell marks it, so cells that nobody reads may hold anything.
  number(r, c) {
    if (c === undefined) return NaN;
    const { values, problems } = this.column(c);
    if (problems.has(r)) this.fault(r, c, problems.get(r));
    return values[r];
  }

  numbers(c) {
    return this.column(c).values;
  }

  // Each cell's possible values, and the decimal marks that the column proves to be in use.
  readings(c) {
    const quantity = this.quantity(c), usual = this.unitOf(c), marks = new Set();
    const cells = this.rows.map((_, r) => {
      const text = this.text(r, c), found = text && splitNumber(text);
      const unit = found?.unit ? findUnit(quantity, found.unit) : usual;
      if (!found || !unit) return { text, found };
      const base = (value) => value * unit.factor + unit.offset;
      const likely = found.values.filter((x) => within(base(x), quantity) && !(x && base(x) < quantity.least));
      const values = likely.length === 1 ? likely : found.values;
      if (values.length === 1 && found.point !== found.comma) marks.add(values[0] === found.point ? "point" : "comma");
      return { text, found, unit, base, values };
    });
    return { cells, marks };
  }

  column(c) {
    if (this.parsed.has(c)) return this.parsed.get(c);
    const quantity = this.quantity(c), { cells, marks } = this.readings(c), problems = new Map();
    const values = cells.map(({ text, found, unit, base, values }, r) => {
      const bad = (message) => (problems.set(r, message), NaN);
      if (!text) return NaN;
      if (!found) return bad(`${quoted(text)} is not a number.`);
      if (!unit) return bad(`The unit ${quoted(found.unit)} does not fit here.`);
      let [value] = values;
      if (values.length > 1 && marks.size !== 1 && RULES.american.includes(unit.symbol) && text.includes(",")) value = found.point;
      else if (values.length > 1) {
        const numeric = [...this.columns.keys()].filter((each) => this.quantity(each)?.units.length);
        const inUse = marks.size ? marks : (this.marks ??= new Set(numeric.flatMap((each) => [...this.readings(each).marks])));
        if (inUse.size !== 1) return bad(twoWays(text, values));
        value = found[[...inUse][0]];
      }
      if (within(base(value), quantity) && !(value && base(value) < quantity.least)) return base(value);
      const end = (limit) => brief((limit - unit.offset) / unit.factor, "");
      const others = quantity.units.filter((u) => within(value * u.factor + u.offset, quantity) && value * u.factor + u.offset >= quantity.least);
      const advice = others.length ? ` If it is in ${others[0].symbol}, choose that unit above the column.` : "";
      return bad(`This must be from ${end(Math.max(quantity.low, quantity.least || -Infinity))} to ${withUnit(end(quantity.high), unit.symbol)}.${advice}`);
    });
    // Below "5831 BTU/h", a bare 4661 is as likely to be BTU/h as the column's unit.
    const own = cells.find((cell) => cell.unit && cell.unit !== this.unitOf(c));
    if (own && !this.columns[c].unit && cells.some((cell) => cell.unit && !cell.found.unit)) {
      this.doubt(c, `Some cells of ${this.called(c)} are in ${own.unit.symbol}. Those without a unit are read as ${this.unitOf(c).symbol}.`);
    }
    this.parsed.set(c, { values, problems });
    return this.parsed.get(c);
  }
}

// The margin lets a limit through that was typed in another unit.
const within = (value, { low, high }) => value >= low - 1e-4 * Math.abs(low) && value <= high + 1e-4 * Math.abs(high);
