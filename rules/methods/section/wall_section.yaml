# A wall section's capacities, and the decision on it.
pack: section
applies_to: [wall_section]
rules:
  # What the shared shear formulas take from a wall section.
  web_width:
    title: {en: Web width, ja: 腹部の幅}
    symbol: b
    formula: width
    source: {ref: mechanics}
    evidence: reconstructed

  axial:
    title: {en: Axial force, ja: 軸力}
    symbol: N
    range: [-200000 kN, 1000000 kN]
    formula: axial_force
    source: {ref: mechanics}
    evidence: reconstructed

  overall_depth:
    title: {en: Depth, ja: 部材高}
    symbol: h
    decision:
      - {name: as_built, when: not layer.present, then: depth}
      - {name: thickened, otherwise: depth + added_thickness}
    source: {ref: mechanics}
    evidence: reconstructed

  tension_steel:
    title: {en: Area of the tension bars, ja: 引張鉄筋の断面積}
    symbol: A_s
    decision:
      - {name: as_built, when: not layer.in_tension, then: tension_steel_area}
      - {name: with_added_bars, otherwise: tension_steel_area + layer.steel}
    source: {ref: mechanics}
    evidence: reconstructed

  steel_yield:
    title: {en: Yield strength of the tension bars, ja: 引張鉄筋の降伏強度}
    symbol: f_y
    decision:
      - {name: as_built, when: not layer.in_tension, then: bar_yield}
      - {name: mean_of_both, otherwise: (tension_steel_area * bar_yield + layer.steel * added_yield) / tension_steel}
    source: {ref: mechanics}
    evidence: reconstructed

  shear_depth:
    title: {en: Effective depth, ja: 有効高さ}
    symbol: d
    decision:
      - {name: as_built, when: not layer.present, then: effective_depth}
      - name: layer_in_tension
        when: layer.in_tension
        then: >-
          (tension_steel_area * bar_yield * effective_depth + layer.steel * added_yield * (overall_depth - layer.cover))
          / (tension_steel * steel_yield)
      - {name: layer_in_compression, otherwise: effective_depth + added_thickness}
    source: {ref: mechanics}
    evidence: reconstructed

  truss_depth:
    title: {en: Effective depth that shear bars span, ja: せん断補強鉄筋に対する有効高さ}
    symbol: d
    formula: effective_depth
    source: {ref: tool}
    evidence: policy

  widest_spacing:
    title: {en: Widest spacing at which shear bars count, ja: せん断補強鉄筋を有効とする最大間隔}
    symbol: s_max
    formula: truss_depth
    source: {ref: tool}
    evidence: policy

  decompression_moment:
    title: {en: Decompression moment, ja: デコンプレッションモーメント}
    symbol: M_0
    formula: axial_force * overall_depth / 6
    range: [-10000000 kN*m, 10000000 kN*m]
    source: {ref: jsce, at: {en: shear of bar members, ja: 棒部材のせん断耐力}}
    evidence: secondary

  acting_moment:
    title: {en: Moment that acts with the shear, ja: せん断力と同時に作用する曲げモーメント}
    symbol: M_a
    decision:
      - {name: at_capacity, when: not given(design_moment) and not given(design_shear), then: moment_capacity}
      - name: near_contraflexure
        when: axial_force > 0 and abs(design_moment) < abs(design_shear) * shear_depth / 2
        then: abs(design_shear) * shear_depth / 2
        why:
          en: Where the moment vanishes, any compression would double the shear capacity. The moment half a depth away is taken.
          ja: 曲げモーメントが 0 に近い断面では、わずかな軸圧縮力でせん断耐力が2倍となるため、有効高さの半分だけ離れた位置の値を用いる。
      - {name: from_forces, otherwise: abs(design_moment)}
    source: {ref: tool}
    evidence: policy

  # Flexural capacity from the tension bars and a rectangular stress block. It carries no partial factor:
  # a reduced Mu would make flexure seem to come before shear.
  block_moment:
    title: {en: Flexural capacity with the bars yielding, ja: 鉄筋降伏を前提とした曲げ耐力}
    symbol: M_u0
    formula: >-
      tension_steel * steel_yield * (shear_depth - tension_steel * steel_yield / (2 * 0.85 * concrete_strength * width))
    source: {ref: yamamura, at: "§5.1"}
    evidence: published

  block_force:
    title: {en: Compression per unit depth of the neutral axis, ja: 中立軸深さあたりの圧縮合力}
    symbol: k_c
    formula: material.peak_stress_factor * concrete_strength * material.block_depth_factor * width
    source: {ref: jsce, at: {en: flexural capacity, ja: 曲げ耐力}}
    evidence: recalled

  bars_yield:
    title: {en: The bars yield before the concrete crushes, ja: 圧壊に先立つ引張鉄筋の降伏}
    formula: >-
      (tension_steel * steel_yield + axial_force) / block_force
      <= shear_depth * material.ultimate_strain / (material.ultimate_strain + steel_yield / material.steel_modulus)
    source: {ref: mechanics}
    evidence: reconstructed

  elastic_force:
    title: {en: Force in elastic bars at the ultimate strain, ja: 終局ひずみに相当する弾性鉄筋の力}
    symbol: T_e
    formula: tension_steel * material.steel_modulus * material.ultimate_strain
    source: {ref: mechanics}
    evidence: reconstructed

  neutral_axis:
    title: {en: Depth of the neutral axis, ja: 中立軸の深さ}
    symbol: x
    valid_when: -tension_steel * steel_yield < axial_force <= block_force * shear_depth
    decision:
      - {name: bars_yield, when: bars_yield, then: (tension_steel * steel_yield + axial_force) / block_force}
      - name: bars_elastic
        otherwise: >-
          (axial_force - elastic_force + sqrt((axial_force - elastic_force)^2 + 4 * block_force * elastic_force * shear_depth))
          / (2 * block_force)
    note:
      en: The method needs a compressed zone, and bars that are in tension.
      ja: 圧縮域が存在し、かつ鉄筋が引張側にある場合に適用する。
    source: {ref: mechanics}
    evidence: reconstructed

  moment_capacity:
    title: {en: Flexural capacity, ja: 終局曲げモーメント}
    symbol: M_u
    decision:
      - name: pure_bending
        when: axial_force == 0 and bars_yield
        then: block_moment
      - name: by_equilibrium
        otherwise: >-
          block_force * neutral_axis * (shear_depth - material.block_depth_factor * neutral_axis / 2)
          - axial_force * (shear_depth - overall_depth / 2)
        why:
          en: The bars do not yield, or an axial force acts, so the moment comes from equilibrium and strains.
          ja: 鉄筋が降伏しない、または軸力が作用するため、力のつり合いとひずみの適合から求める。
    source: {ref: mechanics}
    evidence: reconstructed

  # Shear capacity.
  existing_shear:
    title: {en: Shear capacity as built, ja: 既設断面のせん断耐力}
    symbol: V_yd
    formula: jsce.concrete_shear + jsce.hoop_shear
    source: {ref: jsce, at: {en: shear of bar members, ja: 棒部材のせん断耐力}}
    evidence: secondary

  truss_shear:
    title: {en: Shear capacity as a bar member, ja: 棒部材としてのせん断耐力}
    symbol: V_u
    decision:
      - name: with_post_installed_bars
        when: post_installed.present
        then: min(existing_shear + post_installed.shear, jsce.web_crushing)
      - {name: as_built, otherwise: "min(existing_shear, jsce.web_crushing)"}
    source: {ref: jsce, at: {en: shear of bar members, ja: 棒部材のせん断耐力}}
    evidence: secondary

  shear_capacity:
    title: {en: Shear capacity, ja: 終局せん断耐力}
    symbol: S_u
    decision:
      - name: deep_beam
        when: applicable(niwa.deep_beam_shear) and not given(existing_shear)
        then: max(truss_shear, niwa.deep_beam_shear)
        why:
          en: A deep member with a given span and bearing carries the greater of the truss and the arch.
          ja: せん断スパンと支圧板が与えられたディープビームであり、棒部材とアーチ機構の大きい方を用いる。
      - name: bar_member
        otherwise: truss_shear
        why:
          en: Arch action is not counted, so the capacity as a bar member governs.
          ja: アーチ作用は見込まず、棒部材としての耐力を用いる。
    source: {ref: tool}
    evidence: policy

  supplied_total:
    title: {en: A supplied capacity is the total, ja: 直接入力したせん断耐力の扱い}
    advisory: given(shear_capacity) and post_installed.present
    note:
      en: The supplied shear capacity is taken to include the post-installed bars. To add them to it, supply section.existing_shear instead.
      ja: 直接入力したせん断耐力は、あと施工鉄筋の負担分を含むものとした。加算する場合は section.existing_shear に入力すること。
    source: {ref: tool}
    evidence: policy

  supplied_far_above:
    title: {en: A supplied capacity is far above the formula, ja: 直接入力したせん断耐力と計算値の差}
    applies_when: given(shear_capacity)
    advisory: shear_capacity > 2.5 * truss_shear
    note:
      en: The supplied shear capacity is far above the one computed from the section. Check it and its unit.
      ja: 直接入力したせん断耐力が、断面諸元からの計算値を大きく上回る。値と単位を確認すること。
    source: {ref: tool}
    evidence: policy

  # The checks, the failure mode and the decision.
  flexure_check:
    title: {en: Flexure, ja: 曲げの照査}
    check: demand.moment <= moment_capacity
    source: {ref: yamamura, at: {en: Table 4, ja: 表4}}
    evidence: published

  shear_check:
    title: {en: Shear, ja: せん断の照査}
    check: demand.shear <= shear_capacity
    source: {ref: yamamura, at: {en: Table 4, ja: 表4}}
    evidence: published

  flexure_ratio:
    title: {en: Flexure ratio, ja: 曲げの照査値}
    symbol: R_M
    formula: demand.moment / moment_capacity
    source: {ref: yamamura, at: {en: Table 4, ja: 表4}}
    evidence: published

  shear_ratio:
    title: {en: Shear ratio, ja: せん断の照査値}
    applies_to: [wall_section, column]
    symbol: R_S
    formula: demand.shear / shear_capacity
    source: {ref: yamamura, at: {en: Table 4, ja: 表4}}
    evidence: published

  span:
    title: {en: Shear span for classification, ja: 判定に用いるせん断スパン}
    symbol: a
    decision:
      - {name: given, when: given(shear_span) or (not has_forces and not shear_alone), then: shear_span}
      - name: from_forces
        otherwise: abs(design_moment) / abs(design_shear)
        flag: assumption
        why:
          en: No shear span was given, so Md/Sd stands for it. It classifies the member and raises no capacity.
          ja: せん断スパンの入力がないため Md/Sd で代用した。部材の分類にのみ用い、耐力の割増しには用いない。
    source: {ref: tool}
    evidence: policy

  has_forces:
    title: {en: Moment and shear both act, ja: 曲げとせん断がともに作用}
    formula: stated(design_moment != 0 and design_shear != 0)
    internal: true
    source: {ref: tool}
    evidence: policy

  shear_alone:
    title: {en: Shear acts without moment, ja: せん断のみが作用}
    formula: stated(design_moment == 0 and design_shear != 0)
    internal: true
    source: {ref: tool}
    evidence: policy

  shear_span_ratio:
    title: {en: Shear span ratio, ja: せん断スパン比}
    symbol: a/d
    formula: span / shear_depth
    source: {ref: yamamura, at: "§6"}
    evidence: published

  deep_limit:
    title: {en: Largest a/d of a deep member, ja: せん断が支配的となるせん断スパン比の上限}
    applies_to: [wall_section, column]
    symbol: λ_1
    value: 2.0
    range: [0.5, 5]
    source: {ref: yamamura, at: "§6"}
    evidence: published

  slender_limit:
    title: {en: Least a/d of a slender member, ja: 曲げが支配的となるせん断スパン比の下限}
    applies_to: [wall_section, column]
    symbol: λ_2
    value: 3.0
    range: [0.5, 10]
    source: {ref: yamamura, at: "§5.2, §6"}
    evidence: published

  span_class:
    title: {en: Class by shear span ratio, ja: せん断スパン比による区分}
    applies_to: [wall_section, column]
    decision:
      - name: slender
        when: shear_span_ratio >= slender_limit
        then: '"slender"'
        why: {en: "Flexure is expected, and shear must not come first.", ja: 曲げ破壊の先行が期待される部材である。}
      - name: deep
        when: shear_span_ratio <= deep_limit
        then: '"deep"'
        why: {en: "Arch action develops, and shear governs.", ja: アーチ作用が生じ、せん断が支配的となる部材である。}
      - name: transition
        otherwise: '"transition"'
        why: {en: Shear-compression gives way to diagonal tension., ja: せん断圧縮破壊から斜め引張破壊へ移行する範囲にある。}
    source: {ref: yamamura, at: "§6, §7.1"}
    evidence: published

  shear_at_flexure:
    title: {en: Shear when the flexural capacity is reached, ja: 曲げ耐力に達するときのせん断力}
    symbol: V_mu
    decision:
      - {name: from_forces, when: has_forces, then: moment_capacity * abs(design_shear) / abs(design_moment)}
      - {name: from_span, otherwise: moment_capacity / shear_span}
    source: {ref: mechanics}
    evidence: reconstructed

  mode_ratio:
    title: {en: Mode ratio, ja: 破壊モードの判定値}
    symbol: R_F
    decision:
      - name: from_forces
        when: has_forces and shear_capacity > 0
        then: (abs(design_moment) / moment_capacity) / (abs(design_shear) / shear_capacity)
      - {name: no_moment, when: shear_alone and not given(shear_span), then: 0}
      - {name: from_span, otherwise: shear_capacity / shear_at_flexure}
    note:
      en: The first row is the paper's. The other two are this tool's, for a section that lacks a moment or a shear.
      ja: 第1行は論文による。他の2行は、曲げモーメントまたはせん断力がない場合のために本ツールが設けた。
    source: {ref: yamamura, at: {en: Table 4, ja: 表4}}
    evidence: reconstructed

  mode_limit:
    title: {en: Mode ratio from which flexure comes first, ja: 曲げ破壊先行とする判定値の下限}
    symbol: R_F,lim
    value: 1.0
    range: [1, 3]
    source: {ref: yamamura, at: {en: Table 4, ja: 表4}}
    evidence: published

  failure_mode:
    title: {en: Failure mode, ja: 破壊モード}
    applies_to: [wall_section, column]
    decision:
      - {name: flexure_first, when: mode_ratio >= mode_limit, then: '"flexure"'}
      - {name: shear_first, otherwise: '"shear"'}
    source: {ref: yamamura, at: {en: Table 4, ja: 表4}}
    evidence: published

  lateral_strength:
    title: {en: Shear at first failure, ja: 最初に破壊するときのせん断力}
    symbol: P_u
    decision:
      - {name: no_moment, when: shear_alone and not given(shear_span), then: shear_capacity}
      - {name: lesser, otherwise: "min(shear_capacity, shear_at_flexure)"}
    source: {ref: mechanics}
    evidence: reconstructed

  shear_reserve_limit:
    title: {en: Largest shear ratio accepted in a shear-first section, ja: せん断破壊先行を許容する照査値の上限}
    applies_to: [wall_section, column]
    symbol: R_S,lim
    value: 0.5
    range: [0.05, 1]
    note:
      en: Yamamura et al. accept a ratio of 0.42 and name no limit.
      ja: 山村ほかは照査値 0.42 の断面を補強不要としているが、限界値は示していない。
    source: {ref: tool}
    evidence: policy

  decision: &decision
    title: {en: Need for retrofit, ja: 補強要否の判定}
    verdict:
      - name: flexure_exceeded
        when: not flexure_check
        then: ng
        why:
          en: The moment exceeds the flexural capacity, which shear bars do not raise.
          ja: 曲げ耐力が不足している。せん断補強鉄筋では改善しない。
      - name: shear_exceeded
        when: not shear_check
        then: ng
        why:
          en: The shear exceeds the shear capacity.
          ja: せん断耐力が不足している。
      - name: flexure_first
        when: mode_ratio >= mode_limit
        then: ok
        why:
          en: Both capacities suffice, and flexure comes first.
          ja: 耐力を満足し、曲げ破壊が先行する。
      - name: shear_reserve
        when: shear_ratio <= shear_reserve_limit
        then: ok
        why:
          en: Shear may come first, but the section is accepted for its reserve of shear capacity.
          ja: せん断破壊が先行しうるが、せん断耐力に十分な余裕があるため許容する。
      - name: slender_and_brittle
        when: span_class == "slender"
        then: ng
        why:
          en: A slender member must not fail in shear first, and this one has little reserve.
          ja: 曲げ破壊が先行すべき部材でせん断破壊が先行し、耐力の余裕も小さい。
      - name: span_not_given
        when: not given(shear_span)
        then: ng
        why:
          en: Shear comes first, with little reserve. Only a short span that is given could excuse that, as Md/Sd falls when the shear grows.
          ja: せん断破壊が先行し、耐力の余裕も小さい。Md/Sd はせん断力が増すほど小さくなるため、せん断スパンの入力がなければ短スパンの部材とは扱わない。
      - name: short_and_brittle
        otherwise: ok
        flag: advisory
        why:
          en: This short member is strong enough, but would fail in shear, without warning, under a larger force.
          ja: 短スパンの部材で耐力は満足するが、想定を超える作用では脆性的なせん断破壊となる。
    note:
      en: The rows follow the paper's reasoning; their order and the last row are this tool's.
      ja: 各条件は論文の考え方によるが、判定の順序と最終行は本ツールによる。
    source: {ref: yamamura, at: "§5.2, §8"}
    evidence: reconstructed

  section.decision:
    <<: *decision
    applies_to: [column]
    applies_when: column.has_level_2_forces

  never_in_tension:
    title: {en: A face that is never in tension, ja: 引張側にならない面}
    advisory: given(tension_face) and stated(axial_force == 0) and design_moment == 0 and design_shear == 0
    note:
      en: A named face with a moment, shear and axial force of 0 is taken never to be in tension. The other face needs a row of its own.
      ja: 面を指定して曲げ・せん断・軸力をすべて 0 とした行は、その面が引張側にならないものとした。反対側の面は別の行で照査すること。
    source: {ref: tool}
    evidence: policy

  pulled:
    title: {en: An axial tension bears on the flexural capacity, ja: 曲げ耐力に影響する軸引張力}
    formula: axial_force < 0 and not given(moment_capacity) and -axial_force > 0.1 N/mm2 * width * overall_depth
    source: {ref: tool}
    evidence: policy

  resultant_outside:
    title: {en: The resultant of the tension lies outside the bars, ja: 軸引張力の合力が鉄筋の外側にあること}
    formula: abs(design_moment) >= -axial_force * (shear_depth - overall_depth / 2)
    source: {ref: mechanics}
    evidence: reconstructed

  one_face_in_tension:
    title: {en: Only one face is in tension, ja: 片側の鉄筋のみが引張となる状態}
    applies_when: pulled
    valid_when: resultant_outside
    verdict:
      - name: resultant_outside
        otherwise: ok
        why: {en: The resultant of the tension lies outside the bars., ja: 軸引張力の合力が鉄筋の外側にある。}
    note:
      en: Where the resultant of a tension lies between the two layers of bars, the other face's bars carry part of it, and they are not known. A mean tension up to 0.1 N/mm² is disregarded.
      ja: 軸引張力の合力が両側の鉄筋の間にある場合は反対側の鉄筋も引張力を負担するが、その鉄筋量は入力されない。平均引張応力度 0.1 N/mm² 以下は無視する。
    source: {ref: tool}
    evidence: policy

tests:
  - name: The outer face at the foot of the Tokyo Bay wall, Table 4 of Yamamura et al.
    given:
      kind: wall_section
      width: 1000
      depth: 933
      effective_depth: 833
      concrete_strength: 21
      tension_steel_area: 8565
      bar_yield: 300
      design_moment: 346.5
      design_shear: 703.1
      section.shear_capacity: 606.6
    expect: {verdict: ng, failure_mode: shear, section.moment_capacity: 1955.5 kN*m}
