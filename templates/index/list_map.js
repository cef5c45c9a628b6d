// The map of the list. It has no base map, as nothing may be asked of another machine.
const VERDICT_COLOURS = { ng: "#7a0d08", ok: "#1d6b3a", invalid: "#6a2c91", needs_data: "#8a6100", out_of_range: "#0f8b8d" };
const LOG_COLOUR = "#7a5230";
const KM_A_DEGREE = 111;
// In pixels of the canvas to a degree of latitude: from the whole world to about 50 m across.
const [LEAST_SCALE, MOST_SCALE] = [2, 2e6];
const [STRAY_FACTOR, STRAY_DEGREES, MOST_NAMED] = [6, 0.1, 40];

// Members' verdicts are shown where there are any, unless they only lack data.
const shownAs = (s) => ((s.verdict ?? "needs_data") === "needs_data" ? (s.screening ?? "needs_data") : s.verdict);
const within = (value, least, most) => Math.min(Math.max(value, least), most);

// One mistyped position would shrink all the others to a dot. A stray is several times as far out as three in four are.
function withoutStrays(placed) {
  if (placed.length < 3) return placed;
  const step = Math.ceil(placed.length / 1000);
  const sample = placed.filter((_, index) => index % step === 0);
  const quantile = (share, of) => Float64Array.from(sample, of).sort()[Math.floor(share * (sample.length - 1))];
  const [north, east] = [quantile(0.5, (s) => s.latitude), quantile(0.5, (s) => s.longitude)];
  const away = (s) => Math.max(Math.abs(s.latitude - north), Math.abs(s.longitude - east));
  const most = Math.max(STRAY_FACTOR * quantile(0.75, away), STRAY_DEGREES);
  return placed.filter((s) => away(s) <= most);
}

// What part of the ground the canvas shows.
class Frame {
  constructor({ width, height }, placed) {
    let [south, north, west, east] = [Infinity, -Infinity, Infinity, -Infinity];
    for (const { latitude, longitude } of placed) {
      south = Math.min(south, latitude);
      north = Math.max(north, latitude);
      west = Math.min(west, longitude);
      east = Math.max(east, longitude);
    }
    Object.assign(this, { width, height, latitude: (south + north) / 2, longitude: (west + east) / 2 });
    this.squeeze = Math.cos(this.latitude * (Math.PI / 180));
    this.scale = Math.min((width - 150) / Math.max((east - west) * this.squeeze, 0.005), (height - 60) / Math.max(north - south, 0.005));
  }

  x(s) { return this.width / 2 + (s.longitude - this.longitude) * this.squeeze * this.scale; }
  y(s) { return this.height / 2 - (s.latitude - this.latitude) * this.scale; }
  shows(s) { return Math.abs(this.x(s) - this.width / 2) <= this.width / 2 && Math.abs(this.y(s) - this.height / 2) <= this.height / 2; }

  pan(right, down) {
    this.longitude = within(this.longitude - right / this.squeeze / this.scale, -180, 180);
    this.latitude = within(this.latitude + down / this.scale, -90, 90);
  }

  // The ground under x and y stays there.
  zoom(factor, x = this.width / 2, y = this.height / 2) {
    this.pan(this.width / 2 - x, this.height / 2 - y);
    this.scale = within(this.scale * factor, LEAST_SCALE, MOST_SCALE);
    this.pan(x - this.width / 2, y - this.height / 2);
  }
}

