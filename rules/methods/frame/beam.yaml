# The beam's shear at the mechanism, by the JSCE formula for every frame, and what its hinges can turn through.
pack: frame
applies_to: [frame]
rules:
  beam_cover:
    title: {en: Cover to the centre of the beam's bars, ja: はりの主鉄筋の芯かぶり}
    symbol: c_b
    first_of: [beam_bar_cover, bar_cover]
    source: {ref: mechanics}
    evidence: reconstructed

  beam_top_steel:
    title: {en: Area of the beam's top bars, ja: はりの上側主鉄筋の断面積}
    symbol: A_bt
    formula: beam_bars_per_face * pi * beam_bar_diameter^2 / 4
    source: {ref: mechanics}
    evidence: reconstructed

  beam_bottom_steel:
    title: {en: Area of the beam's bottom bars, ja: はりの下側主鉄筋の断面積}
    symbol: A_bb
    decision:
      - {name: given, when: given(beam_bottom_bars), then: beam_bottom_bars * pi * beam_bar_diameter^2 / 4}
      - {name: as_the_top, otherwise: beam_top_steel}
    source: {ref: mechanics}
    evidence: reconstructed

  beam_shear_depth:
    title: {en: Effective depth of the beam, ja: はりの有効高さ}
    symbol: d_B
    formula: beam_depth - beam_cover
    source: {ref: mechanics}
    evidence: reconstructed

  beam_shear:
    title: {en: "Shear in the beam, with its dead load", ja: 死荷重を含むはりのせん断力}
    symbol: V_B
    output: {of: section.mechanism_at_faces, name: beam_shear}
    source: {ref: mechanics}
    evidence: reconstructed

  beam_dead_shear:
    title: {en: Shear in the beam under dead load, ja: 死荷重によるはりのせん断力}
    symbol: V_BD
    formula: beam_load * clear_span / 2
    source: {ref: mechanics}
    evidence: reconstructed

  beam_concrete_shear:
    title: {en: Shear carried by the beam's concrete, ja: はりのコンクリートが負担するせん断耐力}
    symbol: V_cd,B
    formula: >-
      min((1000 mm / beam_shear_depth)^(1/4), 1.5) * min((100 * min(beam_top_steel, beam_bottom_steel) / (beam_width *
      beam_shear_depth))^(1/3), 1.5) * jsce.shear_strength * beam_width * beam_shear_depth / factor.concrete_shear
    source: {ref: jsce, at: {en: shear of bar members, ja: 棒部材のせん断耐力}}
    evidence: secondary

  beam_hoop_shear:
    title: {en: Shear carried by the beam's stirrups, ja: はりのスターラップが負担するせん断耐力}
    symbol: V_sd,B
    decision:
      - {name: none_that_count, when: beam_hoop_area == 0 or beam_hoop_spacing > beam_shear_depth, then: 0 kN}
      - name: truss
        otherwise: >-
          beam_hoop_area * min(hoop_yield, jsce.yield_cap) * beam_shear_depth / (1.15 * beam_hoop_spacing * factor.steel_shear)
    source: {ref: jsce, at: {en: shear of bar members, ja: 棒部材のせん断耐力}}
    evidence: secondary

  beam_capacity:
    title: {en: Shear capacity of the beam, ja: はりのせん断耐力}
    symbol: V_yd,B
    formula: >-
      min(beam_concrete_shear + beam_hoop_shear, jsce.crushing_strength * beam_width * beam_shear_depth /
      factor.concrete_shear)
    source: {ref: jsce, at: {en: shear of bar members, ja: 棒部材のせん断耐力}}
    evidence: secondary

  beam_check:
    title: {en: Shear in the beam, ja: はりのせん断の照査}
    applies_when: in_plane
    check: beam_shear <= beam_capacity
    detailing: true
    note:
      en: The beam must carry its shear until the frame forms its mechanism. Where it does not, no measure is sized.
      ja: はりは、ラーメンが崩壊機構に達するまでせん断破壊してはならない。満足しない場合、補強量は算定しない。
    source: {ref: tool}
    evidence: policy

  beam_reserve:
    title: {en: Share of the mechanism's force at which the beam fails in shear, ja: はりがせん断破壊する水平力の崩壊機構時に対する比}
    symbol: r_B
    decision:
      - {name: holds, when: not in_plane or beam_shear <= beam_capacity, then: 1}
      - {name: under_dead_load, when: beam_capacity <= beam_dead_shear, then: 0}
      - {name: in_proportion, otherwise: (beam_capacity - beam_dead_shear) / (beam_shear - beam_dead_shear)}
    source: {ref: tool}
    evidence: policy

  beam_yields:
    title: {en: The beam has a hinge, ja: はりの塑性ヒンジの有無}
    formula: in_plane and beam_hinges > 0
    source: {ref: mechanics}
    evidence: reconstructed

  hinged_beam_check:
    title: {en: Dead shear on the stirrups of a hinged beam, ja: 塑性ヒンジが生じるはりの死荷重時せん断の照査}
    applies_when: beam_yields
    check: beam_dead_shear <= beam_hoop_shear
    detailing: true
    source: {ref: jra, at: {en: "Part V, RC frame piers", ja: V編 RCラーメン橋脚}}
    evidence: recalled

  beam_yield_curvature:
    title: {en: Yield curvature of the beam, ja: はりの降伏曲率}
    symbol: φ_yB
    output: {of: section.mechanism_at_faces, name: beam_yield_curvature}
    source: {ref: mechanics}
    evidence: reconstructed

  beam_ultimate_curvature:
    title: {en: Ultimate curvature of the beam, ja: はりの終局曲率}
    symbol: φ_uB
    output: {of: section.mechanism_at_faces, name: beam_ultimate_curvature}
    source: {ref: mechanics}
    evidence: reconstructed

  beam_hinge_length:
    title: {en: Plastic hinge length of the beam, ja: はりの塑性ヒンジ長}
    symbol: L_pB
    formula: min(max(0.2 * clear_span / 2 - 0.1 * beam_depth, 0.1 * beam_depth), 0.5 * beam_depth)
    source: {ref: jra, at: {en: "Part V, RC frame piers", ja: V編 RCラーメン橋脚}}
    evidence: recalled

  span_hinges:
    title: {en: Hinges inside a span, ja: 径間内の塑性ヒンジの数}
    symbol: n_m
    output: {of: section.mechanism_at_faces, name: span_hinges}
    source: {ref: mechanics}
    evidence: reconstructed

  beam_rotation:
    title: {en: Plastic drift that the beam's hinges allow, ja: はりの塑性ヒンジが許容する塑性層間変形角}
    symbol: θ_B
    decision:
      - name: hinge_in_the_span
        when: span_hinges > 0
        then: (beam_ultimate_curvature - beam_yield_curvature) * beam_hinge_length * (clear_span - beam_hinge_length) / (2 * bay_length)
        why:
          en: The hinges may then be as close as half the span, and turn twice as far.
          ja: 塑性ヒンジの間隔が径間の半分まで近づき、回転角が2倍になりうる。
      - name: hinges_at_the_ends
        otherwise: (beam_ultimate_curvature - beam_yield_curvature) * beam_hinge_length * (clear_span - beam_hinge_length) / bay_length
    source: {ref: jra, at: {en: "Part V, RC frame piers", ja: V編 RCラーメン橋脚}}
    evidence: recalled

tests:
  # d = 2100 mm and pt = 22 × 794.2/(1500 × 2100) = 0.5547%; fvcd = 0.2 × (21/1.3)^(1/3) = 0.5056 N/mm².
  # Vcd = 0.8307 × 0.8216 × 0.5056 × 1500 × 2100/1.3 = 836.2 kN; Vsd = 794.4 × 295 × (2100/1.15)/(150 × 1.1) = 2593.6 kN.
  # Its dead shear is (24.5 × 1.5 × 2.2 + 1600/8) × (8 − 1.5)/2 = 912.8 kN.
  - name: A beam of 1.5 by 2.2 m
    given: {kind: frame, shape: rectangle, depth: 1500, bay_length: 8000, concrete_strength: 21, bar_cover: 100,
      hoop_yield: 295, beam_width: 1500, beam_depth: 2200, beam_bar_diameter: 31.8, beam_bars_per_face: 22,
      beam_hoop_area: 794.4, beam_hoop_spacing: 150, bay_load: 1600}
    expect: {frame.beam_capacity: 3429.8 kN, frame.beam_dead_shear: 912.8 kN}
