# Vertical carbon sheet over a cut-off, with a hoop wrap round it.
inputs:
  cutoff_plies:
    title: {en: Vertical plies of sheet over the cut-off, ja: 段落し部の軸方向シートの層数}
    symbol: n_F
    type: count
    range: [1, 12]

  cutoff_hoop_plies:
    title: {en: Hoop plies round the vertical sheet, ja: 段落し部の周方向シートの層数}
    symbol: n_Fh
    type: count
    range: [1, 12]
    note:
      en: Over the same heights. Blank where a wrap covers the whole pier.
      ja: 軸方向シートと同じ範囲に巻く。全高を巻き立てる場合は空欄とする。

  cutoff_sheet_bottom:
    title: {en: Height at which the sheet begins, ja: シートの下端の高さ}
    symbol: h_Fb
    unit: mm
    range: [100 mm, 100000 mm]

  cutoff_sheet_top:
    title: {en: Height at which the sheet ends, ja: シートの上端の高さ}
    symbol: h_Ft
    unit: mm
    range: [100 mm, 100000 mm]
