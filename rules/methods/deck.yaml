# A girder unit as a whole. line.yaml shares its weight among its lines, and share.yaml adds those up for each pier.
pack: deck
applies_to: [deck]

inputs:
  holding_lines:
    title: {en: Lines that hold the deck along the bridge, ja: 橋軸方向に桁を拘束する支承線の数}
    symbol: n_F
    type: count
    formula: count(deck_lines, line.holds)

rules:
  length:
    title: {en: Sum of the spans, ja: 支間長の合計}
    symbol: L_D
    unit: m
    formula: max(deck_lines, line_position)
    source: {ref: mechanics}
    evidence: reconstructed

  load:
    title: {en: Weight per length, ja: 単位長さあたりの重量}
    symbol: w_D
    unit: kN/m
    formula: deck_weight / length
    source: {ref: tool}
    evidence: policy

  slab_stiffness:
    title: {en: Modulus times thickness of the slab that is assumed, ja: 仮定する床版のヤング係数×厚さ}
    symbol: Et
    unit: kN/m
    formula: 25000 N/mm2 * 220 mm
    source: {ref: tool}
    evidence: policy

  plan_stiffness:
    title: {en: Bending stiffness in plan, ja: 水平面内の曲げ剛性}
    symbol: EI_D
    unit: kN*m2
    decision:
      - {name: given, when: given(deck_plan_stiffness), then: deck_plan_stiffness}
      - name: slab
        otherwise: slab_stiffness * deck_width^3 / 12
        flag: assumption
        why:
          en: The deck's stiffness in plan was not given, so it is that of a concrete slab of its width.
          ja: 上部構造の水平面内曲げ剛性の入力がないため、全幅員のコンクリート床版の値とした。
    source: {ref: tool}
    evidence: policy

  spring_along:
    title: {en: Stiffness of the substructures that hold it, ja: 桁を拘束する下部構造の剛性の和}
    symbol: ΣK
    unit: kN/m
    formula: sum(deck_lines, line.spring_along where line.holds)
    source: {ref: mechanics}
    evidence: reconstructed

  period_along:
    title: {en: Period along the bridge, ja: 固有周期（橋軸方向）}
    symbol: T_L
    applies_when: >-
      holding_lines > 0 and not any(deck_lines, given(on_an_abutment) and line.holds and line.condition != "elastic")
    formula: 2.01 s * sqrt((deck_weight + 0.8 * sum(deck_lines, line.pier_weight where line.holds)) / spring_along / 1 m)
    source: {ref: jra, at: {en: "Part V, natural period", ja: V編 固有周期}}
    evidence: recalled

  period_across:
    title: {en: Period across the bridge, ja: 固有周期（橋軸直角方向）}
    symbol: T_T
    applies_when: count(deck_lines) > 2
    formula: 2.01 s * sqrt(max(deck_lines, line.sway) / 1 m)
    note:
      en: By Rayleigh's method, without the piers' own mass, which shortens it. A pier under simple spans sways alone.
      ja: レイリー法による。橋脚の質量は含めない（周期は短めとなる）。単純桁を支持する橋脚は単独で振動するものとする。
    source: {ref: jra, at: {en: "Part V, natural period", ja: V編 固有周期}}
    evidence: recalled

  response:
    title: {en: Level 2 movement of the deck along the bridge, ja: レベル2地震動による桁の橋軸方向変位}
    symbol: δ_D
    formula: max(deck_lines, line.response where line.holds)
    source: {ref: mechanics}
    evidence: reconstructed

tests:
  # w = 3600 / 30 = 120 kN/m; EI = 25,000,000 kN/m² × 0.22 m × 10³ m³ / 12 = 458,333,333 kN·m²
  - name: A simple span
    given: {kind: deck, substructures: A1-A2, span_lengths: 30, bearings: F-M, deck_weight: 3600, deck_width: 10}
    expect: {deck.load: 120 kN/m, deck.plan_stiffness: 458333333 kN*m2}
