# Released names that nothing needs, as any cell that says 不明 now leaves its input unknown.
pack: unknown
applies_to: [pier]
inputs:
  features_unknown:
    title: {en: "A void, an eccentricity or the upper hoops are said to be unknown", ja: 中空部・偏心・上部の帯鉄筋が不明と記入されている}
    type: boolean
    unknown_in: [shell_thickness, eccentric_moment, hoop_change_height, upper_hoop_area, upper_hoop_spacing]

  cutoff_unknown:
    title: {en: The cut-off is said to be unknown, ja: 段落しが不明と記入されている}
    type: boolean
    unknown_in: [cutoff_height, cutoff_bar_ratio, cutoff_bar_layers]

rules:
  features:
    title: {en: "The void, the eccentricity and the upper hoops are known", ja: 中空部・偏心・上部の帯鉄筋の把握}
    applies_when: given(features_unknown)
    requires: not features_unknown
    note:
      en: The wall thickness, the eccentric moment or the upper hoops are marked as unknown. Give them, or leave them blank if the pier has none.
      ja: 中空部の壁厚、偏心モーメントまたは上部の帯鉄筋が不明とされている。値を入力するか、該当しない場合は空欄とすること。
    source: {ref: tool}
    evidence: policy

  cutoff:
    title: {en: The cut-off is not marked as unknown, ja: 不明とされた段落しの把握}
    applies_when: given(cutoff_unknown) and screening.era_known and screening.design_year >= 1980
    requires: cutoff.is_described or not cutoff_unknown
    needs: [cutoff_bar_ratio]
    note:
      en: The cut-off is marked as unknown. Give it, or cutoff_bar_ratio 1 if there is none.
      ja: 段落しが不明とされている。位置と量を入力するか、ない場合は cutoff_bar_ratio を 1 とすること。
    source: {ref: tool}
    evidence: policy
