// Checks a reader's numeric answer against values computed when the book was built
// (rcomp_lib/course/site/answer_form.py).
(() => {
  "use strict";

  function verdict(field) {
    const { expected, allowed, slips, messages } = JSON.parse(field.dataset.answer);
    const typed = field.querySelector("input").value.trim().replace("−", "-");
    if (!typed) return ["blank", "Not answered yet."];
    if (/^[-+]?[1-9]\d{0,2},\d{3}$/.test(typed)) {
      return ["blank", "That comma could mark thousands or decimals. Leave it out, or use a point."];
    }
    const number = Number(typed.replace(",", "."));
    if (!Number.isFinite(number)) return ["blank", "Type just the number, and choose its unit from the list."];
    const [factor, offset] = JSON.parse(field.querySelector("select")?.value ?? "[1, 0]");
    const value = number * factor + offset;
    if (Math.abs(value - expected) <= allowed) return ["right", messages.right];
    const slip = slips.find(([wrong, margin]) => Math.abs(value - wrong) <= margin);
    return ["wrong", `${messages.wrong} ${slip ? slip[2] : messages.unexplained}`];
  }

  document.addEventListener("submit", (event) => {
    if (!event.target.matches(".rcomp-answers")) return;
    event.preventDefault();
    event.target.querySelectorAll("[data-answer]").forEach((field) => {
      const [status, message] = verdict(field);
      field.dataset.status = status;
      field.querySelector("output").textContent = message;
    });
  });

  document.addEventListener("DOMContentLoaded", () => {
    document.querySelectorAll(".rcomp-answers").forEach((form) => (form.hidden = false));
  });
})();
