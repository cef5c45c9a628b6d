# Shear bars grouted into drilled holes.
pack: post_installed
applies_to: [wall_section]
rules:
  factor:
    title: {en: Efficiency of post-installed bars, ja: あと施工鉄筋の有効係数}
    applies_to: [wall_section, wall_pier, shear_wall, column]
    symbol: β_aw
    value: 0.6
    range: [0.05, 1]
    note:
      en: Applying it to the share of the added bars alone is this tool's reading. The tests used D10 and D13 at 175 to 300 mm, in resin or mortar, with a nut at one end; D13 only at 300 mm, in resin.
      ja: 追加した鉄筋の負担分にのみ乗じるのは本ツールの解釈である。実験の範囲は D10・D13、間隔 175～300 mm、樹脂またはモルタル充填、片側ナット定着である。D13 は間隔 300 mm・樹脂充填のみである。
    source: {ref: yamamura, at: "§7.2, §8"}
    evidence: published

  present:
    title: {en: Post-installed bars are given, ja: あと施工鉄筋の配置}
    formula: >-
      given(post_installed_bar_area) or given(post_installed_spacing) or given(post_installed_cross_spacing)
      or given(area) or given(shear)
    internal: true
    source: {ref: tool}
    evidence: policy

  area:
    title: {en: Post-installed bars per unit length, ja: 単位長さあたりのあと施工鉄筋量}
    symbol: A_p/s
    unit: mm2/mm
    decision:
      - &too_far_apart
        name: too_far_apart
        when: >-
          post_installed_spacing > section.widest_spacing
          or post_installed_cross_spacing > max(1.5 * section.widest_spacing, 300 mm)
        then: 0
        flag: advisory
        why:
          en: The post-installed bars are so far apart that a diagonal crack can pass between them, so they are not counted.
          ja: あと施工鉄筋の間隔が広く斜めひび割れと交差しないおそれがあるため、耐力に算入していない。
      - name: grid
        otherwise: post_installed_bar_area * width / (post_installed_cross_spacing * post_installed_spacing)
    source: {ref: mechanics}
    evidence: reconstructed

  # A column has a whole number of them side by side.
  post_installed.present:
    title: {en: Post-installed bars are given, ja: あと施工鉄筋の配置}
    applies_to: [column]
    formula: given(post_installed_bar_area) or given(post_installed_spacing) or given(post_installed_rows)
    internal: true
    source: {ref: tool}
    evidence: policy

  post_installed.area:
    title: {en: Post-installed bars per unit length, ja: 単位長さあたりのあと施工鉄筋量}
    applies_to: [column]
    symbol: A_p/s
    unit: mm2/mm
    decision:
      - {<<: *too_far_apart, when: post_installed_spacing > section.widest_spacing}
      - {name: rows, otherwise: post_installed_rows * post_installed_bar_area / post_installed_spacing}
    source: {ref: mechanics}
    evidence: reconstructed

  stress:
    title: {en: Design yield strength of post-installed bars, ja: あと施工鉄筋の設計降伏強度}
    applies_to: [wall_section, column]
    symbol: f_pyd
    formula: min(post_installed_yield, jsce.yield_cap)
    source: {ref: jsce, at: {en: shear of bar members, ja: 棒部材のせん断耐力}}
    evidence: recalled

  shear:
    title: {en: Shear carried by post-installed bars, ja: あと施工鉄筋が負担するせん断耐力}
    applies_to: [wall_section, column]
    symbol: V_pd
    formula: factor * area * stress * jsce.lever_arm / factor.steel_shear
    source: {ref: yamamura, at: "§7.2"}
    evidence: reconstructed

  untested:
    title: {en: Bars outside the tested range, ja: 実験範囲外のあと施工鉄筋}
    applies_to: [wall_section, column]
    advisory: post_installed_bar_area > 127 mm2 or post_installed_spacing > 300 mm
    note:
      en: The efficiency factor comes from tests of bars up to D13, up to 300 mm apart. Confirm it for these bars.
      ja: 有効係数は D13 以下・間隔 300 mm 以下の実験に基づく。採用する鉄筋について妥当性を確認すること。
    source: {ref: yamamura, at: {en: Table 6, ja: 表6}}
    evidence: published

  required_capacity:
    title: {en: Shear capacity needed for its span, ja: 必要せん断耐力}
    symbol: S_req
    decision:
      - name: slender
        when: section.span_class == "slender"
        then: max(demand.shear, min(section.mode_limit * section.shear_at_flexure, demand.shear / section.shear_reserve_limit))
        why:
          en: A slender member must also fail in flexure first, or have the reserve that excuses it.
          ja: 長スパンの部材は、曲げ破壊を先行させるか、十分な余裕を確保する必要がある。
      - {name: short, otherwise: demand.shear}
    source: {ref: yamamura, at: "§5.2, §8"}
    evidence: reconstructed

  base_capacity:
    title: {en: Shear capacity that the bars add to, ja: 補強前のせん断耐力}
    symbol: S_0
    first_of: [section.shear_capacity, section.truss_shear]
    source: {ref: mechanics}
    evidence: reconstructed

  required_area:
    title: {en: Post-installed bars needed per unit length, ja: あと施工鉄筋の必要量（単位長さあたり）}
    symbol: A_req/s
    unit: mm2/mm
    valid_when: >-
      section.flexure_check and required_capacity <= max(jsce.web_crushing, section.shear_capacity)
      and (not section.pulled or section.resultant_outside)
    decision:
      - {name: none_needed, when: required_capacity <= section.shear_capacity, then: 0}
      - name: shortfall
        otherwise: (required_capacity - base_capacity) * factor.steel_shear / (factor * stress * jsce.lever_arm)
    note:
      en: In addition to any bars already there. As in the paper, a span from Md/Sd counts here.
      ja: 配置済みの鉄筋に追加する量である。論文と同様に、Md/Sd によるせん断スパンも区分に用いる。
    source: {ref: yamamura, at: "§7.2"}
    evidence: reconstructed

  capacity_without_span:
    title: {en: Shear capacity that passes without a given span, ja: せん断スパンの入力がない場合の必要せん断耐力}
    symbol: S′_req
    decision:
      - {name: shear_alone, when: not section.has_forces, then: demand.shear / section.shear_reserve_limit}
      - name: flexure_first_or_reserve
        otherwise: >-
          max(demand.shear, min(section.mode_limit * section.shear_at_flexure, demand.shear /
          section.shear_reserve_limit))
    source: {ref: tool}
    evidence: policy

  area_without_span:
    title: {en: Post-installed bars needed while no shear span is given, ja: あと施工鉄筋の必要量（せん断スパンの入力がない場合）}
    symbol: A′_req/s
    unit: mm2/mm
    applies_when: not given(shear_span) and capacity_without_span > max(required_capacity, section.shear_capacity)
    valid_when: applicable(required_area) and capacity_without_span <= jsce.web_crushing
    formula: (capacity_without_span - base_capacity) * factor.steel_shear / (factor * stress * jsce.lever_arm)
    note:
      en: The measure is sized for this. If the member is short, give its shear span, and the lesser amount suffices.
      ja: 補強量はこの値による。短スパンの部材であれば、せん断スパンを入力することで少ない方の必要量で足りる。
    source: {ref: tool}
    evidence: policy

  required_density:
    title: {en: Post-installed bars needed per unit of wall face, ja: あと施工鉄筋の必要量（壁面積あたり）}
    symbol: p_req
    unit: mm2/m2
    formula: required_area / width
    source: {ref: mechanics}
    evidence: reconstructed

tests:
  # 286.5 × 1000/(200 × 300) = 4.775 mm²/mm; 0.6 × 4.775 × 345 × (500/1.15)/1.1 = 390.7 kN
  - name: D19 bars at 200 by 300 mm
    given: {kind: wall_section, width: 1000, depth: 600, effective_depth: 500, concrete_strength: 24,
      tension_steel_area: 4000, bar_yield: 345, hoop_area: 0, post_installed_bar_area: 286.5,
      post_installed_spacing: 200, post_installed_cross_spacing: 300}
    expect: {post_installed.shear: 390.7 kN}
