# A sheet must be described whole.
pack: sheet
applies_to: [pier]
rules:
  is_described:
    title: {en: The sheet is described whole, ja: シートの入力の整合}
    guard: present or not (given(cutoff_hoop_plies) or given(cutoff_sheet_bottom) or given(cutoff_sheet_top))
    blame: cutoff_plies
    note:
      en: A sheet over the cut-off is described without its vertical plies. Give cutoff_plies.
      ja: 段落し部のシートの軸方向の層数（cutoff_plies）の入力がない。
    source: {ref: tool}
    evidence: policy
