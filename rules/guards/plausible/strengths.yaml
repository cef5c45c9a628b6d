# Strengths in kgf/cm², as old drawings give them, are ten times too high. Most lie outside an input's range. These do not.
pack: plausible
applies_to: [wall_pier, shear_wall]
rules:
  greatest_yield:
    title: {en: Greatest yield strength that is not doubted, ja: 疑義のない降伏強度の上限}
    symbol: f_y,max
    applies_to: [pier, wall_pier, wall_section, shear_wall, pile_head, column, frame]
    value: 700 N/mm2
    note:
      en: Ordinary bars reach 490 N/mm². Allowable stresses in kgf/cm² begin at about 1,200.
      ja: 通常の鉄筋は 490 N/mm² までであり、kgf/cm² の許容応力度は 1,200 程度から始まる。
    source: {ref: tool}
    evidence: policy

  concrete_strength:
    title: {en: The concrete's strength is plausible, ja: コンクリート強度の妥当性}
    applies_to: [pier, wall_pier, wall_section, shear_wall, pile_head, column, frame]
    applies_when: given(concrete_strength)
    requires: confirmed or concrete_strength < 100 N/mm2
    doubts: [concrete_strength]
    needs: [values_confirmed]
    note:
      en: The concrete is very strong. Is it in kgf/cm²? If it is right, name its column in values_confirmed.
      ja: コンクリート強度が非常に高い。単位が kgf/cm² ではないか確認すること。正しい場合は values_confirmed にその列名を入力する。
    source: {ref: tool}
    evidence: policy

  bar_yield:
    title: {en: The main bars' yield strength is plausible, ja: 主鉄筋の降伏強度の妥当性}
    applies_to: [pier, wall_section, pile_head, column, frame]
    applies_when: given(bar_yield) and not unknown(bar_yield)
    requires: confirmed or bar_yield <= greatest_yield
    doubts: [bar_yield]
    needs: [values_confirmed]
    note:
      en: The main bars' yield strength is very high. Is it in kgf/cm², or an allowable stress? If it is right, name its column in values_confirmed.
      ja: 主鉄筋の降伏強度が非常に高い。単位が kgf/cm² ではないか、許容応力度ではないか確認すること。正しい場合は values_confirmed にその列名を入力する。
    source: {ref: tool}
    evidence: policy

  hoop_yield:
    title: {en: The hoops' yield strength is plausible, ja: 帯鉄筋の降伏強度の妥当性}
    applies_to: [pier, wall_section, pile_head, column, frame]
    applies_when: given(hoop_yield) and not unknown(hoop_yield) and hoop_area > 0
    requires: confirmed or hoop_yield <= greatest_yield
    doubts: [hoop_yield]
    needs: [values_confirmed]
    note:
      en: The hoops' yield strength is very high. Is it in kgf/cm², or an allowable stress? If it is right, name its column in values_confirmed.
      ja: 帯鉄筋の降伏強度が非常に高い。単位が kgf/cm² ではないか、許容応力度ではないか確認すること。正しい場合は values_confirmed にその列名を入力する。
    source: {ref: tool}
    evidence: policy

  column_steel_yield:
    title: {en: The column bars' yield strength is plausible, ja: 柱主鉄筋の降伏強度の妥当性}
    applies_when: given(column_steel_yield) and not unknown(column_steel_yield)
    requires: confirmed or column_steel_yield <= greatest_yield
    doubts: [column_steel_yield]
    needs: [values_confirmed]
    note:
      en: The column bars' yield strength is very high. Is it in kgf/cm², or an allowable stress? If it is right, name its column in values_confirmed.
      ja: 柱主鉄筋の降伏強度が非常に高い。単位が kgf/cm² ではないか、許容応力度ではないか確認すること。正しい場合は values_confirmed にその列名を入力する。
    source: {ref: tool}
    evidence: policy

  column_hoop_yield:
    title: {en: The column hoops' yield strength is plausible, ja: 柱帯鉄筋の降伏強度の妥当性}
    applies_to: [wall_pier]
    applies_when: given(column_hoop_yield) and not unknown(column_hoop_yield)
    requires: confirmed or column_hoop_yield <= greatest_yield
    doubts: [column_hoop_yield]
    needs: [values_confirmed]
    note:
      en: The column hoops' yield strength is very high. Is it in kgf/cm², or an allowable stress? If it is right, name its column in values_confirmed.
      ja: 柱帯鉄筋の降伏強度が非常に高い。単位が kgf/cm² ではないか、許容応力度ではないか確認すること。正しい場合は values_confirmed にその列名を入力する。
    source: {ref: tool}
    evidence: policy

  web_vertical_yield:
    title: {en: The vertical wall bars' yield strength is plausible, ja: 壁縦筋の降伏強度の妥当性}
    applies_when: given(web_vertical_yield) and not unknown(web_vertical_yield)
    requires: confirmed or web_vertical_yield <= greatest_yield
    doubts: [web_vertical_yield]
    needs: [values_confirmed]
    note:
      en: The vertical wall bars' yield strength is very high. Is it in kgf/cm², or an allowable stress? If it is right, name its column in values_confirmed.
      ja: 壁縦筋の降伏強度が非常に高い。単位が kgf/cm² ではないか、許容応力度ではないか確認すること。正しい場合は values_confirmed にその列名を入力する。
    source: {ref: tool}
    evidence: policy

  web_horizontal_yield:
    title: {en: The horizontal wall bars' yield strength is plausible, ja: 壁横筋の降伏強度の妥当性}
    applies_when: given(web_horizontal_yield) and not unknown(web_horizontal_yield)
    requires: confirmed or web_horizontal_yield <= greatest_yield
    doubts: [web_horizontal_yield]
    needs: [values_confirmed]
    note:
      en: The horizontal wall bars' yield strength is very high. Is it in kgf/cm², or an allowable stress? If it is right, name its column in values_confirmed.
      ja: 壁横筋の降伏強度が非常に高い。単位が kgf/cm² ではないか、許容応力度ではないか確認すること。正しい場合は values_confirmed にその列名を入力する。
    source: {ref: tool}
    evidence: policy

  post_installed_yield:
    title: {en: The drilled bars' yield strength is plausible, ja: あと施工鉄筋の降伏強度の妥当性}
    applies_to: [wall_section, wall_pier, shear_wall, column]
    applies_when: given(post_installed_yield) and not unknown(post_installed_yield)
    requires: confirmed or post_installed_yield <= greatest_yield
    doubts: [post_installed_yield]
    needs: [values_confirmed]
    note:
      en: The drilled bars' yield strength is very high. Is it in kgf/cm², or an allowable stress? If it is right, name its column in values_confirmed.
      ja: あと施工鉄筋の降伏強度が非常に高い。単位が kgf/cm² ではないか、許容応力度ではないか確認すること。正しい場合は values_confirmed にその列名を入力する。
    source: {ref: tool}
    evidence: policy
