# The ground type of a log, and its water.
pack: ground
applies_to: [soil_layer]
rules:
  thickness:
    title: {en: Thickness of the stratum, ja: 層厚}
    symbol: H_i
    unit: m
    formula: layer_bottom - layer_top
    source: {ref: mechanics}
    evidence: reconstructed

  tests:
    title: {en: Tests in its mean, ja: 平均に用いる試験の数}
    symbol: n_t
    formula: count(layer_slices, counts_in_mean)
    source: {ref: mechanics}
    evidence: reconstructed

  mean_n:
    title: {en: Mean N of the stratum, ja: 平均N値}
    symbol: N_i
    formula: sum(layer_slices, soil.n_value where counts_in_mean) / tests
    source: &type {ref: jra, at: {en: "Part V, ground type", ja: V編 耐震設計上の地盤種別}}
    evidence: secondary

  is_measured:
    title: {en: Its velocity was measured throughout, ja: せん断波速度の実測の有無}
    formula: all(layer_slices, given(tested_velocity))
    source: {ref: tool}
    evidence: policy

  stiff_n:
    title: {en: N from which it can be the base, ja: 基盤とみなすN値}
    symbol: N_base
    decision:
      - {name: cohesive, when: soil.is_cohesive, then: 25}
      - {name: sandy, otherwise: 50}
    source: *type
    evidence: secondary

  slowest_velocity:
    title: {en: Shear-wave velocity where N is 0, ja: N値が 0 の場合のせん断波速度}
    symbol: V_s0
    unit: m/s
    value: 50 m/s
    source: *type
    evidence: recalled

  shear_velocity:
    title: {en: Shear-wave velocity, ja: 平均せん断波速度}
    symbol: V_si
    unit: m/s
    decision:
      - {name: measured, when: is_measured, then: 'thickness / sum(layer_slices, soil.thickness / tested_velocity)'}
      - {name: no_blows, when: mean_n == 0, then: slowest_velocity}
      - {name: cohesive, when: soil.is_cohesive, then: '100 m/s * min(max(mean_n, 1), stiff_n)^(1/3)'}
      - {name: sandy, otherwise: '80 m/s * min(max(mean_n, 1), stiff_n)^(1/3)'}
    source: *type
    evidence: secondary

  is_stiff:
    title: {en: Is stiff enough for the base, ja: 基盤に相当する地層}
    decision:
      - {name: measured, when: is_measured, then: shear_velocity >= 300 m/s}
      - {name: by_n, otherwise: mean_n >= stiff_n}
    source: *type
    evidence: secondary

  soft_bottom:
    title: {en: Its bottom unless it is stiff, ja: 基盤に相当しない地層の下端深度}
    symbol: z_s
    unit: m
    decision:
      - {name: stiff, when: is_stiff, then: 0 m}
      - {name: soft, otherwise: layer_bottom}
    source: {ref: tool}
    evidence: policy

  base_depth:
    title: {en: Depth from which every stratum is stiff, ja: 基盤面の深度}
    applies_to: [boring, soil_layer]
    symbol: z_base
    unit: m
    formula: max(layers, soft_bottom)
    source: {ref: tool}
    evidence: policy

  is_base:
    title: {en: Is part of the base, ja: 基盤面より下の地層}
    formula: layer_top >= base_depth
    source: {ref: tool}
    evidence: policy

  travel_time:
    title: {en: Time that a shear wave takes through it, ja: せん断波の通過時間}
    symbol: H_i/V_si
    decision:
      - {name: base, when: is_base, then: 0 s}
      - {name: above, otherwise: thickness / shear_velocity}
    source: *type
    evidence: secondary

  period:
    title: {en: Period of the ground, ja: 地盤の特性値}
    applies_to: [boring]
    symbol: T_G
    formula: 4 * sum(layers, travel_time)
    source: *type
    evidence: secondary

  base_reached:
    title: {en: The log reaches the base, ja: 基盤面の確認}
    applies_to: [boring]
    note:
      en: One stiff test at the end may be a boulder, so it takes rock, three tests or 3 m of stiff ground.
      ja: 孔底の1回の試験は転石の場合があるため、岩、3回の試験、または厚さ 3 m の確認を要するものとした。
    formula: >-
      any(layers, is_base and soil == "rock") or sum(layers, tests where is_base) >= 3 or
      max(layers, layer_bottom) - base_depth >= 3 m
    source: {ref: tool}
    evidence: policy

  stiffest_type:
    title: {en: Ground type by the log, ja: 柱状図による地盤種別}
    applies_to: [boring]
    decision:
      - {name: firm, when: period < 0.2 s, then: '"I"'}
      - {name: middling, when: period < 0.6 s, then: '"II"'}
      - {name: soft, otherwise: '"III"'}
    source: *type
    evidence: secondary

  softest_type:
    title: {en: Softest ground type that the log allows, ja: 柱状図から考えられる最も軟らかい地盤種別}
    applies_to: [boring]
    decision:
      - {name: base_reached, when: base_reached, then: stiffest_type}
      - name: log_too_short
        otherwise: '"III"'
        why:
          en: The log does not reach the base, so the ground's period is a lower bound.
          ja: 柱状図が基盤面に達していないため、地盤の特性値は下限値である。
    source: {ref: tool}
    evidence: policy

  water_is_typed:
    title: {en: A member gives its water level, ja: 地下水位の入力の有無}
    applies_to: [boring]
    formula: any(log_users, known(water_depth))
    internal: true
    source: {ref: tool}
    evidence: policy

  water:
    title: {en: Depth of the groundwater, ja: 地下水位}
    applies_to: [boring]
    symbol: h_w
    unit: m
    decision:
      - {name: typed, when: water_is_typed, then: 'max(min(log_users, water_depth where known(water_depth)), 0)'}
      - {name: of_the_log, otherwise: 'max(log_water_depth, 0)'}
    source: {ref: tool}
    evidence: policy

  water_when_tested:
    title: {en: Depth of the water when it was tested, ja: 試験時の地下水位}
    applies_to: [boring]
    symbol: h_wb
    unit: m
    note:
      en: The blows were counted under the log's water, so a higher level that is typed does not make the soil look denser.
      ja: N値は調査時の水位のもとで得られたものであり、入力した高い水位により換算N値を増やすことはしない。
    decision:
      - {name: read, when: given(log_water_depth), then: 'max(log_water_depth, water)'}
      - {name: not_read, otherwise: water}
    source: {ref: tool}
    evidence: policy

tests:
  # A printed sheet: 9.5 m of clay with N = 2 has Vs = 125.992 m/s and H/Vs = 0.0754 s.
  - name: A soft clay
    given: {kind: soil_layer, soil: clay, layer_top: 11.2 m, layer_bottom: 20.7 m, ground.mean_n: 2,
      ground.is_measured: false, ground.base_depth: 24.7 m}
    expect: {ground.shear_velocity: 125.992 m/s, ground.travel_time: 0.0754 s}

  - name: A log that ends above the base
    given: {kind: boring, ground.period: 0.3 s, ground.base_reached: false}
    expect: {ground.stiffest_type: II, ground.softest_type: III}
