// Weather as hours for each month and temperature. It reads and counts, and knows no physics.
//
// A year is 288 slots, one for each month and hour of the day. A slot is a list of whole numbers:
// the days that it covers, its lowest temperature in tenths of a degree, and the steps up to each
// further one. A region's temperatures are the numbers of classes, whose edges come with the data.

SOURCES.weather_file = class extends Source {
  static COLDEST = -700;
  static HOTTEST = 600;
  static MOST_RECORDS = 200000;

  open(bytes) {
    const lines = decodeText(bytes).split(/\r\n?|\n/);
    const layout = this.epw(lines) ?? this.referenceYear(lines);
    if (!layout) {
      throw new Refusal(
        "The file is neither an EPW file nor a test reference year (TRY). " +
          "The command hxlib annual also reads tables of times and temperatures.",
      );
    }
    if (lines.length > this.constructor.MOST_RECORDS) {
      throw new Refusal(`The file has more than ${this.constructor.MOST_RECORDS} lines. Use the command hxlib annual.`);
    }
    return this.year(this.records(lines, layout));
  }

  // A layout names the first line of data, and the fields of month, day, hour, temperature, pressure.
  epw(lines) {
    const starts = (line, words) => line.replace(/^[ "]+/, "").toUpperCase().startsWith(words);
    const last = lines.slice(0, 40).findIndex((line) => starts(line, "DATA PERIODS"));
    if (last < 0 || !starts(lines.find((line) => /[^\s,;]/.test(line)), "LOCATION")) return null;
    const count = (mark) => lines[last].split(mark).length;
    const separator = [",", ";", "\t"].reduce((a, b) => (count(b) > count(a) ? b : a));
    const split = (line) => line.split(separator, 12).map((cell) => cell.replace(/^[ "]+|[ "]+$/g, ""));
    const perHour = Number(split(lines[last])[2]);
    if (!Number.isInteger(perHour) || perHour < 1 || perHour > 60) {
      throw new Refusal(`Line ${last + 1}: DATA PERIODS gives no records per hour.`);
    }
    // A field after the temperature shows that the temperature itself was not cut short.
    return { first: last + 1, split, fields: [1, 2, 3, 6, 9], pascal: 1, fewest: 8, most: 12, perHour };
  }

  referenceYear(lines) {
    const split = (line) => line.replaceAll("\x1a", "").trim().split(/\s+/);
    let heading = [];
    for (const [i, line] of lines.slice(0, 200).entries()) {
      const fields = ["MM", "DD", "HH", "t", "p"].map((name) => heading.indexOf(name));
      if (line.trim().startsWith("***") && Math.min(...fields.slice(0, 4)) >= 0) {
        // A blank field would shift all that follow it, so a line must have every one.
        return { first: i + 1, split, fields, pascal: 100, fewest: heading.length, most: heading.length, perHour: 1 };
      }
      if (line.trim()) heading = split(line);
    }
    return null;
  }

  records(lines, { first, split, fields, pascal, fewest, most, perHour }) {
    const rows = lines.map((line, i) => ({ line: i + 1, cells: split(line) })).slice(first).filter((row) => row.cells.some(Boolean));
    const cut = rows.length && rows.at(-1).cells.length < fewest ? rows.pop().line : 0;
    const number = (text = "") => (/^[-+]?(\d+[.,]?\d*|[.,]\d+)(e[-+]?\d+)?$/i.test(text) ? Number(text.replace(",", ".")) : NaN);
    const firstHour = rows.some((row) => number(row.cells[fields[2]]) === 0) ? 0 : 1;
    const records = [], seen = new Map();
    let year = 0, previous = 0, repeated = 0;
    for (const { line, cells } of rows) {
      if (cells.length < fewest || cells.length > most) throw new Refusal(`The number of fields is wrong in line ${line}.`);
      const [month, day, clock, t, pressure] = fields.map((field) => number(cells[field]));
      const hour = clock - firstHour, date = new Date(Date.UTC(2000, month - 1, day, hour));
      if (date.getUTCMonth() !== month - 1 || date.getUTCDate() !== day || date.getUTCHours() !== hour) {
        throw new Refusal(`Month, day and hour are no date in line ${line}.`);
      }
      // The stated years are ignored, since a typical year mixes them.
      year += month < previous;
      previous = month;
      const key = ((year * 13 + month) * 32 + day) * 24 + hour;
      const before = seen.get(key) ?? seen.set(key, []).get(key);
      if (before.length < perHour) {
        before.push(t);
        records.push({ line, month, day, hour, t, pressure: pressure * pascal });
      } else if (before.includes(t)) repeated++;
      else throw new Refusal(`Line ${line} gives another temperature for a time that came before.`);
    }
    return { records, cut, repeated, severalYears: seen.size > 1.5 * 8760 };
  }

  year({ records, cut, repeated, severalYears }) {
    const { COLDEST, HOTTEST } = this.constructor;
    const real = records.filter(({ t }) => 10 * t > COLDEST && 10 * t < HOTTEST);
    const coded = records.filter(({ t }) => !(t < 99 && t > -99));
    const mean = (values) => values.reduce((sum, x) => sum + x, 0) / values.length;
    if (records.length - coded.length < 2) throw new Refusal("The file holds fewer than two temperatures.");
    if (records.length - coded.length - real.length > Math.max(0.01 * real.length, 1) || mean(real.map(({ t }) => t)) > 38) {
      throw new Refusal(`The file's temperatures are no weather in degrees Celsius. Are they in Fahrenheit, or in tenths?`);
    }
    const slots = Array.from({ length: 288 }, () => ({ days: new Set(), tenths: [] }));
    for (const { month, day, hour, t } of real) {
      const slot = slots[(month - 1) * 24 + hour];
      slot.days.add(severalYears && month === 2 ? Math.min(day, 28) : day);
      slot.tenths.push(Math.round(10 * t));
    }
    const pressures = real.map(({ pressure }) => pressure).filter((p) => p > 40e3 && p < 110e3);
    return {
      slots: slots.map(({ days, tenths }) => [days.size, ...tenths.sort((a, b) => a - b).map((t, i) => t - (tenths[i - 1] ?? 0))]),
      pressure: 2 * pressures.length > real.length ? Math.round(mean(pressures)) : 0,
      missing: records.length - real.length,
      repeated,
      cut,
    };
  }

  check(state) {
    const { COLDEST, HOTTEST, MOST_RECORDS } = this.constructor;
    const within = (x, low, high) => Number.isInteger(x) && x >= low && x <= high;
    const { slots, pressure, missing, repeated, cut } = state;
    const sound = (slot) => {
      if (!Array.isArray(slot) || !within(slot[0], Math.min(1, slot.length - 1), Math.min(31, slot.length - 1))) return false;
      let t = 0;
      return slot.slice(1).every((step, i) => within(step, i ? 0 : COLDEST, HOTTEST - COLDEST) && (t += step) <= HOTTEST);
    };
    const counts = [pressure, missing, repeated, cut].every((x) => within(x, 0, MOST_RECORDS));
    if (!counts || !Array.isArray(slots) || slots.length !== 288 || !slots.every(sound) || slots.flat().length > MOST_RECORDS + 288) {
      throw new Refusal("The saved weather is damaged. Open the weather file again.");
    }
    return { slots, pressure, missing, repeated, cut };
  }

  read({ weather, hours }) {
    if (!this.state && !weather) throw new Refusal("Choose a climate region, or open a weather file.", "weather");
    const year = this.state ?? this.data.regions[weather] ?? this.late[weather];
    if (this.last?.year !== year || this.last.hours !== hours) {
      const edges = this.state ? null : this.data.edges;
      this.last = { year, hours, result: this.count(year, edges, this.shares(hours), this.state ? this.fileName : year.name) };
    }
    return this.last.result;
  }

  // The share of each hour of the day in which the plant runs.
  shares(text) {
    const found = /^(\d\d?)(?::([0-5]\d))? *[-–] *(\d\d?)(?::([0-5]\d))?$/.exec(text.trim() || "0-24");
    const [on, off] = [1, 3].map((i) => Number(found?.[i]) + Number(found?.[i + 1] ?? 0) / 60);
    if (!(on <= 24 && off <= 24)) throw new Refusal("Write the daily hours as 7-18 or 6:30-22.", "hours");
    const length = off > on ? off - on : off - on + 24;
    if (on === off || !length) throw new Refusal("The plant starts and stops at the same time. Write 0-24 for all day.", "hours");
    const overlap = (hour) => Math.max(Math.min(hour + 1, on + length) - Math.max(hour, on), 0);
    return Array.from({ length: 24 }, (_, hour) => overlap(hour) + overlap(hour + 24));
  }

  count(year, edges, shares, name) {
    const { COLDEST, HOTTEST } = this.constructor, size = this.data.bins;
    const t = new Float64Array(12 * size), hours = new Float64Array(12 * size);
    let coldest = Infinity, covered = 0;
    for (let month = 0; month < 12; month++) {
      const tenths = new Float64Array(HOTTEST - COLDEST + 1);
      for (let hour = 0; hour < 24; hour++) {
        const [days, ...steps] = year.slots[month * 24 + hour];
        const weight = (shares[hour] * days) / steps.length;
        let value = 0;
        covered += days;
        for (const step of steps) {
          value += step;
          const low = edges ? edges[value] : value, high = edges ? edges[value + 1] : value + 1;
          for (let x = low; x < high; x++) tenths[x - COLDEST] += weight / (high - low);
          coldest = Math.min(coldest, low / 10);
        }
      }
      const filled = [...tenths.keys()].filter((x) => tenths[x] > 0), merge = Math.ceil(filled.length / size);
      filled.forEach((x, i) => {
        const bin = month * size + Math.floor(i / merge);
        hours[bin] += tenths[x];
        t[bin] += ((x + COLDEST) / 10 - t[bin]) * (tenths[x] / hours[bin]);
      });
    }
    if (!hours.some(Boolean)) throw new Refusal("The weather has no records within these hours.", "hours");
    const warnings = [
      year.missing && `Missing or impossible temperatures are left out: ${year.missing}.`,
      year.repeated && `Repeated records are counted once: ${year.repeated}.`,
      year.cut && `The file breaks off in line ${year.cut}, which is left out.`,
      covered < 8760 && `The weather is not a whole year: it covers ${covered} hours. The totals are for those hours only.`,
    ];
    return {
      arrays: { t, hours, coldest, covered, pressure: year.pressure, replaces_region: Number(!edges) },
      warnings: warnings.filter(Boolean),
      summary: `${edges ? "In use" : "In use, in place of the region"}: ${name}, ${covered} hours`,
    };
  }
};
