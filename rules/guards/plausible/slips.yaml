# Values that are possible, but that look like a slip of unit on the unsafe side. Each withholds ok until it is confirmed.
pack: plausible
applies_to: [pier, column, frame]
rules:
  confirmed:
    title: {en: Unusual values are confirmed, ja: 特異な入力値の確認}
    applies_to: [pier, wall_pier, wall_section, shear_wall, pile_head, column, frame]
    formula: stated(values_confirmed)
    internal: true
    source: {ref: tool}
    evidence: policy

  least_deck:
    title: {en: Least weight of a deck that is not doubted, ja: 疑義のない上部構造重量の下限}
    applies_to: [pier, wall_pier, frame]
    symbol: W_U,min
    formula: max(1000 kN, 0.2 N/mm2 * plan_area)
    note:
      en: Road decks weigh over 1,000 kN a pier, and 0.25 to 2 N/mm² of its section. In tonnes, the figure is a tenth.
      ja: 道路橋の分担重量は通常 1,000 kN 以上で、橋脚断面あたり 0.25～2 N/mm² である。tf で入力するとその約 1/10 になる。
    source: {ref: tool}
    evidence: policy

  plan_area:
    title: {en: Area of the section that the deck's weight called for, ja: 上部構造の重量の目安に用いる断面積}
    applies_to: [pier]
    symbol: A_0
    formula: min(pier.built_area, 2.5 * pier.short_side^2)
    note:
      en: A wall is long because its deck is wide, not heavy.
      ja: 壁式橋脚の幅は、上部構造の重量ではなく幅員で決まる。
    source: {ref: tool}
    evidence: policy

  plausible.plan_area:
    title: {en: Area of the section as built, ja: 既設断面の断面積}
    symbol: A_0
    applies_to: [wall_pier]
    formula: section.built_volume / shear_span
    source: {ref: mechanics}
    evidence: reconstructed

  is_compared:
    title: {en: The loads are compared with a deck or with lines, ja: 荷重を上部構造または支承線と照合している}
    applies_to: [pier, wall_pier, frame]
    formula: given(from_decks) or (known(implied.weight) and known(implied.reaction) and implied.reaction > 0)
    note:
      en: Their weight is then judged by their area, and a pier's share may be small.
      ja: その場合、重量は橋面積により判断するので、橋脚の分担が小さくても疑義としない。
    source: {ref: tool}
    evidence: policy

  deck_weight:
    title: {en: The deck's weight is plausible, ja: 上部構造の重量の妥当性}
    applies_to: [pier, wall_pier, frame]
    applies_when: typed(superstructure_weight) and not is_compared
    requires: >-
      confirmed or superstructure_weight >= max(least_deck, (section.axial - level2.weight) / 6) or
      stated(dead_reaction >= least_deck and superstructure_weight >= implied.least_ratio * share.least_share * dead_reaction)
    doubts: [superstructure_weight]
    needs: [values_confirmed]
    note:
      en: The superstructure is very light for a pier of this size, or beside its vertical load. Is it in tf? If it is right, name its column in values_confirmed.
      ja: 橋脚の規模または鉛直荷重に対して上部構造の重量が非常に小さい。単位が tf ではないか確認すること。正しい場合は values_confirmed にその列名を入力する。
    source: {ref: tool}
    evidence: policy

  dead_reaction:
    title: {en: The dead reaction is plausible, ja: 死荷重反力の妥当性}
    applies_to: [pier, wall_pier, frame]
    applies_when: typed(dead_reaction) and given(superstructure_weight) and not is_compared
    requires: confirmed or dead_reaction >= max(least_deck / 2, superstructure_weight / 8)
    doubts: [dead_reaction]
    needs: [values_confirmed]
    note:
      en: The dead reaction is very small beside the weight whose inertia is taken. Is it in tf? If it is right, name its column in values_confirmed.
      ja: 分担重量に対して死荷重反力が非常に小さい。単位が tf ではないか確認すること。正しい場合は values_confirmed にその列名を入力する。
    source: {ref: tool}
    evidence: policy

  axial_force:
    title: {en: The axial force is plausible, ja: 軸力の妥当性}
    applies_to: [pier, wall_pier]
    applies_when: given(axial_force) and given(superstructure_weight) and not given(from_decks)
    requires: confirmed or axial_force >= level2.built_weight / 2 + superstructure_weight / 8
    doubts: [axial_force]
    needs: [values_confirmed]
    note:
      en: The axial force is very small beside the weights. Is it in tf, or has it the wrong sign? If it is right, name its column in values_confirmed.
      ja: 重量に対して軸力が非常に小さい。単位が tf ではないか、符号が逆でないか確認すること。正しい場合は values_confirmed にその列名を入力する。
    source: {ref: tool}
    evidence: policy

  vertical_load:
    title: {en: The axial force agrees with the dead reaction, ja: 軸力と死荷重反力の整合}
    applies_to: [pier, wall_pier]
    applies_when: given(axial_force) and given(dead_reaction)
    requires: confirmed or 0.75 <= axial_force / (dead_reaction + level2.built_weight) <= 1.25
    doubts: [axial_force]
    needs: [values_confirmed]
    note:
      en: The axial force, which is the one used, is far from the dead reaction plus the pier's weight. If it is right, name its column in values_confirmed.
      ja: 照査に用いる軸力が、死荷重反力と橋脚の重量の和から大きく離れている。正しい場合は values_confirmed にその列名を入力する。
    source: {ref: tool}
    evidence: policy

  reaction_is_known:
    title: {en: The vertical load is known, ja: 鉛直荷重の把握}
    applies_to: [pier, frame]
    applies_when: bridge.along and given(loads_differ) and given(superstructure_weight)
    requires: given(dead_reaction) or given(axial_force)
    needs: [dead_reaction]
    note:
      en: Another row of this pier gives other loads, so the weight along the bridge need not be its vertical load. Give dead_reaction.
      ja: 同じ橋脚の他の行と荷重が異なるため、橋軸方向の分担重量を鉛直荷重とはみなせない。dead_reaction を入力すること。
    measure_assumes:
      en: Any measure is sized with the weight along the bridge as the vertical load.
      ja: 補強量は、橋軸方向の分担重量を鉛直荷重として求めた。
    source: {ref: tool}
    evidence: policy

  pier_weight:
    title: {en: The pier's weight is plausible, ja: 橋脚の重量の妥当性}
    applies_to: [pier, wall_pier]
    applies_when: given(pier_weight)
    requires: confirmed or pier_weight >= 0.6 * material.unit_weight * section.built_volume
    doubts: [pier_weight]
    needs: [values_confirmed]
    note:
      en: The pier weighs well below concrete of its size. If it is right, name its column in values_confirmed.
      ja: 橋脚の重量が、寸法から求まる重量を大きく下回る。正しい場合は values_confirmed にその列名を入力する。
    source: {ref: tool}
    evidence: policy

  cap_weight:
    title: {en: The cap beam's weight is plausible, ja: 横ばりの重量の妥当性}
    applies_to: [pier]
    applies_when: typed(cap_weight) and not given(pier_weight)
    requires: confirmed or cap_weight == 0 or cap_weight >= material.unit_weight * pier.built_area * 1 m
    doubts: [cap_weight]
    needs: [values_confirmed]
    note:
      en: The cap beam weighs less than a metre of the column. Is it in tf? If it is right, name its column in values_confirmed.
      ja: 横ばりの重量が、柱 1 m 分の重量を下回る。単位が tf ではないか確認すること。正しい場合は values_confirmed にその列名を入力する。
    source: {ref: tool}
    evidence: policy

  hoop_spacing:
    title: {en: The hoop spacing is plausible, ja: 帯鉄筋の間隔の妥当性}
    applies_to: [pier, wall_section, pile_head, column, frame]
    applies_when: given(hoop_spacing) and hoop_area > 0
    requires: confirmed or hoop_spacing > 60 mm
    doubts: [hoop_spacing]
    needs: [values_confirmed]
    note:
      en: Hoops so close are hardly built. Is the spacing in cm? If it is right, name its column in values_confirmed.
      ja: 帯鉄筋の間隔が非常に狭い。単位が cm ではないか確認すること。正しい場合は values_confirmed にその列名を入力する。
    source: {ref: tool}
    evidence: policy

  upper_hoop_spacing:
    title: {en: The upper hoop spacing is plausible, ja: 上部の帯鉄筋の間隔の妥当性}
    applies_when: given(upper_hoop_spacing)
    requires: confirmed or upper_hoop_spacing > 60 mm
    doubts: [upper_hoop_spacing]
    needs: [values_confirmed]
    note:
      en: Upper hoops so close are hardly built. Is the spacing in cm? If it is right, name its column in values_confirmed.
      ja: 上部の帯鉄筋の間隔が非常に狭い。単位が cm ではないか確認すること。正しい場合は values_confirmed にその列名を入力する。
    source: {ref: tool}
    evidence: policy

  post_installed_spacing:
    title: {en: The spacing of post-installed bars is plausible, ja: あと施工鉄筋の間隔の妥当性}
    applies_to: [wall_section]
    applies_when: given(post_installed_spacing) and given(post_installed_cross_spacing)
    requires: confirmed or min(post_installed_spacing, post_installed_cross_spacing) >= 100 mm
    doubts: [post_installed_spacing, post_installed_cross_spacing]
    needs: [values_confirmed]
    note:
      en: Bars are hardly drilled in so close. Is the spacing in cm? If it is right, name its column in values_confirmed.
      ja: あと施工鉄筋の間隔が非常に狭い。単位が cm ではないか確認すること。正しい場合は values_confirmed にその列名を入力する。
    source: {ref: tool}
    evidence: policy

  bar_cover:
    title: {en: The cover is plausible, ja: 芯かぶりの妥当性}
    applies_when: given(bar_cover)
    requires: confirmed or bar_cover >= 35 mm
    doubts: [bar_cover]
    needs: [values_confirmed]
    note:
      en: The main bars are very near the face. Is the cover in cm? If it is right, name its column in values_confirmed.
      ja: 芯かぶりが非常に小さい。単位が cm ではないか確認すること。正しい場合は values_confirmed にその列名を入力する。
    source: {ref: tool}
    evidence: policy

  outer_layer:
    title: {en: The count of bars is that of the outer layer, ja: 主鉄筋の本数と段数の整合}
    applies_when: pier.inner_layers > 0 and (given(bars_per_face) or given(bar_count))
    requires: >-
      confirmed or (shape == "rectangle" and width - 2 * bar_cover >= (pier.face_count - 1) * least_pitch) or (shape !=
      "rectangle" and pier.bar_line >= pier.round_count * least_pitch)
    doubts: [bars_per_face, bar_count]
    needs: [values_confirmed]
    note:
      en: So many bars hardly fit in one layer. With bar_layers, count the outer layer alone. If it is right, name its column in values_confirmed.
      ja: 1段に納まらないほど本数が多い。段数を入力する場合、本数は最外段のみを数える。正しい場合は values_confirmed にその列名を入力する。
    source: {ref: tool}
    evidence: policy

  face_bars:
    title: {en: The count of a face's bars agrees with their spacing, ja: 主鉄筋の本数と間隔の整合}
    applies_when: shape == "rectangle" and given(bars_per_face) and given(bar_spacing)
    requires: >-
      confirmed or abs(bars_per_face - 1 - (width - 2 * bar_cover) / bar_spacing) <= max(0.25 * bars_per_face, 2) or
      (stated(direction == "across") and not given(side_bar_spacing) and
      abs(pier.side_count + 1 - (depth - 2 * bar_cover) / bar_spacing) <= max(0.25 * (pier.side_count + 2), 2))
    doubts: [bars_per_face]
    needs: [values_confirmed]
    note:
      en: The count, which is the one used, is far from what the spacing gives. Count one face of the outer layer. If it is right, name its column in values_confirmed.
      ja: 照査に用いる本数が、間隔から求まる本数と大きく異なる。本数は最外段の1面分を数える。正しい場合は values_confirmed にその列名を入力する。
    source: {ref: tool}
    evidence: policy

  side_bars:
    title: {en: The count of a side's bars agrees with their spacing, ja: 側面の鉄筋の本数と間隔の整合}
    applies_when: shape == "rectangle" and given(side_bars) and given(side_bar_spacing)
    requires: confirmed or abs(side_bars + 1 - (depth - 2 * bar_cover) / side_bar_spacing) <= max(0.25 * (side_bars + 2), 2)
    doubts: [side_bars]
    needs: [values_confirmed]
    note:
      en: The count, which is the one used, is far from what the spacing gives. Count one side of the outer layer. If it is right, name its column in values_confirmed.
      ja: 照査に用いる本数が、間隔から求まる本数と大きく異なる。本数は最外段の1側面分を数える。正しい場合は values_confirmed にその列名を入力する。
    source: {ref: tool}
    evidence: policy

  round_bars:
    title: {en: The count of bars agrees with their spacing, ja: 主鉄筋の総本数と間隔の整合}
    applies_when: shape != "rectangle" and given(bar_count) and given(bar_spacing)
    requires: confirmed or abs(bar_count - pier.bar_line / bar_spacing) <= 0.25 * bar_count
    doubts: [bar_count]
    needs: [values_confirmed]
    note:
      en: The count, which is the one used, is far from what the spacing gives. Count the outer layer alone. If it is right, name its column in values_confirmed.
      ja: 照査に用いる本数が、間隔から求まる本数と大きく異なる。本数は最外段のみを数える。正しい場合は values_confirmed にその列名を入力する。
    source: {ref: tool}
    evidence: policy

  cutoff_height:
    title: {en: A cut-off has bars that stop, ja: 段落し位置と残る割合の整合}
    applies_to: [pier, frame]
    applies_when: given(cutoff_height) and given(cutoff_bar_ratio)
    requires: confirmed or cutoff.present
    doubts: [cutoff_height, cutoff_bar_ratio]
    needs: [values_confirmed]
    note:
      en: A cut-off's height is given, yet a ratio of 1 says that all bars continue. Give the share that continues. If none are cut off, clear the height, or name its column in values_confirmed.
      ja: 段落し位置の入力があるが、残る割合 1 は全鉄筋が連続することを表す。残る割合を入力すること。段落しがない場合は、位置を空欄とするか values_confirmed にその列名を入力する。
    source: {ref: tool}
    evidence: policy

  least_pitch:
    title: {en: Least spacing of main bars that is not doubted, ja: 疑義のない主鉄筋間隔の下限}
    symbol: s_b,min
    formula: max(80 mm, 2.5 * bar_diameter)
    source: {ref: tool}
    evidence: policy

  height:
    title: {en: The height is plausible, ja: 橋脚の高さの妥当性}
    applies_to: [pier]
    applies_when: given(superstructure_weight) or not level2.applies
    requires: confirmed or (shear_span >= max(2500 mm, 1.25 * pier.short_side) and pier.height >= 0.3 * shear_span)
    doubts: [shear_span, column_height]
    needs: [values_confirmed]
    note:
      en: The pier or its column is very low for its section. Is a height in cm? If it is right, name its column in values_confirmed.
      ja: 断面に対して橋脚または柱の高さが非常に低い。単位が cm ではないか確認すること。正しい場合は values_confirmed にその列名を入力する。
    source: {ref: tool}
    evidence: policy

  plausible.height:
    title: {en: The height is plausible, ja: 橋脚の高さの妥当性}
    applies_to: [wall_pier]
    applies_when: given(superstructure_weight) or not level2.applies
    requires: confirmed or shear_span >= max(2500 mm, 1.25 * min(column_width, column_depth))
    doubts: [shear_span]
    needs: [values_confirmed]
    note:
      en: The pier is very low. Is its height in cm? If it is right, name its column in values_confirmed.
      ja: 橋脚の高さが非常に低い。単位が cm ではないか確認すること。正しい場合は values_confirmed にその列名を入力する。
    source: {ref: tool}
    evidence: policy

  period:
    title: {en: A long period is plausible, ja: 長い固有周期の妥当性}
    applies_to: [pier, wall_pier, frame]
    applies_when: given(superstructure_weight) and (given(natural_period) or given(foundation_stiffness))
    requires: >-
      confirmed or level2.period <= max(2 * level2.rigid_period, min(type_i.plateau_end, type_ii.plateau_end))
    doubts: [natural_period, foundation_stiffness]
    needs: [values_confirmed]
    note:
      en: The period is over twice that on a rigid foundation, and lowers the action. Check it, and the unit of the foundation's spring. If it is right, name its column in values_confirmed.
      ja: 固有周期が基礎を剛とした値の2倍を超え、作用を低減している。固有周期と基礎のばね定数の単位を確認すること。正しい場合は values_confirmed にその列名を入力する。
    source: {ref: tool}
    evidence: policy

  foundation_stiffness:
    title: {en: The foundation's spring is plausible, ja: 基礎のばね定数の妥当性}
    applies_to: [pier]
    applies_when: given(foundation_stiffness)
    requires: >-
      confirmed or (foundation_stiffness >= 50000 kN/m and (foundation_stiffness >= section.yield_stiffness / 4 or not
      (cutoff.present and cutoff.stays_elastic)))
    doubts: [foundation_stiffness]
    needs: [values_confirmed]
    note:
      en: The foundation is very soft, which lowers the action. Is its spring in tf/m? If it is right, name its column in values_confirmed.
      ja: 基礎のばねが非常に軟らかく、作用を低減している。単位が tf/m ではないか確認すること。正しい場合は values_confirmed にその列名を入力する。
    source: {ref: tool}
    evidence: policy

  forces:
    title: {en: The design forces can be of Level 2, ja: 設計断面力とレベル2地震動の整合}
    applies_to: [pier, wall_pier]
    applies_when: not level2.applies
    requires: confirmed or demand.shear >= 0.28 * max(section.axial, level2.built_weight + least_deck)
    doubts: [design_shear, design_moment]
    needs: [values_confirmed]
    note:
      en: The design shear is below the least seismic coefficient of Level 2, 0.28, times the vertical load. Are the forces of Level 1, or in tf? If it is right, name its column in values_confirmed.
      ja: 設計せん断力が、レベル2地震動の設計水平震度の下限 0.28 と鉛直荷重の積を下回る。レベル1の値や tf 単位ではないか確認すること。正しい場合は values_confirmed にその列名を入力する。
    source: {ref: tool}
    evidence: policy

  moment:
    title: {en: The design moment fits the shear, ja: 設計曲げモーメントとせん断力の整合}
    applies_to: [pier, wall_pier]
    applies_when: not level2.applies and given(design_moment) and given(design_shear)
    requires: confirmed or 0.5 * demand.shear * shear_span <= demand.moment <= 3 * demand.shear * shear_span
    doubts: [design_moment]
    needs: [values_confirmed]
    note:
      en: The design moment is far from the shear times the shear span. Is one of them in tf? If they are right, name the moment's column in values_confirmed.
      ja: 設計曲げモーメントが、せん断力とせん断スパンの積から大きく離れている。一方が tf 単位ではないか確認すること。正しい場合は values_confirmed に曲げモーメントの列名を入力する。
    source: {ref: tool}
    evidence: policy

  dead_moment:
    title: {en: The design moment includes the dead moment, ja: 設計曲げモーメントと偏心モーメントの整合}
    applies_to: [pier]
    applies_when: not level2.applies and given(design_moment) and pier.dead_moment > 0
    requires: >-
      confirmed or (given(design_shear) and demand.moment >= pier.dead_moment + 0.8 * demand.shear * shear_span) or
      demand.moment + factor.structure * pier.dead_moment <= section.moment_capacity
    doubts: [design_moment]
    needs: [values_confirmed]
    note:
      en: The design moment may leave out the dead moment, and the pier would fail with it added. If it is included, name its column in values_confirmed.
      ja: 設計曲げモーメントに偏心モーメントが含まれていない可能性があり、加えると曲げ耐力を超える。含まれている場合は values_confirmed にその列名を入力する。
    source: {ref: tool}
    evidence: policy
