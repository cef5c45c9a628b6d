# A pier in both directions on one row. `split` in rules/kinds/pier/kind.yaml makes its two members.
pack: pier
applies_to: [pier, column, frame]
rules:
  has_two_sides:
    title: {en: The width differs from the depth in meaning, ja: 方向により断面寸法が入れ替わる形状}
    formula: shape != "circle"
    internal: true
    source: {ref: mechanics}
    evidence: reconstructed

  sides_have_own_bars:
    title: {en: The sides have bars of their own size, ja: 側面の鉄筋径の指定}
    formula: given(side_bar_diameter)
    internal: true
    source: {ref: mechanics}
    evidence: reconstructed

  sides_have_own_spacing:
    title: {en: The sides have their own spacing, ja: 側面の鉄筋間隔の指定}
    formula: given(side_bar_spacing)
    internal: true
    source: {ref: mechanics}
    evidence: reconstructed

  sides_have_own_layers:
    title: {en: The sides have their own layers, ja: 側面の段数の指定}
    formula: given(side_bar_layers)
    internal: true
    source: {ref: mechanics}
    evidence: reconstructed

  hoops_differ_by_direction:
    title: {en: The hoops may differ by direction, ja: 方向による帯鉄筋量の違い}
    formula: >-
      given(hoop_area_across) or given(hoop_legs_across) or (has_two_sides and (hoop_legs > 2 or (not given(hoop_legs)
      and hoop_area > 1014 mm2)))
    note:
      en: A set of more than two D25 whose legs are not given is likely to have cross-ties.
      ja: 脚数の入力がなく D25 の2本分を超える帯鉄筋は、中間帯鉄筋を含むものと考える。
    source: {ref: tool}
    evidence: policy

  upper_hoops_differ_by_direction:
    title: {en: The upper hoops may differ by direction, ja: 方向による上部の帯鉄筋量の違い}
    formula: given(upper_hoop_area_across) or (given(upper_hoop_area) and hoops_differ_by_direction)
    source: {ref: tool}
    evidence: policy

  eccentricity_lies_across:
    title: {en: The eccentricity is not along the bridge, ja: 橋軸直角方向の偏心}
    applies_to: [pier]
    formula: stated(is_eccentric) and stated(eccentric_moment == 0)
    source: {ref: tool}
    evidence: policy

  reaction_is_the_weight_across:
    title: {en: The weight across the bridge stands for the dead reaction, ja: 橋軸直角方向の分担重量による死荷重反力の代用}
    applies_to: [pier, frame]
    formula: >-
      not given(dead_reaction) and not given(axial_force) and
      stated(superstructure_weight_across != superstructure_weight)
    note:
      en: Along the bridge, a fixed pier takes the inertia of more deck than it carries, and a movable one of less. As the axial force, the first would overstate its strength and the second its ductility.
      ja: 橋軸方向の分担重量は、固定橋脚では鉛直反力より大きく、可動橋脚では小さい。これを軸力とすると、前者は耐力を、後者はじん性を過大に評価する。
    source: {ref: tool}
    evidence: policy
