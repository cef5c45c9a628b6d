# A continuous hoop wrap of fibre sheet.
inputs:
  frp_plies:
    title: {en: Plies of fibre sheet, ja: 連続繊維シートの層数}
    symbol: n_p
    type: count
    range: [1, 20]

  frp_thickness:
    title: {en: Design thickness of one ply, ja: 連続繊維シート1層の設計厚さ}
    symbol: t_f
    unit: mm
    range: [0.05 mm, 1 mm]
    default:
      value: 0.167 mm
      why:
        en: The sheet is taken to be carbon of 300 g/m².
        ja: 連続繊維シートは目付量 300 g/m² の炭素繊維とした。
      source: {ref: jsce_frp, at: {en: properties of sheet, ja: シートの材料特性}}
      evidence: recalled

  frp_strength:
    title: {en: Tensile strength of the sheet, ja: 連続繊維シートの引張強度}
    symbol: f_fu
    unit: N/mm2
    range: [500 N/mm2, 5000 N/mm2]
    default:
      value: 3400 N/mm2
      why:
        en: The sheet is taken to have the strength of typical carbon fibre.
        ja: 連続繊維シートの引張強度は一般的な炭素繊維の値とした。
      source: {ref: jsce_frp, at: {en: properties of sheet, ja: シートの材料特性}}
      evidence: recalled

  frp_modulus:
    title: {en: Modulus of the sheet, ja: 連続繊維シートの弾性係数}
    symbol: E_f
    unit: N/mm2
    range: [50000 N/mm2, 700000 N/mm2]
    default:
      value: 245000 N/mm2
      why:
        en: The sheet is taken to have the modulus of typical carbon fibre.
        ja: 連続繊維シートの弾性係数は一般的な炭素繊維の値とした。
      source: {ref: jsce_frp, at: {en: properties of sheet, ja: シートの材料特性}}
      evidence: recalled
