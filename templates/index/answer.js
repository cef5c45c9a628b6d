"use strict";
// `markup` comes from answer.html, which has escaped all of the users' text.
// `linkOf(name)` gives the properties of the link to a rule's page, where there are such pages.
function answerView(markup, linkOf = null) {
  const view = Object.assign(document.createElement("div"), { className: "answer", innerHTML: markup });
  const quantities = view.querySelector("template").content.children;
  const nameOf = (position) => quantities[position].querySelector(".remark a");
  const usesOf = ({ dataset: { of, uses } }) => (of ? quantities[of].dataset.uses : uses ?? "").split(" ").filter(Boolean);
  for (const name of linkOf ? Object.keys(quantities).map(nameOf) : []) {
    if (/^[\w.]+$/.test(name.textContent)) Object.assign(name, linkOf(name.textContent));
  }

  // A quantity is used in many places, so each copy is made when it is first opened.
  function fill(target) {
    const { of } = target.dataset;
    if (!target.open || target.dataset.filled) return;
    target.dataset.filled = "yes";
    if (of) target.append(...[...quantities[of].children].slice(1).map((part) => part.cloneNode(true)));
    target.append(...usesOf(target).map((position) => quantities[position].cloneNode(true)));
  }

  function openAlong([start, ...steps]) {
    let at = start;
    start.closest(".member").open = true;
    for (const step of [...steps, null]) {
      at.open = true;
      fill(at);
      if (step !== null) at = at.querySelectorAll(":scope > details")[step];
    }
    return at;
  }

  // Opens the shortest way down to a rule, from the first part that has one. Gives its element, or null.
  function reveal(name, parts) {
    for (const part of parts) {
      const starts = [part, ...part.querySelectorAll(":scope > details")];
      const [waiting, seen] = [starts.map((start) => [start, start.dataset.of, [start]]), new Set()];
      for (const [node, position, way] of waiting) {
        if (position && nameOf(position).textContent === name) return openAlong(way);
        usesOf(node).forEach((used, step) => {
          if (!seen.has(used)) waiting.push([quantities[used], used, [...way, step]]);
          seen.add(used);
        });
      }
    }
    return null;
  }

  view.addEventListener("toggle", ({ target }) => fill(target), true);
  return Object.assign(view, { reveal });
}

function unpacked(base64) {
  const bytes = Uint8Array.from(atob(base64), (character) => character.charCodeAt(0));
  return new Response(new Blob([bytes]).stream().pipeThrough(new DecompressionStream("gzip"))).text();
}