// Dragging, pinching, the wheel and the keys. `move` takes what is to be done to the frame. A drag is no click.
function mapGestures(map, move, click, hover) {
  const pointers = new Map();
  const at = (event) => [event.offsetX, event.offsetY].map((offset) => (offset * map.width) / map.clientWidth);
  let travelled = 0;
  map.onpointerdown = (event) => {
    if (event.button) return;
    if (!pointers.size) travelled = 0;
    pointers.set(event.pointerId, at(event));
    map.setPointerCapture(event.pointerId);
  };
  map.onpointermove = (event) => {
    const [from, [x, y]] = [pointers.get(event.pointerId), at(event)];
    if (!from) return hover(x, y);
    const other = [...pointers.values()].find((own) => own !== from);
    const apart = (point) => Math.hypot(point[0] - other[0], point[1] - other[1]) || 1;
    pointers.set(event.pointerId, [x, y]);
    travelled += Math.hypot(x - from[0], y - from[1]);
    move((frame) => (other ? frame.zoom(apart([x, y]) / apart(from), ...other) : frame.pan(x - from[0], y - from[1])));
  };
  map.onpointerup = map.onpointercancel = (event) => pointers.delete(event.pointerId);
  map.onclick = (event) => travelled < 10 && click(...at(event));
  map.addEventListener("wheel", (event) => {
    event.preventDefault();
    move((frame) => frame.zoom(2 ** -within(event.deltaY / (event.deltaMode ? 6 : 200), -1, 1), ...at(event)));
  }, { passive: false });
  map.onkeydown = (event) => {
    const step = { ArrowLeft: [80, 0], ArrowRight: [-80, 0], ArrowUp: [0, 80], ArrowDown: [0, -80] }[event.key];
    const factor = { "+": 2, "=": 2, "-": 0.5 }[event.key];
    if ((!step && !factor) || event.ctrlKey || event.metaKey || event.altKey) return;
    event.preventDefault();
    move((frame) => (step ? frame.pan(...step) : frame.zoom(factor)));
  };
  byId("zoom_in").onclick = () => move((frame) => frame.zoom(2));
  byId("zoom_out").onclick = () => move((frame) => frame.zoom(0.5));
}

