// Tables as an .xlsx file. It is made in the browser, since index.html has no server. Text is never a formula.
const SHEET_ML = "http://schemas.openxmlformats.org/spreadsheetml/2006/main";
const OFFICE_LINKS = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
const SHEET_TYPE = "application/vnd.openxmlformats-officedocument.spreadsheetml";
const LONGEST_CELL = 32767;
// The positions of the cell formats in SHEET_STYLES.
const STYLE = { header: 1, text: 2, decimals: [3, 4, 5] };
const SHEET_STYLES = `<styleSheet xmlns="${SHEET_ML}"><numFmts count="2"><numFmt numFmtId="164" formatCode="0.0"/><numFmt numFmtId="165" formatCode="0.00####"/></numFmts>
<fonts count="2"><font><sz val="10"/><name val="Yu Gothic"/></font><font><b/><sz val="10"/><name val="Yu Gothic"/></font></fonts>
<fills count="3"><fill><patternFill patternType="none"/></fill><fill><patternFill patternType="gray125"/></fill><fill><patternFill patternType="solid"><fgColor rgb="FFEEF1F5"/></patternFill></fill></fills>
<borders count="1"><border/></borders><cellStyleXfs count="1"><xf/></cellStyleXfs>
<cellXfs count="6"><xf/><xf fontId="1" fillId="2" applyFont="1" applyFill="1"/>${[49, 1, 164, 165].map((format) =>
  `<xf numFmtId="${format}" applyNumberFormat="1" applyAlignment="1"><alignment vertical="top" wrapText="1"/></xf>`).join("")}</cellXfs>
<cellStyles count="1"><cellStyle name="Normal" xfId="0" builtinId="0"/></cellStyles></styleSheet>`;

