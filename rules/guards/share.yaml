# The ends of a stretch of viaduct, and the heights of a pier under decks.
pack: share
applies_to: [pier, wall_pier, frame]

rules:
  neighbour_is_given:
    title: {en: The neighbouring deck is allowed for, ja: 隣接する上部構造の考慮}
    applies_when: bridge.ends_the_stretch
    requires: given(neighbour_reaction)
    needs: [neighbour_reaction]
    note:
      en: The described decks end on this pier. Add the next deck, or give its reaction as neighbour_reaction.
      ja: 入力された上部構造はこの橋脚で終わっている。隣の連を追加するか、その反力を neighbour_reaction に入力すること。
    measure_assumes:
      en: Any measure is sized for the loads that the row gives.
      ja: 対策は、行に入力された荷重で算定している。
    source: {ref: tool}
    evidence: policy

  neighbour_has_room:
    title: {en: Only an end pier has a neighbour, ja: 隣接する上部構造は区間の端のみ}
    applies_when: given(from_decks) and stated(neighbour_reaction > 0) and known(line_reactions)
    guard: bridge.ends_the_stretch
    blame: neighbour_reaction
    note:
      en: The described decks do not end on this pier, so there is no place for a neighbour.
      ja: 入力された上部構造はこの橋脚で終わっていないため、隣接する上部構造はあり得ない。
    source: {ref: tool}
    evidence: policy

  column_fits:
    title: {en: The column is part of the pier, ja: 柱の高さは橋脚の高さ以下}
    applies_to: [pier]
    applies_when: given(from_decks) or given(cap_length) or given(cap_width)
    guard: column_height < pier_height or (column_height == pier_height and not (given(cap_length) or stated(cap_weight > 0)))
    blame: pier_height
    note:
      en: The pier leaves no room above its column for the cap beam. Give its height to the top of the cap beam.
      ja: 橋脚の高さに、柱の上の梁の高さが含まれていない。梁天端までの高さを入力すること。
    source: {ref: mechanics}
    evidence: reconstructed

  has_a_holding_line:
    title: {en: One of its lines holds a deck, ja: 桁を拘束する支承線がある}
    formula: any(lines, line.holds)
    internal: true
    source: {ref: mechanics}
    evidence: reconstructed

  condition_agrees:
    title: {en: A pier that is said to be fixed holds a deck, ja: 固定とされた橋脚が桁を拘束している}
    applies_when: known(bearing_condition) and bearing_condition != "movable" and known(has_a_holding_line)
    guard: has_a_holding_line
    blame: bearing_condition
    note:
      en: This row says that the pier holds the deck, but its deck or its lines say that it is movable. Correct one of them.
      ja: この行では橋脚が桁を拘束するとされているが、上部構造または支承線の行では可動である。どちらかを直すこと。
    source: {ref: tool}
    evidence: policy
