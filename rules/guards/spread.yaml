# Ground on which a spread footing's Level 1 stability says too little. Each also holds for a footing on piles.
pack: spread
applies_to: [foundation]
rules:
  log_reaches:
    title: {en: The log reaches below the footing, ja: 柱状図がフーチング下面より十分深いこと}
    requires: >-
      not (footing.is_spread and footing.is_described and given(log_bottom)) or (log_bottom > footing_depth and
      (log_bottom >= footing_depth + min(footing_along, footing_across) / 2 or of(log, ground.base_reached)))
    quotes: [footing_depth, log_bottom]
    note:
      en: The log ends too near the footing's underside to show what bears it. Check footing_depth, or give a deeper log.
      ja: 柱状図がフーチング下面付近で終わっており、支持地盤が不明である。footing_depth を確認するか、より深い柱状図を与えること。
    source: {ref: tool}
    evidence: policy

  is_not_undermined:
    title: {en: Undermining of the footing, ja: フーチング下面の露出}
    scope: not (footing.is_spread and footing.is_described and footing.surface > footing_depth)
    note:
      en: The footing's underside is above the ground, or above the top of its log. If scour has undermined it, it needs repair first.
      ja: フーチング下面が地表面または柱状図の孔口より上にある。洗掘による場合は、まず補修が必要である。
    source: {ref: tool}
    evidence: policy

  base_is_firm:
    title: {en: The slice under the footing is a bearing layer, ja: フーチング直下が良質な支持層}
    formula: of(bearing_slices, subgrade.is_bearing where subgrade.is_at_the_base)
    source: {ref: kinki, at: "p. 10-5"}
    evidence: published

  rests_on_firm_ground:
    title: {en: A bearing layer under the footing, ja: フーチング下の支持層の有無}
    scope: not (footing.is_spread and known(base_is_firm) and not base_is_firm)
    note:
      en: >-
        The log shows no bearing layer under the footing. Check footing_depth, and that it has no piles. The usual measures
        are added piles or micropiles under a wider footing, a wall of sheet piles around it, or ground improvement. None is
        sized here.
      ja: 柱状図ではフーチング下面に良質な支持層がない。footing_depth と杭の有無を確認すること。一般的な対策はフーチング拡幅と増し杭・マイクロパイル、鋼管矢板等による囲い込み、地盤改良であり、本ツールでは算定しない。
    source: {ref: tool}
    evidence: policy

  ground_holds:
    title: {en: Liquefaction under the footing, ja: フーチング下の地盤の液状化}
    scope: >-
      not (footing.is_spread and footing.is_usable and
      any(bearing_slices, of(slice, liquefaction.liquefies) where slice_bottom > subgrade.head))
    shows_values: true
    note:
      en: >-
        Ground below the footing liquefies, so it may sink or tilt. The usual measures are added piles or micropiles under a
        wider footing, a wall of sheet piles around it, or ground improvement. None is sized here.
      ja: フーチング下の地盤が液状化し、沈下や傾斜のおそれがある。一般的な対策はフーチング拡幅と増し杭・マイクロパイル、鋼管矢板等による囲い込み、地盤改良であり、本ツールでは算定しない。
    source: {ref: tool}
    evidence: policy

  bears:
    title: {en: The estimated bearing capacity, ja: 鉛直支持力の推定値}
    scope: not (is_checked and stands and footing.vertical_load > allowed_load)
    shows_values: true
    quotes: [footing.vertical_load, spread.allowed_load]
    note:
      en: >-
        The vertical load is above a cautious estimate of the bearing capacity, so an engineer must judge it. The usual
        measure is a wider footing.
      ja: 鉛直力が支持力の安全側の推定値を上回るため、技術者の判断を要する。一般的な対策はフーチングの拡幅である。
    source: {ref: tool}
    evidence: policy
