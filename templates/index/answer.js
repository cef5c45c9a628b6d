"use strict";
// `markup` comes from answer.html, which has escaped all of the users' text.
function answerView(markup) {
  const view = Object.assign(document.createElement("div"), { className: "answer", innerHTML: markup });
  const quantities = view.querySelector("template").content.children;
  // A quantity is used in many places, so each copy is made when it is first opened.
  view.addEventListener("toggle", ({ target }) => {
    const { of, uses } = target.dataset;
    if (!target.open || target.dataset.filled) return;
    target.dataset.filled = "yes";
    if (of) target.append(...[...quantities[of].children].slice(1).map((part) => part.cloneNode(true)));
    const used = (of ? quantities[of].dataset.uses : uses ?? "").split(" ").filter(Boolean);
    target.append(...used.map((position) => quantities[position].cloneNode(true)));
  }, true);
  return view;
}

function unpacked(base64) {
  const bytes = Uint8Array.from(atob(base64), (character) => character.charCodeAt(0));
  return new Response(new Blob([bytes]).stream().pipeThrough(new DecompressionStream("gzip"))).text();
}
