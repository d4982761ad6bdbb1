// Text whose numbers can be blended: "74.5 %" and "70.1 %" differ only in a number.

const NUMBER = /(?<![\p{L}\d.])[-−+]?(?:\d{1,3}(?:,\d{3})+|\d+)(?:\.\d+)?(?:e[-+]\d+)?/gu;

export const escaped = (text) => String(text).replace(/[&<>"]/g, (c) => `&#${c.charCodeAt(0)};`);

/** Writes a number in the manner of `pattern`, a number as it was printed. */
function written(value, pattern) {
  const [, decimals = "", exponent] = pattern.match(/(?:\.(\d+))?(e.*)?$/);
  const size = Math.abs(value);
  let digits = exponent ? size.toExponential(decimals.length) : size.toFixed(decimals.length);
  if (pattern.includes(",")) digits = digits.replace(/(?<!\..*)\B(?=(\d{3})+(?!\d))/g, ",");
  if (value < 0 && /[1-9]/.test(digits)) return `−${digits}`;
  return pattern.startsWith("+") ? `+${digits}` : digits;
}

export class Words {
  constructor(text, numbers) {
    this.text = text;
    this.blended = Boolean(numbers);
    this.template = text.replace(NUMBER, "\0");
    this.printed = text.match(NUMBER) ?? [];
    this.numbers =
      numbers ?? this.printed.map((n) => Number(n.replace("−", "-").replace(/,/g, "")));
  }

  /** The same words with other numbers, which lie between its own and those of `other`. */
  withNumbers(numbers, other) {
    let place = -1;
    const text = this.text.replace(NUMBER, (own) => {
      place += 1;
      if (numbers[place] === this.numbers[place]) return own;
      // A bare "0" says nothing about how many decimals are wanted.
      return written(numbers[place], own === "0" ? other.printed[place] : own);
    });
    return new Words(text, numbers);
  }
}
