# The pushover of a pile group, once in the ground as it is and once with its constants reduced by liquefaction.
packs:
  intact: {title: {en: Intact, ja: 非液状化}, subscript: "0"}
  liquefied: {title: {en: Liquefied, ja: 液状化}, subscript: E}
applies_to: [foundation]
rules:
  intact.reduction:
    title: {en: Factor on the constants of intact ground, ja: 液状化しない場合の土質定数の低減係数}
    symbol: D_E
    applies_to: [bearing_slice]
    decision:
      - {name: very_soft, when: 'of(slice, soil.is_very_soft)', then: 0}
      - {name: whole, otherwise: 1}
    source: {ref: ishikawa, at: "p. 11"}
    evidence: published

  liquefied.reduction:
    title: {en: Factor on the constants of liquefied ground, ja: 液状化する場合の土質定数の低減係数}
    symbol: D_E
    applies_to: [bearing_slice]
    formula: of(slice, liquefaction.reduction)
    note:
      en: That of the worse type of motion.
      ja: 不利な側の地震動のタイプの値とする。
    source: {ref: tool}
    evidence: policy

  intact.applies:
    title: {en: The piles are pushed in intact ground, ja: 液状化しない場合の照査の実施}
    formula: pile.is_estimated
    source: {ref: kinki, at: "p. 10-13"}
    evidence: published

  liquefied.applies:
    title: {en: The piles are pushed in liquefied ground, ja: 液状化する場合の照査の実施}
    formula: pile.is_estimated and any(bearing_slices, liquefied.reduction < intact.reduction where slice_bottom > subgrade.head)
    source: {ref: kinki, at: "p. 10-13"}
    evidence: published

  friction:
    title: {en: Friction on a pile, ja: 杭の周面摩擦力}
    symbol: R_f
    formula: pi * pile_diameter * sum(bearing_slices, reduction * subgrade.friction * subgrade.friction_length)
    source: {ref: ishikawa, at: "pp. 69, 73"}
    evidence: published

  tip_force:
    title: {en: Resistance of the tip, ja: 杭先端の極限支持力}
    symbol: R_p
    formula: min(bearing_slices, reduction where subgrade.is_at_the_tip) * pile.tip_pressure * pi / 4 * pile_diameter^2
    note:
      en: The page has qd·A. Reducing it where the tip liquefies is this tool's.
      ja: qd·A は引用頁による。先端地盤が液状化する場合の低減は本ツールの設定である。
    source: {ref: ishikawa, at: "p. 69"}
    evidence: reconstructed

  push_limit:
    title: {en: Push limit of a pile, ja: 押込み力の上限値}
    symbol: P_NU
    applies_when: applies
    formula: min(tip_force + friction, pile.shaft_push)
    source: {ref: jra, at: {en: "Part IV, axial limits of piles", ja: IV編 杭の押込み力・引抜き力の上限値}}
    evidence: secondary

  pull_limit:
    title: {en: Pull limit of a pile, ja: 引抜き力の上限値}
    symbol: P_TU
    applies_when: applies
    formula: min(friction + pile.weight, pile.shaft_pull)
    source: {ref: jra, at: {en: "Part IV, axial limits of piles", ja: IV編 杭の押込み力・引抜き力の上限値}}
    evidence: secondary

  pushover:
    title: {en: Pushover of the group to yield, ja: 杭基礎のプッシュオーバー解析}
    applies_to: [bearing_slice]
    procedure:
      call: pile_pushover
      over: same_bearing
      with:
        thickness: subgrade.pile_length
        spring: reduction * subgrade.push_factor * subgrade.reaction * subgrade.diameter
        top_limit: reduction * subgrade.top_limit * subgrade.diameter
        bottom_limit: reduction * subgrade.bottom_limit * subgrade.diameter
        rear_share: subgrade.rear_share
        diameter: subgrade.diameter
        free_length: of(borne_by, pile.free_length)
        rows: of(borne_by, pile.rows)
        row_spacing: of(borne_by, pile.row_spacing)
        piles_per_row: of(borne_by, pile.count / pile.rows)
        axial_spring: of(borne_by, pile.axial_spring)
        push_limit: of(borne_by, push_limit)
        pull_limit: of(borne_by, pull_limit)
        vertical_load: of(borne_by, footing.vertical_load)
        first_shear: of(borne_by, footing.inertia)
        first_moment: of(borne_by, footing.inertia * footing_thickness / 2 + footing.dead_moment)
        load_height: of(borne_by, footing.lever)
        every_pile: of(borne_by, pile.yield_rule)
        greatest_force: 10000000 kN
        pushed_cracking_moment: of(borne_by, pushed.cracking_moment)
        pushed_cracking_curvature: of(borne_by, pushed.cracking_curvature)
        pushed_yield_moment: of(borne_by, pushed.yield_moment)
        pushed_yield_curvature: of(borne_by, pushed.yield_curvature)
        pushed_ultimate_moment: of(borne_by, pushed.ultimate_moment)
        pushed_ultimate_curvature: of(borne_by, pushed.ultimate_curvature)
        pulled_cracking_moment: of(borne_by, pulled.cracking_moment)
        pulled_cracking_curvature: of(borne_by, pulled.cracking_curvature)
        pulled_yield_moment: of(borne_by, pulled.yield_moment)
        pulled_yield_curvature: of(borne_by, pulled.yield_curvature)
        pulled_ultimate_moment: of(borne_by, pulled.ultimate_moment)
        pulled_ultimate_curvature: of(borne_by, pulled.ultimate_curvature)
    note:
      en: Under a rigid footing, with fixed heads and hinged tips. The soil in front of the footing is not counted.
      ja: フーチングは剛体、杭頭は剛結、杭先端はヒンジとする。フーチング前面の地盤抵抗は考慮しない。
    source: {ref: jra, at: {en: "Part IV, Level 2 check of pile foundations", ja: IV編 杭基礎のレベル2地震時の照査}}
    evidence: secondary

  found_force:
    title: {en: Shear on the heads at yield, ja: 基礎の降伏時の水平力}
    symbol: H_y
    applies_to: [bearing_slice]
    output: {of: pushover, name: force}
    source: {ref: mechanics}
    evidence: reconstructed

  yield_force:
    title: {en: Shear on the heads at yield, ja: 基礎の降伏時の水平力}
    symbol: H_y
    applies_when: applies
    formula: of(bearing_slices, found_force)
    source: {ref: mechanics}
    evidence: reconstructed

  found_displacement:
    title: {en: Footing's displacement at yield, ja: 基礎の降伏時のフーチングの水平変位}
    symbol: δ_Fy
    applies_to: [bearing_slice]
    output: {of: pushover, name: displacement}
    source: {ref: mechanics}
    evidence: reconstructed

  yield_displacement:
    title: {en: Footing's displacement at yield, ja: 基礎の降伏時のフーチングの水平変位}
    symbol: δ_Fy
    applies_when: applies
    formula: of(bearing_slices, found_displacement)
    source: {ref: mechanics}
    evidence: reconstructed

  found_rotation:
    title: {en: Footing's rotation at yield, ja: 基礎の降伏時のフーチングの回転角}
    symbol: α_Fy
    applies_to: [bearing_slice]
    output: {of: pushover, name: rotation}
    source: {ref: mechanics}
    evidence: reconstructed

  yield_rotation:
    title: {en: Footing's rotation at yield, ja: 基礎の降伏時のフーチングの回転角}
    symbol: α_Fy
    applies_when: applies
    formula: of(bearing_slices, found_rotation)
    source: {ref: mechanics}
    evidence: reconstructed

  found_push_ratio:
    title: {en: "Front row's push over its limit, at yield", ja: 降伏時の最前列の押込み力と上限値の比}
    symbol: P_N/P_NU
    applies_to: [bearing_slice]
    output: {of: pushover, name: push_ratio}
    source: {ref: mechanics}
    evidence: reconstructed

  push_ratio:
    title: {en: "Front row's push over its limit, at yield", ja: 降伏時の最前列の押込み力と上限値の比}
    symbol: P_N/P_NU
    applies_when: applies
    formula: of(bearing_slices, found_push_ratio)
    source: {ref: mechanics}
    evidence: reconstructed

tests:
  # FORUM8's sample Kui_1, at second hand, has 8,882 kN and 4,195 kN. Half of the friction leaves 3,393 + 2,744.5 kN.
  - name: The limits of a cast pile
    given: {kind: foundation, intact.applies: true, liquefied.applies: true, intact.tip_force: 3393, intact.friction: 5489,
      liquefied.tip_force: 3393, liquefied.friction: 2744.5, pile.weight: 415.4, pile.shaft_push: 27267, pile.shaft_pull: 4195}
    expect: {intact.push_limit: 8882 kN, intact.pull_limit: 4195 kN, liquefied.push_limit: 6137.5 kN}
