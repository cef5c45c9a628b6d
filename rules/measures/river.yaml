# How much of a river its piers may block (河積阻害率). It limits the measures, and decides no verdict.
pack: river
applies_to: [pier, frame]
inputs:
  river_piers:
    title: {en: Listed piers in the river, ja: 入力された河川内の橋脚の数}
    symbol: n_rl
    type: count
    formula: count(piers, river.stands_in)

  built_widths:
    title: {en: Their thicknesses as built, ja: その既設の厚さの和}
    symbol: Σt_r
    unit: mm
    formula: sum(piers, river.pier_thickness where river.stands_in)

rules:
  stands_in:
    title: {en: Stands in a river, ja: 河川内の橋脚}
    formula: in_river or (given(river_width) and not given(in_river))
    source: {ref: tool}
    evidence: policy

  is_measured:
    title: {en: The river's width and its piers are given, ja: 川幅と河川内の橋脚数の入力}
    formula: given(river_width) and (given(piers_in_river) or is_listed)
    internal: true
    source: {ref: tool}
    evidence: policy

  is_unmeasured:
    title: {en: In a river whose width or piers are not given, ja: 川幅または橋脚数の入力がない河川内の橋脚}
    formula: stands_in and not is_measured
    source: {ref: tool}
    evidence: policy

  pier_thickness:
    title: {en: Thickness of the pier square to the flow, ja: 流水直角方向の橋脚の厚さ}
    symbol: t_r
    decision:
      - {name: along, when: stated(direction == "along"), then: depth}
      - {name: across, when: given(direction), then: pier.built_width}
      - {name: short_side, otherwise: pier.short_side}
    source: {ref: mechanics}
    evidence: reconstructed

  is_listed:
    title: {en: Every pier in the river has its row, ja: 河川内の橋脚がすべて入力されている}
    formula: given(river_width) and given(built_widths) and not stated(piers_in_river != river_piers)
    internal: true
    source: {ref: tool}
    evidence: policy

  others_added:
    title: {en: Thickness added to the other piers in the river, ja: 河川内の他の橋脚の増厚の和}
    symbol: Σt_o
    formula: >-
      sum(piers, pier_works.added_thickness where stands_in) - max(same_pier, pier_works.added_thickness)
    source: {ref: mechanics}
    evidence: reconstructed

  fair_obstruction:
    title: {en: Obstruction ratio if no other pier is thickened more, ja: 他の橋脚の増厚をこの橋脚以下とした河積阻害率}
    symbol: p_r,f
    unit: "%"
    decision:
      - name: as_listed
        when: is_listed
        then: >-
          obstruction - 2 * max(others_added - (river_piers - 1) * pier_works.added_thickness, 0 mm) / river_width
      - {name: all_alike, otherwise: obstruction}
    note:
      en: For the pier with the thickest jacket it is the river's own ratio. It lets the piers share the room that there is.
      ja: 巻立てが最も厚い橋脚では、河川全体の阻害率に一致する。余裕を各橋脚で分け合うために用いる。
    source: {ref: tool}
    evidence: policy

  obstruction:
    title: {en: Obstruction ratio, ja: 河積阻害率}
    symbol: p_r
    unit: "%"
    applies_when: stands_in and is_measured
    decision:
      - {name: as_listed, when: is_listed, then: (built_widths + 2 * (others_added + pier_works.added_thickness)) / river_width}
      - {name: all_alike, otherwise: piers_in_river * (pier_thickness + 2 * pier_works.added_thickness) / river_width}
    note:
      en: The page defines the ratio. Taking unlisted piers to be like this one is this tool's.
      ja: 阻害率の定義は同頁による。未入力の橋脚を同形とみなすことは本ツールの設定である。
    source: {ref: ishikawa, at: "p. 32"}
    evidence: policy

  usual_limit:
    title: {en: Obstruction ratio allowed as a rule, ja: 河積阻害率の目安}
    symbol: p_r,lim
    unit: "%"
    value: 5 %
    source: {ref: ishikawa, at: "p. 32"}
    evidence: published

  utmost_limit:
    title: {en: Obstruction ratio allowed where unavoidable, ja: やむを得ない場合の河積阻害率の上限}
    symbol: p_r,max
    unit: "%"
    value: 6 %
    source: {ref: ishikawa, at: "p. 32"}
    evidence: published

  allows:
    title: {en: The obstruction ratio is within its limit, ja: 河積阻害率の制限}
    decision:
      - {name: no_obstruction, when: pier_works.added_thickness == 0 or not stands_in, then: true}
      - name: unmeasured
        when: not is_measured
        then: true
        flag: assumption
        why:
          en: The river is taken to allow a thin jacket. Give river_width and piers_in_river to check its obstruction ratio.
          ja: 薄い巻立てであれば河積阻害率を満足するものとした。river_width と piers_in_river を入力すれば照査できる。
      - {name: thin, when: jacket.is_polymer or not jacket.present, then: fair_obstruction <= utmost_limit}
      - {name: concrete, otherwise: fair_obstruction <= usual_limit}
    source: {ref: tool}
    evidence: policy

  is_obstructed:
    title: {en: The piers block more of the river than is usual, ja: 河積阻害率の超過}
    advisory: jacket.counted and applicable(obstruction) and obstruction > usual_limit
    note:
      en: With this jacket the piers block more than 5% of the river. Up to 6% is allowed only where unavoidable, so agree it with the river's manager.
      ja: 巻立て後の河積阻害率が 5% を超える。6% まではやむを得ない場合に限られるため、河川管理者と協議すること。
    source: {ref: ishikawa, at: "p. 32"}
    evidence: published
