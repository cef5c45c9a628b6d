"use strict";
// Enter goes to the next field, as in a spreadsheet.

// The Enter that ends a conversion belongs to the input method. Safari sends it after the composition, with the code 229.
const isConverting = (event) => event.isComposing || event.keyCode === 229;

for (const form of [byId("form"), byId("tried")]) {
  form.onsubmit = (event) => event.preventDefault();
  form.onkeydown = (event) => {
    if (event.key !== "Enter" || isConverting(event) || !event.target.matches("input, select")) return;
    event.preventDefault();
    const shown = all(".field", form).filter((field) => !field.hidden && !field.closest("details:not([open])")).map(controlOf);
    shown[shown.indexOf(event.target) + (event.shiftKey ? -1 : 1)]?.focus();
  };
}
