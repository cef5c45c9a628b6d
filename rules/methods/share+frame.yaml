# The height at which a frame is loaded.
pack: share
applies_to: [frame]
rules:
  is_along:
    title: {en: Loaded along the bridge, ja: 橋軸方向の照査}
    formula: bridge.along
    internal: true
    source: {ref: mechanics}
    evidence: reconstructed

  height:
    title: {en: Height of the inertia force, ja: 慣性力の作用高さ}
    symbol: h_I
    decision:
      - {name: from_the_decks, when: given(from_decks) and not given(load_height), then: deck_height}
      - {name: top_of_the_beam, when: not frame.in_plane and is_along and not given(load_height), then: pier_height}
      - {name: given, otherwise: load_height}
    source: {ref: mechanics}
    evidence: reconstructed