// What XML cannot hold is written _xHHHH_, and so is the start of a text that already looks like that.
const sheetText = (text) => (text.length > LONGEST_CELL ? `${text.slice(0, LONGEST_CELL - 1)}…` : text)
  .replace(/_(?=x[0-9A-Fa-f]{4}_)|[\0-\x08\x0b-\x1f\ufffe\uffff]/g, (sign) => `_x${sign.charCodeAt(0).toString(16).toUpperCase().padStart(4, "0")}_`)
  .replace(/[&<>"]/g, (sign) => `&#${sign.charCodeAt(0)};`);

// A table has a `name`, and up to 26 columns in `rows`, of which the first is the header. `decimals` are by column.
function sheetXml({ rows, decimals = [], isFiltered }) {
  const letter = (column) => String.fromCharCode(65 + column);
  const breadth = (value) => String(value ?? "").replace(/[^\0-\xff]/g, "..").length;
  const widths = rows[0].map((header, column) => Math.min(Math.max(breadth(header) + 2, ...rows.slice(0, 500).map((row) => breadth(row[column]))) + 3, 70));
  const cell = (value, column, row) => {
    if (value === null || value === "") return "";
    const start = `<c r="${letter(column)}${row + 1}"`;
    if (typeof value === "number") return `${start} s="${STYLE.decimals[decimals[column] ?? 0]}"><v>${value}</v></c>`;
    return `${start} s="${row ? STYLE.text : STYLE.header}" t="inlineStr"><is><t xml:space="preserve">${sheetText(value)}</t></is></c>`;
  };
  // LibreOffice does not fit a row to its text.
  const height = (values) => {
    const lines = Math.max(...values.map((value, column) => Math.ceil(breadth(value) / (widths[column] - 1))));
    return lines > 1 ? ` ht="${Math.min(15 * lines, 409)}" customHeight="1"` : "";
  };
  return `<worksheet xmlns="${SHEET_ML}"><sheetPr><pageSetUpPr fitToPage="1"/></sheetPr><dimension ref="A1:${letter(widths.length - 1)}${rows.length}"/>
<sheetViews><sheetView workbookViewId="0"><pane ySplit="1" topLeftCell="A2" activePane="bottomLeft" state="frozen"/></sheetView></sheetViews>
<cols>${widths.map((width, column) => `<col min="${column + 1}" max="${column + 1}" width="${width}" customWidth="1"/>`).join("")}</cols>
<sheetData>${rows.map((values, row) => `<row r="${row + 1}"${height(values)}>${values.map((value, column) => cell(value, column, row)).join("")}</row>`).join("")}</sheetData>
${isFiltered ? `<autoFilter ref="A1:${letter(widths.length - 1)}${rows.length}"/>` : ""}<pageSetup paperSize="9" orientation="landscape" fitToHeight="0"/></worksheet>`;
}

// A gzip stream has all that an entry of a ZIP needs: after 10 bytes the deflated data, then its CRC and its length.
async function zipOfXml(files, type) {
  const short = (...numbers) => numbers.flatMap((number) => [number & 255, (number >>> 8) & 255]);
  const long = (number) => short(number, number >>> 16);
  const [entries, directory] = [[], []];
  let offset = 0;
  for (const [path, xml] of Object.entries(files)) {
    const stream = new Blob(['<?xml version="1.0" encoding="UTF-8"?>\n', xml]).stream().pipeThrough(new CompressionStream("gzip"));
    const [gzip, name] = [new Uint8Array(await new Response(stream).arrayBuffer()), new TextEncoder().encode(path)];
    const [packed, crc, length] = [gzip.subarray(10, -8), gzip.subarray(-8, -4), gzip.subarray(-4)];
    // Version 2.0, no flags, deflated, dated 1980-01-01.
    const facts = [...short(20, 0, 8, 0, 33), ...crc, ...long(packed.length), ...length, ...short(name.length, 0)];
    const header = Uint8Array.of(...long(0x04034b50), ...facts, ...name);
    entries.push(header, packed);
    directory.push(...long(0x02014b50), ...short(20), ...facts, ...short(0, 0, 0, 0, 0), ...long(offset), ...name);
    offset += header.length + packed.length;
  }
  const end = [...long(0x06054b50), ...short(0, 0, entries.length / 2, entries.length / 2), ...long(directory.length), ...long(offset), ...short(0)];
  return new Blob([...entries, Uint8Array.of(...directory, ...end)], { type });
}

function workbookOf(tables) {
  const paths = tables.map((_, index) => `worksheets/sheet${index + 1}.xml`);
  const links = (targets) => `<Relationships xmlns="http://schemas.openxmlformats.org/package/2006/relationships">${targets.map(
    ([kind, path], index) => `<Relationship Id="rId${index + 1}" Type="${OFFICE_LINKS}/${kind}" Target="${path}"/>`).join("")}</Relationships>`;
  const parts = [...paths.map((path) => ["worksheet", path]), ["styles", "styles.xml"]];
  return zipOfXml({
    "[Content_Types].xml": `<Types xmlns="http://schemas.openxmlformats.org/package/2006/content-types"><Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>${
      [["sheet.main", "workbook.xml"], ...parts].map(([kind, path]) => `<Override PartName="/xl/${path}" ContentType="${SHEET_TYPE}.${kind}+xml"/>`).join("")}</Types>`,
    "_rels/.rels": links([["officeDocument", "xl/workbook.xml"]]),
    "xl/workbook.xml": `<workbook xmlns="${SHEET_ML}" xmlns:r="${OFFICE_LINKS}"><bookViews><workbookView/></bookViews><sheets>${
      tables.map(({ name }, index) => `<sheet name="${name}" sheetId="${index + 1}" r:id="rId${index + 1}"/>`).join("")
    }</sheets><definedNames><definedName name="_xlnm.Print_Titles" localSheetId="0">'${tables[0].name}'!$1:$1</definedName></definedNames></workbook>`,
    "xl/_rels/workbook.xml.rels": links(parts),
    "xl/styles.xml": SHEET_STYLES,
    ...Object.fromEntries(tables.map((table, index) => [`xl/${paths[index]}`, sheetXml(table)])),
  }, `${SHEET_TYPE}.sheet`);
}
