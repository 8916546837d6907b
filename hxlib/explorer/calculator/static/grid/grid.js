// A source that is an editable table. Its state is { columns, rows, titles, us }: the rows hold
// text as it was typed, and a column is { heading, as, unit, qualifier, sure }. The reader makes a
// column sure by setting or confirming its selector; until then a subclass may doubt it.
//
// A subclass writes guess(state), which sets what the columns are read as; qualifierOf(as, heading);
// interpret(sheet), which returns what `read` does; and exported(), the rows of the downloaded file.

class Grid extends Source {
  connect() {
    super.connect();
    this.headings = new Headings(this.data);
    this.editor = new GridEditor(this);
  }

  get quantities() {
    return this.data.quantities;
  }

  checked(entry) {
    return super.checked(entry ?? { file: "", state: { ...this.data.example, example: true } });
  }

  emptyEntry() {
    const { columns } = this.data.example;
    return this.checked({ file: "", state: { columns, rows: Array(5).fill(columns.map(() => "")) } });
  }

  get isEmpty() {
    return !this.state.rows.flat().some(Boolean);
  }

  check({ columns, rows, titles = "", us = false, example = false }) {
    const isText = (x) => typeof x === "string" && x.length <= MOST.letters;
    const isColumn = (c) => {
      const quantity = Object.hasOwn(this.quantities, c?.as) ? this.quantities[c.as] : null;
      const unitFits = c?.unit === "" || quantity?.units.some((unit) => unit.symbol === c.unit);
      return isText(c?.heading) && (quantity || c.as === "") && unitFits && isText(c.qualifier ?? "");
    };
    const fine = Array.isArray(columns) && columns.length && columns.length <= MOST.columns && columns.every(isColumn) && Array.isArray(rows) && isText(titles);
    if (!fine || !rows.every((row) => Array.isArray(row) && row.length === columns.length && row.every(isText))) throw new Refusal("Its table is damaged.");
    this.requireRoom(rows.length);
    const column = ({ heading, as, unit, qualifier = "", sure }) => ({ heading, as, unit, qualifier, sure: sure === true });
    return { columns: columns.map(column), rows: rows.map((row) => [...row]), titles, us: us === true, example: example === true };
  }

  requireRoom(count) {
    if (count > this.data.mostRows) throw new Refusal(`The table may have at most ${this.data.mostRows} rows. ${this.data.beyond}`);
  }

  screen(start, fileName) {
    if (start.startsWith("PK\x03\x04") || /\.(xls[xmb]?|ods|numbers)$/i.test(fileName)) {
      throw new Refusal("This page cannot read a workbook. Open it in your spreadsheet program, copy the table with its headings, and paste it here.");
    }
  }

  open(bytes) {
    return this.stateOf(this.split(decodeText(bytes)));
  }

  split(text, delimiters) {
    return splitTable(text, (row) => this.headings.score(row), this.data.mostRows, delimiters);
  }

  // The first row that names most of what any early row names, or −1.
  headingRow(lines) {
    const scores = lines.slice(0, MOST.titleRows).map((row) => (row.some((cell) => readNumber(cell).length) ? this.headings.score(row) - 2 : this.headings.score(row)));
    return scores.findIndex((score) => score >= 2 && 2 * score > Math.max(...scores));
  }

