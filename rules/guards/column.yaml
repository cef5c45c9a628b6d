# What a column's row must give, and what it can say that the method leaves out.
pack: column
applies_to: [column]
rules:
  range_holds_the_force:
    title: {en: The axial force lies in its range, ja: 軸力と変動範囲の整合}
    applies_when: given(axial_force)
    guard: section.axial <= axial_force <= greatest_axial
    blame: axial_force
    note:
      en: The axial force must lie between least_axial_force and greatest_axial_force. Compression is positive.
      ja: 軸力は least_axial_force 以上、greatest_axial_force 以下でなければならない。圧縮を正とする。
    source: {ref: mechanics}
    evidence: reconstructed

  axial_is_known:
    title: {en: The axial force is known, ja: 軸力の把握}
    requires: given(axial_force)
    needs: [axial_force]
    note:
      en: The axial force raises the shear that flexure lets through, so it cannot be taken as 0. Give it.
      ja: 軸力は曲げ耐力に達するときのせん断力を増加させるため、0 とは仮定できない。軸力を入力すること。
    source: {ref: tool}
    evidence: policy

  axial_is_plausible:
    title: {en: The axial force is plausible, ja: 軸力の妥当性}
    applies_when: given(axial_force)
    requires: plausible.confirmed or axial_force >= 0.01 * concrete_strength * pier.built_area
    doubts: [axial_force]
    needs: [values_confirmed]
    note:
      en: The axial force is very small for a column of this size. Is it in tf, per metre, or of the wrong sign? If it is right, name its column in values_confirmed.
      ja: 柱の規模に対して軸力が非常に小さい。単位が tf や奥行き 1 m あたりではないか、符号が逆でないか確認すること。正しい場合は values_confirmed にその列名を入力する。
    source: {ref: tool}
    evidence: policy

  has_a_shape:
    title: {en: The shape is that of the section, ja: 断面形状の入力}
    applies_to: [column, frame]
    guard: shape != "frame"
    blame: shape
    note:
      en: Give the shape of the column's section, such as rectangle or circle.
      ja: 柱の断面形状（矩形、円形など）を入力すること。
    source: {ref: tool}
    evidence: policy

  bars_continue:
    title: {en: No bars are cut off, ja: 段落しがないこと}
    applies_to: [column, frame]
    scope: not given(cutoff_height) and not cutoff.present
    note:
      en: A cut-off is not modelled in a column that is held at its top, as both ends are taken to have the same bars.
      ja: 上端が固定された柱では上下端の配筋を同じとするため、段落しは対象外である。
    source: {ref: tool}
    evidence: policy

  jacket_is_unanchored:
    title: {en: The jacket has no anchored bars, ja: 巻立て部の鉄筋が定着されていないこと}
    applies_when: jacket.counted
    scope: jacket.anchored_bar_area == 0
    note:
      en: Jacket bars that are anchored at an end make the two ends differ, which is not modelled.
      ja: 端部に定着した巻立て部の鉄筋は上下端の耐力を異ならせるため、対象外である。
    source: {ref: tool}
    evidence: policy
