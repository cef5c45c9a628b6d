# A frame stands across its bridge, unless its row says otherwise.
pack: bridge
applies_to: [frame]
rules:
  across:
    title: {en: Loaded across the bridge, ja: 橋軸直角方向の照査}
    formula: not given(direction) or direction == "across"
    internal: true
    source: {ref: mechanics}
    evidence: reconstructed
