# Piles that cannot be, that look like slips, or that the method does not cover. Each also holds for a footing without piles.
pack: pile
applies_to: [foundation]
rules:
  has_a_layout:
    title: {en: The layout of the piles is given, ja: 杭配置の入力}
    decision:
      - {name: no_piles, when: not footing.on_piles, then: true}
      - {name: no_size, when: not (given(pile_diameter) and given(pile_length)), then: false, needs: [pile_diameter, pile_length]}
      - {name: no_numbers, when: not (given(piles_along) and given(piles_across)), then: false, needs: [piles_along, piles_across]}
      - {name: along, when: piles_along > 1 and not given(pile_spacing_along), then: false, needs: [pile_spacing_along]}
      - {name: across, when: piles_across > 1 and not given(pile_spacing_across), then: false, needs: [pile_spacing_across]}
      - {name: given, otherwise: true}
    source: {ref: tool}
    evidence: policy

  has_a_section:
    title: {en: The pile's section is given, ja: 杭体の諸元の入力}
    decision:
      - {name: no_piles, when: not footing.on_piles, then: true}
      - name: steel
        when: is_steel
        then: given(pile_wall) and given(pile_steel_yield) and given(pile_method)
        needs: [pile_wall, pile_steel_yield, pile_method]
      - name: precast
        when: not is_cast and not (given(pile_wall) and given(pile_method))
        then: false
        needs: [pile_wall, pile_method]
      - name: concrete
        otherwise: given(concrete_strength) and given(bar_diameter) and given(bar_count) and given(bar_cover) and given(bar_yield)
        needs: [concrete_strength, bar_diameter, bar_count, bar_cover, bar_yield]
    source: {ref: tool}
    evidence: policy

  is_described:
    title: {en: The piles are described, ja: 杭の諸元}
    requires: has_a_layout and has_a_section
    note:
      en: The layout or the section of the piles is not fully given.
      ja: 杭の配置または杭体の諸元が不足している。
    source: {ref: tool}
    evidence: policy

  has_no_piles:
    title: {en: A spread footing has no piles, ja: 直接基礎に杭の入力がないこと}
    guard: not (footing.is_spread and (given(pile_diameter) or given(pile_length)))
    blame: foundation_type
    note:
      en: The row has piles, but foundation_type says a spread footing.
      ja: 杭の諸元が入力されているが、基礎形式は直接基礎である。
    source: {ref: tool}
    evidence: policy

  stand_apart:
    title: {en: The piles do not overlap, ja: 杭が重ならないこと}
    guard: >-
      not stated(piles_along > 1 and pile_spacing_along < pile_diameter) and
      not stated(piles_across > 1 and pile_spacing_across < pile_diameter)
    blame: pile_diameter
    note:
      en: The piles are wider than their spacing, so they would overlap. Check the units of both.
      ja: 杭径が杭間隔より大きく、杭が重なる。両方の単位を確認すること。
    source: {ref: tool}
    evidence: policy

  fit_the_footing:
    title: {en: The piles lie under the footing, ja: 杭がフーチング内に収まること}
    guard: >-
      not stated((piles_along - 1) * pile_spacing_along + pile_diameter > footing_along) and
      not stated((piles_across - 1) * pile_spacing_across + pile_diameter > footing_across)
    blame: piles_along
    note:
      en: The piles reach beyond the footing. Count those in one line, not all of them, and check which way is along the bridge.
      ja: 杭がフーチングの外に出る。総本数ではなく列数を入力し、橋軸方向と橋軸直角方向を確認すること。
    source: {ref: tool}
    evidence: policy

  wall_fits:
    title: {en: The pile's wall is possible, ja: 杭の板厚・肉厚の整合}
    guard: >-
      not stated(2 * pile_wall > pile_diameter) and not (stated(foundation_type == "steel_piles") and
      given(pile_wall) and pile_wall <= corrosion)
    blame: pile_wall
    note:
      en: The wall is thicker than the pile's radius, or no thicker than its corrosion.
      ja: 板厚・肉厚が杭の半径より大きいか、腐食代以下である。
    source: {ref: tool}
    evidence: policy

  bars_fit:
    title: {en: The bars lie in the pile's concrete, ja: 主鉄筋が杭体内に収まること}
    guard: >-
      not stated(bar_count * bar_diameter > pi * (pile_diameter - 2 * bar_cover)) and
      not stated(foundation_type == "precast_piles" and bar_cover >= pile_wall)
    blame: bar_cover
    note:
      en: The bars do not fit on their ring, or lie in the hollow of the pile.
      ja: 主鉄筋が円周上に並ばないか、杭の中空部に位置する。
    source: {ref: tool}
    evidence: policy

  is_buried:
    title: {en: The piles reach the ground, ja: 杭が地盤に達すること}
    guard: not (footing.on_piles and known(buried_length) and buried_length <= 0)
    blame: pile_length
    note:
      en: The piles end above the ground. Check footing_depth and soil_cover.
      ja: 杭先端が地表面より上にある。footing_depth と soil_cover を確認すること。
    source: {ref: tool}
    evidence: policy

  is_to_scale:
    title: {en: The pile's size is plausible, ja: 杭の寸法の妥当性}
    requires: >-
      not footing.on_piles or stated(values_confirmed) or not (stated(pile_length > 150 * pile_diameter) or
      (is_steel and stated(pile_wall > 40 mm)) or (is_cast and (stated(bar_cover < 50 mm) or stated(pile_diameter < 600 mm))))
    doubts: [pile_diameter, pile_length, pile_wall, bar_cover]
    needs: [values_confirmed]
    note:
      en: >-
        The pile is very slender, its steel very thick, or a cast pile's diameter or cover very small. Check the units. If it
        is right, name its column in values_confirmed.
      ja: 杭が極端に細長いか、鋼管が極端に厚いか、場所打ち杭の径またはかぶりが極端に小さい。単位を確認すること。正しい場合は values_confirmed にその列名を入力すること。
    source: {ref: tool}
    evidence: policy

  has_plausible_materials:
    title: {en: A cast pile's materials are plausible, ja: 場所打ち杭の材料の妥当性}
    requires: >-
      not footing.on_piles or stated(values_confirmed) or not (is_cast and (stated(concrete_strength > 45 N/mm2) or
      stated(bar_yield > 500 N/mm2) or stated(hoop_spacing < 50 mm) or stated(hoop_area > 2000 mm2)))
    doubts: [concrete_strength, bar_yield, hoop_spacing, hoop_area]
    needs: [values_confirmed]
    note:
      en: >-
        The concrete or the bars are very strong for a cast pile, or its hoops very heavy. Check the units. If it is right,
        name its column in values_confirmed.
      ja: 場所打ち杭としてはコンクリートまたは鉄筋の強度が極端に高いか、帯鉄筋が極端に多い。単位を確認すること。正しい場合は values_confirmed にその列名を入力すること。
    source: {ref: tool}
    evidence: policy

  log_reaches:
    title: {en: The log reaches below the tips, ja: 柱状図が杭先端より深いこと}
    requires: not (footing.on_piles and known(tip) and given(log_bottom) and log_bottom <= tip)
    quotes: [pile.tip, log_bottom]
    note:
      en: >-
        The log ends at or above the piles' tips, so the ground that bears them is not known. Check footing_depth and
        pile_length, or give a deeper log.
      ja: 柱状図が杭先端以浅で終わっており、支持地盤が不明である。footing_depth と pile_length を確認するか、より深い柱状図を与えること。
    source: {ref: tool}
    evidence: policy

  least_slenderness:
    title: {en: "Least buried length, in diameters", ja: 根入れ長と杭径の比の下限}
    symbol: (L/D)_min
    value: 10
    range: [5, 50]
    source: {ref: jra, at: {en: "Part IV, axial spring of piles", ja: IV編 杭の軸方向ばね定数}}
    evidence: recalled

  is_long:
    title: {en: Short piles, ja: 短い杭}
    scope: >-
      not (footing.on_piles and known(buried_length) and given(pile_diameter) and
      buried_length < least_slenderness * pile_diameter)
    note:
      en: The piles are too short for the formula of their axial spring, and for a hinged tip.
      ja: 杭が短く、軸方向ばね定数の式と先端ヒンジの仮定を適用できない。
    source: {ref: tool}
    evidence: policy

  is_early:
    title: {en: Precast piles that may date from before liquefaction was designed for, ja: 液状化を考慮する以前の設計の可能性がある既製杭}
    decision:
      - {name: other_piles, when: not stated(foundation_type == "precast_piles"), then: false}
      - name: precast
        otherwise: of(structure, not screening.era_known or screening.design_year < screening.liquefaction_designed_from)
    source: {ref: tool}
    evidence: policy

  is_not_early:
    title: {en: Early precast piles in liquefiable ground, ja: 液状化地盤の古い既製杭}
    scope: >-
      not (is_early and (of(structure, screening.liquefies) or (given(log_bottom) and of(log, liquefaction.occurs))))
    shows_values: true
    note:
      en: >-
        Early precast piles have little steel, and break in liquefied ground. The usual measures are added piles or micropiles
        under a wider footing, a wall of sheet piles around it, or ground improvement. None is sized here.
      ja: 古い既製杭は鉄筋が少なく、液状化地盤では折損しやすい。一般的な対策はフーチング拡幅と増し杭・マイクロパイル、鋼管矢板等による囲い込み、地盤改良であり、本ツールでは算定しない。
    source: {ref: tool}
    evidence: policy

  is_not_prestressed:
    title: {en: Prestressed piles, ja: プレストレスを導入した杭}
    scope: not stated(foundation_type == "precast_piles" and bar_yield > 700 N/mm2)
    shows_values: true
    note:
      en: The steel is that of a prestressed pile, whose bending is not modelled. It gives a spring, and no strength.
      ja: プレストレスを導入した杭の曲げ特性はモデル化していない。ばね定数のみを求め、耐力は算定しない。
    source: {ref: tool}
    evidence: policy

  held_length:
    title: {en: Length of pile in ground that keeps its strength, ja: 強度が低下しない地盤中の杭長}
    symbol: L_h
    unit: m
    formula: sum(bearing_slices, subgrade.pile_length where liquefied.reduction == 1 and subgrade.blows > 0)
    source: {ref: mechanics}
    evidence: reconstructed

  is_held:
    title: {en: Firm ground to hold the piles, ja: 杭を保持する地盤の有無}
    scope: not (footing.on_piles and footing.is_usable and held_length < pile_diameter)
    shows_values: true
    note:
      en: >-
        Nearly all of the ground along the piles liquefies or has no strength, so nothing holds their tips. The usual measures
        are added piles or micropiles under a wider footing, a wall of sheet piles around it, or ground improvement. None is
        sized here.
      ja: 杭周辺の地盤がほぼ全長で液状化するか強度をもたず、杭先端が保持されない。一般的な対策はフーチング拡幅と増し杭・マイクロパイル、鋼管矢板等による囲い込み、地盤改良であり、本ツールでは算定しない。
    source: {ref: tool}
    evidence: policy

  is_solved:
    title: {en: The pushover has a result, ja: プッシュオーバー解析の結果}
    applies_when: is_estimated
    requires: known(yield_force)
    note:
      en: The pushover has no result. A cell holds a range or says that it is unknown, or the iteration did not converge.
      ja: プッシュオーバー解析の結果が得られない。範囲または不明と入力された値があるか、繰返し計算が収束しない。
    source: {ref: tool}
    evidence: policy

  bends_before_it_crushes:
    title: {en: The dead load on a pile, ja: 杭1本の死荷重の大きさ}
    applies_when: is_estimated
    scope: (is_steel and pushed.axial < shaft_push) or (not is_steel and pushed.axial < pushed.balanced_force)
    note:
      en: The dead load on a pile is so great that its section crushes before it yields in bending. Check the number of piles.
      ja: 杭1本の死荷重が大きく、曲げ降伏の前に圧壊する。杭の本数を確認すること。
    source: {ref: tool}
    evidence: policy