  // A whole table from rows of cells.
  stateOf(lines) {
    if (!lines.length) throw new Refusal("It is empty.");
    const isNumber = (cell) => Boolean(splitNumber(cell)), width = Math.max(...lines.map((row) => row.length));
    const padded = lines.map((row) => Array.from({ length: width }, (_, c) => (row[c] ?? "").replace(/^'(?=[-=+@])/, "")));
    let at = this.headingRow(lines);
    // Headings in words that are unknown here: the last full row above the first numbers.
    if (at < 0) at = lines.slice(0, Math.max(0, lines.findIndex((row) => row.slice(1).some(isNumber)))).findLastIndex((row) => 2 * row.length > width);
    let headings = padded[at] ?? Array(width).fill(""), end = at + 1;
    // Units, or the parts of a wider heading, may stand in further rows.
    const isPart = (cell) => !cell || !readNumber(cell).length;
    const tells = (cell, c) => cell && (this.headings.match(cell) || Object.values(this.quantities).some((q) => findUnit(q, cell)?.symbol) || /^[([]/.test(cell));
    while (at >= 0 && end < at + 3 && padded[end]?.every(isPart) && 2 * padded[end].filter(tells).length > padded[end].filter(Boolean).length) {
      let above = "";
      headings = padded[end++].map((cell, c) => {
        above = cell && (headings[c] || above);
        const part = cell.replace(/^[([](.*)[)\]]$/, "$1");
        return (above && part ? (this.headings.match(part) && part.length > 4 ? `${above} ${part}` : `${above} (${part})`) : headings[c] || cell).slice(0, MOST.letters);
      });
    }
    // Printed lists repeat their headings on every page.
    const own = padded.slice(Math.max(at, 0), end).map(String), body = padded.slice(end).filter((row) => !own.includes(String(row)));
    const filled = body.filter((row) => row.some(Boolean));
    const rows = body.length > this.data.mostRows ? filled : body.slice(body.indexOf(filled[0]));
    if (!filled.length) throw new Refusal("It has no rows below its headings.");
    this.requireRoom(rows.length);
    const kept = [...headings.keys()].filter((c) => headings[c] || rows.some((row) => row[c]));
    const state = {
      columns: kept.map((c) => ({ heading: headings[c], as: "", unit: "", qualifier: "", sure: false })),
      rows: rows.map((row) => kept.map((c) => row[c])),
      titles: lines.slice(0, Math.max(at, 0)).flat().join(" ").trim().slice(0, MOST.letters),
      us: this.calculator.work.us,
    };
    this.guess(state);
    return state;
  }

  // The unit that a new column starts with.
  unitFor(as) {
    const { unit = "", us } = this.quantities[as] ?? {};
    return (this.calculator.work.us && us) || unit;
  }

  display() {
    super.display();
    this.remover.hidden = true;
    this.reading = null;
    if (this.state.us !== this.calculator.work.us) this.switchUnits();
    this.editor.draw();
  }

  // Rewrites the columns that are in the other system's unit. Switching back restores the text.
  switchUnits() {
    const { state } = this, sheet = new Sheet(this), earlier = this.rewritten ?? new Map();
    this.rewritten = new Map();
    state.us = !state.us;
    state.columns.forEach((column, c) => {
      const quantity = this.quantities[column.as], symbol = this.unitFor(column.as);
      if (!quantity?.us || sheet.unitOf(c).symbol !== (state.us ? quantity.unit : quantity.us)) return;
      const unit = findUnit(quantity, symbol);
      for (const [r, value] of sheet.numbers(c).entries()) {
        const old = state.rows[r][c];
        if (Number.isNaN(value) || !readNumber(old).length) continue;
        const text = earlier.get(`${c} ${column.unit} ${old}`) ?? plainly(Number(((value - unit.offset) / unit.factor).toPrecision(5)));
        this.rewritten.set(`${c} ${symbol} ${(state.rows[r][c] = text)}`, old);
      }
      column.unit = symbol;
    });
  }

  read() {
    return (this.reading ??= this.readAnew());
  }

  readAnew() {
    const sheet = new Sheet(this);
    try {
      const result = this.interpret(sheet);
      if (sheet.faults.length) sheet.refuse();
      const texts = sheet.doubts.map((doubt) => doubt.text);
      return { ...result, warnings: texts.length > 8 ? [...texts.slice(0, 7), `${texts.length - 7} more are marked in the table.`] : texts };
    } finally {
      this.editor.annotate(sheet);
      this.sheet = sheet;
    }
  }

  // Before row r is deleted.
  handDown(r) {}

  told() {
    const { columns, rows } = this.state, used = [...columns.keys()].filter((c) => columns[c].as && rows.some((row) => row[c]));
    const side = (c) => (this.quantities[columns[c].as].units.length ? "" : "hx-words");
    const heads = used.map((c) => make("th", side(c), this.quantities[columns[c].as].label, make("small", "", `${columns[c].unit} ${columns[c].qualifier}`.trim())));
    const lines = rows.flatMap((row, r) => (row.some(Boolean) ? make("tr", "", make("td", "", String(r + 1)), ...used.map((c) => make("td", side(c), row[c]))) : []));
    return make("div", "", make("table", "", make("thead", "", make("tr", "", make("th", "", "Row", make("small", "")), ...heads)), make("tbody", "", ...lines)), this.summary.textContent);
  }
}
