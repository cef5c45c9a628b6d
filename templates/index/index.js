// What index.html and every page of the app build on. Users' text is only ever a text node, never markup.
const byId = (id) => document.getElementById(id);
const badgeOf = (code, terms) => (code ? element("span", terms[code], { className: `badge ${code}` }) : "");

// One spelling for what people take as the same: either width and case, either kana, ケ and ヶ, any dash, a kanji's variants.
const folded = (text) => text.normalize("NFKC").toLowerCase()
  .replace(/[ァ-ヶ]/g, (kana) => String.fromCharCode(kana.charCodeAt(0) - 0x60))
  .replace(/[ゕゖ‐-―−]/g, (sign) => ({ ゕ: "か", ゖ: "け" })[sign] ?? "-")
  .replace(/\p{Variation_Selector}/gu, "");

function element(tag, children = [], properties = {}) {
  const made = Object.assign(document.createElement(tag), properties);
  made.append(...[children].flat().map((child) => child ?? ""));
  return made;
}
