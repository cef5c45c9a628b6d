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

  range_is_known:
    title: {en: The range of the axial force is known, ja: 軸力の変動範囲の把握}
    applies_when: has_level_2_forces and (stated(is_railway) or stated(is_viaduct) or given(least_axial_force) or given(greatest_axial_force))
    requires: given(least_axial_force) and given(greatest_axial_force)
    needs: [least_axial_force, greatest_axial_force]
    note:
      en: Overturning takes compression from a column, and its strength with it, and then adds as much. Give both ends of the range, even if they equal the axial force.
      ja: 転倒モーメントにより柱の軸力は増減し、軸力が減ると耐力も下がる。軸力と同じ値であっても、最小軸力と最大軸力の両方を入力すること。
    measure_assumes:
      en: Any measure is sized with the axial force in place of a blank end of its range.
      ja: 補強量は、空欄の最小軸力・最大軸力を軸力と同じとして求めた。
    source: {ref: tool}
    evidence: policy

  height_is_known:
    title: {en: The clear height is known, ja: 柱の内法高さの把握}
    requires: given(column_height)
    needs: [column_height]
    note:
      en: The margin rests on the clear height. A shear span cannot stand for it, as a pier's is twice as long.
      ja: せん断余裕度は内法高さで決まる。橋脚のせん断スパンは両端固定柱の2倍となるため、せん断スパンでは代用できない。
    source: {ref: tool}
    evidence: policy

  forces_are_plausible:
    title: {en: The design forces can be of Level 2, ja: 設計断面力とレベル2地震動の整合}
    applies_when: has_level_2_forces
    requires: plausible.confirmed or demand.moment >= 0.2 * section.moment_capacity
    doubts: [design_moment, design_shear]
    needs: [values_confirmed]
    note:
      en: The design moment is below a fifth of the flexural capacity. Are the forces in tf, or per metre? If they are right, name their columns in values_confirmed.
      ja: 設計曲げモーメントが曲げ耐力の 1/5 を下回る。tf 単位や奥行き 1 m あたりの値ではないか確認すること。正しい場合は values_confirmed にその列名を入力する。
    source: {ref: tool}
    evidence: policy

  forces_agree:
    title: {en: The design moment fits the shear, ja: 設計曲げモーメントとせん断力の整合}
    applies_when: has_level_2_forces and given(column_height)
    requires: plausible.confirmed or 0.4 <= demand.moment / (demand.shear * column_height) <= 1.5
    doubts: [design_moment, design_shear]
    needs: [values_confirmed]
    note:
      en: By equilibrium, the greater end moment is from half to the whole of the shear times the clear height. Is one of the forces in tf, or of another section? If they are right, name their columns in values_confirmed.
      ja: つり合いから、大きい方の端部モーメントはせん断力と内法高さの積の 0.5～1 倍となる。一方が tf 単位や別の断面の値ではないか確認すること。正しい場合は values_confirmed にその列名を入力する。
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

  cutoff_is_unmentioned: &unmentioned
    title: {en: No cut-off is mentioned, ja: 段落しの記載がないこと}
    requires: not stated(cutoff_mentioned)
    needs: [cutoff_bar_ratio]
    note:
      en: The row speaks of a cut-off, and both ends are taken to have the same bars. Give the cut-off, or set cutoff_mentioned to false if there is none.
      ja: 段落しの記載があるが、上下端の配筋は同じとしている。段落しを入力するか、ない場合は cutoff_mentioned を「なし」とすること。
    measure_assumes:
      en: Any measure is sized as if no bars were cut off. Check it again when the cut-off is known.
      ja: 補強量は段落しがないものとして求めた。段落しを確認したうえで再照査すること。
    source: {ref: tool}
    evidence: policy

  # A highway frame is asked as a pier is.
  column.cutoff_is_unmentioned:
    <<: *unmentioned
    applies_to: [frame]
    applies_when: not frame.is_highway

  jacket_is_unanchored:
    title: {en: The jacket has no anchored bars, ja: 巻立て部の鉄筋が定着されていないこと}
    applies_when: jacket.counted
    scope: jacket.anchored_bar_area == 0
    note:
      en: Jacket bars that are anchored at an end make the two ends differ, which is not modelled.
      ja: 端部に定着した巻立て部の鉄筋は上下端の耐力を異ならせるため、対象外である。
    source: {ref: tool}
    evidence: policy
