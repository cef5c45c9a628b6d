"use strict";
// The side view of a bridge with decks. Each of its buttons has the `place` of its row, or the `cells` that start one.
const partsInView = () => all("#side-view [role=button]");

// The keyboard keeps its place in the new drawing.
function drawSideView(markup) {
  const view = byId("side-view");
  const focused = view.contains(document.activeElement) && document.activeElement.dataset.name;
  view.innerHTML = markup;
  // A long bridge scrolls instead of shrinking.
  for (const svg of all("svg", view)) Object.assign(svg.style, { minWidth: svg.getAttribute("width"), maxWidth: `calc(1.3 * ${svg.getAttribute("width")})` });
  view.removeAttribute("aria-busy");
  byId("layout").lastElementChild.textContent = say(markup ? "side_view_help" : "side_view_waits");
  partsInView().find((part) => part.dataset.name === focused)?.focus();
}

function onChoosingAPart(choose) {
  const view = byId("side-view");
  view.onclick = ({ target }) => target.closest("[role=button]") && choose(target.closest("[role=button]"));
  view.onkeydown = (event) => {
    if (!["Enter", " "].includes(event.key) || !event.target.matches("[role=button]")) return;
    event.preventDefault();
    choose(event.target);
  };
}
