// needs: *
// Shows what the reader has solved: beside each lecture's link, above its exercises, and in any
// .rcomp-progress element. rcompLessons comes from rcomp_lib/course/site/contents.py.
(() => {
  "use strict";

  const lessonAt = (address) => rcompLessons[/\/lectures\/([^/]+?)(\.html)?$/.exec(address)?.[1]];
  const count = (ids, solved) => ids.filter((id) => solved.has(id)).length;

  function summary(lessons, solved) {
    const parts = [["exercises", "exercises"], ["steps", "“Your turn” steps"]].flatMap(([kind, name]) => {
      const ids = lessons.flatMap((lesson) => lesson[kind]);
      return ids.length ? [`${count(ids, solved)} of ${ids.length} ${name}`] : [];
    });
    return `You have solved ${parts.join(" and ")}.`;
  }

  function showBeside(link, solved) {
    link.querySelector(".rcomp-count")?.remove();
    const lesson = link.hash ? undefined : lessonAt(link.pathname || location.pathname);
    const ids = lesson?.exercises.length ? lesson.exercises : (lesson?.steps ?? []);
    if (!count(ids, solved)) return;
    const badge = Object.assign(document.createElement("span"), { className: "rcomp-count" });
    badge.textContent = `${count(ids, solved)} of ${ids.length} solved`;
    link.append(badge);
  }

  function show() {
    const solved = rcomp.records.solved();
    const here = lessonAt(location.pathname);
    document.querySelectorAll(".rcomp-contents a, a.rcomp-card").forEach((link) => showBeside(link, solved));
    document.querySelectorAll(".rcomp-progress").forEach((box) => {
      box.querySelector("b").textContent = summary(here ? [here] : Object.values(rcompLessons), solved);
      box.querySelector("span").textContent = rcomp.records.areKept()
        ? " Your answers are remembered in this browser, and sent nowhere. "
        : " This browser is not storing your answers, so they last only until you leave the page. ";
    });
  }

  document.addEventListener("DOMContentLoaded", () => {
    if (!Object.keys(rcompLessons).length) return;
    if (lessonAt(location.pathname)) {
      const box = Object.assign(document.createElement("div"), { className: "rcomp-progress" });
      const heading = document.querySelector("#exercises > h2");
      if (heading) heading.after(box);
      else document.querySelector("article")?.append(box);
    }
    document.querySelectorAll(".rcomp-progress").forEach((box) => {
      box.innerHTML = '<b></b><span></span><button type="button">Clear my answers</button>';
      box.querySelector("button").addEventListener("click", () => {
        if (confirm("Clear your answers and progress in every lecture?")) rcomp.records.clear();
      });
    });
    show();
    for (const event of ["rcomp-recorded", "rcomp-cleared"]) document.addEventListener(event, show);
    for (const event of ["storage", "pageshow"]) addEventListener(event, show);
  });
})();
