// needs: rcomp-tools rcomp-lookup
// Reads one number and one unit, as in "12.3 kW". The units, as [label, factor, offset, offered],
// come from rcomp_lib/course/study/unit_menus.py.
(() => {
  "use strict";

  const WORDS = {
    lb: "lbm", lbs: "lbm", hr: "h", hour: "h", hours: "h", sec: "s", ton: "tons", tr: "tons", rt: "tons",
    psi: "psia", celsius: "c", fahrenheit: "f", kelvin: "k", degc: "c", degf: "f", degr: "r", degk: "k",
    percent: "%", inch: "in", inches: "in", litre: "l", litres: "l", liter: "l", liters: "l",
    watt: "w", watts: "w", dollars: "usd", btuh: "btu/h", degree: "degrees",
  };
  const NUMBER =
    /^([-+]?)\s*(?:(?:(\d+)\s+)?(\d+)\/(\d+)(?![\d.,])|([1-9]\d{0,2}(?: \d{3})+(?!\d)[\d.,]*|[.,]?\d[\d.,]*)(?:(?:e|\s*[x×*]\s*10\^)([-+]?\d+))?)\s*(.*)$/i;

  const plain = (text) =>
    text
      .replace(/[⁻⁰¹²³⁴-⁹]+/g, "^$&").replace(/[¼-¾⅐-⅞]/g, " $&").replace(/[º˚]/g, "°").normalize("NFKC")
      .replace(/[−–]/g, "-").replace(/⁄/g, "/").replace(/\s+/g, " ").trim();

  // The spellings of one unit all come to the same key: "kJ/(kg·K)" and "kj/kg K" do.
  function key(unit) {
    if (unit === "°") return "deg";
    const [over, ...under] = plain(unit)
      .replace(/\bm(?=W|J|Pa)/g, "milli").toLowerCase()
      .replace(/delta_|\bdeg(rees?)? (?=[cfrk])/g, "").replace(/\$/, "usd").replace(/μ/g, "u")
      .replace(/ per /g, "/").replace(/^(\w+)\^?-1$/, "1/$1")
      .replace(/[a-z]+/g, (word) => (Object.hasOwn(WORDS, word) ? WORDS[word] : word))
      .replace(/[\s^°*·⋅().]|-(?!\d)/g, "").split("/");
    return `${over}/${under.join("")}`.replace(/\/$/, "");
  }

  function decimal(digits) {
    if (/^[1-9]\d{0,2},\d{3}$/.test(digits)) {
      throw new RangeError("That comma could mark thousands or decimals. Leave it out, or use a point.");
    }
    if (/^[1-9]\d{0,2}(,\d{3})+(\.\d*)?$/.test(digits)) return digits.replaceAll(",", "");
    if (/^[1-9]\d{0,2}(\.\d{3})+,\d+$/.test(digits)) return digits.replaceAll(".", "").replace(",", ".");
    return digits.replace(",", ".");
  }

  // Returns the number as typed, its unit and its value in SI, or throws a RangeError that says why not.
  function readQuantity(text, units, usual) {
    const found = NUMBER.exec(plain(text).replace(/^\$ ?(.*)/, "$1 USD"));
    const [, sign, whole, over, under, digits, exponent, typedUnit] = found ?? [];
    const size = digits
      ? Number(`${decimal(digits.replaceAll(" ", ""))}e${exponent ?? 0}`)
      : Number(whole ?? 0) + over / under;
    if (!Number.isFinite(size) || (over && Number(over) >= Number(under))) {
      throw new RangeError(`Type one number, with or without its unit, as in ${`12.3 ${usual}`.trim()}.`);
    }
    const unit = units.find(([label]) => (typedUnit ? key(label) === key(typedUnit) : label === usual));
    if (!unit) {
      const known = units.filter((entry) => entry[3]).map(([label]) => label || "no unit");
      throw new RangeError(`"${typedUnit.slice(0, 20)}" is not a unit for this box. Use ${known.join(", ")}.`);
    }
    const number = sign === "-" ? -size : size;
    return { number, unit, value: number * unit[1] + unit[2] };
  }

  Object.assign((globalThis.rcomp ??= {}), { readQuantity });
})();
