# The Level 2 action of the 2012 edition. The overlay jra2002 has that of 2002.
#   khc0 = k_r·T^e_r, at least k_r0, below T_1;  k_p from T_1 to T_2;  k_f / T^e_f above T_2
packs:
  type_i: {title: {en: Type I, ja: タイプI}, subscript: I}
  type_ii: {title: {en: Type II, ja: タイプII}, subscript: II}
applies_to: [pier, wall_pier, frame, support]
rules:
  # Each is the period at which the stiffer ground's falling branch meets the softer ground's plateau.
  type_i.second_ground_from: &handover
    title: {en: "Period from which ground II gives more action than I, Type I", ja: II種地盤の作用がI種地盤を上回る周期（タイプI）}
    applies_to: [pier, wall_pier, frame]
    symbol: T_I-II
    formula: 1 s * (0.996 / 1.3)^(3 / 2)
    source: {ref: mechanics}
    evidence: reconstructed

  type_i.third_ground_from:
    <<: *handover
    title: {en: "Period from which ground III gives more action than II, Type I", ja: III種地盤の作用がII種地盤を上回る周期（タイプI）}
    symbol: T_II-III
    formula: 1 s * (1.21 / 1.2)^(3 / 2)

  type_ii.second_ground_from:
    <<: *handover
    title: {en: "Period from which ground II gives more action than I, Type II", ja: II種地盤の作用がI種地盤を上回る周期（タイプII）}
    formula: 1 s * (1.24 / 1.75)^(3 / 4)

  type_ii.third_ground_from:
    <<: *handover
    title: {en: "Period from which ground III gives more action than II, Type II", ja: III種地盤の作用がII種地盤を上回る周期（タイプII）}
    symbol: T_II-III
    formula: 1 s * (2.23 / 1.5)^(3 / 4)

  ground:
    title: {en: Ground type for the spectrum, ja: スペクトルに用いる地盤種別}
    applies_to: [pier, wall_pier, frame]
    decision:
      - {name: settled, when: not site.may_be_softer, then: ground_type}
      - {name: long_period, when: level2.period > third_ground_from, then: '"III"'}
      - {name: middling_period, when: level2.period > second_ground_from, then: '"II"'}
      - {name: short_period, otherwise: ground_type}
    source: {ref: tool}
    evidence: policy

  type_i.ground: &of_a_line
    title: {en: Ground type for the spectrum, ja: スペクトルに用いる地盤種別}
    applies_to: [support]
    decision:
      - {name: typed, when: site.type_is_typed or not given(longest_ground_period), then: ground_type}
      - {name: of_the_logs, otherwise: site.stiffest_logged}
    source: {ref: tool}
    evidence: policy

  type_ii.ground: *of_a_line

  type_i.spectrum:
    table:
      of: type_i.ground
      columns: &spectrum
        rising_coefficient: {symbol: k_r, title: {en: Coefficient of the rising branch, ja: 短周期側の係数}}
        rising_exponent: {symbol: e_r, title: {en: Exponent of the rising branch, ja: 短周期側の指数}}
        rising_floor: {symbol: k_r0, title: {en: Floor of the rising branch, ja: 短周期側の下限}}
        plateau_start: {symbol: T_1, title: {en: Period at which the plateau starts, ja: 一定区間の始まる周期}}
        plateau: {symbol: k_p, title: {en: Plateau, ja: 一定区間の値}}
        plateau_end: {symbol: T_2, title: {en: Period at which the plateau ends, ja: 一定区間の終わる周期}}
        falling_coefficient: {symbol: k_f, title: {en: Coefficient of the falling branch, ja: 長周期側の係数}}
        falling_exponent: {symbol: e_f, title: {en: Exponent of the falling branch, ja: 長周期側の指数}}
      rows:
        #     k_r   e_r    k_r0  T_1     k_p   T_2    k_f    e_f
        I:   [2.58, 1 / 3, 0,    0.16 s, 1.4,  0.6 s, 0.996, 2 / 3]
        II:  [2.15, 1 / 3, 0,    0.22 s, 1.3,  0.9 s, 1.21,  2 / 3]
        III: [1.72, 1 / 3, 0,    0.34 s, 1.2,  1.4 s, 1.5,   2 / 3]
    source: {ref: jra, at: {en: "Part V, Level 2 coefficient", ja: V編 レベル2の設計水平震度}}
    evidence: secondary

  type_ii.spectrum:
    table:
      of: type_ii.ground
      columns: *spectrum
      rows:
        #     k_r   e_r    k_r0  T_1     k_p   T_2    k_f    e_f
        I:   [4.46, 2 / 3, 0,    0.3 s,  2.0,  0.7 s, 1.24,  4 / 3]
        II:  [3.22, 2 / 3, 0,    0.4 s,  1.75, 1.2 s, 2.23,  4 / 3]
        III: [2.38, 2 / 3, 0,    0.5 s,  1.5,  1.5 s, 2.57,  4 / 3]
    source: {ref: jra, at: {en: "Part V, Level 2 coefficient", ja: V編 レベル2の設計水平震度}}
    evidence: secondary

  level2.zones:
    applies_to: [pier, wall_pier, frame, support, boring]
    table:
      of: seismic_zone
      columns:
        type_i.zone_factor: &zone {symbol: c_z, title: {en: Zone factor, ja: 地域別補正係数}}
        type_ii.zone_factor: *zone
      rows:
        A1: [1.2, 1.0]
        A2: [1.0, 1.0]
        B1: [1.2, 0.85]
        B2: [1.0, 0.85]
        C:  [0.8, 0.7]
    source: {ref: jra, at: {en: "Part V, zone factors", ja: V編 地域別補正係数}}
    evidence: secondary

tests:
  # Type I: 1.21/1.4^(2/3) = 0.9669, × 1.2 = 1.1602. Type II: 2.23/1.4^(4/3) = 1.4239, × 0.85 = 1.2103.
  - name: The falling branches on ground type II, in zone B1
    given: {kind: pier, ground_type: II, seismic_zone: B1, natural_period: 1.4}
    expect: {type_i.elastic_coefficient: 1.1602, type_ii.elastic_coefficient: 1.2103}

  # Type I: 1.72 × 0.3^(1/3) = 1.1514. Type II: 2.38 × 0.3^(2/3) = 1.0666.
  - name: The rising branches on ground type III
    given: {kind: pier, ground_type: III, seismic_zone: B1, natural_period: 0.3, level2.computed_period: 0.3 s}
    expect: {type_i.standard_coefficient: 1.1514, type_ii.standard_coefficient: 1.0666}
