pack: section
applies_to: [wall_section]
rules:
  existing_shear:
    title: {en: Shear capacity as built, ja: 既設断面のせん断耐力}
    symbol: V_yd
    formula: jsce.concrete_shear + jsce.hoop_shear
    source: {ref: jsce}
    evidence: secondary

  truss_shear:
    title: {en: Shear capacity as a bar member, ja: 棒部材としてのせん断耐力}
    symbol: V_u
    decision:
      - name: with_post_installed_bars
        when: post_installed.present
        then: min(existing_shear + post_installed.shear, jsce.web_crushing)
      - {name: as_built, otherwise: "min(existing_shear, jsce.web_crushing)"}
    source: {ref: jsce}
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