// Gives `plot`, which takes the structures most urgent first, and `ring`, which marks one of them.
function mapView(map, { colours, terms, words, logs = [] }, choose) {
  const pen = map.getContext("2d");
  const colourOf = (code) => VERDICT_COLOURS[code] ?? colours[code] ?? "#c98f00";
  let [placed, usual, drawn, frame, ringed, isDue, textSize] = [[], [], [], null, null, false, 24];

  function drawScale() {
    const pixelsAKm = frame.scale / KM_A_DEGREE;
    const most = map.width / 4 / pixelsAKm;
    const km = [5, 2, 1].map((step) => step * 10 ** Math.floor(Math.log10(most))).find((length) => length <= most);
    pen.fillRect(16, map.height - 16, km * pixelsAKm, 4);
    pen.fillText(km < 1 ? `${Math.round(km * 1000)} m` : `${Math.round(km)} km`, 16, map.height - 24);
    pen.fillText(words.north, 16, textSize + 8);
  }

  function drawNames() {
    const taken = [];
    for (const s of drawn) {
      const name = s.name ?? s.id ?? "";
      const [y, width] = [frame.y(s) + textSize / 3, Math.min(pen.measureText(name).width, 14 * textSize)];
      const x = frame.x(s) + 18 + width > map.width - 70 ? frame.x(s) - 18 - width : frame.x(s) + 18;
      if (taken.some((own) => Math.abs(own.y - y) < 1.2 * textSize && x < own.x + own.width && own.x < x + width)) continue;
      taken.push({ x, y, width });
      pen.fillText(name, x, y, width);
    }
  }

  // As on a site plan: a ring with a cross. They lie under the structures, and do not decide what part is shown.
  function drawLogs() {
    const shown = logs.filter((log) => frame.shows(log));
    const size = shown.length > 300 ? 4 : 11;
    Object.assign(pen, { strokeStyle: LOG_COLOUR, fillStyle: LOG_COLOUR, lineWidth: size > 4 ? 2 : 1, font: `${0.85 * textSize}px Packed, sans-serif` });
    for (const log of shown) {
      const [x, y] = [frame.x(log), frame.y(log)];
      pen.beginPath();
      pen.arc(x, y, size, 0, 2 * Math.PI);
      for (const [right, down] of [[1.4 * size, 0], [0, 1.4 * size]]) {
        pen.moveTo(x - right, y - down);
        pen.lineTo(x + right, y + down);
      }
      pen.stroke();
      if (shown.length <= MOST_NAMED) pen.fillText(log.name, x + 14, y - 16, 10 * textSize);
    }
  }

  function link() {
    const isChosen = ringed && isPlaced(ringed);
    const place = isChosen ? ringed : frame;
    byId("gsi").hidden = !place;
    if (!place) return;
    // At level 0 a tile of 256 pixels spans the world.
    const level = isChosen ? 17 : within(Math.round(Math.log2((frame.scale * frame.squeeze * 360) / 256)), 5, 18);
    byId("gsi").href = `https://maps.gsi.go.jp/#${level}/${place.latitude.toFixed(6)}/${place.longitude.toFixed(6)}/`;
    byId("gsi").textContent = words[isChosen ? "gsi_chosen" : "gsi_area"];
  }

  function draw() {
    pen.clearRect(0, 0, map.width, map.height);
    link();
    // A dot that a more urgent one would cover is not drawn, which keeps a large list quick.
    const [rows, cell] = [map.height / 4 + 2, placed.length > 5000 ? 8 : 4];
    const covered = new Uint8Array((map.width / 4 + 2) * rows);
    drawn = placed.filter((s) => {
      if (!frame.shows(s)) return false;
      const spot = Math.round(frame.x(s) / cell) * rows + Math.round(frame.y(s) / cell);
      return !covered[spot] && (covered[spot] = 1);
    });
    if (frame) drawLogs();
    for (const s of [...drawn].reverse()) {
      pen.fillStyle = colourOf(shownAs(s));
      pen.beginPath();
      pen.arc(frame.x(s), frame.y(s), (drawn.length > 300 ? 4 : 8) + (s.screening === "urgent" ? 3 : 0), 0, 2 * Math.PI);
      pen.fill();
    }
    if (!frame) return;
    Object.assign(pen, { fillStyle: "#111", strokeStyle: "#111", lineWidth: 3, font: `${textSize}px Packed, sans-serif` });
    drawScale();
    if (drawn.length <= MOST_NAMED) drawNames();
    if (!placed.includes(ringed)) return;
    pen.beginPath();
    pen.arc(frame.x(ringed), frame.y(ringed), 15, 0, 2 * Math.PI);
    pen.stroke();
  }

  function move(change) {
    if (!frame) return;
    change(frame);
    if (isDue) return;
    isDue = true;
    requestAnimationFrame(() => {
      isDue = false;
      draw();
    });
  }

  function count(id, number, template) {
    Object.assign(byId(id), { hidden: !number, textContent: worded(template, number.toLocaleString()) });
  }

  function fit(shown) {
    frame = shown.length ? new Frame(map, shown) : null;
    count("strays", frame && shown !== placed ? placed.filter((s) => !frame.shows(s)).length : 0, words.far_off);
    draw();
  }

  function plot(structures) {
    placed = structures.filter(isPlaced);
    count("unplaced", structures.length - placed.length, words.without_position);
    const codes = new Set(placed.map(shownAs));
    const keys = SEVERITY.filter((code) => codes.has(code)).map((code) => ["●", colourOf(code), terms[code]]);
    if (logs.length) keys.push(["⊕", LOG_COLOUR, words.boring_log]);
    byId("legend").replaceChildren(...keys.map(([sign, colour, text]) => {
      const dot = element("b", `${sign} `);
      dot.style.color = colour;
      return element("span", [dot, text]);
    }));
    fit((usual = withoutStrays(placed)));
  }

  function ring(s) {
    ringed = s;
    if (placed.includes(s) && !frame.shows(s)) Object.assign(frame, { latitude: s.latitude, longitude: s.longitude });
    draw();
  }

  function nearest(x, y) {
    const distance = (s) => Math.hypot(frame.x(s) - x, frame.y(s) - y);
    return drawn.filter((s) => distance(s) < 30).sort((a, b) => distance(a) - distance(b))[0];
  }

  // Further clicks go through those that share a dot, as the two bridges of a divided road do.
  function click(x, y) {
    const hit = nearest(x, y);
    if (!hit) return;
    const together = placed.filter((s) => Math.hypot(frame.x(s) - frame.x(hit), frame.y(s) - frame.y(hit)) < 3);
    choose(together.includes(ringed) ? together[(together.indexOf(ringed) + 1) % together.length] : hit);
  }

  mapGestures(map, move, click, (x, y) => {
    const s = nearest(x, y);
    const log = frame && logs.find((own) => Math.hypot(frame.x(own) - x, frame.y(own) - y) < 16);
    map.title = [s && `${s.id} ${s.name ?? ""}`, log && `${words.boring_log} ${log.name}`].filter(Boolean).join("\n");
    map.style.cursor = s ? "pointer" : "";
  });
  byId("fit").onclick = () => fit(usual);
  byId("strays").onclick = () => fit(placed);
  new ResizeObserver(([{ contentRect }]) => {
    const size = Math.round((11 * map.width) / (contentRect.width || map.width));
    if (Math.abs(size - textSize) > 3) move(() => (textSize = size));
  }).observe(map);
  // A canvas does not wait for its font.
  if (!document.fonts.check("22px Packed")) document.fonts.load("22px Packed").then(draw);
  return { plot, ring };
}
