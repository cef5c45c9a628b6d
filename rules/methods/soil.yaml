# What a slice of a log is made of, and the stresses in it.
pack: soil
applies_to: [soil_slice]
rules:
  classes:
    applies_to: [soil_slice, soil_layer]
    table:
      of: soil
      columns:
        is_cohesive: {title: {en: Is a cohesive soil, ja: 粘性土}}
        usual_weight:
          title: {en: Unit weight without a test, ja: 単位体積重量の標準値}
          symbol: γ_0
          unit: kN/m3
          note:
            en: The mean of the page's loose and dense values. Those of organic soil and rock are this tool's.
            ja: 同頁の緩い場合と密な場合の平均。有機質土と岩の値は本ツールによる。
          source: {ref: kinki_common, at: "p. 2-9"}
          evidence: reconstructed
        safe_fines:
          title: {en: Fines content without a test, ja: 試験がない場合の細粒分含有率}
          symbol: FC_0
          unit: "%"
          note:
            en: Nine in ten samples of one prefecture have more. The customary 30% for fine sand would overstate its strength.
            ja: 一県の試料の約9割がこれを上回る値。細砂の慣用値 30% は強度を過大に評価する。
        safe_d50:
          title: {en: Mean grain size without a test, ja: 試験がない場合の50%粒径}
          symbol: D_50,0
          unit: mm
        is_plastic:
          title: {en: Is plastic without a test, ja: 試験がない場合に塑性ありとする土質}
          note:
            en: A silt is not taken to be, as a third of those tested have a plasticity index of 15 or less.
            ja: 試験されたシルトの約3分の1は塑性指数が15以下であるため、シルトは非塑性とする。
      rows:
        gravel:       [false, 19 kN/m3, 4 %,  7 mm,     false]
        sand:         [false, 18 kN/m3, 5 %,  0.35 mm,  false]
        silty_sand:   [false, 18 kN/m3, 19 %, 0.07 mm,  false]
        silt:         [true,  16 kN/m3, 43 %, 0.04 mm,  false]
        clay:         [true,  16 kN/m3, 76 %, 0.005 mm, true]
        peat:         [true,  12 kN/m3, 68 %, 0.005 mm, true]
        fill:         [false, 18 kN/m3, 5 %,  0.35 mm,  false]
        rock:         [false, 20 kN/m3, 5 %,  0.35 mm,  false]
        unnamed_soil: [false, 18 kN/m3, 5 %,  0.35 mm,  false]
    source: {ref: tool}
    evidence: policy

  greatest_n:
    title: {en: Greatest N that is counted, ja: N値の上限}
    symbol: N_max
    value: 50
    source: {ref: jra, at: {en: "Part V, ground type", ja: V編 耐震設計上の地盤種別}}
    evidence: secondary

  farthest_test:
    title: {en: Farthest test that an untested stratum takes, ja: 試験のない地層に代用する試験までの距離の上限}
    symbol: d_N,max
    value: 3 m
    unit: m
    source: {ref: tool}
    evidence: policy

  test_interval:
    title: {en: Farthest test that an untested stratum takes in full, ja: 試験のない地層にN値をそのまま代用する距離の上限}
    symbol: d_N,0
    value: 1 m
    unit: m
    note:
      en: The usual interval of tests. A stratum that is farther from one was skipped, and may be much looser than its neighbours.
      ja: 通常の試験間隔。これより試験から離れた地層は、隣接する地層よりはるかに緩い場合がある。
    source: {ref: tool}
    evidence: policy

  skipped_n:
    title: {en: Greatest N of a stratum that the tests skipped, ja: 試験が行われていない地層のN値の上限}
    symbol: N_s
    value: 10
    range: [0, 50]
    source: {ref: tool}
    evidence: policy

  converted_n:
    title: {en: Blows for 300 mm, ja: 換算N値}
    symbol: N_300
    decision:
      - {name: sank, when: test_blows == 0, then: 0}
      - {name: refusal, when: test_penetration == 0, then: greatest_converted_n}
      - {name: counted, otherwise: 'min(test_blows * 300 mm / test_penetration, greatest_converted_n)'}
    source: {ref: tool}
    evidence: policy

  greatest_converted_n:
    title: {en: Greatest N that is converted, ja: 換算N値の上限}
    symbol: N_300,max
    value: 300
    source: {ref: tool}
    evidence: policy

  is_cored:
    title: {en: Is rock without a test, ja: 貫入試験のない岩}
    formula: soil == "rock" and (given(borrowed_from) or not given(test_blows))
    internal: true
    source: {ref: tool}
    evidence: policy

  missing_n:
    title: {en: N of a stratum far from any test, ja: 近くに試験のない地層のN値}
    symbol: N_0
    value: unknown
    source: {ref: tool}
    evidence: policy

  n_value:
    title: {en: N value, ja: N値}
    symbol: N
    decision:
      - {name: cored_rock, when: is_cored, then: greatest_n}
      - {name: untested, when: stated(borrowed_from > farthest_test), then: missing_n}
      - name: skipped
        when: stated(borrowed_from > test_interval) and soil != "gravel" and converted_n > skipped_n
        then: skipped_n
        flag: assumption
        why:
          en: A thick stratum has no penetration test, so it is taken as loose, whatever the N of its neighbours.
          ja: 貫入試験のない厚い地層は、隣接する地層のN値によらず緩いものとした。
      - {name: counted, otherwise: 'min(converted_n, greatest_n)'}
    source: {ref: tool}
    evidence: policy

  fines:
    title: {en: Fines content, ja: 細粒分含有率}
    symbol: FC
    unit: "%"
    decision:
      - {name: tested, when: given(tested_fines), then: tested_fines}
      - name: by_its_name
        otherwise: safe_fines
        flag: assumption
        why:
          en: A stratum has no grading test, so its fines are taken low, on the safe side.
          ja: 粒度試験のない地層の細粒分含有率は、安全側の小さい値とした。
    source: {ref: tool}
    evidence: policy

  d50:
    title: {en: Mean grain size, ja: 50%粒径}
    symbol: D_50
    unit: mm
    first_of: [tested_d50, safe_d50]
    source: {ref: tool}
    evidence: policy

  unit_weight:
    title: {en: Unit weight, ja: 単位体積重量}
    symbol: γ_t
    unit: kN/m3
    first_of: [tested_unit_weight, usual_weight]
    source: {ref: tool}
    evidence: policy

  water_weight:
    title: {en: Unit weight of water, ja: 水の単位体積重量}
    symbol: γ_w
    unit: kN/m3
    value: 10 kN/m3
    source: {ref: mechanics}
    evidence: reconstructed

  submerged_weight:
    title: {en: Unit weight under water, ja: 水中単位体積重量}
    symbol: γ′
    unit: kN/m3
    decision:
      - {name: tested, when: given(tested_unit_weight), then: 'max(tested_unit_weight - water_weight, 1 kN/m3)'}
      - {name: usual, otherwise: usual_weight - 9 kN/m3}
    note:
      en: The page takes off 9 kN/m³. That a tested sample is saturated is this tool's reading.
      ja: 同頁は 9 kN/m³ を差し引く。試験値を飽和状態の値とみなすのは本ツールの解釈である。
    source: {ref: kinki_common, at: "p. 2-9"}
    evidence: reconstructed

  thickness:
    title: {en: Thickness of the slice, ja: 区間の厚さ}
    symbol: h
    unit: m
    formula: slice_bottom - slice_top
    source: {ref: mechanics}
    evidence: reconstructed

  water:
    title: {en: Depth of the groundwater, ja: 地下水位}
    symbol: h_w
    unit: m
    formula: of(log, ground.water)
    source: {ref: mechanics}
    evidence: reconstructed

  buoyancy:
    title: {en: Weight that is lost under water, ja: 水中での単位体積重量の減少}
    symbol: Δγ
    unit: kN/m3
    formula: unit_weight - submerged_weight
    source: {ref: mechanics}
    evidence: reconstructed

  stress_at_top:
    title: {en: Effective overburden at the top of the slice, ja: 区間上端の有効上載圧}
    symbol: σ′_v0
    unit: kPa
    formula: sum_before(slices, unit_weight * thickness - buoyancy * max(slice_bottom - max(slice_top, water), 0))
    source: {ref: mechanics}
    evidence: reconstructed

  effective_stress:
    title: {en: Effective overburden, ja: 有効上載圧}
    symbol: σ′_v
    unit: kPa
    formula: stress_at_top + unit_weight * (test_depth - slice_top) - buoyancy * max(test_depth - max(slice_top, water), 0)
    source: {ref: mechanics}
    evidence: reconstructed

  total_stress:
    title: {en: Total overburden, ja: 全上載圧}
    symbol: σ_v
    unit: kPa
    formula: effective_stress + water_weight * max(test_depth - water, 0)
    source: {ref: mechanics}
    evidence: reconstructed

  water_when_tested:
    title: {en: Depth of the water when it was tested, ja: 試験時の地下水位}
    symbol: h_wb
    unit: m
    formula: of(log, ground.water_when_tested)
    source: {ref: mechanics}
    evidence: reconstructed

  stress_when_tested:
    title: {en: Effective overburden when it was tested, ja: 試験時の有効上載圧}
    symbol: σ′_vb
    unit: kPa
    decision:
      - {name: same_water, when: water_when_tested == water, then: effective_stress}
      - name: deeper_water
        otherwise: >-
          effective_stress + buoyancy * max(min(test_depth, water_when_tested) - max(slice_top, water), 0) +
          sum_before(slices, buoyancy * max(min(slice_bottom, water_when_tested) - max(slice_top, water), 0))
    source: {ref: mechanics}
    evidence: reconstructed

  corrected_n:
    title: {en: N at an overburden of 100 kPa, ja: 有効上載圧 100 kPa 相当の換算N値}
    symbol: N_1
    formula: 170 kPa * n_value / (stress_when_tested + 70 kPa)
    source: {ref: kinki_common, at: "p. 2-9"}
    evidence: secondary

  is_very_soft:
    title: {en: Is too soft to count on, ja: 耐震設計上ごく軟弱な土層}
    formula: is_cohesive and test_depth <= 3 m and stated(tested_strength <= 20 kPa)
    source: {ref: ishikawa, at: "p. 11"}
    evidence: published

tests:
  # N = 12 × 300/400 = 9. σ′v = 30 + 18 × 0.5 − 9 × 0.5 = 34.5 kPa, and σv = 34.5 + 10 × 1.5. N1 = 170 × 9/104.5.
  - name: A sand below the water
    given: {kind: soil_slice, soil: sand, slice_top: 2 m, slice_bottom: 3 m, test_depth: 2.5 m, test_blows: 12,
      test_penetration: 400 mm, soil.water: 1 m, soil.water_when_tested: 1 m, soil.stress_at_top: 30 kPa}
    expect: {soil.n_value: 9, soil.effective_stress: 34.5 kPa, soil.total_stress: 49.5 kPa, soil.corrected_n: 14.641}
