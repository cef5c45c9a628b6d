# What a row can say of a pier, but the formulas for a portal with a wall leave out.
pack: wall_pier
applies_to: [wall_pier]
rules:
  is_concentric:
    title: {en: No dead moment, ja: 偏心モーメントがないこと}
    scope: not given(eccentric_moment) or eccentric_moment == 0
    note:
      en: A dead moment is not modelled in a portal pier with a wall.
      ja: 耐震壁を有する門型橋脚では、死荷重による偏心モーメントは対象外である。
    source: {ref: tool}
    evidence: policy

  bars_continue:
    title: {en: No bars are cut off, ja: 段落しがないこと}
    scope: not given(cutoff_height) and (not given(cutoff_bar_ratio) or cutoff_bar_ratio == 1)
    note:
      en: A cut-off is not modelled in a portal pier with a wall, of which only the base is checked.
      ja: 耐震壁を有する門型橋脚は基部のみを照査するため、段落しは対象外である。
    source: {ref: tool}
    evidence: policy
